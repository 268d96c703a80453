using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// The signatures of some clauses' heads, by which one comparison drops a clause that cannot match a call.
/// They are made only once calls have tried many clauses, and given up if they drop too few.
/// </summary>
internal sealed class HeadSignatures
{
    /// <summary>Fewer clauses than this are tried as quickly as a call's signature is made.</summary>
    public const int FewestCandidates = 6;

    /// <summary>More would take too much memory.</summary>
    public const int MostClauses = 1 << 16;

    // Trying a clause in vain costs about as much as looking at this many places.
    private const int PlacesPerTry = 6;
    private const int CreditThatDecides = 1 << 18;

    private readonly Place[] _places;
    private readonly Signature[] _heads;
    private readonly int _lanes;

    // What the signatures have saved, less their cost, in places. Threads may lose counts; it is only a hint.
    private int _credit;

    /// <param name="slots">The clauses by their positions, some of which may be free.</param>
    public HeadSignatures(Clause?[] slots)
    {
        _places = PlaceSurvey.Choose([.. slots.OfType<Clause>()]);
        _lanes = _places.Count(place => place.Lane is not null);
        _heads = new Signature[slots.Length];
        _credit = _lanes == 0 ? -CreditThatDecides : 0;
        for (var position = 0; position < slots.Length; position++)
        {
            if (slots[position] is { } clause)
                Add(position, clause);
        }
    }

    private interface ITerms
    {
        Cell Dereference(Cell term);

        Cell FunctorOf(Cell structure);

        Cell Argument(Cell structure, int index);
    }

    public bool IsUseful => _credit > -CreditThatDecides;

    /// <summary>How many clauses calls must have had to try before signatures are made for so many.</summary>
    public static long TriesThatRepay(int clauses) => 10_000 + (10L * clauses);

    public void Add(int position, Clause clause) =>
        Describe(new StoredTerms(clause.Stored), clause.Head.IsStructure ? clause.Stored.Arguments(clause.Head) : [], ref _heads[position]);

    /// <summary>Makes the signature of a call.</summary>
    public void Describe(Store store, ReadOnlySpan<Cell> arguments, out Signature call)
    {
        call = default;
        Settle(-Describe(new HeapTerms(store), arguments, ref call));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Refuses(int position, in Signature call) => Signature.Clash(_heads[position], call, _lanes);

    public void NoteRefused(int clauses) => Settle(clauses * PlacesPerTry);

    /// <summary>Those of a switch's candidates that may match.</summary>
    public ulong Sift(Store store, ReadOnlySpan<Cell> arguments, ulong candidates)
    {
        Describe(store, arguments, out var call);
        ulong refused = 0;
        for (var rest = candidates; rest != 0; rest &= rest - 1)
        {
            var position = BitOperations.TrailingZeroCount(rest);
            refused |= (Refuses(position, call) ? 1UL : 0) << position;
        }
        NoteRefused(BitOperations.PopCount(refused));
        return candidates & ~refused;
    }

    // Once it is decided nothing is written, so threads share the cache line.
    private void Settle(int gain)
    {
        if (Math.Abs(_credit) < CreditThatDecides)
            _credit += gain;
    }

    /// <returns>How many places were looked at.</returns>
    [SkipLocalsInit]
    private int Describe<T>(T terms, ReadOnlySpan<Cell> arguments, ref Signature signature)
        where T : struct, ITerms
    {
        Span<Cell> path = stackalloc Cell[PlaceSurvey.MostDepth];
        var (places, visited) = (_places, 0);
        for (var i = 0; i < places.Length; visited++)
        {
            var place = places[i];
            var term = Cell.None;
            if (place.Depth == 0)
                term = terms.Dereference(arguments[place.Index]);
            else if (place.Index < terms.FunctorOf(path[place.Depth - 1]).Arity)
                term = terms.Argument(path[place.Depth - 1], place.Index);
            if (place.Lane is { } lane && !term.IsVariable)
                signature[lane] = Signature.Of(term.IsStructure ? terms.FunctorOf(term) : term);
            path[place.Depth] = term;
            i = term.IsStructure ? i + 1 : place.End;
        }
        return visited;
    }

    private readonly struct HeapTerms(Store store) : ITerms
    {
        public Cell Dereference(Cell term) => store.Dereference(term);

        public Cell FunctorOf(Cell structure) => store.FunctorOf(structure);

        public Cell Argument(Cell structure, int index) => store.Argument(structure, index);
    }

    private readonly struct StoredTerms(StoredTerm stored) : ITerms
    {
        public Cell Dereference(Cell term) => term;

        public Cell FunctorOf(Cell structure) => stored.FunctorOf(structure);

        public Cell Argument(Cell structure, int index) => stored.Argument(structure, index);
    }
}
