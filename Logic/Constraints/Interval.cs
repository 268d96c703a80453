using System.Runtime.CompilerServices;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>The integers from one bound to another.</summary>
internal readonly record struct Interval(Bound Min, Bound Max)
{
    public static Interval All => new(Bound.NegativeInfinity, Bound.Infinity);

    public static Interval Empty => new(Bound.Infinity, Bound.NegativeInfinity);

    public bool IsEmpty => Min > Max || (Min == Max && !Min.IsFinite);

    public bool IsFixed => Min == Max;

    public bool IsFinite => Min.IsFinite && Max.IsFinite;

    public Interval Negated => new(-Max, -Min);

    public Interval Negatives => new(Min, Bound.Min(Max, -1));

    public Interval Positives => new(Bound.Max(Min, 1), Max);

    public Interval Magnitudes => new(Bound.Max(0, Bound.Max(Min, -Max)), Bound.Max(Max, -Min));

    public static Interval operator *(Interval a, Interval b) => Corners(a, b, (x, y) => x * y);

    /// <summary>The range of a function that is monotonic in each argument.</summary>
    public static Interval Corners(Interval a, Interval b, Func<Bound, Bound, Bound> function)
    {
        if (a.IsEmpty || b.IsEmpty)
            return Empty;
        var (p, q, r, s) = (function(a.Min, b.Min), function(a.Min, b.Max), function(a.Max, b.Min), function(a.Max, b.Max));
        return new(Bound.Min(Bound.Min(p, q), Bound.Min(r, s)), Bound.Max(Bound.Max(p, q), Bound.Max(r, s)));
    }

    /// <summary>Replaces each member <c>v</c> by <c>sign * v + offset</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Moved(int sign, Bound offset) => sign < 0 ? new(offset - Max, offset - Min) : new(Min + offset, Max + offset);

    /// <summary>The smallest interval that has both.</summary>
    public Interval Hull(Interval other)
    {
        if (IsEmpty)
            return other;
        return other.IsEmpty ? this : new(Bound.Min(Min, other.Min), Bound.Max(Max, other.Max));
    }
}
