using System.Diagnostics;
using static LogicNlp.Benchmarks.Processes;

namespace LogicNlp.Benchmarks;

/// <summary>What a host process pays: for engines, for atoms, for threads, and for stopping a query.</summary>
internal static class Embedding
{
    public static void Run(bool quick)
    {
        Repeat("an engine made, loaded with a clause, queried and disposed", quick ? 100 : 100_000, i =>
        {
            using var engine = new Engine();
            engine.Consult($"p({"name" + i}).");
            return engine.Prove("p(X), atom(X)");
        });
        using (var engine = new Engine())
            Repeat("a query with two fresh atoms", quick ? 100 : 10_000_000, i => engine.Prove($"atom_concat({"name" + i}, x, _)"));

        var seconds = quick ? 0.02 : 2;
        Threads(
            "quantifiers.pl",
            DcgGrammar.LoadFile(Example("quantifiers.pl")),
            "every man who loves a woman loves a dog that lives",
            seconds);
        Threads("agreement.fcfg", FeatureGrammar.LoadFile(Example("agreement.fcfg")), "these owls watch these owls", seconds);
        foreach (var tier in (ExecutionTier[])[ExecutionTier.Interpreted, ExecutionTier.Compiled])
            Stopping(tier, quick ? 1 : 20);
    }

    private static string Example(string name) => Path.Combine(Outside.Root, "examples", name);

    /// <summary>The work is done in four quarters, with the resident memory after each.</summary>
    private static void Repeat(string title, int times, Func<int, bool> work)
    {
        var sizes = new List<long>();
        var seconds = Seconds(() =>
        {
            for (var i = 1; i <= times; i++)
            {
                Require(work(i));
                if (i % (times / 4) == 0)
                    sizes.Add(Environment.WorkingSet >> 20);
            }
        });
        Print($"{title}, {times} times: {seconds * 1e6 / times:F1} µs each; {string.Join(", ", sizes)} MB");
    }

    private static void Threads(string name, Grammar grammar, string sentence, double seconds)
    {
        Parses(2);
        var ratios = Enumerable.Range(0, 5).Select(_ => Parses(2) / (double)Parses(1)).Order().ToList();
        Print($"two threads on {name}: {ratios[2]:F2} times the throughput of one");

        long Parses(int threads)
        {
            var start = Stopwatch.GetTimestamp();
            var counts = Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(() =>
            {
                long count = 0;
                for (; count == 0 || Stopwatch.GetElapsedTime(start).TotalSeconds < seconds; count++)
                    Require(grammar.Parse(sentence).ToList().Count > 0);
                return count;
            }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)).ToList();
            return counts.Sum(task => task.Result);
        }
    }

    private static void Stopping(ExecutionTier tier, int times)
    {
        using var engine = new Engine(new EngineOptions { Tier = tier });
        engine.Consult("spin :- spin.");
        var limit = TimeSpan.FromMilliseconds(100);
        var longest = Enumerable.Range(0, times).Max(_ => Seconds(() =>
        {
            try
            {
                engine.Prove("spin", new QueryOptions { TimeLimit = limit });
                Require(false);
            }
            catch (LimitException error) when (error.Kind == LimitKind.Time)
            {
            }
        }));
        Print($"an endless loop, {tier}: stopped at most {(longest - limit.TotalSeconds) * 1000:F1} ms after its time limit");
    }

    private static void Require(bool holds)
    {
        if (!holds)
            throw new InvalidOperationException("A benchmark got a wrong answer.");
    }
}
