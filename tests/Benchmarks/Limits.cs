using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>How far the whole process goes past the limits that it was given.</summary>
internal static class Limits
{
    private static readonly string Program = Path.Combine(Outside.Root, "tests", "Benchmarks", "limits.pl");

    public static void Run(bool quick)
    {
        var (seconds, memory) = quick ? ("0.2", "20M") : ("2", "200M");
        var names = Tool("run", Program, "-g", "forall(clause(limit(Name), _), writeln(Name))")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in names)
        {
            var (time, megabytes) = Stopped("run", Program, "--timeout", seconds, "--memory", memory, "-g", $"limit({name})");
            Print($"{name}, under {seconds} s and {memory}: {time:F2} s and {megabytes:F0} MB");
        }
    }
}
