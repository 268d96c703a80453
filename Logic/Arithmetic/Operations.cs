using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>The arithmetic operations that need more than a line.</summary>
internal static class Operations
{
    // One product of this size takes seconds.
    private const long MaxBits = 1 << 24;

    public static Number Add(Number a, Number b, Budget budget)
    {
        if (a.IsFloat || b.IsFloat)
            return Result(a.ToDouble() + b.ToDouble(), a, b);
        if (a.IsFraction || b.IsFraction)
            return Fractions.Add(a, b, budget);
        return AreHalves(a, b) ? a.Small + b.Small : (Number)(a.Big + b.Big);
    }

    public static Number Subtract(Number a, Number b, Budget budget)
    {
        if (a.IsFloat || b.IsFloat)
            return Result(a.ToDouble() - b.ToDouble(), a, b);
        if (a.IsFraction || b.IsFraction)
            return Fractions.Add(a, Negate(b), budget);
        return AreHalves(a, b) ? a.Small - b.Small : (Number)(a.Big - b.Big);
    }

    public static Number Multiply(Number a, Number b, Budget budget)
    {
        if (a.IsFloat || b.IsFloat)
            return Result(a.ToDouble() * b.ToDouble(), a, b);
        if (a.IsSmall && b.IsSmall && Math.BigMul(a.Small, b.Small, out var low) == low >> 63)
            return low;
        if (a.IsFraction || b.IsFraction)
            return Fractions.Multiply(a, b, budget);
        RequireBits(a.Big.GetBitLength() + b.Big.GetBitLength());
        return LargeIntegers.Multiply(a.Big, b.Big, budget);
    }

    public static Number Negate(Number a) => a.IsFloat ? Number.Float(-a.ToDouble()) : Number.InLowestTerms(-a.Numerator, a.Denominator);

    /// <summary>
    /// An integer when two integers divide exactly, as in SWI-Prolog; otherwise, as in ISO, the quotient of their floats.
    /// </summary>
    public static Number Divide(Number a, Number b, Budget budget)
    {
        if (b.Sign == 0 && !b.IsNaN)
            throw Errors.Evaluation(a.Sign == 0 && (a.IsFloat || b.IsFloat) ? "undefined" : "zero_divisor");
        if (a.IsFloat || b.IsFloat)
            return Result(a.ToDouble() / b.ToDouble(), a, b);
        if (a.IsFraction || b.IsFraction)
            return Fractions.Divide(a, b, budget);
        if (Remainder(a, b, budget).Sign == 0)
            return Quotient(a, b, budget);
        return a.OverflowsFloat || b.OverflowsFloat
            ? Number.Checked(LargeIntegers.Ratio(a.Big, b.Big, budget))
            : Number.Float(a.ToDouble() / b.ToDouble());
    }

    public static Number Quotient(Number a, Number b, Budget budget) =>
        CanDivideSmall(a, b) ? a.Small / b.Small : (Number)LargeIntegers.Divide(a.Big, b.Big, budget).Quotient;

    public static Number Remainder(Number a, Number b, Budget budget) =>
        CanDivideSmall(a, b) ? a.Small % b.Small : (Number)LargeIntegers.Divide(a.Big, b.Big, budget).Remainder;

    public static Number GreatestCommonDivisor(Number a, Number b, Budget budget) =>
        LargeIntegers.GreatestCommonDivisor(a.Big, b.Big, budget);

    public static Number LeastCommonMultiple(Number a, Number b, Budget budget) => a.Big.IsZero || b.Big.IsZero
        ? 0
        : Multiply(BigInteger.Abs(a.Big), Quotient(BigInteger.Abs(b.Big), GreatestCommonDivisor(a, b, budget), budget), budget);

    public static Number Modulo(Number a, Number b, Budget budget)
    {
        var remainder = Remainder(a, b, budget);
        return remainder.Sign * b.Sign < 0 ? Add(remainder, b, budget) : remainder;
    }

    public static Number FloorQuotient(Number a, Number b, Budget budget) =>
        Quotient(Subtract(a, Modulo(a, b, budget), budget), b, budget);

    public static BigInteger Natural(Number a) => a.Big.Sign >= 0 ? a.Big : throw Errors.Type("not_less_than_zero", a.ToTerm());

    public static BigInteger Positive(Number a) => a.Big.Sign > 0 ? a.Big : throw Errors.Type("not_less_than_one", a.ToTerm());

