using System.CommandLine;
using System.Globalization;
using LogicNlp.Apsg;

namespace LogicNlp.Cli;

internal sealed class GenerateCommand : GrammarCommand
{
    private const int DefaultMax = 100;

    private readonly Argument<string> _meaning = new("MEANING")
    {
        Description = "For a DCG, the term that the sentences are to mean; for a PLNLP program, a record.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _max = Count(
        "--max",
        $"Print at most this many sentences. The default is {DefaultMax}, or all up to --max-length.");
    private readonly Option<string> _maxLength = Count("--max-length", "Print only sentences of at most this many words.");
    private readonly Option<bool> _random = new("--random") { Description = "Choose sentences at random, not the shortest first." };
    private readonly Option<string> _seed = new("--seed") { Description = "Choose at random, and the same way each time.", HelpName = "N" };

    public GenerateCommand(Terminal terminal)
        : base("generate", "List the sentences of a grammar, the shortest first.", terminal)
    {
        LimitOptions.Require(_seed, "a whole number", text => SeedOf(text) is not null);
        Arguments.Add(_meaning);
        Options.Add(_max);
        Options.Add(_maxLength);
        Options.Add(_random);
        Options.Add(_seed);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "generate examples/agreement.fcfg --max 5",
        "generate examples/attachment.pcfg --random --seed 1 --max 3",
        "generate examples/quantifiers.pl \"loves(john, mary)\"",
    ];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var grammar = LoadGrammar(line);
        using var time = Limits.Clock(line)();
        if (grammar is ApsgGrammar program && line.GetValue(_meaning) is { } record)
        {
            Terminal.Output.WriteLine(program.Encode(program.NewRecord(record), Limits.Within(line, time)));
            return Outcome.Success;
        }
        if (line.GetValue(_meaning) is { } meaning)
        {
            grammar = grammar is DcgGrammar dcg
                ? dcg.WithMeaning(dcg.ParseTerm(meaning, "meaning"))
                : throw new SourceException(
                    new Diagnostic(
                        Severity.Error,
                        "this kind of grammar cannot generate from a meaning; for features, use --start",
                        GrammarPath(line)));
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
        foreach (var sentence in grammar.Generate(options))
        {
            Terminal.Output.WriteLine(string.Join(' ', sentence));
            if (++count == max)
                break;
        }
        if (count == 0)
            Terminal.Report("logicnlp: no sentence was found");
        else if (count == DefaultMax && max == DefaultMax && line.GetValue(_max) is null && options.Seed is null)
            Terminal.Report($"logicnlp: stopped at {DefaultMax} sentences; --max gives more");
        return count > 0 ? Outcome.Success : Outcome.No;
    }

    private static int? SeedOf(string? text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var seed) ? seed : null;
}
