namespace LogicNlp.Logic;

/// <summary>
/// The limits of one query, and its trace. A limit ends the query with a <see cref="LimitException"/>, and cancellation
/// with an <see cref="OperationCanceledException"/>. No <c>catch/3</c> can stop either, and the engine stays usable.
/// </summary>
public record QueryOptions
{
    /// <summary>Stops the query.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The most time that the query may run in all. The time between answers, when it stands still, does not count.</summary>
    public TimeSpan? TimeLimit
    {
        get;
        init => field = value == Timeout.InfiniteTimeSpan ? null : NotNegative(value);
    }

    /// <summary>The most calls that it may make in all. Unification, arithmetic and most built-ins are not calls.</summary>
    public long? InferenceLimit { get; init => field = NotNegative(value); }

    /// <summary>
    /// The most bytes that it may use in all, with what it adds to the engine. This replaces the engine's or grammar's own limit.
    /// </summary>
    public long? MemoryLimit { get; init => field = NotNegative(value); }

    /// <summary>Is told of every port of every goal. A traced query runs much more slowly.</summary>
    public Action<TraceEvent>? Trace { get; init; }

    /// <summary>
    /// Whether each answer of a query has its <c>Proof</c>. Such a query runs much more slowly. A parse has trees instead.
    /// </summary>
    public bool BuildProofs { get; init; }

    /// <summary>The budget of a larger piece of work, which this query also spends.</summary>
    internal Budget? Within { get; init; }

    /// <summary>Whether the query's tables end with it. Those of a parse are about its sentence, and would only pile up.</summary>
    internal bool HasOwnTables { get; init; }

    /// <summary>Options with only a cancellation token.</summary>
    public static implicit operator QueryOptions(CancellationToken cancellation) => new() { Cancellation = cancellation };

    private static T? NotNegative<T>(T? value)
        where T : struct, IComparable<T> =>
        value?.CompareTo(default) < 0 ? throw new ArgumentOutOfRangeException(nameof(value), value, "A limit cannot be negative.") : value;
}
