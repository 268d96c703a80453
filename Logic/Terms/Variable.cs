namespace LogicNlp.Logic;

/// <summary>
/// A logical variable. It never holds a value itself: bindings live in a query or a <see cref="Unifier"/>,
/// so one variable can serve many rules and threads. Two variables with one name are still two variables.
/// </summary>
/// <param name="name">The name to print, if any.</param>
public sealed class Variable(string? name = null) : Term
{
    /// <summary>The name to print, or null for an anonymous variable.</summary>
    public string? Name { get; } = name;

    /// <inheritdoc/>
    public override bool IsGround => false;

    /// <inheritdoc/>
    public override bool Equals(Term? other) => ReferenceEquals(this, other);

    /// <inheritdoc/>
    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);

    /// <summary>This many anonymous variables.</summary>
    internal static Term[] Fresh(int count)
    {
        var variables = new Term[count];
        for (var i = 0; i < count; i++)
            variables[i] = new Variable();
        return variables;
    }
}
