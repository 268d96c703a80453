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
        var facts = quick ? 1000 : 1_000_000;
        Compare($"loading {facts} facts", Lines(facts, i => $"fact({i}, key{i % 50_000}, kind{i % 7})."), $"fact({facts - 1}, _, _)");
        foreach (var size in (int[])[1000, facts])
            Lookups(
                $"{size} facts, by the second argument",
                Lines(size, i => $"fact({i % 7}, {i})."),
                $"K is I * 7919 mod {size}, fact(_, K)",
                facts);
        foreach (var size in (int[])[1000, facts / 10])
            Lookups(
                $"{size} DCG rules, by the next word",
                Lines(size, i => $"word(w{i}) --> [{i}]."),
                $"K is I * 7919 mod {size}, word(_, [K], _)",
                facts);
    }

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));

    /// <summary>The first pass builds the index, and the second is timed.</summary>
    private static void Lookups(string title, string program, string lookup, int times)
    {
        using var file = new TemporaryFile(
            "program.pl",
            $"{program}\nlook(I) :- {lookup}.\npass(N) :- between(1, N, I), \\+ look(I), !, fail.\npass(_).");
        var goal = $"pass(1), statistics(cputime, A), pass({times}), statistics(cputime, B), T is (B - A) * 1.0e9 / {times}, write(T)";
        Print($"a look-up in {title}: {Number(Tool("run", file.Path, "-g", goal)):F0} ns, SWI-Prolog {Number(Swi(file.Path, goal)):F0} ns");
    }

    private static void Compare(string title, string program, string goal)
    {
        using var file = new TemporaryFile("program.pl", program);
        var both = Both(file.Path, goal);
        var (own, peer) = (both[0], both[1]);
        Print($"{title}: {own.Seconds:F2} s and {own.Megabytes:F0} MB, SWI-Prolog {peer.Seconds:F2} s and {peer.Megabytes:F0} MB");
    }
}
