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
        Reloading(seconds);
        Waiting(quick ? 100 : 10_000);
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

    private static void Reloading(double seconds)
    {
        var rules = new SourceText("allow(U) :- role(U, R), grant(R), \\+ banned(U). role(ada, a). role(eve, b). grant(a). banned(eve).");
        using var engine = new Engine();
        engine.Reload(rules);
        var goal = Term.Parse("allow(ada)");
        Each(() => engine.Prove(goal));
        var (steady, explained) = (Each(() => engine.Prove(goal)), Each(() => engine.Explain(goal).Holds));
        using var reloads = new Timer(_ => engine.Reload(rules), null, 0, 10);
        var reloaded = Each(() => engine.Prove(goal));
        using var stopped = new ManualResetEvent(false);
        reloads.Dispose(stopped);
        stopped.WaitOne();
        Print($"a small query: {steady:F2} µs; with a reload every 10 ms, {reloaded:F2} µs; with its proof, {explained:F1} µs");

        double Each(Func<bool> query)
        {
            var (start, count) = (Stopwatch.GetTimestamp(), 0L);
            for (; count == 0 || Stopwatch.GetElapsedTime(start).TotalSeconds < seconds; count++)
                Require(query());
            return Stopwatch.GetElapsedTime(start).TotalMicroseconds / count;
        }
    }

    /// <summary>No query goes on until all are waiting.</summary>
    private static void Waiting(int queries)
    {
        using var engine = new Engine();
        var (arrived, threads, before, bytes) = (0, 0, Environment.WorkingSet, 0L);
        var all = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var meet = Host.Action(() =>
        {
            if (Interlocked.Increment(ref arrived) == queries)
            {
                (threads, bytes) = (ThreadPool.ThreadCount, Environment.WorkingSet - before);
                all.SetResult();
            }
            return all.Task;
        });
        var seconds = Seconds(() => Require(
            Task.WhenAll(Enumerable.Range(0, queries).Select(_ => engine.QueryAsync(meet[[]]).AnyAsync().AsTask())).Result.All(holds =>
                holds)));
        Print($"{queries} queries waiting at once: {threads} threads, {bytes / queries >> 10} KB each, {seconds:F2} s in all");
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
