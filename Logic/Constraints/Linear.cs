using System.Runtime.CompilerServices;

namespace LogicNlp.Logic.FiniteDomains;

internal enum Relation
{
    Equal,
    Different,
    AtMost,
}

/// <summary>Relates a sum to a number. The arguments are a truth value, the number, and then each coefficient and its variable.</summary>
internal abstract class Linear(Relation relation) : Propagator
{
    protected const int Truth = First;
    protected const int Constant = First + 1;
    protected const int FirstTerm = First + 2;

    public Relation Relation => relation;

    public override void Replace(Solver s, Cell self, Cell record, Cell other)
    {
        base.Replace(s, self, record, other);
        int? first = null;
        for (var i = FirstTerm; i < s.Parts(self).Length; i += 2)
        {
            if (s.Part(self, i + 1) != other)
                continue;
            if (first is { } kept)
            {
                s.Set(self, kept, s.Machine.CellOf(s.NumberAt(self, kept) + s.NumberAt(self, i)));
                s.Set(self, i, Cell.Integer(0));
            }
            first ??= i;
        }
    }

    /// <summary>Makes the relation hold, or its opposite.</summary>
    protected bool Enforce(Solver s, Cell self, bool holds)
    {
        var sum = Sum.Of(s, self);
        var constant = s.NumberAt(self, Constant);
        if (Decide(s, self, sum, constant) is { } truth)
            return truth == holds && s.Entail(self);
        if (relation == Relation.AtMost)
        {
            var allowed = holds ? new Interval(Bound.NegativeInfinity, constant) : new(constant + 1, Bound.Infinity);
            return Narrow(s, self, sum, allowed) && (sum.Open > 1 || s.Entail(self));
        }
        if (relation == (holds ? Relation.Equal : Relation.Different))
            return Narrow(s, self, sum, new(constant, constant));
        return sum.Open > 1 || (s.Remove(s.Part(self, sum.LastOpen + 1), Solution(s, self, sum, constant)!.Value) && s.Entail(self));
    }

    /// <summary>Whether the relation holds; or null if that is still open.</summary>
    protected bool? Decide(Solver s, Cell self, in Sum sum, Bound constant)
    {
        var range = sum.Range;
        if (relation == Relation.AtMost)
            return range.Max <= constant || range.Min > constant ? range.Max <= constant : null;
        var isOutside = range.Min > constant || range.Max < constant;
        if (isOutside || (sum.Open == 1 && Solution(s, self, sum, constant) is null))
            return relation == Relation.Different;
        return sum.Open == 0 ? relation == Relation.Equal : null;
    }

    /// <summary>The goal, with the terms on the side that makes their coefficients positive.</summary>
    protected Cell Goal(Solver s, Cell self, bool holds)
    {
        var m = s.Machine;
        var (left, right, constant) = (Cell.None, Cell.None, s.NumberAt(self, Constant));
        for (var i = FirstTerm; i < s.Parts(self).Length; i += 2)
        {
            var (coefficient, record) = (s.NumberAt(self, i), s.Part(self, i + 1));
            var size = coefficient.Magnitude;
            if (s.IsFixed(record) || size == 0)
            {
                constant -= coefficient * s.Min(record);
                continue;
            }
            ref var side = ref coefficient > 0 ? ref left : ref right;
            side = Plus(side, size == 1 ? s.TermOf(record) : m.NewTerm("*", m.CellOf(size), s.TermOf(record)));
        }
        var isStrict = relation == Relation.AtMost && constant == -1 && left != Cell.None && right != Cell.None;
        constant = isStrict ? 0 : constant;
        if (right == Cell.None || (constant > 0 && left != Cell.None))
            right = Plus(right, m.CellOf(constant));
        else if (constant != 0 || left == Cell.None)
            left = Plus(left, m.CellOf(-constant));
        var name = (relation, holds) switch
        {
            (Relation.AtMost, true) => isStrict ? "#<" : "#=<",
            (Relation.AtMost, false) => isStrict ? "#>=" : "#>",
            (Relation.Equal, true) or (Relation.Different, false) => "#=",
            _ => "#\\=",
        };
        return m.NewTerm(name, left == Cell.None ? Cell.Integer(0) : left, right);

        Cell Plus(Cell sum, Cell term) => sum == Cell.None ? term : m.NewStructure(Known.Plus, sum, term);
    }

    /// <summary>The value that the only open variable needs for the sum to be the constant, if it can have that.</summary>
    private static Bound? Solution(Solver s, Cell self, in Sum sum, Bound constant)
    {
        var (coefficient, rest) = (s.NumberAt(self, sum.LastOpen), constant - sum.Fixed);
        var value = Bound.Floor(rest, coefficient);
        return value * coefficient == rest && s.Contains(s.Part(self, sum.LastOpen + 1), value) ? value : null;
    }

    /// <summary>Leaves each term what the others cannot make up for.</summary>
    private static bool Narrow(Solver s, Cell self, in Sum sum, Interval allowed)
    {
        var (limitsAbove, limitsBelow) = (allowed.Max.IsFinite && sum.InfiniteLows <= 1, allowed.Min.IsFinite && sum.InfiniteHighs <= 1);
        var (above, below) = (allowed.Max - sum.Low, sum.High - allowed.Min);
        if (sum.InfiniteLows + sum.InfiniteHighs == 0 && sum.Widest <= Bound.Min(above, below))
            return true;
        for (int i = FirstTerm, end = s.Parts(self).Length; i < end; i += 2)
        {
            var (coefficient, record) = (s.NumberAt(self, i), s.Part(self, i + 1));
            var term = Scaled(s.Range(record), coefficient);
            var most = limitsAbove ? Limit(term.Min, above, sum.InfiniteLows) : Bound.Infinity;
            var least = limitsBelow ? -Limit(-term.Max, below, sum.InfiniteHighs) : Bound.NegativeInfinity;
            if (most >= term.Max && least <= term.Min)
                continue;
            var (from, to) = coefficient > 0 ? (least, most) : (most, least);
            if (!s.Restrict(record, new Interval(Bound.Ceiling(from, coefficient), Bound.Floor(to, coefficient))))
                return false;
        }
        return true;
    }

