namespace LogicNlp.Grammars;

/// <summary>How one sentence is parsed.</summary>
public sealed record ParseOptions
{
    internal static ParseOptions Default { get; } = new();

    /// <summary>Whether the words of a sentence are taken as they stand. See <see cref="Grammar.Split"/>.</summary>
    public bool Exact { get; init; }

    /// <summary>
    /// Whether the caller wants trees, as by default. Without them a DCG runs faster,
    /// and each <see cref="Analysis.Tree"/> is a single node over the words.
    /// </summary>
    public bool BuildTrees { get; init; } = true;

    /// <summary>Stops the parse with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
