using System.Numerics;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>
/// <c>Z</c> is a function of <c>X</c> and <c>Y</c>, or of <c>X</c> alone. A fourth argument says whether the function has a value there.
/// Until that is true, the propagator does nothing.
/// </summary>
internal abstract class FunctionPropagator(string name, int arity) : Propagator
{
    private const int Defined = First + 3;

    public Cell Functor { get; } = Cell.Functor(new Atom(name).Cell, arity);

    /// <summary>Gives null where the function has no value.</summary>
    public Bound? Evaluate(Machine m, Bound x, Bound y)
    {
        if (!HasValue(x, y))
            return null;
        var value = Functions.Find(Functor)!(x.ToNumber(), y.ToNumber(), m.Budget);
        return value.IsSmall ? value.Small : Bound.Of(value.Big);
    }

    public sealed override bool Propagate(Solver s, Cell self)
    {
        var (z, x, y, defined) = (s.Part(self, First), s.Part(self, First + 1), s.Part(self, First + 2), s.Range(s.Part(self, Defined)));
        if (defined.Min == 0)
            return defined.Max == 1 || s.Entail(self);
        if (!s.IsFixed(x) || !s.IsFixed(y))
            return Narrow(s, z, x, y);
        return Evaluate(s.Machine, s.Min(x), s.Min(y)) is { } value && s.Entail(self) && s.Fix(z, value);
    }

    public sealed override Cell Describe(Solver s, Cell self)
    {
        var m = s.Machine;
        if (HoldsAlready(s, self))
            return Cell.None;
        ReadOnlySpan<Cell> operands = [s.TermOf(s.Part(self, First + 1)), s.TermOf(s.Part(self, First + 2))];
        var goal = m.NewTerm("#=", m.NewStructure(Functor, operands[..arity]), s.TermOf(s.Part(self, First)));
        var defined = s.TermOf(s.Part(self, Defined));
        return defined.IsVariable ? m.NewTerm("#==>", defined, goal) : goal;
    }

    /// <summary>The least operand that it has a value for, if that is what decides.</summary>
    public virtual Bound LeastOperand => Bound.NegativeInfinity;

    protected virtual bool HasValue(Bound x, Bound y) => x >= LeastOperand;

    protected abstract bool Narrow(Solver s, Cell z, Cell x, Cell y);

    /// <summary>Keeps the values whose magnitudes are in the interval.</summary>
    protected static bool RestrictMagnitude(Solver s, Cell x, Interval sizes) =>
        s.Restrict(x, new Interval(-sizes.Max, sizes.Max)) && s.Remove(x, 1 - sizes.Min, sizes.Min - 1);

    /// <summary>Whether the one open operand has few values, and all give the result.</summary>
    private bool HoldsAlready(Solver s, Cell self)
    {
        const int mostTried = 64;
        var (z, x, y) = (s.Part(self, First), s.Part(self, First + 1), s.Part(self, First + 2));
        if (!s.IsFixed(z) || !(arity == 1 || s.IsFixed(y)) || s.Min(s.Part(self, Defined)) == 0 || s.Size(x) > mostTried)
            return false;
        return s.DomainOf(x).Intervals.TrueForAll(each => Enumerable.Range(0, (int)(each.Max - each.Min).Small + 1)
            .All(step => Evaluate(s.Machine, each.Min + step, s.Min(y)) == s.Min(z)));
    }
}

internal sealed class Product() : FunctionPropagator("*", 2)
{
    protected override bool Narrow(Solver s, Cell z, Cell x, Cell y)
    {
        if (!s.Restrict(z, s.Range(x) * s.Range(y)))
            return false;
        if (!s.Contains(z, 0) && !(s.Remove(x, 0) && s.Remove(y, 0)))
            return false;
        return NarrowFactor(s, x, y, z) && NarrowFactor(s, y, x, z);
    }

    private static bool NarrowFactor(Solver s, Cell factor, Cell other, Cell z)
    {
        if (s.Contains(other, 0) && s.Contains(z, 0))
            return true;
        var (products, divisors) = (s.Range(z), s.Range(other));
        return s.Restrict(factor, Quotients(divisors.Negatives).Hull(Quotients(divisors.Positives)));

        Interval Quotients(Interval part) =>
            new(Interval.Corners(products, part, Bound.Ceiling).Min, Interval.Corners(products, part, Bound.Floor).Max);
    }
}

