using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>An integer of any size.</summary>
/// <param name="value">The integer.</param>
public sealed class IntegerTerm(BigInteger value) : Term
{
    /// <summary>The integer.</summary>
    public BigInteger Value { get; } = value;

    /// <summary>Gives the value, for patterns.</summary>
    public void Deconstruct(out BigInteger value) => value = Value;

    /// <inheritdoc/>
    public override bool Equals(Term? other) => other is IntegerTerm integer && integer.Value == Value;

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();
}
