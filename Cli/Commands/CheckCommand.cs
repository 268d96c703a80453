namespace LogicNlp.Cli;

internal sealed class CheckCommand : GrammarCommand
{
    private readonly System.CommandLine.Option<bool> _list = new("--list")
    {
        Description = "List a language's principles and templates too.",
    };
    private readonly System.CommandLine.Option<bool> _program = new("--program")
    {
        Description = "Take the file as a Prolog program, and look for calls to predicates that are not there.",
    };

    public CheckCommand(Terminal terminal)
        : base("check", "Look for what is undefined, unreachable, unproductive or cyclic in a grammar.", terminal)
    {
        Options.Add(_list);
        Options.Add(_program);
    }

    public override IReadOnlyList<string> Examples => ["check examples/agreement.fcfg"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var counts = new Dictionary<Severity, int> { [Severity.Error] = 0, [Severity.Warning] = 0 };
        foreach (var diagnostic in line.GetValue(_program) ? CheckProgram(line, Report) : CheckGrammar(line, Report))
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

    private IReadOnlyList<Diagnostic> CheckProgram(System.CommandLine.ParseResult line, Action<Diagnostic> report)
    {
        Refuse(line, ".gb files", _list);
        using var engine = new Engine(EngineOptions() with { Output = Terminal.Error, Report = report });
        using var time = Limits.Clock(line)();
        engine.ConsultFile(GrammarPath(line), Limits.ForGoal(line, time));
        return engine.Check(Limits.ForGoal(line, time));
    }

    private IReadOnlyList<Diagnostic> CheckGrammar(System.CommandLine.ParseResult line, Action<Diagnostic> report)
    {
        var grammar = HasLanguages(line) && !Language.NamesOne(line) && !line.GetValue(_list) ? null : LoadGrammar(line, report);
        if (grammar is not Principles.PrincipleGrammar language)
        {
            Refuse(line, ".gb files", _list);
        }
        else if (line.GetValue(_list))
        {
            foreach (var text in language.Principles.Select(each => $"{each.Name}: {each.Description}").Concat(language.Templates))
                Terminal.Output.WriteLine(text);
        }
        return grammar?.Check() ?? LoadLanguages(line).Check();
    }
}
