namespace LogicNlp.Phrasal;

/// <summary>What the phrases of a file may call.</summary>
public sealed record PhrasalOptions
{
    /// <summary>
    /// C# functions that tests and procedures call by these names. A frame arrives as a <see cref="Frame"/>,
    /// and <c>*context*</c> as the <see cref="PhraseContext"/>.
    /// </summary>
    public IReadOnlyDictionary<string, HostPredicate> Functions { get; init; } = new Dictionary<string, HostPredicate>();

    /// <summary>The options of the engine that runs the Prolog goals.</summary>
    public EngineOptions? Engine { get; init; }
}
