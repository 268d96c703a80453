namespace LogicNlp.Atn;

/// <summary>What a network may call, and how it runs.</summary>
public sealed record AtnOptions
{
    /// <summary>
    /// C# functions that arcs call by name, as tests, actions or forms. Symbols arrive as atoms and nil as the empty list;
    /// a result of null or false is nil.
    /// </summary>
    public IReadOnlyDictionary<string, HostPredicate> Functions { get; init; } = new Dictionary<string, HostPredicate>();

    /// <summary>Whether a PUSH arc's unifications are done before the push wherever that cannot change the answers, as by default.</summary>
    public bool UnifiesEarly { get; init; } = true;

    /// <summary>The options of the engine that runs the network and its Prolog goals.</summary>
    public EngineOptions? Engine { get; init; }
}
