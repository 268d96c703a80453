using System.CommandLine;
using System.Globalization;
using LogicNlp.Apsg;
using LogicNlp.Phrasal;
using LogicNlp.Principles;

namespace LogicNlp.Cli;

internal sealed class GenerateCommand : GrammarCommand
{
    private const int DefaultMax = 100;

    private readonly Argument<string> _meaning = new("MEANING")
    {
        Description = "A term, record or value, as parse prints it; or a concept for phrases, which else come one a line.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _max = Count(
        "--max",
        $"Print at most this many sentences. The default is {DefaultMax}, or all up to --max-length.");
    private readonly Option<string> _maxLength = Count("--max-length", "Print only sentences of at most this many words.");
    private readonly Option<bool> _random = new("--random") { Description = "Choose sentences at random, not the shortest first." };
    private readonly Option<string> _seed = new("--seed") { Description = "Choose at random, and the same way each time.", HelpName = "N" };
    private readonly Option<string> _feature = new("--feature")
    {
        Description = "With features, MEANING is only this feature of the top category, such as SEM.",
        HelpName = "FEATURE",
    };
    private readonly Option<bool> _trace = new("--trace") { Description = "With phrases, print each step to standard error." };
    private readonly Option<bool> _steps = new("--steps") { Description = "With phrases, trace the candidates too." };
    private readonly Option<bool> _separate = new("--separate") { Description = "With phrases, take each concept as a text of its own." };

    public GenerateCommand(Terminal terminal)
        : base("generate", "List the sentences of a grammar, the shortest first.", terminal)
    {
        LimitOptions.Require(_seed, "a whole number", text => SeedOf(text) is not null);
        Arguments.Add(_meaning);
        Options.Add(_max);
        Options.Add(_maxLength);
        Options.Add(_random);
        Options.Add(_seed);
        Options.Add(_feature);
        Options.Add(_trace);
        Options.Add(_steps);
        Options.Add(_separate);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "generate examples/agreement.fcfg --max 5",
        "generate examples/attachment.pcfg --random --seed 1 --max 3",
        "generate examples/quantifiers.pl \"loves(john, mary)\"",
        "generate examples/phrasal/story.phr \"(phys-obj ref definite type container name box)\"",
    ];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var grammar = LoadGrammar(line);
        if (grammar is not (FeatureGrammar or ObjectGrammar) || line.GetValue(_meaning) is null)
            Refuse(line, "a MEANING in a grammar with features", _feature);
        if (grammar is PhrasalGrammar phrases)
            return Express(line.GetValue(_steps) ? phrases.WithSteps() : phrases, line);
        Refuse(line, ".phr files", _trace, _steps, _separate);
        using var time = Limits.Clock(line)();
        if (grammar is ApsgGrammar program && line.GetValue(_meaning) is { } record)
        {
            Terminal.Output.WriteLine(program.Encode(program.ParseRecord(record), Limits.Within(line, time)));
            return Outcome.Success;
        }
        if (grammar is PrincipleGrammar language && line.GetValue(_meaning) is { } interlingua)
        {
            var wordings = language.Generate(Term.Parse(interlingua), options: Limits.Within(line, time));
            foreach (var wording in wordings.Take(CountOf(line.GetValue(_max)) ?? int.MaxValue))
                Terminal.Output.WriteLine(wording);
            return Outcome.Success;
        }
        MeaningSearch? search = null;
        if (line.GetValue(_meaning) is { } meaning)
        {
            if (grammar is DcgGrammar dcg)
                grammar = dcg.WithMeaning(dcg.ParseTerm(meaning, "meaning"));
            else
                search = new MeaningSearch(grammar, meaning, line.GetValue(_feature));
        }
        var options = new GenerationOptions
        {
            MaxLength = CountOf(line.GetValue(_maxLength)),
            Seed = SeedOf(line.GetValue(_seed)) ?? (line.GetValue(_random) ? Random.Shared.Next() : null),
            Cancellation = time.Token,
            MemoryLimit = Limits.Within(line, time).MemoryLimit,
        };
        var max = CountOf(line.GetValue(_max)) ?? (options is { MaxLength: not null, Seed: null } ? long.MaxValue : DefaultMax);
        long count = 0;
        foreach (var sentence in search?.Sentences(options) ?? grammar.Generate(options))
        {
            Terminal.Output.WriteLine(TokenList.TextOf(sentence));
            if (++count == max)
                break;
        }
        if (search is { GaveUp: true })
            Terminal.Report($"logicnlp: stopped after trying {MeaningSearch.MostTried} sentences; --max-length tries all up to a length");
        else if (count == 0)
            Terminal.Report("logicnlp: no sentence was found");
        else if (count == DefaultMax && max == DefaultMax && line.GetValue(_max) is null && options.Seed is null)
            Terminal.Report($"logicnlp: stopped at {DefaultMax} sentences; --max gives more");
        return count > 0 ? Outcome.Success : Outcome.No;
    }

    /// <summary>The concepts are one text. One that has an error is reported, and the rest go on.</summary>
    private Outcome Express(PhrasalGrammar grammar, System.CommandLine.ParseResult line)
    {
        Refuse(line, "grammars that list their sentences", _maxLength, _random, _seed);
        var given = line.GetValue(_meaning);
        var trace = line.GetValue(_trace) || line.GetValue(_steps);
        Discourse? text = null;
        var outcome = Outcome.Success;
        foreach (
            var (concept, number) in (given is null ? SentenceInput.Lines(Terminal.OpenInput()) : [(given, 1)]).Take(
                CountOf(line.GetValue(_max)) ?? int.MaxValue))
        {
            text = text is null || line.GetValue(_separate) ? new Discourse(grammar) : text;
            using var time = Limits.Clock(line)();
            try
            {
                var options = Limits.Within(line, time) with { Trace = trace ? step => Terminal.Report(step.ToString()) : null };
                Terminal.Output.WriteLine(
                    text.Generate(text.ParseConcept(new SourceText(concept, given is null ? "<stdin>" : "meaning")), options));
            }
            catch (Exception error) when (Failures.IsExpected(error))
            {
                var place = given is null ? $"<stdin>:{number}" : "logicnlp";
                Terminal.Report(error is SourceException { Diagnostics: [var first, ..] }
                    ? (first with { Line = first.Line + number - 1 }).ToString()
                    : $"{place}: error: {Failures.Describe(error)}");
                outcome = Outcome.Error;
            }
        }
        return text is not null
            ? outcome
            : throw new SourceException(
                new Diagnostic(Severity.Error, "expected a concept, as MEANING or on standard input", GrammarPath(line)));
    }

    private static int? SeedOf(string? text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var seed) ? seed : null;
}
