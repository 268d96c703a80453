namespace LogicNlp.Logic;

/// <summary>
/// The clauses of a predicate in order, with free slots at both ends. A slot is written once. When the table is
/// full or mostly erased, the predicate makes a new one and the calls in progress keep the old.
/// </summary>
internal sealed class ClauseTable : IStoredTerms
{
    private readonly ClauseIndex?[] _indexes;
    private long _misses;
    private volatile HeadSignatures? _signatures;
    private int _kept;
    private int _front;
    private volatile int _back;

    public ClauseTable(Predicate owner, IReadOnlyList<Clause> clauses, int roomBefore, int roomAfter)
    {
        Owner = owner;
        Slots = new Clause[roomBefore + clauses.Count + roomAfter];
        _indexes = new ClauseIndex?[2 * Math.Min(owner.Arity, Selector.MaxArguments)];
        _front = _back = roomBefore;
        All = new ClauseIndex(this, null);
        foreach (var clause in clauses)
            TryAdd(clause, atEnd: true);
    }

    public Predicate Owner { get; }

    public Clause[] Slots { get; }

    public ClauseIndex All { get; }

    /// <summary>Null until calls have tried many clauses in vain.</summary>
    public HeadSignatures? Signatures => _signatures;

    public int End => _back;

    /// <summary>How many clauses the newest version of the program has.</summary>
    public int Count => _kept - RetiredCount;

    public int RetiredCount { get; set; }

    /// <summary>How often calls have stepped over an erased clause. Threads may lose counts; it is only a hint.</summary>
    public long WastedSteps { get; set; }

    public bool HasPrepended { get; private set; }

    /// <summary>Whether a new table would cost no more than the erased clauses already have.</summary>
    public bool IsWasteful => _back - _front > (2 * _kept) + 16 || WastedSteps > 16L * Slots.Length;

    /// <summary>The clauses of the newest version of the program.</summary>
    public List<Clause> Live() => RetiredCount == 0 ? Kept() : Kept().FindAll(clause => !clause.IsRetired);

    /// <summary>Those of all versions.</summary>
    public List<Clause> Kept()
    {
        var kept = new List<Clause>(_kept);
        for (var position = All.FirstKeyless; position < _back; position = All.Next[position])
        {
            if (!Slots[position].IsErased)
                kept.Add(Slots[position]);
        }
        return kept;
    }

    public void CountSymbols(SymbolCensus census) => Array.ForEach(Slots, clause => census.Add(clause?.Stored.Cells));

    public ClauseIndex IndexOn(Selector selector) => _indexes[selector.Number] ?? Build(selector);

    /// <summary>Counts a clause that a call has tried in vain.</summary>
    public void NoteMiss()
    {
        if (_signatures is not null || Slots.Length > HeadSignatures.MostClauses || ++_misses < HeadSignatures.TriesThatRepay(Slots.Length))
            return;
        lock (Owner.Lock)
            _signatures ??= new HeadSignatures(Slots);
    }

    public bool TryAdd(Clause clause, bool atEnd)
    {
        if (atEnd ? _back == Slots.Length : _front == 0)
            return false;
        var position = atEnd ? _back : --_front;
        Slots[position] = clause;
        _signatures?.Add(position, clause);
        _kept++;
        RetiredCount += clause.IsRetired ? 1 : 0;
        HasPrepended |= !atEnd;
        All.Add(position);
        foreach (var index in _indexes)
            index?.Add(position);
        if (atEnd)
            _back = position + 1;
        return true;
    }

    public void NoteErased(Clause clause)
    {
        _kept--;
        RetiredCount -= clause.IsRetired ? 1 : 0;
        All.NoteErased(clause);
        foreach (var index in _indexes)
            index?.NoteErased(clause);
    }

    private ClauseIndex Build(Selector selector)
    {
        lock (Owner.Lock)
        {
            if (_indexes[selector.Number] is { } built)
                return built;
            var index = new ClauseIndex(this, selector);
            for (var position = _front; position < _back; position++)
            {
                if (!Slots[position].IsErased)
                    index.Add(position);
            }
            Volatile.Write(ref _indexes[selector.Number], index);
            return index;
        }
    }
}
