using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>Between <see cref="decimal"/> and exact fractions.</summary>
internal static class Decimals
{
    private const int LargestScale = 28;
    private const int DigitBits = 96;

    public static Term ToExact(decimal value)
    {
        var bits = decimal.GetBits(value);
        var digits = new decimal(bits[0], bits[1], bits[2], decimal.IsNegative(value), 0);
        return RationalTerm.Of((BigInteger)digits, BigInteger.Pow(10, value.Scale));
    }

    /// <summary>The float that a decimal became; or its fraction, if the float has lost digits.</summary>
    public static Term Lossless(FloatTerm number) =>
        number.Exact is { } exact && !new FloatTerm(number.Value).As<decimal>().Equals(exact.As<decimal>()) ? exact : number;

    /// <summary>The fraction in as few digits as are exact, or else rounded to as many as fit; or null if it is too large.</summary>
    public static decimal? From(BigInteger numerator, BigInteger denominator)
    {
        decimal? nearest = null;
        for (byte scale = 0; scale <= LargestScale; scale++)
        {
            var (whole, rest) = BigInteger.DivRem(BigInteger.Abs(numerator) * BigInteger.Pow(10, scale), denominator);
            var rounded = 2 * rest >= denominator ? whole + 1 : whole;
            if (rounded.GetBitLength() > DigitBits)
                break;
            var bits = decimal.GetBits((decimal)rounded);
            nearest = new decimal(bits[0], bits[1], bits[2], numerator.Sign < 0, scale);
            if (rest.IsZero)
                break;
        }
        return nearest;
    }
}
