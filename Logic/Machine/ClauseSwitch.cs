using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// Makes and owns the <see cref="Switch"/> of a predicate's clauses as they are now. It lies in one pinned block,
/// because choice points and IL point into it, and so that a call touches little memory.
/// </summary>
internal sealed unsafe class ClauseSwitch
{
    private readonly Predicate _predicate;
    private readonly ClauseCode?[] _code;
    private readonly long[] _block;
    private int _used;
    private HeadSignatures? _signatures;
    private int _triedUnsifted;

    public ClauseSwitch(Predicate predicate, nint owner)
    {
        _predicate = predicate;
        Clauses = predicate.Table.Live();
        _code = new ClauseCode?[Clauses.Count];
        var selectors = predicate.Survey.Ranked;
        var bytes = sizeof(Switch) + (2 * Clauses.Count * sizeof(nint)) + (selectors.Length * sizeof(KeyFilter));
        foreach (var selector in selectors)
            bytes += SlotsFor(selector) * sizeof(KeyFilter.Slot);
        _block = GC.AllocateArray<long>(bytes / sizeof(long), pinned: true);
        Switch = (Switch*)Take(sizeof(Switch));
        Switch->Retry = new Gate(Op.Retry, predicate.Arity, owner, NativeCompiler.EntryThreshold(Clauses.Count));
        Switch->Restart = new Gate(Op.Restart, predicate.Arity);
        Switch->All = ulong.MaxValue >> (64 - Clauses.Count);
        Switch->Starts = (Instruction**)Take(2 * Clauses.Count * sizeof(nint));
        Switch->Filters = (KeyFilter*)Take(selectors.Length * sizeof(KeyFilter));
        foreach (var selector in selectors)
            Switch->Filters[Switch->FilterCount++] = Filter(selector);
        Switch->Sifting = Clauses.Count < HeadSignatures.FewestCandidates ? Sifting.Off : Sifting.NotYet;
        Switch->HasOrder = OpeningComparison.TryFindFilter(Clauses, out Switch->Order);
    }

    public List<Clause> Clauses { get; }

    public Switch* Switch { get; }

    public nint Address => (nint)Switch;

    public bool Sifts => Switch->Sifting == Sifting.On;

    /// <summary>How often it has been compiled.</summary>
    public int Versions { get; set; }

    /// <summary>Likewise for a watchful machine.</summary>
    public int WatchfulVersions { get; set; }

    /// <summary>The filter whose argument the latest IL takes to be bound, or -1.</summary>
    public int Leading { get; set; } = -1;

    /// <summary>The clause's bytecode. Its body is rewritten only for a machine that is not watchful, and so cannot tell.</summary>
    public ClauseCode CodeOf(int number, bool watchful)
    {
        if (watchful)
            return _predicate.Entry.CodeOf(Clauses[number]);
        return _code[number] ??=
            Rewrite(Clauses[number]) is { } plan ? _predicate.Entry.Assemble(plan) : _predicate.Entry.CodeOf(Clauses[number]);
    }

    /// <summary>The candidates whose signatures fit the arguments.</summary>
    public ulong Sift(Store store, ReadOnlySpan<Cell> arguments, ulong candidates)
    {
        if (_signatures is null)
        {
            _triedUnsifted += BitOperations.PopCount(candidates);
            if (_triedUnsifted < HeadSignatures.TriesThatRepay(Clauses.Count))
                return candidates;
            _signatures = new HeadSignatures([.. Clauses]);
        }
        var sifting = _signatures.IsUseful ? Sifting.On : Sifting.Off;
        if (Switch->Sifting != sifting)
            Switch->Sifting = sifting;
        return _signatures.Sift(store, arguments, candidates);
    }

    /// <summary>A callee that was unfolded has changed, so even the calls in progress must try their other clauses with new code.</summary>
    public void Discard()
    {
        _predicate.Entry.Forget(this);
        Volatile.Write(ref Switch->Retry.Head, (long)Op.Retry);
        Array.Clear(_code);
        new Span<nint>(Switch->Starts, 2 * Clauses.Count).Clear();
    }

    private ClausePlan? Rewrite(Clause clause)
    {
        if (clause.IsFact || clause.IsHuge || _predicate.Context != _predicate.Module)
            return null;
        var (head, body) = clause.ToTerms();
        if (!ClauseShape.IsCompilable(head, body))
            return null;
        var made = new List<Predicate>();
        var unfolded = new Unfolder(_predicate.Module, callee => callee.Entry.SoleClauseFor(this)).Unfold(body);
        var rewritten = new GoalLifter(_predicate.Module, made).Lift(unfolded ?? body) ?? unfolded;
        return rewritten is not null && ClauseShape.IsCompilable(head, rewritten)
            ? Planner.Plan(_predicate, head, rewritten) with { Lifted = made }
            : null;
    }

    private void* Take(int bytes)
    {
        var start = (byte*)Unsafe.AsPointer(ref _block[0]) + _used;
        _used += bytes;
        return start;
    }

    private int SlotsFor(Selector selector)
    {
        var keyed = 0u;
        foreach (var clause in Clauses)
            keyed += clause.Key(selector) == Cell.None ? 0u : 1;
        return (int)BitOperations.RoundUpToPowerOf2(Math.Max(2 * keyed, 1));
    }

    private KeyFilter Filter(Selector selector)
    {
        var size = SlotsFor(selector);
        var filter = new KeyFilter
        {
            Selector = selector,
            SlotMask = (byte)(size - 1),
            Slots = (KeyFilter.Slot*)Take(size * sizeof(KeyFilter.Slot)),
        };
        for (var i = 0; i < Clauses.Count; i++)
        {
            var key = Clauses[i].Key(selector);
            if (key == Cell.None)
            {
                filter.Keyless |= 1UL << i;
            }
            else if (!selector.InList || Clauses[i].Key(selector.Whole) == Cells.ListFunctor)
            {
                var slot = filter.Find(key);
                slot->Key = key;
                slot->Clauses |= 1UL << i;
            }
        }
        for (var i = 0; i < size; i++)
            filter.Slots[i].Clauses |= filter.Keyless;
        return filter;
    }
}
