namespace LogicNlp.Atn;

/// <summary>The options of any grammar, and those that only a network has.</summary>
public sealed record AtnOptions : GrammarOptions
{
    /// <summary>
    /// Whether a PUSH arc's unifications are done before the push wherever that cannot change the answers, as by default.
    /// </summary>
    public bool UnifiesEarly { get; init; } = true;
}
