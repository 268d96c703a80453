using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class GdeCommand : ToolCommand
{
    private readonly Argument<string> _file = new("FILE") { Description = "A .gde file to read first.", Arity = ArgumentArity.ZeroOrOne };

    public GdeCommand(Terminal terminal)
        : base("gde", "Develop a metagrammar, at the keyboard or from a pipe.", terminal) => Arguments.Add(_file);

    public override IReadOnlyList<string> Examples => ["gde examples/metagrammar/weigh.gde"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        using var shell = new Shell(Terminal, Limits.Clock(line), stop => Limits.Within(line, stop));
        return shell.Run(line.GetValue(_file)) ? Outcome.Success : Outcome.Error;
    }
}
