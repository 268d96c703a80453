using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>An integer of any size, or an infinity. Those that fit a cell need no more than a word's arithmetic.</summary>
internal readonly struct Bound : IEquatable<Bound>, IComparable<Bound>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const long Infinite = long.MaxValue;
    private const long Large = Infinite - 1;

    // The value; or, with its sign, one of the two constants. So words compare as their bounds do, unless both are large.
    private readonly long _word;
    private readonly StrongBox<BigInteger>? _large;

    private Bound(long word, StrongBox<BigInteger>? large) => (_word, _large) = (word, large);

    public static Bound Infinity => new(Infinite, null);

    public static Bound NegativeInfinity => new(-Infinite, null);

    public bool IsSmall { [MethodImpl(Inline)] get => Cell.FitsInteger(_word); }

    public bool IsFinite { [MethodImpl(Inline)] get => _word != Infinite && _word != -Infinite; }

    /// <summary>The value of a small one.</summary>
    public long Small => _word;

    /// <summary>The value of a finite one.</summary>
    public BigInteger Value => _large?.Value ?? _word;

    public int Sign => Math.Sign(_word);

    public Bound Magnitude => _word < 0 ? -this : this;

    [MethodImpl(Inline)]
    public static implicit operator Bound(long value) => Cell.FitsInteger(value) ? new(value, null) : Of(value);

    [MethodImpl(Inline)]
    public static bool operator ==(Bound a, Bound b) => a._word == b._word && (a._large is null || CompareLarge(a, b) == 0);

    [MethodImpl(Inline)]
    public static bool operator !=(Bound a, Bound b) => !(a == b);

    [MethodImpl(Inline)]
    public static bool operator <(Bound a, Bound b) =>
        a._word < b._word || (a._large is not null && a._word == b._word && CompareLarge(a, b) < 0);

    [MethodImpl(Inline)]
    public static bool operator >(Bound a, Bound b) => b < a;

    [MethodImpl(Inline)]
    public static bool operator <=(Bound a, Bound b) => !(b < a);

    [MethodImpl(Inline)]
    public static bool operator >=(Bound a, Bound b) => !(a < b);

    /// <summary>Infinities of opposite signs have no sum.</summary>
    [MethodImpl(Inline)]
    public static Bound operator +(Bound a, Bound b) =>
        AreSmall(a._word, b._word, a._word + b._word) ? new(a._word + b._word, null) : Sum(a, b);

    [MethodImpl(Inline)]
    public static Bound operator -(Bound a, Bound b) =>
        AreSmall(a._word, b._word, a._word - b._word) ? new(a._word - b._word, null) : Sum(a, Negated(b));

    [MethodImpl(Inline)]
    public static Bound operator -(Bound a) => default(Bound) - a;

    /// <summary>Zero times an infinity is zero.</summary>
    [MethodImpl(Inline)]
    public static Bound operator *(Bound a, Bound b)
    {
        const long limit = 1L << 29;
        return ((ulong)(a._word + limit) | (ulong)(b._word + limit)) < 2 * limit ? new(a._word * b._word, null) : Product(a, b);
    }

    [MethodImpl(Inline)]
    public static Bound OfCell(Cell smallInteger) => new(smallInteger.IntegerValue, null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Bound Of(BigInteger value) =>
        value >= Cells.MinInteger && value <= Cells.MaxInteger ? new((long)value, null) : new(value.Sign * Large, new(value));

    [MethodImpl(Inline)]
    public static Bound Min(Bound a, Bound b) => b < a ? b : a;

    [MethodImpl(Inline)]
    public static Bound Max(Bound a, Bound b) => b > a ? b : a;

    /// <summary>The quotient, rounded down. An infinite divisor stands for one that is larger than any dividend.</summary>
    public static Bound Floor(Bound a, Bound b)
    {
        if (b._word == 1)
            return a;
        if (a.IsSmall && b.IsSmall)
        {
            var (quotient, rest) = Math.DivRem(a._word, b._word);
            return rest != 0 && (rest ^ b._word) < 0 ? quotient - 1 : quotient;
        }
        if (!b.IsFinite)
            return a.Sign * b.Sign < 0 ? -1 : 0;
        if (!a.IsFinite)
            return a * b.Sign;
        return Of(Operations.FloorQuotient(a.Value, b.Value, Budget.Unlimited).Big);
    }

    public static Bound Ceiling(Bound a, Bound b) => -Floor(-a, b);

    public static Bound Truncated(Bound a, Bound b) => a.Sign * b.Sign < 0 ? Ceiling(a, b) : Floor(a, b);

    public static Bound Modulo(Bound a, Bound b) => a - (Floor(a, b) * b);

    public Number ToNumber() => IsSmall ? _word : (Number)Value;

    public int CompareTo(Bound other) =>
        _large is not null && _word == other._word ? CompareLarge(this, other) : _word.CompareTo(other._word);

    public bool Equals(Bound other) => this == other;

    public override bool Equals(object? obj) => obj is Bound other && this == other;

    public override int GetHashCode() => _large?.Value.GetHashCode() ?? _word.GetHashCode();

    [MethodImpl(Inline)]
    private static bool AreSmall(long a, long b, long c) =>
        (ulong)((a - Cells.MinInteger) | (b - Cells.MinInteger) | (c - Cells.MinInteger)) <= Cells.MaxInteger - Cells.MinInteger;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareLarge(Bound a, Bound b) => a.Value.CompareTo(b.Value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Bound Negated(Bound a) => a.IsFinite ? Of(-a.Value) : new(-a._word, null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Bound Sum(Bound a, Bound b)
    {
        if (!a.IsFinite)
            return a;
        return b.IsFinite ? Of(a.Value + b.Value) : b;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Bound Product(Bound a, Bound b)
    {
        if (!a.IsFinite || !b.IsFinite)
            return new(a.Sign * b.Sign * Infinite, null);
        var product = Operations.Multiply(a.ToNumber(), b.ToNumber(), Budget.Unlimited);
        return product.IsSmall ? product.Small : Of(product.Big);
    }
}
