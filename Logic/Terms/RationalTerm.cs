using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>An exact fraction in its lowest terms, such as <c>1r3</c>. A whole number is always an <see cref="IntegerTerm"/>.</summary>
public sealed class RationalTerm : Term
{
    internal RationalTerm(BigInteger numerator, BigInteger denominator) => (Numerator, Denominator) = (numerator, denominator);

    /// <summary>The numerator, which has the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, which is at least 2.</summary>
    public BigInteger Denominator { get; }

    /// <summary>The exact quotient: an <see cref="IntegerTerm"/> if it is whole, and otherwise a <see cref="RationalTerm"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public static Term Of(BigInteger numerator, BigInteger denominator) =>
        denominator.IsZero ? throw new DivideByZeroException() : Number.Ratio(numerator, denominator, Budget.Unlimited).ToTerm();

    /// <summary>The decimal's exact value, where <see cref="Term.From"/> would round it to a float.</summary>
    public static Term Of(decimal value) => Decimals.ToExact(value);

    /// <summary>Gives the parts, for patterns.</summary>
    public void Deconstruct(out BigInteger numerator, out BigInteger denominator) => (numerator, denominator) = (Numerator, Denominator);

    /// <inheritdoc/>
    public override bool Equals(Term? other) =>
        other is RationalTerm fraction && fraction.Numerator == Numerator && fraction.Denominator == Denominator;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, Denominator);
}
