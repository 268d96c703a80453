using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>The goals of workloads.pl as whole processes, by the median of three ratios; and the time that the tool takes to start.</summary>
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
                ["assert", "findall", "sort", "atoms", "calls", "tabling", "text", "floats", "terms", "integers", "errors"])
        {
            var goal = $"work({name}, {(name == "text" ? new Atom(text.Path) : (Term)size)})";
            if (Tool("run", program, "-g", goal) is var ours && ours != Swi(program, goal))
                throw new InvalidOperationException($"{goal} printed {ours}, and SWI-Prolog something else.");
            var both = Enumerable
                .Range(0, quick ? 1 : 3)
                .Select(_ => Both(program, goal))
                .OrderBy(pair => pair[1].Seconds / pair[0].Seconds)
                .ElementAt(quick ? 0 : 1);
            Print($"{name,-10}{both[0].Seconds,9:F2}{both[1].Seconds,7:F2}{both[1].Seconds / both[0].Seconds,7:F2}{both[0].Megabytes,7:F0}{both[1].Megabytes,7:F0}");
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

        double Median(Func<string> run, string expected) => run().Trim() == expected
            ? Enumerable.Range(0, quick ? 1 : 21).Select(_ => Seconds(() => run())).Order().ElementAt(quick ? 0 : 10)
            : throw new InvalidOperationException($"Expected {expected}.");
    }
}
