namespace LogicNlp.Logic;

/// <summary>A 64-bit floating-point number. As in Prolog, 1.0 is not the same term as 1, nor 0.0 as -0.0.</summary>
/// <param name="value">The number.</param>
public sealed class FloatTerm(double value) : Term
{
    /// <summary>The number.</summary>
    public double Value { get; } = value;

    /// <summary>For a float that was rounded from a decimal: the fraction that that was.</summary>
    internal Term? Exact { get; init; }

    internal override bool HasHostValue => Exact is not null;

    internal long Bits => BitConverter.DoubleToInt64Bits(double.IsNaN(Value) ? double.NaN : Value);

    /// <summary>Gives the value, for patterns.</summary>
    public void Deconstruct(out double value) => value = Value;

    /// <inheritdoc/>
    public override bool Equals(Term? other) => other is FloatTerm number && number.Bits == Bits;

    /// <inheritdoc/>
    public override int GetHashCode() => Bits.GetHashCode();
}
