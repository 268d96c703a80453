using System.Runtime.CompilerServices;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>
/// A kind of propagator. It has no state: each of its methods gets the structure on the heap. It may remove only values that are in no
/// solution, and must fail when all its variables are fixed and its constraint does not hold.
/// </summary>
internal abstract class Propagator
{
    protected const int First = Solver.FirstArgument;

    private static readonly Propagator[] All = Enumerate(
        new LinearPropagator(Relation.Equal), new LinearPropagator(Relation.Different), new LinearPropagator(Relation.AtMost),
        new ReifiedLinear(Relation.Equal), new ReifiedLinear(Relation.Different), new ReifiedLinear(Relation.AtMost),
        new Offset(), new Apart(), new Member(), new Connective(), new Product(), new Power(), new Magnitude(),
        new Extreme("min"), new Extreme("max"), new Quotient("//"), new Quotient("div"), new Remainder("rem"), new Remainder("mod"),
        new Bitwise("/\\", 2), new Bitwise("\\/", 2), new Bitwise("xor", 2), new Bitwise("<<", 2), new Bitwise(">>", 2),
        new Bitwise("\\", 1), new Bitwise("msb", 1), new Bitwise("lsb", 1), new Bitwise("popcount", 1),
        new AllDifferent(), new AllDistinct(), new Cardinality(), new Circuit(), new Element(), new Tuples(), new Disjunctive(),
        new Cumulative(), new Ordering(), new Custom());

    public int Number { get; private set; }

    /// <summary>Whether it waits until the cheap ones have done what they can.</summary>
    public bool IsCostly { get; protected init; }

    /// <summary>Whether its own changes need not make it run again.</summary>
    public bool IsIdempotent { get; protected init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Propagator? Numbered(long number) => (ulong)number < (ulong)All.Length ? All[number] : null;

    public static T[] AllOf<T>() => [.. All.OfType<T>()];

    public abstract bool Propagate(Solver s, Cell self);

    /// <summary>The goal that posts it; or <see cref="Cell.None"/> if it has nothing left to say.</summary>
    public abstract Cell Describe(Solver s, Cell self);

    /// <summary>Follows the unification of two variables.</summary>
    public virtual void Replace(Solver s, Cell self, Cell record, Cell other)
    {
        for (var i = First; i < s.Parts(self).Length; i++)
        {
            if (s.Part(self, i) == record)
                s.Set(self, i, other);
        }
    }

    private static Propagator[] Enumerate(params Propagator[] kinds)
    {
        for (var i = 0; i < kinds.Length; i++)
            kinds[i].Number = i;
        return kinds;
    }
}
