namespace LogicNlp.Cli;

internal sealed class CheckCommand(Terminal terminal)
    : GrammarCommand("check", "Look for what is undefined, unreachable, unproductive or cyclic in a grammar.", terminal)
{
    public override IReadOnlyList<string> Examples => ["check examples/agreement.fcfg"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var counts = new Dictionary<Severity, int> { [Severity.Error] = 0, [Severity.Warning] = 0 };
        foreach (var diagnostic in LoadGrammar(line, Report).Check())
            Report(diagnostic);
        Terminal.Output.WriteLine($"{Number(Severity.Error, "error")}, {Number(Severity.Warning, "warning")}");
        return counts[Severity.Error] > 0 ? Outcome.Error : Outcome.Success;

        void Report(Diagnostic diagnostic)
        {
            counts[diagnostic.Severity]++;
            Terminal.Report(diagnostic.ToString());
        }

        string Number(Severity severity, string noun) => $"{counts[severity]} {noun}{(counts[severity] == 1 ? "" : "s")}";
    }
}
