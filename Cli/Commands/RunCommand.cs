using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class RunCommand : ToolCommand
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Prolog files to consult, in order.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string[]> _goals = new("--goal", "-g")
    {
        Description = "A goal to prove once. May be repeated.",
        HelpName = "GOAL",
    };
    private readonly Option<string> _tier = new("--tier") { Description = "How clauses are run. The default is adaptive." };

    private readonly Option<bool> _keepGoing = new("--keep-going") { Description = "Prove the goals even if the files have errors." };

    private readonly Option<string[]> _arguments = new("--arg")
    {
        Description = "An item of the flag argv. May be repeated; write --arg=-v for one that starts with a dash.",
        HelpName = "TEXT",
    };

    private readonly Option<bool> _why = new("--why") { Description = "Print the proof of each goal, or where it failed." };

    private readonly Option<string> _format = new("--format") { Description = "How --why prints a proof. The default is text." };

    public RunCommand(Terminal terminal)
        : base("run", "Consult Prolog files, then prove each goal once.", terminal)
    {
        _tier.AcceptOnlyFromAmong("adaptive", "interpreted", "compiled");
        Arguments.Add(_files);
        Options.Add(_goals);
        Options.Add(_tier);
        Options.Add(_keepGoing);
        Options.Add(_arguments);
        Options.Add(_why);
        Options.Add(_format);
        _format.AcceptOnlyFromAmong("text", "tree", "svg", "latex", "dot");
        Validators.Add(result =>
        {
            if (result.GetResult(_files) is not { Tokens.Count: > 0 } && result.GetResult(_goals) is not { Tokens.Count: > 0 })
                result.AddError("give a file or a goal");
            if (result.GetResult(_format) is not null && !result.GetValue(_why))
                result.AddError("--format needs --why");
        });
    }

    public override IReadOnlyList<string> Examples =>
    [
        "run examples/queens.pl -g \"queens(8, Rows), writeq(Rows), nl\"",
        "run -g \"X is 2 ** 100, write(X), nl\"",
    ];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var hasErrors = false;
        using var input = new LazyReader(Terminal.OpenInput);
        using var engine = new Engine(EngineOptions(() => hasErrors = true) with
        {
            Input = input,
            Tier = line.GetValue(_tier) is { } tier ? Enum.Parse<ExecutionTier>(tier, ignoreCase: true) : ExecutionTier.Adaptive,
        });

        if (line.GetValue(_arguments) is { Length: > 0 } arguments)
            engine.Prove(new Compound("set_prolog_flag", "argv", Term.List(arguments.Select(text => new Atom(text)))));

        // A goal run on part of a program would mislead, unless that is asked for.
        var isLoaded = Consult(engine, line.GetValue(_files) ?? [], line);
        if (!isLoaded && !line.GetValue(_keepGoing))
            return Outcome.Error;
        var isProved = Prove(engine, line);
        RunHaltHooks(engine, line);
        if (hasErrors || !isLoaded)
            return Outcome.Error;
        return isProved ? Outcome.Success : Outcome.No;
    }

    private bool Prove(Engine engine, System.CommandLine.ParseResult line)
    {
        var clock = Limits.Clock(line);
        foreach (var goal in line.GetValue(_goals) ?? [])
        {
            using var time = clock();
            var (term, limits) = (engine.Parse(goal, "goal"), Limits.ForGoal(line, time));
            if (line.GetValue(_why) ? Show(engine.Explain(term, limits), line.GetValue(_format)) : engine.Prove(term, limits))
                continue;
            Terminal.Report($"logicnlp: the goal failed: {goal}");
            return false;
        }
        return true;
    }

    private bool Show(Explanation explanation, string? format)
    {
        Terminal.Output.WriteLine((explanation.Proof, format) switch
        {
            ({ } proof, "tree") => Tree.From(proof).ToDrawing(),
            ({ } proof, "svg") => Tree.From(proof).ToSvg().TrimEnd(),
            ({ } proof, "latex") => Tree.From(proof).ToLatex(),
            ({ } proof, "dot") => Tree.From(proof).ToDot().TrimEnd(),
            _ => explanation.ToString(),
        });
        return explanation.Holds;
    }
}
