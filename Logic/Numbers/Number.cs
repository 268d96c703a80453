using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>A value during evaluation: an integer, which is big only when it does not fit 64 bits, or a float.</summary>
internal readonly struct Number
{
    private readonly StrongBox<BigInteger>? _big;

    private Number(long bits, bool isFloat, StrongBox<BigInteger>? big = null)
    {
        Small = bits;
        IsFloat = isFloat;
        _big = big;
    }

    public long Small { get; }

    public bool IsFloat { get; }

    public bool IsSmall => !IsFloat && _big is null;

    /// <summary>Whether it is an integer beyond the largest float.</summary>
    public bool OverflowsFloat => _big is not null && double.IsInfinity(LargeIntegers.ToDouble(_big.Value));

    /// <summary>The memory of a big integer's digits, and otherwise 0.</summary>
    public long Bytes => _big is null ? 0 : _big.Value.GetBitLength() / 8;

    public bool IsNaN => IsFloat && double.IsNaN(ToDouble());

    /// <summary>The integer, or a type error for a float.</summary>
    public BigInteger Big => IsFloat ? throw Errors.Type("integer", ToTerm()) : _big?.Value ?? Small;

    public int Sign
    {
        get
        {
            if (!IsFloat)
                return _big?.Value.Sign ?? Math.Sign(Small);
            if (ToDouble() < 0)
                return -1;
            return ToDouble() > 0 ? 1 : 0;
        }
    }

    public static implicit operator Number(long value) => new(value, false);

    public static implicit operator Number(BigInteger value) =>
        value.GetBitLength() < 64 ? (long)value : new Number(0, false, new(value));

    public static Number Float(double value) => new(BitConverter.DoubleToInt64Bits(value), true);

    /// <summary>A float result, or the ISO error for one that is infinite or undefined.</summary>
    public static Number Checked(double value)
    {
        if (double.IsFinite(value))
            return Float(value);
        throw Errors.Evaluation(double.IsNaN(value) ? "undefined" : "float_overflow");
    }

    /// <summary>Compares by value, exactly even between an integer and a float. NaN is below everything.</summary>
    public static int Compare(Number left, Number right)
    {
        if (left.IsSmall && right.IsSmall)
            return left.Small.CompareTo(right.Small);
        if (left.IsFloat == right.IsFloat)
            return left.IsFloat ? left.ToDouble().CompareTo(right.ToDouble()) : left.Big.CompareTo(right.Big);
        if (left.IsFloat)
            return -Compare(right, left);
        var value = right.ToDouble();
        if (!double.IsFinite(value))
            return value > 0 ? -1 : 1;
        var floor = Math.Floor(value);
        var order = left.Big.CompareTo(new BigInteger(floor));
        return order != 0 || floor == value ? order : -1;
    }

    /// <summary>By value, and among equal values -0.0 before 0.0 and a float before an integer.</summary>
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
        return _big is null ? Small : Checked(LargeIntegers.ToDouble(_big.Value)).ToDouble();
    }

    public Term ToTerm() => IsFloat ? new FloatTerm(ToDouble()) : new IntegerTerm(Big);
}
