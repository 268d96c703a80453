namespace LogicNlp.Grammars;

// A feature grammar as it was written.

internal abstract class FeatureValue;

/// <summary>A name, a number, or one of the three special constants.</summary>
internal sealed class FeatureConstant(Term term) : FeatureValue
{
    // No name in a grammar can spell these, since a quoted value cannot hold a line break.
    public static readonly FeatureConstant True = new("\nTrue");
    public static readonly FeatureConstant False = new("\nFalse");
    public static readonly FeatureConstant None = new("\nNone");

    public Term Term { get; } = term;

    /// <summary>The constant's cell, or <see cref="Cell.None"/> for a number too large for one.</summary>
    public Cell Cell { get; } = StoredTerm.Immediate(term);
}

internal sealed class FeatureVariable(string name) : FeatureValue
{
    public string Name { get; } = name;
}

/// <summary>A feature's name. Each is made once for a grammar, and numbered.</summary>
internal sealed record FeatureName(string Text, int Number)
{
    /// <summary>The name before the bracket of a nested structure.</summary>
    public static readonly FeatureName Type = new("*type*", 0);

    /// <summary>What follows a slash. Unlike other features, it is false where it is not mentioned.</summary>
    public static readonly FeatureName Slash = new("*slash*", 1);
}

internal sealed record Feature(FeatureName Name, FeatureValue Value);

internal sealed class FeatureList(Feature[] features) : FeatureValue
{
    public static readonly FeatureList Empty = new([]);

    public Feature[] Features { get; } = features;
}

/// <summary>A category, or a word if it has no features, not even an empty list of them.</summary>
internal sealed record RuleSymbol(string Name, FeatureList? Features)
{
    public bool IsWord => Features is null;
}

/// <summary>A rule, and the index in the text at which it starts.</summary>
internal sealed record Production(RuleSymbol Mother, RuleSymbol[] Daughters, int Position);
