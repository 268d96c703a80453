using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class ReplCommand : ToolCommand
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Prolog files to consult first.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public ReplCommand(Terminal terminal)
        : base("repl", "Ask Prolog queries, from the keyboard or a pipe.", terminal) => Arguments.Add(_files);

    public override IReadOnlyList<string> Examples => ["repl examples/queens.pl"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var isInteractive = Terminal.IsInteractive();
        using var input = new LazyReader(isInteractive && Terminal.CanEditLines() ? () => Console.In : Terminal.OpenInput);
        using var engine = new Engine(EngineOptions() with { Input = input });
        var loaded = Consult(engine, line.GetValue(_files) ?? [], line);
        using Dialogue dialogue = isInteractive ? new KeyboardDialogue(engine, Terminal, input) : new PipeDialogue(engine);
        var clean = new TopLevel(engine, dialogue, Terminal, Limits.Clock(line), stop => Limits.ForGoal(line, stop)).Run();

        // A person has seen the errors and moved on; a script has only the status to go by.
        return isInteractive || (loaded && clean) ? Outcome.Success : Outcome.Error;
    }
}
