namespace LogicNlp.Grammars;

/// <summary>Which sentences are generated, and within what limits. The limits hold for all of them together.</summary>
public sealed record GenerationOptions : QueryOptions
{
    /// <summary>The most words in a sentence; or the most characters, for a DCG that reads those. At random the default is 50.</summary>
    public int? MaxLength { get; init; }

    /// <summary>With a seed, sentences come at random and without end, and may repeat. The same seed gives the same ones.</summary>
    public int? Seed { get; init; }

    internal int RandomLength => MaxLength ?? 50;
}
