using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class ExportCommand : GrammarCommand
{
    private readonly Option<string> _to = new("--to")
    {
        Description = "A feature grammar for NLTK, a DCG for any Prolog, or a picture of a network.",
        Required = true,
    };

    public ExportCommand(Terminal terminal)
        : base("export", "Write a grammar for another system.", terminal)
    {
        _to.AcceptOnlyFromAmong("fcfg", "pl", "dot", "svg");
        Options.Add(_to);
    }

    public override IReadOnlyList<string> Examples =>
        ["export examples/agreement.fcfg --to pl", "export examples/quantifiers.pl --to fcfg", "export examples/english.atn --to svg"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        Terminal.Output.Write(
            LoadGrammar(line)
                .Export(
                    line.GetValue(_to) is "pl"
                        ? ExportFormat.Prolog
                        : Enum.Parse<ExportFormat>(line.GetRequiredValue(_to), ignoreCase: true)));
        return Outcome.Success;
    }
}
