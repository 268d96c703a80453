namespace LogicNlp.Logic;

/// <summary>
/// A rational number in lowest terms whose parts fit a word, with a positive denominator. The usual operations on these need no
/// <see cref="System.Numerics.BigInteger"/>. Each gives null for a result that does not fit.
/// </summary>
internal readonly record struct SmallFraction(long Numerator, long Denominator)
{
    private static readonly Cell ExactDivision = Cell.Functor(new Atom("rdiv").Cell, 2);

    public static SmallFraction? Of(Store store, Cell term)
    {
        term = store.Dereference(term);
        if (term.IsInteger)
            return new SmallFraction(term.IntegerValue, 1);
        return store.IsBoxed(term, BoxKind.Fraction) && Boxes.SmallFraction(store.Box(term)) is var (above, below)
            ? new SmallFraction(above, below)
            : null;
    }

    /// <summary>Also gives null for any other operation, and for a division by zero.</summary>
    public static SmallFraction? Compute(Store store, Operation operation, Cell functor, Cell left, Cell right)
    {
        if (Of(store, left) is not { } a || Of(store, right) is not { } b)
            return null;
        var dividesExactly = functor == ExactDivision || (operation == Operation.Divide && (a.Denominator | b.Denominator) != 1);
        return operation switch
        {
            Operation.Evaluate => a,
            Operation.Negate => a.Negated,
            Operation.Add => a.Plus(b),
            Operation.Subtract => a.Plus(b.Negated),
            Operation.Multiply => a.Times(b),
            _ when dividesExactly && b.Numerator != 0 => a.Times(new(b.Denominator * Math.Sign(b.Numerator), Math.Abs(b.Numerator))),
            _ => null,
        };
    }

    public int CompareTo(SmallFraction other) =>
        Math.BigMul(Numerator, other.Denominator).CompareTo(Math.BigMul(other.Numerator, Denominator));

    public Cell ToCell(Store store) => Denominator == 1
        ? store.NewNumber(Numerator)
        : store.NewBox(BoxKind.Fraction, Boxes.Encode(Numerator, Denominator, stackalloc byte[Boxes.SmallFractionBytes]));

    private SmallFraction Negated => new(-Numerator, Denominator);

    private static bool Fits(Int128 value) => Int128.Abs(value) <= long.MaxValue;

    /// <summary>Stein's method. The second is positive.</summary>
    private static long CommonDivisor(long a, long b)
    {
        if (a == 0 || b == 1)
            return b;
        var twos = (int)long.TrailingZeroCount(a | b);
        a = Math.Abs(a) >> (int)long.TrailingZeroCount(a);
        while (b != 0)
        {
            b >>= (int)long.TrailingZeroCount(b);
            (a, b) = (Math.Min(a, b), Math.Abs(a - b));
        }
        return a << twos;
    }

    // Both cancel before they multiply, as in Knuth's Seminumerical Algorithms, 4.5.1.
    private SmallFraction? Plus(SmallFraction other)
    {
        var common = CommonDivisor(Denominator, other.Denominator);
        var above = Math.BigMul(Numerator, other.Denominator / common) + Math.BigMul(other.Numerator, Denominator / common);
        if (!Fits(above))
            return null;
        var cancelled = CommonDivisor((long)above, common);
        var below = Math.BigMul(Denominator / common, other.Denominator / cancelled);
        return Fits(below) ? new SmallFraction((long)above / cancelled, (long)below) : null;
    }

    private SmallFraction? Times(SmallFraction other)
    {
        var (first, second) = (CommonDivisor(Numerator, other.Denominator), CommonDivisor(other.Numerator, Denominator));
        var above = Math.BigMul(Numerator / first, other.Numerator / second);
        var below = Math.BigMul(Denominator / second, other.Denominator / first);
        return Fits(above) && Fits(below) ? new SmallFraction((long)above, (long)below) : null;
    }
}
