using System.CommandLine;
using LogicNlp.Apsg;
using LogicNlp.Phrasal;
using LogicNlp.Principles;

namespace LogicNlp.Cli;

internal sealed class ParseCommand : SentenceCommand
{
    private readonly SentenceInput _input = new();
    private readonly Option<string> _format = new("--format") { Description = "What to print. The default is text." };
    private readonly Option<string> _max = Count("--max", "Print at most this many analyses of a sentence.");
    private readonly Option<string> _show = new("--show")
    {
        Description = "Print only this feature of the top category, such as SEM or AGR.NUM.",
        HelpName = "FEATURE",
    };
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
        _format.AcceptOnlyFromAmong("text", "count", "probability", "jsonl", "tree", "svg", "latex", "dot");
        _input.AddTo(this);
        Options.Add(_format);
        Options.Add(_max);
        Options.Add(_exact);
        Options.Add(_trace);
        Options.Add(_show);
        Options.Add(_steps);
        Options.Add(_reply);
        Options.Add(_features);
        Options.Add(_separate);
        Validators.Add(result =>
        {
            if (
                (result.GetResult(_show) is not null || result.GetValue(_reply))
                && result.GetResult(_format) is { Tokens: [{ Value: not "text" }] })
                result.AddError("--show and --reply go only with --format text");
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
        var format = SentenceFormat.Named(line.GetValue(_format), max, line.GetValue(_show));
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
                var result = text?.Analyse(text.Grammar.Split(sentence.Text, exact), options)
                    ?? grammar.Parse(sentence.Text, line.GetValue(_reply) ? options with { Trace = null } : options);
                if (format.Write(sentence.Text, result, terminal.Output))
                    return Outcome.Success;
                var failure = result.Explain();
                if (!format.WriteFailure(sentence.Text, Reason(failure), isError: false, terminal.Output))
                    terminal.Report(NoParse(sentence, failure));
                return Outcome.No;
            }
            catch (Exception error) when (Failures.IsExpected(error))
            {
                format.WriteFailure(sentence.Text, Failures.Describe(error), isError: true, terminal.Output);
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
