using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>The classic programs, each in a loop that takes SWI-Prolog about a second. The tests compare their answers.</summary>
internal static class ClassicPrograms
{
    private const string Driver = """

        run_times(0) :- !.
        run_times(N) :- \+ \+ benchmark(false), M is N - 1, run_times(M).
        time_runs(N) :- get_cpu_time(A), run_times(N), get_cpu_time(B), T is B - A, ( T > 0 -> write(T) ; write(1) ).
        """;

    public static void Run(bool quick)
    {
        var rows = new List<double[]>();
        Print($"{"",-16}{"times SWI",11}{"times GNU",11}{"interpreted, times SWI",24}");
        foreach (var name in quick ? Outside.ClassicNames[..1] : Outside.ClassicNames)
        {
            using var file = new TemporaryFile($"{name}.pl", Outside.Classic(name) + Driver);
            var runs = 1;
            double TimePeer() => Number(Swi(file.Path, $"time_runs({runs})"));
            var peer = TimePeer();
            while (peer < 750 && !quick)
            {
                runs = (int)Math.Ceiling(runs * Math.Min(50, 1000 / peer));
                peer = TimePeer();
            }
            var ours = Ours("adaptive");
            rows.Add([peer / ours, Native(name, runs) / ours, peer / Ours("interpreted")]);
            Show(name, rows[^1]);

            double Ours(string tier) => Number(Tool("run", file.Path, "--tier", tier, "-g", $"time_runs({runs})"));
        }
        Show("geometric mean", [.. Enumerable.Range(0, 3).Select(column => Math.Exp(rows.Average(row => Math.Log(row[column]))))]);
    }

    private static void Show(string name, double[] ratios) => Print($"{name,-16}{ratios[0],11:F2}{ratios[1],11:F2}{ratios[2],24:F2}");

    /// <summary>The loop's time as GNU Prolog's native code. Its compiler stands beside its top level.</summary>
    private static double Native(string name, int runs)
    {
        var compiler = Path.Combine(Path.GetDirectoryName(Outside.Get(Outside.Gnu))!, "gplc");
        using var file = new TemporaryFile(
            $"{name}.pl",
            $"{Outside.Classic(name)}{Driver}\n:- initialization((time_runs({runs}), halt)).\n");
        using var binary = new TemporaryFile(name, "");
        Outside.Run(compiler, ["--fast-math", "--global-size", "1000000", "-o", binary.Path, file.Path]);
        return Number(Outside.Run(binary.Path, []));
    }
}
