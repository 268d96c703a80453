using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>Time and peak memory of whole processes, beside SWI-Prolog.</summary>
internal static class Memory
{
    private const string Loop = """
        loop(0, Last, Last) :- !.
        loop(N, _, Last) :- M is N - 1, loop(M, f([N, M], g(N)), Last).
        """;

    public static void Run(bool quick)
    {
        var steps = quick ? 1000 : 100_000_000;
        Compare($"{steps} steps that make garbage", Loop, $"loop({steps}, none, f([1, 0], g(1)))");
    }

    private static void Compare(string title, string program, string goal)
    {
        using var file = new TemporaryFile("program.pl", program);
        var both = Both(file.Path, goal);
        Print($"{title}: {both[0].Seconds:F2} s and {both[0].Megabytes:F0} MB, SWI-Prolog {both[1].Seconds:F2} s and {both[1].Megabytes:F0} MB");
    }
}
