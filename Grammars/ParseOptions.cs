namespace LogicNlp.Grammars;

/// <summary>How one sentence is parsed, and within what limits. Inferences and the trace concern only grammars that run as Prolog.</summary>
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

    /// <summary>Options with only a cancellation token.</summary>
    public static implicit operator ParseOptions(CancellationToken cancellation) => new() { Cancellation = cancellation };
}