    /// <summary>The most that a term can be, given its own least value and the slack of the finite ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bound Limit(Bound own, Bound slack, int infinites)
    {
        if (infinites == 0)
            return own + slack;
        return own.IsFinite ? Bound.Infinity : slack;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval Scaled(Interval range, Bound coefficient) => coefficient.Small >= 0
        ? new(range.Min * coefficient, range.Max * coefficient)
        : new(range.Max * coefficient, range.Min * coefficient);

    /// <summary>What the terms can add up to. Infinite bounds are counted apart, so that one can be taken out again.</summary>
    protected struct Sum
    {
        public Bound Low;
        public Bound High;
        public int InfiniteLows;
        public int InfiniteHighs;

        /// <summary>The total of the terms that are fixed.</summary>
        public Bound Fixed;
        public Bound Widest;
        public int Open;
        public int LastOpen;

        public readonly Interval Range => new(InfiniteLows > 0 ? Bound.NegativeInfinity : Low, InfiniteHighs > 0 ? Bound.Infinity : High);

        public static Sum Of(Solver s, Cell self)
        {
            var parts = s.Parts(self);
            var (low, high, settled, widest) = (default(Bound), default(Bound), default(Bound), default(Bound));
            var sum = default(Sum);
            for (var i = FirstTerm + 1; i < parts.Length; i += 2)
            {
                var (min, max) = Scaled(s.Range(parts[i]), s.Machine.BoundOf(parts[i - 1]));
                if (min == max)
                {
                    settled += min;
                    continue;
                }
                (sum.Open, sum.LastOpen) = (sum.Open + 1, i - 1);
                widest = Bound.Max(widest, max - min);
                if (min.IsFinite)
                    low += min;
                else
                    sum.InfiniteLows++;
                if (max.IsFinite)
                    high += max;
                else
                    sum.InfiniteHighs++;
            }
            (sum.Low, sum.High, sum.Fixed, sum.Widest) = (low + settled, high + settled, settled, widest);
            return sum;
        }
    }
}

/// <summary>A linear relation that must hold.</summary>
internal sealed class LinearPropagator : Linear
{
    public LinearPropagator(Relation relation)
        : base(relation) => IsIdempotent = relation != Relation.Equal;

    public override bool Propagate(Solver s, Cell self) => Enforce(s, self, holds: true);

    public override Cell Describe(Solver s, Cell self) =>
        Decide(s, self, Sum.Of(s, self), s.NumberAt(self, Constant)) == true ? Cell.None : Goal(s, self, holds: true);
}

/// <summary>A linear relation with a variable that says whether it holds.</summary>
internal sealed class ReifiedLinear(Relation relation) : Linear(relation)
{
    public override bool Propagate(Solver s, Cell self)
    {
        var truth = s.Part(self, Truth);
        if (s.IsFixed(truth))
            return Enforce(s, self, holds: s.Min(truth) == 1);
        return Decide(s, self, Sum.Of(s, self), s.NumberAt(self, Constant)) is not { } holds
            || (s.Entail(self) && s.Fix(truth, holds ? 1 : 0));
    }

    public override Cell Describe(Solver s, Cell self)
    {
        var truth = s.Part(self, Truth);
        return s.IsFixed(truth)
            ? Goal(s, self, holds: s.Min(truth) == 1)
            : s.Machine.NewTerm("#<==>", Goal(s, self, holds: true), s.TermOf(truth));
    }
}

/// <summary><c>X - Y</c> differs from a number: the commonest constraint, which needs no sum.</summary>
internal sealed class Apart() : Linear(Relation.Different)
{
    public override bool Propagate(Solver s, Cell self)
    {
        var (x, y, distance) = (s.Part(self, FirstTerm + 1), s.Part(self, FirstTerm + 3), s.NumberAt(self, Constant));
        if (s.IsFixed(x))
            return s.Remove(y, s.Min(x) - distance);
        if (s.IsFixed(y))
            return s.Remove(x, s.Min(y) + distance);
        return x != y || distance != 0;
    }

    // Retiring it would cost more than the one more run that it can have.
    public override Cell Describe(Solver s, Cell self) => Sum.Of(s, self).Open < 2 ? Cell.None : Goal(s, self, holds: true);
}

/// <summary><c>X + Y</c> or <c>X - Y</c> is a number. Each domain gets the other's holes.</summary>
internal sealed class Offset : Linear
{
    public Offset()
        : base(Relation.Equal) => IsIdempotent = true;

    public override bool Propagate(Solver s, Cell self)
    {
        var (x, y, constant) = (s.Part(self, FirstTerm + 1), s.Part(self, FirstTerm + 3), s.NumberAt(self, Constant));
        if (x == y)
            return Enforce(s, self, holds: true);
        var sign = -s.NumberAt(self, FirstTerm + 2).Sign;
        return s.RestrictToImage(x, y, sign, constant) && s.RestrictToImage(y, x, sign, constant * -sign);
    }

    public override Cell Describe(Solver s, Cell self) => Goal(s, self, holds: true);
}