internal sealed class Power() : FunctionPropagator("^", 2)
{
    // A bound of more bits than this is not worth computing.
    private const int MostBits = 1 << 14;

    protected override bool HasValue(Bound x, Bound y) => y >= 0 || x.Magnitude == 1;

    protected override bool Narrow(Solver s, Cell z, Cell x, Cell y)
    {
        var (bases, exponents) = (s.Range(x), s.Range(y));
        if (exponents.IsFixed && exponents.Min >= 0)
            return exponents.Min == 0 ? s.Fix(z, 1) : NarrowBase(s, z, x, exponents.Min);
        if (bases.Min < 1 || exponents.Min < 0)
            return true;
        if (!s.Restrict(z, new Interval(Raise(bases.Min, exponents.Min) ?? 1, Raise(bases.Max, exponents.Max) ?? Bound.Infinity)))
            return false;
        var powers = s.Range(z);
        if (bases.Min > 1 && powers.Max.IsFinite && !s.AtMost(y, Logarithm(powers.Max, bases.Min)))
            return false;
        return powers.Min <= 1 || !bases.Max.IsFinite || bases.Max == 1 || s.AtLeast(y, Logarithm(powers.Min - 1, bases.Max) + 1);
    }

    private static bool NarrowBase(Solver s, Cell z, Cell x, Bound exponent)
    {
        var isEven = exponent.Value.IsEven;
        var bases = isEven ? s.Range(x).Magnitudes : s.Range(x);
        var least = Raise(bases.Min, exponent) ?? (bases.Min < 0 ? Bound.NegativeInfinity : 0);
        if (!s.Restrict(z, new Interval(least, Raise(bases.Max, exponent) ?? Bound.Infinity)))
            return false;
        var roots = new Interval(-Root(s, -s.Min(z), exponent), Root(s, s.Max(z), exponent));
        return isEven ? RestrictMagnitude(s, x, roots) : s.Restrict(x, roots);
    }

    private static Bound? Raise(Bound basis, Bound exponent) =>
        basis.IsFinite && exponent * (basis.Value.GetBitLength() + 1) <= MostBits
            ? Bound.Of(BigInteger.Pow(basis.Value, (int)exponent.Small))
            : null;

    /// <summary>Rounded down. The root of a negative number is taken to be negative.</summary>
    private static Bound Root(Solver s, Bound value, Bound degree)
    {
        if (!value.IsFinite)
            return value;
        if (value >= 0)
            return Bound.Of(Fractions.Root(value.Value, degree.Value, s.Machine.Budget));
        return -Root(s, -value - 1, degree) - 1;
    }

    /// <summary>Rounded down. The estimate in floats is off by one at most.</summary>
    private static int Logarithm(Bound value, Bound basis)
    {
        var exponent = Math.Max(0, (int)(BigInteger.Log(value.Value) / BigInteger.Log(basis.Value)) - 1);
        while (BigInteger.Pow(basis.Value, exponent + 1) <= value.Value)
            exponent++;
        return exponent;
    }
}

internal sealed class Magnitude() : FunctionPropagator("abs", 1)
{
    protected override bool Narrow(Solver s, Cell z, Cell x, Cell y)
    {
        if (!s.HasHoles(x) && !s.HasHoles(z))
            return s.Restrict(z, s.Range(x).Magnitudes) && RestrictMagnitude(s, x, s.Range(z));
        return s.AtLeast(z, 0) && s.Restrict(z, Mirrored(s.DomainOf(x))) && s.Restrict(x, Mirrored(s.DomainOf(z)));
    }

    private static Domain Mirrored(Domain domain) => Domain.Union([.. domain.Intervals, .. domain.Intervals.Select(each => each.Negated)]);
}

/// <summary><c>max</c>, or <c>min</c> as the maximum of the negated values.</summary>
internal sealed class Extreme(string name) : FunctionPropagator(name, 2)
{
    private readonly bool _isMinimum = name == "min";

