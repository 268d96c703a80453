using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>The classic programs, each in a loop that takes SWI-Prolog about a second. The tests compare their answers.</summary>
internal static class ClassicPrograms
{
    private const string Driver = """

        run_times(0) :- !.
        run_times(N) :- \+ \+ benchmark(false), M is N - 1, run_times(M).
        time_runs(N) :- get_cpu_time(A), run_times(N), get_cpu_time(B), T is max(1, B - A), write(T).
        """;

    public static void Run(bool quick)
    {
        var ratios = new List<(double Adaptive, double Interpreted)>();
        Print($"{"times SWI-Prolog",-18}{"adaptive",10}{"interpreted",13}");
        foreach (var name in quick ? Outside.ClassicNames[..1] : Outside.ClassicNames)
        {
            using var file = new TemporaryFile($"{name}.pl", Outside.Classic(name) + Driver);
            var runs = 1;
            double peer;
            while ((peer = Number(Swi(file.Path, $"time_runs({runs})"))) < 750 && !quick)
                runs = (int)Math.Ceiling(runs * Math.Min(50, 1000 / peer));
            ratios.Add((Ratio("adaptive"), Ratio("interpreted")));
            Print($"{name,-18}{ratios[^1].Adaptive,10:F2}{ratios[^1].Interpreted,13:F2}");

            double Ratio(string tier) => peer / Number(Tool("run", file.Path, "--tier", tier, "-g", $"time_runs({runs})"));
        }
        Print(
            $"{"geometric mean",-18}{Math.Exp(ratios.Average(r => Math.Log(r.Adaptive))),10:F2}{Math.Exp(ratios.Average(r => Math.Log(r.Interpreted))),13:F2}");
    }
}
