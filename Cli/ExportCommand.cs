using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class ExportCommand : GrammarCommand
{
    private readonly Option<string> _to = new("--to") { Description = "A feature grammar for NLTK, or a DCG for any Prolog.", Required = true };

    public ExportCommand(Terminal terminal)
        : base("export", "Write a grammar for another system.", terminal)
    {
        _to.AcceptOnlyFromAmong("fcfg", "pl");
        Options.Add(_to);
    }

    public override IReadOnlyList<string> Examples => ["export examples/agreement.fcfg --to pl", "export examples/quantifiers.pl --to fcfg"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        Terminal.Output.Write(LoadGrammar(line).Export(line.GetValue(_to) == "pl" ? ExportFormat.Prolog : ExportFormat.Fcfg));
        return Outcome.Success;
    }
}