    protected override bool Narrow(Solver s, Cell z, Cell x, Cell y)
    {
        var (a, b) = (Turned(s.Range(x)), Turned(s.Range(y)));
        if (!s.Restrict(z, Turned(new(Bound.Max(a.Min, b.Min), Bound.Max(a.Max, b.Max)))))
            return false;
        var result = Turned(s.Range(z));
        return s.Restrict(x, Allowed(b)) && s.Restrict(y, Allowed(a));

        Interval Allowed(Interval other) => Turned(other.Max < result.Min ? result : result with { Min = Bound.NegativeInfinity });
    }

    private Interval Turned(Interval range) => _isMinimum ? range.Negated : range;
}

/// <summary><c>//</c> or <c>div</c>.</summary>
internal sealed class Quotient(string name) : FunctionPropagator(name, 2)
{
    private readonly bool _roundsDown = name == "div";

    protected override bool HasValue(Bound x, Bound y) => y != 0;

    protected override bool Narrow(Solver s, Cell z, Cell x, Cell y)
    {
        var (dividends, divisors) = (s.Range(x), s.Range(y));
        Func<Bound, Bound, Bound> divide = _roundsDown ? Bound.Floor : Bound.Truncated;
        var quotients = Interval.Corners(dividends, divisors.Negatives, divide)
            .Hull(Interval.Corners(dividends, divisors.Positives, divide));
        if (!s.Restrict(z, quotients))
            return false;

        // The dividend is a product and a remainder, whose sign is the divisor's for div, and its own otherwise.
        var (products, rest) = (s.Range(z) * divisors, divisors.Magnitudes.Max - 1);
        var (mayBeLess, mayBeMore) = _roundsDown ? (divisors.Min < 0, divisors.Max > 0) : (products.Min <= 0, products.Max >= 0);
        return s.Restrict(x, new Interval(mayBeLess ? products.Min - rest : products.Min, mayBeMore ? products.Max + rest : products.Max));
    }
}

/// <summary><c>rem</c> or <c>mod</c>.</summary>
internal sealed class Remainder(string name) : FunctionPropagator(name, 2)
{
    private readonly bool _isModulo = name == "mod";

    protected override bool HasValue(Bound x, Bound y) => y != 0;

    protected override bool Narrow(Solver s, Cell z, Cell x, Cell y)
    {
        var (dividends, divisors) = (s.Range(x), s.Range(y));
        var largest = divisors.Magnitudes.Max - 1;
        var allowed = _isModulo
            ? new Interval(divisors.Min + 1, divisors.Max - 1)
            : new Interval(Bound.Max(dividends.Min, -largest), Bound.Min(dividends.Max, largest));
        if (!s.Restrict(z, new Interval(Bound.Min(allowed.Min, 0), Bound.Max(allowed.Max, 0))))
            return false;
        if (divisors.Min < 1 || !(_isModulo || dividends.Min >= 0))
            return true;
        if (dividends.Min >= 0 && !(s.AtMost(z, dividends.Max) && s.AtLeast(x, s.Min(z))))
            return false;
        return divisors.IsFixed ? NarrowByModulus(s, z, x, divisors.Min) : s.AtLeast(y, s.Min(z) + 1);
    }

    /// <summary>Moves each bound of the dividend to the nearest value that has an allowed remainder.</summary>
    private static bool NarrowByModulus(Solver s, Cell z, Cell x, Bound modulus)
    {
        var ((min, max), rests) = (s.Range(x), s.Range(z));
        if (min.IsFinite && Bound.Modulo(min - rests.Min, modulus) is var past && past > rests.Max - rests.Min)
            min += modulus - past;
        if (max.IsFinite && Bound.Modulo(rests.Max - max, modulus) is var before && before > rests.Max - rests.Min)
            max -= modulus - before;
        var isOnePeriod = min.IsFinite && max.IsFinite && Bound.Floor(min, modulus) == Bound.Floor(max, modulus);
        return s.Restrict(x, new Interval(min, max))
            && (!isOnePeriod || s.Restrict(z, new Interval(Bound.Modulo(min, modulus), Bound.Modulo(max, modulus))));
    }
}

/// <summary>A function of bits, which waits for its operands.</summary>
internal sealed class Bitwise(string name, int arity) : FunctionPropagator(name, arity)
{
    public override Bound LeastOperand => Functor.Text switch { "msb" or "lsb" => 1, "popcount" => 0, _ => Bound.NegativeInfinity };

    protected override bool Narrow(Solver s, Cell z, Cell x, Cell y) => true;
}
