using System.Diagnostics;

namespace LogicNlp.Logic;

/// <summary>A machine, as the limits see it.</summary>
internal interface IRunningQuery
{
    Budget Budget { get; }
}

/// <summary>What is left of one query's limits. A query that a C# predicate asks also spends the budget of its caller.</summary>
internal sealed class Budget(QueryOptions? options, Budget? outer = null)
{
    private TimeSpan _timeUsed;
    private long _runningSince;
    private int _runs;
    private long _inferences;

    /// <summary>The query whose C# predicate is running on this thread.</summary>
    [field: ThreadStatic]
    public static IRunningQuery? Caller { get; set; }

    public static Budget Unlimited { get; } = new(null);

    public QueryOptions? Options => options;

    public Budget? Outer => outer;

    public bool HasOwnTables => IsProbe || options?.HasOwnTables == true;

    public long? MemoryLimit => options?.MemoryLimit ?? outer?.MemoryLimit;

    public Action<TraceEvent>? Trace => options?.Trace;

    /// <summary>Set for a run that only finds out what a grammar would accept: it prints nothing and skips C# actions.</summary>
    public bool IsProbe { get => field || outer?.IsProbe == true; init; }

    public long Inferences => _inferences;

    public long InferencesLeft => Math.Min(options?.InferenceLimit - _inferences ?? long.MaxValue, outer?.InferencesLeft ?? long.MaxValue);

    public bool IsLimited =>
        options is { Cancellation.CanBeCanceled: true } or { TimeLimit: not null } or { InferenceLimit: not null }
        || outer?.IsLimited == true;

    /// <summary>Its own token, and those of the queries that it serves.</summary>
    public CancellationToken[] Cancellations => [options?.Cancellation ?? default, .. outer?.Cancellations ?? []];

    public bool IsOutOfTime => TimeLeft <= TimeSpan.Zero;

    private TimeSpan? TimeLeft => options?.TimeLimit - _timeUsed - (_runs > 0 ? Stopwatch.GetElapsedTime(_runningSince) : TimeSpan.Zero);

    /// <summary>The budget of a query that starts now, perhaps inside a C# predicate.</summary>
    public static Budget Of(QueryOptions? options) => new(options, options?.Within ?? Caller?.Budget);

    public void Check()
    {
        if (options is not null)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (options.TimeLimit is not null && IsOutOfTime)
                throw new LimitException(LimitKind.Time, "the time limit was reached");
            if (_inferences > options.InferenceLimit)
                throw new LimitException(LimitKind.Inferences, "the inference limit was reached");
        }
        outer?.Check();
    }

    public void Spend(long inferences)
    {
        if (options is not null)
            _inferences += inferences;
        outer?.Spend(inferences);
    }

    /// <summary>
    /// Runs the clock until the result is disposed. A machine looks at its budget only every few thousand calls, which
    /// may each be slow, so it is also interrupted when the time is up or the token is cancelled.
    /// </summary>
    public IDisposable? Run(Action? interrupt = null) =>
        options is { TimeLimit: not null } or { Cancellation.CanBeCanceled: true }
            ? new Running(this, options, interrupt, outer?.Run(interrupt))
            : outer?.Run(interrupt);

    /// <summary>The items, with the clock running only while each is sought.</summary>
    public IEnumerable<T> Timed<T>(IEnumerable<T> items)
    {
        using var source = items.GetEnumerator();
        while (true)
        {
            using (Run())
            {
                Check();
                if (!source.MoveNext())
                    yield break;
            }
            yield return source.Current;
        }
    }

    private sealed class Running : IDisposable
    {
        private static readonly TimeSpan LongestWait = TimeSpan.FromDays(1);

        private readonly Budget _budget;
        private readonly IDisposable? _outer;
        private readonly CancellationTokenRegistration _registration;
        private readonly Timer? _timer;

        public Running(Budget budget, QueryOptions options, Action? interrupt, IDisposable? outer)
        {
            _budget = budget;
            _outer = outer;
            if (budget._runs++ == 0)
                budget._runningSince = Stopwatch.GetTimestamp();
            if (interrupt is null)
                return;
            _registration = options.Cancellation.UnsafeRegister(_ => interrupt(), null);

            // The timer repeats, because its clock is coarser than ours and it may come a little early.
            if (budget.TimeLeft is { } left && left < LongestWait)
                _timer = new Timer(_ => interrupt(), null, left > TimeSpan.Zero ? left : TimeSpan.Zero, TimeSpan.FromMilliseconds(5));
        }

        public void Dispose()
        {
            _timer?.Dispose();
            _registration.Dispose();
            if (--_budget._runs == 0)
                _budget._timeUsed += Stopwatch.GetElapsedTime(_budget._runningSince);
            _outer?.Dispose();
        }
    }
}
