using System.Globalization;
using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>Finite-domain problems beside SWI-Prolog and GNU Prolog, without start-up, by the median of five ratios.</summary>
internal static class Puzzles
{
    private const string WithClpfd = """
        :- use_module(library(clpfd)).
        within(Xs, Min, Max) :- Xs ins Min..Max.
        distinct_values(Xs) :- all_different(Xs).
        distinct_strongly(Xs) :- all_distinct(Xs).
        iff(Constraint, Truth) :- Constraint #<==> Truth.
        search(Selection, Xs) :- labeling([Selection], Xs).
        tour(Xs) :- circuit(Xs).
        milliseconds(Time) :- get_time(Seconds), Time is round(Seconds * 1000).

        """;

    // It has no circuit/1, and nothing stronger than all_different/1.
    private const string WithGnu = """
        within(Xs, Min, Max) :- fd_domain(Xs, Min, Max).
        distinct_values(Xs) :- fd_all_different(Xs).
        distinct_strongly(Xs) :- fd_all_different(Xs).
        iff(Constraint, Truth) :- Constraint #<=> Truth.
        search(leftmost, Xs) :- fd_labeling(Xs).
        search(ff, Xs) :- fd_labelingff(Xs).
        milliseconds(Time) :- real_time(Time).

        """;

    private static readonly (string Name, int Size, int QuickSize)[] All =
    [
        ("queens", 11, 6), ("sudoku", 57, 40), ("golomb", 8, 4), ("magic", 36, 5), ("alphametic", 20, 10), ("langford", 10, 4),
        ("job_shop", 11, 3), ("knight", 300, 1),
    ];

    public static void Run(bool quick)
    {
        var puzzles = File.ReadAllText(Path.Combine(Outside.Root, "tests", "Benchmarks", "puzzles.pl"));
        using var file = new TemporaryFile("puzzles.pl", WithClpfd + puzzles);
        Print($"{"",-12}{"ms",7}{"SWI",7}{"speed",7}{"GNU",7}{"speed",7}");
        foreach (var (name, size, quickSize) in All)
        {
            var goal = $"timed({name}, {(quick ? quickSize : size)})";
            var runs = Enumerable.Range(0, quick ? 1 : 5).Select(_ => Times(
                Tool("run", file.Path, "-g", goal),
                Swi(file.Path, goal),
                name == "knight" ? null : Outside.RunGnu(WithGnu + puzzles, goal))).ToList();
            var (ours, swi, gnu) = (Median(run => run[0]), Median(run => run[1]), Median(run => run[2]));
            Print($"{name,-12}{ours,7:F0}{swi,7:F0}{Median(run => run[1] / run[0]),7:F1}{gnu,7:F0}{Median(run => run[2] / run[0]),7:F2}");

            double Median(Func<double[], double> figure) => runs.Select(figure).Order().ElementAt(runs.Count / 2);
        }
        KnownIntegers(quick ? 10 : 100_000_000);
    }

    private static void KnownIntegers(int steps)
    {
        using var file = new TemporaryFile("count.pl", WithClpfd + """
            plain(0, Sum, Sum) :- !.
            plain(N, Before, Sum) :- M is N - 1, After is Before + 2, plain(M, After, Sum).
            related(0, Sum, Sum) :- !.
            related(N, Before, Sum) :- M #= N - 1, After #= Before + 2, related(M, After, Sum).
            timed(Loop, N) :- milliseconds(Start), call(Loop, N, 0, Sum), milliseconds(End), T is End - Start, format("~w~n~w~n", [Sum, T]).
            """);
        var ratios = Enumerable.Range(0, Effort.IsQuick ? 1 : 5).Select(_ => Times(Loop("plain"), Loop("related")))
            .Select(times => times[1] / times[0]).ToList();
        Print($"#= on known integers takes {ratios.Order().ElementAt(ratios.Count / 2):F2} times as long as is");

        string Loop(string name) => Tool("run", file.Path, "-g", $"timed({name}, {steps})");
    }

    /// <summary>Each output has an answer, which must be the same in all, and a time.</summary>
    private static double[] Times(params string?[] outputs)
    {
        var lines = Array.ConvertAll(outputs, output => output?.Trim().Split('\n')[^2..]);
        if (lines.OfType<string[]>().DistinctBy(each => each[0]).Count() != 1)
            throw new InvalidOperationException($"The answers differ: {string.Join(" / ", outputs)}");
        return Array.ConvertAll(lines, each => each is null ? double.NaN : double.Parse(each[1], CultureInfo.InvariantCulture));
    }
}
