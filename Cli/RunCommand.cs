using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class RunCommand : ToolCommand
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "Prolog files to consult, in order.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string[]> _goals = new("--goal", "-g") { Description = "A goal to prove once. May be repeated.", HelpName = "GOAL" };
    private readonly Option<string> _tier = new("--tier") { Description = "How clauses are run. The default is adaptive." };

    public RunCommand(Terminal terminal)
        : base("run", "Consult Prolog files, then prove each goal once.", terminal)
    {
        _tier.AcceptOnlyFromAmong("adaptive", "interpreted", "compiled");
        Arguments.Add(_files);
        Options.Add(_goals);
        Options.Add(_tier);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "run examples/queens.pl -g \"queens(8, Rows), writeq(Rows), nl\"",
        "run -g \"X is 2 ** 100, write(X), nl\"",
    ];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var clock = Limits.Clock(line);
        var sources = Array.ConvertAll(line.GetValue(_files) ?? [], SourceText.FromFile);
        using var engine = new Engine(new EngineOptions
        {
            Output = Terminal.Output,
            Warning = warning => Terminal.Report(warning.ToString()),
            MemoryLimit = Limits.Memory(line),
            Tier = line.GetValue(_tier) is { } tier ? Enum.Parse<ExecutionTier>(tier, ignoreCase: true) : ExecutionTier.Adaptive,
        });
        var outcome = Outcome.Success;
        foreach (var source in sources)
        {
            using var time = clock();
            try
            {
                engine.Consult(source, time.Token);
            }
            catch (SourceException error)
            {
                Terminal.Report(error.Message);
                outcome = Outcome.Error;
            }
        }

        // A goal run on part of a program would mislead.
        if (outcome != Outcome.Success)
            return outcome;
        foreach (var goal in line.GetValue(_goals) ?? [])
        {
            using var time = clock();
            if (engine.Prove(goal, time.Token))
                continue;
            Terminal.Report($"logicnlp: the goal failed: {goal}");
            return Outcome.No;
        }
        return Outcome.Success;
    }
}
