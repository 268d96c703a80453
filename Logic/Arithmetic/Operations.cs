using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>The arithmetic operations that need more than a line.</summary>
internal static class Operations
{
    // Arithmetic on integers past 16 million bits could not be interrupted in reasonable time.
    private const long MaxBits = 1 << 24;

    public static Number Add(Number a, Number b) =>
        a.IsFloat || b.IsFloat ? Result(a.ToDouble() + b.ToDouble(), a, b)
        : AreHalves(a, b) ? a.Small + b.Small
        : (Number)(a.Big + b.Big);

    public static Number Subtract(Number a, Number b) =>
        a.IsFloat || b.IsFloat ? Result(a.ToDouble() - b.ToDouble(), a, b)
        : AreHalves(a, b) ? a.Small - b.Small
        : (Number)(a.Big - b.Big);

    public static Number Multiply(Number a, Number b)
    {
        if (a.IsFloat || b.IsFloat)
            return Result(a.ToDouble() * b.ToDouble(), a, b);
        if (a.IsSmall && b.IsSmall && Math.BigMul(a.Small, b.Small, out var low) == low >> 63)
            return low;
        RequireBits(a.Big.GetBitLength() + b.Big.GetBitLength());
        return a.Big * b.Big;
    }

    public static Number Negate(Number a) => a.IsFloat ? Number.Float(-a.ToDouble()) : Subtract(0, a);

    /// <summary>An integer when two integers divide exactly, as in SWI-Prolog; otherwise a float.</summary>
    public static Number Divide(Number a, Number b)
    {
        if (b.Sign == 0 && !b.IsNaN)
            throw Errors.Evaluation(a.Sign == 0 && (a.IsFloat || b.IsFloat) ? "undefined" : "zero_divisor");
        if (a.IsFloat || b.IsFloat)
            return Result(a.ToDouble() / b.ToDouble(), a, b);
        if (Remainder(a, b).Sign == 0)
            return Quotient(a, b);
        if (a.IsSmall && b.IsSmall)
            return Number.Float(a.ToDouble() / b.ToDouble());

        // Either side may be too large for a float although the quotient is not.
        var shift = (int)(64 + b.Big.GetBitLength() - a.Big.GetBitLength());
        return Number.Checked(Math.ScaleB((double)((a.Big << shift) / b.Big), -shift));
    }

    public static Number Quotient(Number a, Number b) => CanDivideSmall(a, b) ? a.Small / b.Small : (Number)(a.Big / b.Big);

    public static Number Remainder(Number a, Number b) => CanDivideSmall(a, b) ? a.Small % b.Small : (Number)(a.Big % b.Big);

    public static Number Modulo(Number a, Number b)
    {
        var remainder = Remainder(a, b);
        return remainder.Sign * b.Sign < 0 ? Add(remainder, b) : remainder;
    }

    public static Number FloorQuotient(Number a, Number b) => Quotient(Subtract(a, Modulo(a, b)), b);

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
    public static Number Power(Number a, Number b, bool integersOnly)
    {
        if (a.Sign == 0 && b.Sign < 0 && !a.IsNaN)
            throw Errors.Evaluation("zero_divisor");
        if (a.IsFloat || b.IsFloat)
            return Result(Math.Pow(a.ToDouble(), b.ToDouble()), a, b);
        if (BigInteger.Abs(a.Big) <= 1)
            return b.Sign == 0 ? 1 : b.Big.IsEven ? Math.Abs(a.Small) : a.Small;
        if (b.Sign < 0)
            return integersOnly ? throw Errors.Type("float", a.ToTerm()) : Number.Checked(Math.Pow(a.ToDouble(), b.ToDouble()));
        RequireBits((double)b.Big * BigInteger.Log(BigInteger.Abs(a.Big), 2));
        return BigInteger.Pow(a.Big, (int)b.Small);
    }

    public static Number Round(Number a, Func<double, double> round)
    {
        if (!a.IsFloat)
            return a;
        var value = round(a.ToDouble());
        return Math.Abs(value) < 1e18 ? (long)value
            : double.IsFinite(value) ? (Number)new BigInteger(value)
            : throw Errors.Evaluation("undefined");
    }

    public static double Logarithm(Number a) =>
        a.Sign <= 0 ? throw Errors.Evaluation("undefined") : a.IsFloat ? Math.Log(a.ToDouble()) : BigInteger.Log(a.Big);

    /// <summary>An infinity or NaN is an error, unless it comes from an operand that was one.</summary>
    public static Number Result(double value, Number a, Number b) =>
        double.IsFinite(value) || a.IsNaN || b.IsNaN
        || (!double.IsNaN(value) && (double.IsInfinity(a.ToDouble()) || double.IsInfinity(b.ToDouble())))
            ? Number.Float(value)
            : Number.Checked(value);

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
