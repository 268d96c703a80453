using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>Exact arithmetic where an operand or the result is not whole.</summary>
internal static class Fractions
{
    public static Number Add(Number a, Number b, Budget budget) => Number.Ratio(
        Product(a.Numerator, b.Denominator, budget) + Product(b.Numerator, a.Denominator, budget),
        Product(a.Denominator, b.Denominator, budget),
        budget);

    public static Number Multiply(Number a, Number b, Budget budget) =>
        Number.Ratio(Product(a.Numerator, b.Numerator, budget), Product(a.Denominator, b.Denominator, budget), budget);

    public static Number Divide(Number a, Number b, Budget budget) => Multiply(a, Inverse(b), budget);

    /// <summary>Exact if the result is rational, and otherwise a float.</summary>
    public static Number Power(Number a, Number b, Budget budget)
    {
        if (b.IsFraction)
        {
            if (a.Sign < 0 && b.Denominator.IsEven)
                throw Errors.Evaluation("undefined");
            if (ExactRoot(a, b.Denominator, budget) is { } root)
                return Power(root, b.Numerator, budget);
            var size = Math.Pow(Math.Abs(a.ToDouble()), b.ToDouble());
            return Number.Checked(a.Sign < 0 && !b.Numerator.IsEven ? -size : size);
        }
        var (basis, exponent) = b.Sign < 0 ? (Inverse(a), Operations.Negate(b)) : (a, b);
        return Number.InLowestTerms(
            Operations.Power(basis.Numerator, exponent, integersOnly: true, budget).Big,
            Operations.Power(basis.Denominator, exponent, integersOnly: true, budget).Big);
    }

    public static Number Round(Number a, MidpointRounding mode, Budget budget)
    {
        var (whole, rest) = LargeIntegers.Divide(a.Numerator, a.Denominator, budget);
        var goesAway = mode switch
        {
            MidpointRounding.AwayFromZero => 2 * BigInteger.Abs(rest) >= a.Denominator,
            MidpointRounding.ToNegativeInfinity => a.Sign < 0,
            MidpointRounding.ToPositiveInfinity => a.Sign > 0,
            _ => false,
        };
        return goesAway ? whole + a.Sign : whole;
    }

    /// <summary>The first convergent of the float's continued fraction that gives the float back.</summary>
    public static Number Simplest(Number a)
    {
        var exact = a.ToExact();
        if (!a.IsFloat || !exact.IsFraction)
            return exact;
        var (above, below) = (BigInteger.Abs(exact.Numerator), exact.Denominator);
        (BigInteger Above, BigInteger Below) last = (1, 0), before = (0, 1);
        while (true)
        {
            var (term, rest) = BigInteger.DivRem(above, below);
            (last, before) = (((term * last.Above) + before.Above, (term * last.Below) + before.Below), last);
            var candidate = Number.InLowestTerms(a.Sign * last.Above, last.Below);
            if (candidate.ToDouble() == a.ToDouble())
                return candidate;
            (above, below) = (below, rest);
        }
    }

    /// <summary>The root of a natural number, rounded down, by Newton's method.</summary>
    public static BigInteger Root(BigInteger value, BigInteger degree, Budget budget)
    {
        if (degree >= value.GetBitLength())
            return value.Sign;
        var n = (int)degree;
        var guess = BigInteger.One << (int)((value.GetBitLength() + n - 1) / n);
        while (true)
        {
            budget.Check();
            var next = (((n - 1) * guess) + LargeIntegers.Divide(value, LargeIntegers.Power(guess, n - 1, budget), budget).Quotient) / n;
            if (next >= guess)
                return guess;
            guess = next;
        }
    }

    private static Number? ExactRoot(Number a, BigInteger degree, Budget budget)
    {
        var (above, below) = (Root(BigInteger.Abs(a.Numerator), degree, budget), Root(a.Denominator, degree, budget));
        var root = Number.InLowestTerms(a.Sign * above, below);
        return Number.Compare(Power(root, degree, budget), a) == 0 ? root : null;
    }

    private static Number Inverse(Number a) => a.Numerator.IsZero
        ? throw Errors.Evaluation("zero_divisor")
        : Number.InLowestTerms(a.Sign * a.Denominator, BigInteger.Abs(a.Numerator));

    private static BigInteger Product(BigInteger a, BigInteger b, Budget budget) => Operations.Multiply(a, b, budget).Big;
}