    /// <summary>By squaring, so that the caller's clock is looked at between the steps.</summary>
    public static Number PowerModulo(Number basis, Number exponent, Number modulus, Budget budget)
    {
        var square = Modulo(Natural(basis), Positive(modulus), budget);
        var result = Modulo(1, modulus, budget);
        for (var bits = Natural(exponent); !bits.IsZero; bits >>= 1)
        {
            budget.Check();
            if (!bits.IsEven)
                result = Modulo(Multiply(result, square, budget), modulus, budget);
            square = Modulo(Multiply(square, square, budget), modulus, budget);
        }
        return result;
    }

    public static Number ShiftLeft(Number a, Number b)
    {
        var value = a.Big;
        var shift = (long)BigInteger.Clamp(b.Big, -int.MaxValue, int.MaxValue);
        if (value.IsZero)
            return a;
        RequireBits(value.GetBitLength() + shift);
        return a.IsSmall && shift <= 0 ? a.Small >> (int)Math.Min(-shift, 63) : (Number)(value << (int)shift);
    }

    /// <summary>A negative power of an integer is a float for <c>**</c>, and a type error for <c>^</c>.</summary>
    public static Number Power(Number a, Number b, bool integersOnly, Budget budget)
    {
        if (a.Sign == 0 && b.Sign < 0 && !a.IsNaN)
            throw Errors.Evaluation("zero_divisor");
        if (a.IsFloat || b.IsFloat)
            return Result(Math.Pow(a.ToDouble(), b.ToDouble()), a, b);
        if (a.IsFraction || b.IsFraction)
            return Fractions.Power(a, b, budget);
        if (BigInteger.Abs(a.Big) <= 1)
        {
            if (b.Sign == 0)
                return 1;
            return b.Big.IsEven ? Math.Abs(a.Small) : a.Small;
        }
        if (b.Sign < 0)
            return integersOnly ? throw Errors.Type("float", a.ToTerm()) : Number.Checked(Math.Pow(a.ToDouble(), b.ToDouble()));
        RequireBits((double)b.Big * BigInteger.Log(BigInteger.Abs(a.Big), 2));
        return LargeIntegers.Power(a.Big, (int)b.Small, budget);
    }

    public static Number Round(Number a, MidpointRounding mode, Budget budget)
    {
        if (!a.IsFloat)
            return a.IsFraction ? Fractions.Round(a, mode, budget) : a;
        var value = Math.Round(a.ToDouble(), mode);
        if (Math.Abs(value) < 1e18)
            return (long)value;
        return double.IsFinite(value) ? (Number)new BigInteger(value) : throw Errors.Evaluation("undefined");
    }

    /// <summary>Applies a logarithm. An integer beyond the largest float is first divided by a power of two.</summary>
    public static double Logarithm(Number a, Func<double, double> log)
    {
        if (a.Sign <= 0)
            throw Errors.Evaluation("undefined");
        if (!a.OverflowsFloat)
            return log(a.ToDouble());
        if (a.IsFraction)
            return Logarithm(a.Numerator, log) - Logarithm(a.Denominator, log);
        var shift = (int)a.Big.GetBitLength() - 64;
        return Math.FusedMultiplyAdd(shift, log(2), log(LargeIntegers.ToDouble(a.Big >> shift)));
    }

    /// <summary>An infinity or NaN is an error, unless it comes from an operand that was one.</summary>
    public static Number Result(double value, Number a, Number b) =>
        double.IsFinite(value) || a.IsNaN || b.IsNaN
        || (!double.IsNaN(value) && (IsInfinite(a) || IsInfinite(b)))
            ? Number.Float(value)
            : Number.Checked(value);

    private static bool IsInfinite(Number a) => a.IsFloat && double.IsInfinity(a.ToDouble());

    private static bool AreHalves(Number a, Number b) =>
        a.IsSmall && b.IsSmall && a.Small << 1 >> 1 == a.Small && b.Small << 1 >> 1 == b.Small;

    private static bool CanDivideSmall(Number a, Number b)
    {
        if (a.IsFloat || b.IsFloat)
            throw Errors.Type("integer", (a.IsFloat ? a : b).ToTerm());
        return b.Sign == 0 ? throw Errors.Evaluation("zero_divisor") : a.IsSmall && b.IsSmall && b.Small != -1;
    }

    private static void RequireBits(double bits)
    {
        if (bits > MaxBits)
            throw Errors.Resource("integer_size");
    }
}
