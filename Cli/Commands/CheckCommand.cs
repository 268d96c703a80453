namespace LogicNlp.Cli;

internal sealed class CheckCommand : GrammarCommand
{
    private readonly System.CommandLine.Option<bool> _list = new("--list")
    {
        Description = "List a language's principles and templates too.",
    };

    public CheckCommand(Terminal terminal)
        : base("check", "Look for what is undefined, unreachable, unproductive or cyclic in a grammar.", terminal) => Options.Add(_list);

    public override IReadOnlyList<string> Examples => ["check examples/agreement.fcfg"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var counts = new Dictionary<Severity, int> { [Severity.Error] = 0, [Severity.Warning] = 0 };
        var grammar = HasLanguages(line) && !Language.NamesOne(line) && !line.GetValue(_list) ? null : LoadGrammar(line, Report);
        if (grammar is not Principles.PrincipleGrammar language)
            Refuse(line, ".gb files", _list);
        else if (line.GetValue(_list))
            Terminal.Output.Write(
                string.Concat(
                    language
                        .Principles.Select(each => $"{each.Name}: {each.Description}")
                        .Concat(language.Templates)
                        .Select(each => each + "\n")));
        foreach (var diagnostic in grammar?.Check() ?? LoadLanguages(line).Check())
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
