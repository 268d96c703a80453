namespace LogicNlp.Grammars;

/// <summary>What the chart parser may use.</summary>
public sealed record ChartOptions
{
    /// <summary>The most bytes that one sentence's chart may take; 1 GB by default. Past it comes a <see cref="LimitException"/>.</summary>
    public long MemoryLimit { get; init; } = Store.DefaultMemoryLimit;

    internal VectorStage? Stage { get; init; }
}
