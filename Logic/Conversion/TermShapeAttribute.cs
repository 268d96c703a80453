namespace LogicNlp.Logic;

/// <summary>Says what term a positional record becomes.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class TermShapeAttribute : Attribute
{
    /// <summary>The term's name, in place of the type's in snake case.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Whether its other settable properties always follow the positional ones as arguments. By default they do so only in a value that
    /// would not come back equal without them.
    /// </summary>
    public bool AllProperties { get; init; }
}
