using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>
/// The goals of workloads.pl as whole processes, by the median of three ratios; and the time that the tool takes to start.
/// </summary>
internal static class Workloads
{
    public static void Run(bool quick)
    {
        var program = Path.Combine(Outside.Root, "tests", "Benchmarks", "workloads.pl");
        var size = quick ? 1000 : 1_000_000;
        using var text = new TemporaryFile("text.txt", string.Concat(Enumerable.Range(0, size).Select(i => $"wd{i % 97} {i % 9973}\n")));
        Print($"{"",-10}{"seconds",9}{"SWI",7}{"speed",7}{"MB",7}{"SWI",7}");
        foreach (
            var name in (string[])
                ["assert", "findall", "sort", "atoms", "calls", "tabling", "text", "floats", "terms", "integers", "errors", "coroutines"])
        {
            var goal = $"work({name}, {(name == "text" ? new Atom(text.Path) : (Term)size)})";
            if (Tool("run", program, "-g", goal) is var ours && ours != Swi(program, goal))
                throw new InvalidOperationException($"{goal} printed {ours}, and SWI-Prolog something else.");
            var runs = quick ? 1 : 3;
            var pairs = Enumerable.Range(0, runs).Select(_ => Both(program, goal));
            var both = pairs.OrderBy(pair => pair[1].Seconds / pair[0].Seconds).ElementAt(runs / 2);
            var (own, peer) = (both[0], both[1]);
            var ratio = peer.Seconds / own.Seconds;
            Print($"{name,-10}{own.Seconds,9:F2}{peer.Seconds,7:F2}{ratio,7:F2}{own.Megabytes,7:F0}{peer.Megabytes,7:F0}");
        }
    }

    public static void StartUp(bool quick)
    {
        var grammar = Path.Combine(Outside.Root, "examples", "quantifiers.pl");
        var peer = Median(() => Outside.Run(Outside.Get(Outside.Swi), ["-g", "true", "-t", "halt"]), "");
        foreach (var (name, time) in new[]
        {
            ("SWI-Prolog", peer),
            ("run", Median(() => Tool("run", "-g", "true"), "")),
            ("parse", Median(() => Tool("parse", grammar, "John loves Mary"), "loves(john,mary)")),
        })
        {
            Print($"{name,-12}{1000 * time,6:F0} ms{time / peer,6:F1}");
        }

        double Median(Func<string> run, string expected)
        {
            if (run().Trim() != expected)
                throw new InvalidOperationException($"Expected {expected}.");
            var runs = quick ? 1 : 21;
            return Enumerable.Range(0, runs).Select(_ => Seconds(() => run())).Order().ElementAt(runs / 2);
        }
    }
}
