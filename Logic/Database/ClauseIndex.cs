using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// Threads the clauses of a table into chains by their key at one place, with one more chain for those without a key.
/// A call follows its key's chain and the keyless one together. Without a selector every clause is keyless.
/// </summary>
internal sealed class ClauseIndex(ClauseTable table, Selector? selector) : ChoiceState
{
    /// <summary>Ends a chain. It is above every position, so the earlier of two chains' positions is their minimum.</summary>
    public const int None = int.MaxValue;

    private CellTable<Chain> _keyed = new();
    private Chain _keyless = new(None, None, 0);

    public ClauseTable Table { get; } = table;

    public override IStoredTerms Reachable => Table;

    public Clause[] Slots { get; } = table.Slots;

    /// <summary>For each position, the next one in the same chain.</summary>
    public int[] Next { get; } = new int[table.Slots.Length];

    public int FirstKeyless => _keyless.First;

    /// <summary>The first position with this key, and how many clauses a call with it must try.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int First(Cell key, out int candidates)
    {
        ref var chain = ref _keyed.Find(key);
        var missing = Unsafe.IsNullRef(ref chain);
        candidates = _keyless.Count + (missing ? 0 : chain.Count);
        return missing ? None : chain.First;
    }

    /// <summary>Links in a position that is before or after all others.</summary>
    public void Add(int position)
    {
        Next[position] = None;
        var key = KeyAt(position);
        ref var chain = ref ChainOf(key);
        if (Unsafe.IsNullRef(ref chain))
        {
            _keyed.Set(key, new Chain(position, position, 1));
            return;
        }
        chain.Count++;
        if (position < chain.First)
        {
            Next[position] = chain.First;
            chain.Last = chain.First == None ? position : chain.Last;
            Volatile.Write(ref chain.First, position);
        }
        else
        {
            Volatile.Write(ref Next[chain.Last], position);
            chain.Last = position;
        }
    }

    /// <summary>Lets new calls start past erased clauses. The links stay, for the calls that still see them.</summary>
    public void NoteErased(Clause clause)
    {
        ref var chain = ref ChainOf(selector is { } place ? clause.Key(place) : Cell.None);
        chain.Count--;
        while (chain.First != None && Slots[chain.First].IsErased)
            chain.First = Next[chain.First];
    }

    private Cell KeyAt(int position) => selector is { } place ? Slots[position].Key(place) : Cell.None;

    private ref Chain ChainOf(Cell key) => ref key == Cell.None ? ref _keyless : ref _keyed.Find(key);

    private struct Chain(int first, int last, int count)
    {
        public int First = first;
        public int Last = last;
        public int Count = count;
    }
}
