using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>
/// The operations that can take seconds on large integers. The framework's own cannot be interrupted, so these split
/// the work into pieces that it does in a few milliseconds, and look at the budget between them.
/// </summary>
internal static class LargeIntegers
{
    private const int PieceBits = 1 << 18;

    // With one operand this short, the time is linear in the other.
    private const int ShortBits = 1 << 11;

    /// <summary>Karatsuba's method.</summary>
    public static BigInteger Multiply(BigInteger a, BigInteger b, Budget budget)
    {
        if (a.GetBitLength() < b.GetBitLength())
            (a, b) = (b, a);
        if (a.GetBitLength() <= ShortBits)
            return a * b;
        budget.Check();
        if (a.GetBitLength() <= PieceBits || b.GetBitLength() <= ShortBits)
            return a * b;
        var half = (int)(a.GetBitLength() / 2);
        var (aHigh, aLow) = Split(a, half);
        if (b.GetBitLength() <= half)
            return (Multiply(aHigh, b, budget) << half) + Multiply(aLow, b, budget);
        var (bHigh, bLow) = Split(b, half);
        var (high, low) = (Multiply(aHigh, bHigh, budget), Multiply(aLow, bLow, budget));
        var middle = Multiply(aHigh + aLow, bHigh + bLow, budget) - high - low;
        return (((high << half) + middle) << half) + low;
    }

    /// <summary>The quotient is rounded towards zero.</summary>
    public static (BigInteger Quotient, BigInteger Remainder) Divide(BigInteger a, BigInteger b, Budget budget)
    {
        if (a.GetBitLength() <= PieceBits)
            return BigInteger.DivRem(a, b);
        var (quotient, remainder) = DivideNaturals(BigInteger.Abs(a), BigInteger.Abs(b), budget);
        if (a.Sign != b.Sign)
            quotient = -quotient;
        return (quotient, a.Sign > 0 ? remainder : -remainder);
    }

    public static BigInteger Power(BigInteger value, int exponent, Budget budget)
    {
        if (exponent < 2 || value.GetBitLength() * exponent <= PieceBits)
            return BigInteger.Pow(value, exponent);
        if (value.IsEven)
        {
            var zeros = (int)BigInteger.TrailingZeroCount(value);
            return Power(value >> zeros, exponent, budget) << (zeros * exponent);
        }
        var root = Power(value, exponent / 2, budget);
        var square = Multiply(root, root, budget);
        return int.IsEvenInteger(exponent) ? square : Multiply(square, value, budget);
    }

    /// <summary>Lehmer's method: Euclid's steps are found on the leading bits, and then applied to the whole at once.</summary>
    public static BigInteger GreatestCommonDivisor(BigInteger a, BigInteger b, Budget budget)
    {
        while (true)
        {
            (a, b) = (BigInteger.Abs(a), BigInteger.Abs(b));
            if (a < b)
                (a, b) = (b, a);
            if (a.GetBitLength() <= PieceBits / 2 || b.IsZero)
                return BigInteger.GreatestCommonDivisor(a, b);
            budget.Check();
            var shift = (int)a.GetBitLength() - (2 * ShortBits);
            var (p, q, r, s) = EuclidsSteps(a >> shift, b >> shift);

            // The steps' matrix has determinant 1 or -1, so the divisor stays the same even where the leading bits misled.
            var (first, second) = ((p * a) + (q * b), (r * a) + (s * b));
            var hasShrunk = Math.Max(first.GetBitLength(), second.GetBitLength()) < a.GetBitLength();
            (a, b) = hasShrunk ? (first, second) : (b, Divide(a, b, budget).Remainder);
        }
    }

    /// <summary>The nearest float, or an infinity. The framework's conversion rounds towards zero.</summary>
    public static double ToDouble(BigInteger value)
    {
        var size = BigInteger.Abs(value);
        var shift = (int)Math.Max(0, size.GetBitLength() - 63);
        var isInexact = shift > 0 && BigInteger.TrailingZeroCount(size) < shift;
        return value.Sign * Math.ScaleB((long)(size >> shift) | (isInexact ? 1L : 0), shift);
    }

    /// <summary>The float nearest to a quotient, though either side may be too large for one.</summary>
    public static double Ratio(BigInteger a, BigInteger b, Budget budget)
    {
        const int mostPlaces = 1074;
        const int significantBits = 53;
        var (top, bottom) = (BigInteger.Abs(a), BigInteger.Abs(b));
        var exponent = (int)(top.GetBitLength() - bottom.GetBitLength());
        if (exponent >= 0 ? top >= bottom << exponent : top << -exponent >= bottom)
            exponent++;
        var places = Math.Min(significantBits - exponent, mostPlaces);
        (top, bottom) = places >= 0 ? (top << places, bottom) : (top, bottom << -places);
        var (quotient, remainder) = Divide(top, bottom, budget);
        var side = (remainder * 2).CompareTo(bottom);
        var roundsUp = side > 0 || (side == 0 && !quotient.IsEven);
        return a.Sign * b.Sign * Math.ScaleB((long)quotient + (roundsUp ? 1 : 0), -places);
    }

    /// <summary>The low part is never negative.</summary>
    public static (BigInteger High, BigInteger Low) Split(BigInteger value, int bits)
    {
        var high = value >> bits;
        return (high, value - (high << bits));
    }

    /// <summary>Finds the halves of the quotient in turn, each from as many of the divisor's bits as can matter.</summary>
    private static (BigInteger Quotient, BigInteger Remainder) DivideNaturals(BigInteger a, BigInteger b, Budget budget)
    {
        const int guardBits = 64;
        budget.Check();
        if (a < b)
            return (0, a);
        if (a.GetBitLength() <= PieceBits || b.GetBitLength() <= ShortBits)
            return BigInteger.DivRem(a, b);
        var quotientBits = (int)(a.GetBitLength() - b.GetBitLength());
        var idleBits = (int)b.GetBitLength() - quotientBits - guardBits;
        if (idleBits > 0)
        {
            // Without those bits the quotient is right, or too large by one.
            var quotient = DivideNaturals(a >> idleBits, b >> idleBits, budget).Quotient;
            var remainder = a - Multiply(quotient, b, budget);
            return remainder.Sign < 0 ? (quotient - 1, remainder + b) : (quotient, remainder);
        }
        var half = quotientBits / 2;
        var (high, low) = Split(a, half);
        var upper = DivideNaturals(high, b, budget);
        var lower = DivideNaturals((upper.Remainder << half) + low, b, budget);
        return ((upper.Quotient << half) + lower.Quotient, lower.Remainder);
    }

    /// <summary>The matrix of the steps that halve the length of these two numbers.</summary>
    private static (BigInteger P, BigInteger Q, BigInteger R, BigInteger S) EuclidsSteps(BigInteger a, BigInteger b)
    {
        var (p, q, r, s) = (BigInteger.One, BigInteger.Zero, BigInteger.Zero, BigInteger.One);
        while (b.GetBitLength() > ShortBits)
        {
            var (quotient, remainder) = BigInteger.DivRem(a, b);
            (a, b) = (b, remainder);
            (p, q, r, s) = (r, s, p - (quotient * r), q - (quotient * s));
        }
        return (p, q, r, s);
    }
}
