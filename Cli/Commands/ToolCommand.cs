using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using LogicNlp.All;

namespace LogicNlp.Cli;

/// <summary>A command of the tool, with the limits that they take.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, Terminal terminal, bool hasLimits = true)
        : base(name, description)
    {
        Terminal = terminal;
        if (hasLimits)
            Limits.AddTo(this);
        SetAction(line => (int)Execute(line));
    }

    /// <summary>Command lines for the help, without the tool's name.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    protected Terminal Terminal { get; }

    protected LimitOptions Limits { get; } = new();

    protected abstract Outcome Execute(System.CommandLine.ParseResult line);

    /// <summary>An engine that may use files, and prints to the terminal.</summary>
    protected EngineOptions EngineOptions(Action? onError = null) => new EngineOptions
    {
        Output = Terminal.Output,
        Error = Terminal.Error,
        IsOutputTerminal = Terminal.ShowsColour,
        TidyProcess = Garbage.KeepWithin,
        Report = diagnostic =>
        {
            Terminal.Report(diagnostic.ToString());
            if (diagnostic.Severity == Severity.Error)
                onError?.Invoke();
        },
    }.WithGrammarFiles();

    /// <summary>Runs the goals of <c>at_halt/1</c>.</summary>
    protected void RunHaltHooks(Engine engine, System.CommandLine.ParseResult line)
    {
        if (engine.Database.User.Local(Cell.Functor(new Atom("$at_halt").Cell, 1)) is null)
            return;
        using var time = Limits.Clock(line)();
        engine.Prove(new Atom("$run_at_halt"), Limits.ForGoal(line, time));
    }

    /// <summary>Reports the errors of every file. Gives false if there were any.</summary>
    protected bool Consult(Engine engine, IEnumerable<string> paths, System.CommandLine.ParseResult line)
    {
        var clean = true;
        foreach (var path in paths)
        {
            using var time = Limits.Clock(line)();
            try
            {
                engine.ConsultFile(path, Limits.ForGoal(line, time));
            }
            catch (SourceException error)
            {
                Terminal.Report(error.Message);
                clean = false;
            }
        }
        return clean;
    }
}

/// <summary>The standard help, followed by examples.</summary>
internal sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(System.CommandLine.ParseResult parseResult)
    {
        var status = standard.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in (command as ToolCommand)?.Examples ?? command.Subcommands.Select(each => ((ToolCommand)each).Examples[0]))
            output.WriteLine($"  logicnlp {example}");
        return status;
    }
}
