using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>A value during evaluation: a float, an integer, which is big only when it does not fit 64 bits, or a fraction.</summary>
internal readonly struct Number
{
    private readonly Exact? _exact;

    private Number(long bits, bool isFloat, Exact? exact = null)
    {
        Small = bits;
        IsFloat = isFloat;
        _exact = exact;
    }

    public long Small { get; }

    public bool IsFloat { get; }

    /// <summary>The date, time or duration, if it is one. Only <see cref="Times"/> computes with those.</summary>
    public IComparable? Time => _exact?.Time;

    public bool IsSmall => !IsFloat && _exact is null;

    /// <summary>Whether it is a rational number that is not whole.</summary>
    public bool IsFraction => _exact is { Denominator.IsOne: false };

    /// <summary>Whether it is an exact number beyond the largest float.</summary>
    public bool OverflowsFloat => _exact is not null && double.IsInfinity(_exact.ToDouble());

    /// <summary>The memory of its digits, if they are not in the struct.</summary>
    public long Bytes => _exact is null ? 0 : (_exact.Numerator.GetBitLength() + _exact.Denominator.GetBitLength()) / 8;

    public bool IsNaN => IsFloat && double.IsNaN(ToDouble());

    /// <summary>The integer, or a type error for any other number.</summary>
    public BigInteger Big => IsFloat || IsFraction || Time is not null ? throw Errors.Type("integer", ToTerm()) : Numerator;

    /// <summary>A type error for a float.</summary>
    public BigInteger Numerator => IsFloat ? throw Errors.Type("rational", ToTerm()) : _exact?.Numerator ?? Small;

    /// <inheritdoc cref="Numerator"/>
    public BigInteger Denominator => IsFloat ? throw Errors.Type("rational", ToTerm()) : _exact?.Denominator ?? BigInteger.One;

    public int Sign
    {
        get
        {
            if (!IsFloat)
                return _exact?.Numerator.Sign ?? Math.Sign(Small);
            if (ToDouble() < 0)
                return -1;
            return ToDouble() > 0 ? 1 : 0;
        }
    }

    public static implicit operator Number(long value) => new(value, false);

    public static implicit operator Number(BigInteger value) =>
        value.GetBitLength() < 64 ? (long)value : new Number(0, false, new(value, BigInteger.One));

    public static Number Of(IComparable time) => new(0, false, new(0, 1, time));

    public static Number Float(double value) => new(BitConverter.DoubleToInt64Bits(value), true);

    /// <summary>The exact quotient. The denominator is not zero.</summary>
    public static Number Ratio(BigInteger numerator, BigInteger denominator, Budget budget)
    {
        var common = LargeIntegers.GreatestCommonDivisor(numerator, denominator, budget) * denominator.Sign;
        return InLowestTerms(
            LargeIntegers.Divide(numerator, common, budget).Quotient, LargeIntegers.Divide(denominator, common, budget).Quotient);
    }

    /// <summary>The parts have no common factor, and the denominator is positive.</summary>
    public static Number InLowestTerms(BigInteger numerator, BigInteger denominator) =>
        denominator.IsOne ? numerator : new Number(0, false, new(numerator, denominator));

    /// <summary>A float result, or the ISO error for one that is infinite or undefined.</summary>
    public static Number Checked(double value)
    {
        if (double.IsFinite(value))
            return Float(value);
        throw Errors.Evaluation(double.IsNaN(value) ? "undefined" : "float_overflow");
    }

    /// <summary>Compares by value, exactly even with a float. NaN is below everything.</summary>
    public static int Compare(Number left, Number right)
    {
        if (left.IsSmall && right.IsSmall)
            return left.Small.CompareTo(right.Small);
        if (left.IsFloat && right.IsFloat)
            return left.ToDouble().CompareTo(right.ToDouble());
        if (left.IsFloat)
            return -Compare(right, left);
        if (right.IsFloat && !double.IsFinite(right.ToDouble()))
            return right.ToDouble() > 0 ? -1 : 1;
        right = right.ToExact();
        return (left.Numerator * right.Denominator).CompareTo(right.Numerator * left.Denominator);
    }

    /// <summary>By value, and among equal values -0.0 before 0.0 and a float before an exact number.</summary>
    public static int StandardOrder(Number left, Number right)
    {
        if (Compare(left, right) is not 0 and var order)
            return order;
        if (left.IsFloat && right.IsFloat)
            return left.Small.CompareTo(right.Small);
        return right.IsFloat.CompareTo(left.IsFloat);
    }

    public double ToDouble()
    {
        if (IsFloat)
            return BitConverter.Int64BitsToDouble(Small);
        return _exact is null ? Small : Checked(_exact.ToDouble()).ToDouble();
    }

    /// <summary>The rational number that has just this value.</summary>
    public Number ToExact()
    {
        const int fractionBits = 52;
        if (!IsFloat)
            return this;
        var value = ToDouble();
        if (!double.IsFinite(value))
            throw Errors.Evaluation(IsNaN ? "undefined" : "rational_overflow");
        if (value == Math.Floor(value))
            return new BigInteger(value);
        var shift = fractionBits - Math.ILogB(value);
        var digits = (long)Math.ScaleB(value, shift);
        var zeros = BitOperations.TrailingZeroCount(digits);
        return InLowestTerms(digits >> zeros, BigInteger.One << (shift - zeros));
    }

    public Term ToTerm()
    {
        if (Time is { } time)
            return new ObjectTerm(time);
        if (IsFloat)
            return new FloatTerm(ToDouble());
        return IsFraction ? new RationalTerm(Numerator, Denominator) : new IntegerTerm(Numerator);
    }

    private sealed record Exact(BigInteger Numerator, BigInteger Denominator, IComparable? Time = null)
    {
        public double ToDouble() =>
            Denominator.IsOne ? LargeIntegers.ToDouble(Numerator) : LargeIntegers.Ratio(Numerator, Denominator, Budget.Unlimited);
    }
}
