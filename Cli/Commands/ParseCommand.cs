using System.CommandLine;
using LogicNlp.Apsg;
using LogicNlp.Phrasal;
using LogicNlp.Principles;

namespace LogicNlp.Cli;

internal sealed class ParseCommand : SentenceCommand
{
    private readonly SentenceInput _input = new();
    private readonly TokenOptions _tokens = new();
    private readonly Option<string> _format = new("--format") { Description = "What to print. The default is text." };
    private readonly Option<string> _max = Count("--max", "Print at most this many analyses of a sentence.");
    private readonly Option<string> _show = new("--show")
    {
        Description = "Print only this feature of the top category, such as SEM or AGR.NUM.",
        HelpName = "FEATURE",
    };
    private readonly Option<bool> _resolve = new("--resolve") { Description = "With --show, give each referent that a pronoun can have." };
    private readonly Option<bool> _firstOrder = new("--first-order") { Description = "With --show, turn boxes into quantifiers." };
    private readonly Option<bool> _exact = new("--exact") { Description = "Take the words as they stand, in case and punctuation." };
    private readonly Option<bool> _trace = new("--trace") { Description = "Print each step of a parse to standard error." };
    private readonly Option<bool> _steps = new("--steps")
    {
        Description = "Trace in more detail: a .plnlp, .phr or .gb grammar's attempts too.",
    };
    private readonly Option<bool> _reply = new("--reply") { Description = "Print what a PLNLP program encodes each analysis as." };
    private readonly Option<bool> _features = new("--features") { Description = "With a metagrammar, show each node's category too." };
    private readonly Option<bool> _separate = new("--separate") { Description = "With phrases, take each sentence as a text of its own." };

    public ParseCommand(Terminal terminal)
        : base("parse", "Parse sentences with a grammar.", terminal)
    {
        _format.AcceptOnlyFromAmong("text", "count", "probability", "jsonl", "tree", "svg", "latex", "dot", "differences", "boxes");
        _tokens.AddTo(this);
        _input.AddTo(this);
        Options.Add(_format);
        Options.Add(_max);
        Options.Add(_exact);
        Options.Add(_trace);
        Options.Add(_show);
        Options.Add(_resolve);
        Options.Add(_firstOrder);
        Options.Add(_steps);
        Options.Add(_reply);
        Options.Add(_features);
        Options.Add(_separate);
        Validators.Add(result =>
        {
            var format = result.GetResult(_format)?.Tokens is [var token] ? token.Value : "text";
            var shows = result.GetResult(_show) is not null;
            if (result.GetValue(_reply) && format != "text")
                result.AddError("--reply goes only with --format text");
            else if (shows && format is not ("text" or "jsonl" or "boxes" or "svg"))
                result.AddError("--show goes only with --format text, jsonl, boxes or svg");
            else if (!shows && (format == "boxes" || result.GetValue(_resolve) || result.GetValue(_firstOrder)))
                result.AddError("--format boxes, --resolve and --first-order need --show");
        });
    }

    public override IReadOnlyList<string> Examples =>
    [
        "parse examples/quantifiers.pl \"John loves every woman who breathes\"",
        "parse examples/agreement.fcfg --format jsonl \"These owls hoot.\"",
        "parse examples/meaning.fcfg --show SEM \"Every owl watches a mouse.\"",
        "parse examples/attachment.pcfg --max 1 --format tree \"owls watch mice in barns\"",
        "parse examples/attachment.cfg --format count --input examples/attachment.txt",
    ];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var grammar = Configure(LoadParser(line), line);
        var program = grammar as ApsgGrammar;
        var text = grammar is PhrasalGrammar phrases && !line.GetValue(_separate) ? new Discourse(phrases) : null;
        var max = CountOf(line.GetValue(_max));
        var shown = line.GetValue(_show) is { } path ? new ShownFeature(path, line.GetValue(_resolve), line.GetValue(_firstOrder)) : null;
        var format = SentenceFormat.Named(line.GetValue(_format), max, shown);
        var exact = line.GetValue(_exact);
        var trace = line.GetValue(_trace) || line.GetValue(_steps);
        var clock = Limits.Clock(line);
        return Run(line, _input.Read(line, Terminal), _input.Path(line), oneByOne: text is not null, (sentence, terminal) =>
        {
            using var time = clock();
            try
            {
                var options = Limits.Within(line, time) with
                {
                    Exact = exact,
                    BuildTrees = format.ShowsTrees,
                    Trace = trace ? step => terminal.Report(step.ToString()) : null,
                };
                if (line.GetValue(_reply) && program!.Reply(sentence.Text, options) is { Count: > 0 } replies)
                {
                    foreach (var reply in replies.Take(max ?? int.MaxValue))
                        terminal.Output.WriteLine(reply);
                    return Outcome.Success;
                }

                // Seeking replies has shown the trace already.
                var quiet = line.GetValue(_reply) ? options with { Trace = null } : options;
                var words = _tokens.Read(sentence.Text, line);
                var result = text?.Analyse(words ?? text.Grammar.Split(sentence.Text, exact), options)
                    ?? (words is null ? grammar.Parse(sentence.Text, quiet) : grammar.Parse(words, quiet with { Exact = true }));
                if (format.Write(sentence, result, terminal.Output))
                    return Outcome.Success;
                var failure = result.Explain();
                if (!format.WriteFailure(sentence, Reason(failure), failure, isError: false, terminal.Output))
                    terminal.Report(NoParse(sentence, failure));
                return Outcome.No;
            }
            catch (Exception error) when (Failures.IsExpected(error))
            {
                format.WriteFailure(sentence, Failures.Describe(error), null, isError: true, terminal.Output);
                terminal.Report($"{sentence.Place}: error: {sentence.Shown}: {Failures.Describe(error)}");
                return Outcome.Error;
            }
        });
    }

    private Grammar Configure(Grammar grammar, System.CommandLine.ParseResult line)
    {
        if (grammar is not ApsgGrammar)
            Refuse(line, ".plnlp programs", _reply);
        if (grammar is not PhrasalGrammar)
            Refuse(line, ".phr files", _separate);
        else
            Refuse(line, "grammars with features", _show);
        if (grammar is not (ApsgGrammar or PhrasalGrammar or PrincipleGrammar))
            Refuse(line, ".plnlp, .phr and .gb files", _steps);
        if (grammar is not FeatureGrammar)
            Refuse(line, NltkFiles, _tokens.Tagged);
        if (grammar is not ObjectGrammar)
            Refuse(line, ".gde files", _features);
        return (grammar, line.GetValue(_steps)) switch
        {
            (ObjectGrammar expanded, _) when line.GetValue(_features) || line.GetValue(_show) is not null => expanded.WithFeatures(),
            (ApsgGrammar program, true) => program.WithSteps(),
            (PhrasalGrammar phrases, true) => phrases.WithSteps(),
            (PrincipleGrammar language, true) => language.WithSteps(),
            _ => grammar,
        };
    }
}
