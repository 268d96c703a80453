namespace LogicNlp.Logic;

/// <summary>What an <see cref="Engine"/> may use, and how it runs.</summary>
public sealed record EngineOptions
{
    /// <summary>Where <c>write/1</c> and its kin write. By default the text is discarded.</summary>
    public TextWriter Output { get; init; } = TextWriter.Null;

    /// <summary>Receives the warnings that loading finds.</summary>
    public Action<Diagnostic>? Warning { get; init; }

    /// <summary>
    /// The most bytes that one query's terms and stacks may take; 1 GB by default.
    /// Past it the query gets <c>resource_error(memory)</c>.
    /// </summary>
    public long MemoryLimit { get; init; } = Store.DefaultMemoryLimit;

    /// <summary>How clauses are run.</summary>
    public ExecutionTier Tier { get; init; }
}
