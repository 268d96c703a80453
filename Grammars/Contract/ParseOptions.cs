namespace LogicNlp.Grammars;

/// <summary>
/// How one sentence is parsed, and within what limits. Only Prolog and a <see cref="CustomGrammar"/> count inferences.
/// </summary>
public sealed record ParseOptions : QueryOptions
{
    /// <summary>No limits, with trees.</summary>
    public ParseOptions() => HasOwnTables = true;

    internal static ParseOptions Default { get; } = new();

    /// <summary>Whether the words of a sentence are taken as they stand. See <see cref="Grammar.Split"/>.</summary>
    public bool Exact { get; init; }

    /// <summary>
    /// Whether the caller wants trees, as by default. Without them a DCG runs faster,
    /// and each <see cref="Analysis.Tree"/> is a single node over the words.
    /// </summary>
    public bool BuildTrees { get; init; } = true;

    /// <summary>The sentence, for a callee whose caller has made terms of its words.</summary>
    internal IReadOnlyList<string>? Words { get; init; }

    /// <summary>The trace of callees, where the caller's own does not come from the machine.</summary>
    internal Action<TraceEvent>? CalleeTrace { get; init; }

    /// <summary>Collects the calls of other grammars, for an explanation.</summary>
    internal List<Call>? Calls { get; init; }

    /// <summary>Options with only a cancellation token.</summary>
    public static implicit operator ParseOptions(CancellationToken cancellation) => new() { Cancellation = cancellation };

    /// <summary>Those of the nearest parse that the work is a part of.</summary>
    internal static ParseOptions? Of(Budget? budget)
    {
        while (budget is { Options: not ParseOptions })
            budget = budget.Outer;
        return budget?.Options as ParseOptions;
    }
}
