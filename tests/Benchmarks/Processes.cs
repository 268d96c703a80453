using System.Diagnostics;
using System.Globalization;

namespace LogicNlp.Benchmarks;

/// <summary>Runs the published tool and its peers as whole processes.</summary>
internal static class Processes
{
    private static string ToolPath => Path.Combine(Outside.Root, "artifacts", "tool", "logicnlp");

    public static string Tool(params string[] arguments) => Outside.Run(ToolPath, arguments);

    public static string Swi(string file, string goal) =>
        Outside.Run(Outside.Get(Outside.Swi), ["-O", "-q", "-g", goal, "-t", "halt", file]);

    public static double Seconds(Action action)
    {
        var start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The seconds and peak resident megabytes of ours and of SWI-Prolog on one goal, which must succeed.</summary>
    public static (double Seconds, double Megabytes)[] Both(string file, string goal) =>
        [Measured(0, ToolPath, "run", file, "-g", goal), Measured(0, Outside.Get(Outside.Swi), "-O", "-q", "-g", goal, "-t", "halt", file)];

    /// <summary>The same for a run of ours that must end in an error or at a limit.</summary>
    public static (double Seconds, double Megabytes) Stopped(params string[] arguments) => Measured(2, [ToolPath, .. arguments]);

    public static void Print(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));

    // GNU time is the simplest way to learn a child's peak memory after it has ended.
    private static (double Seconds, double Megabytes) Measured(int status, params string[] command)
    {
        using var report = new TemporaryFile("time.txt", "");
        Outside.Run("/usr/bin/time", ["-q", "-o", report.Path, "-f", "%e %M", .. command], status: status);
        var figures = File.ReadAllText(report.Path).Split(' ');
        return (Number(figures[0]), Number(figures[1]) / 1024);
    }
}
