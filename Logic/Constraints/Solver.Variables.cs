using System.Runtime.CompilerServices;

namespace LogicNlp.Logic.FiniteDomains;

// A constrained variable's attribute is a record, '$fd'(Domain, Variable, Watchers...). Propagators refer to records, and not to
// variables; an integer among their arguments has a record too. A record whose domain has one value binds its variable.
internal sealed partial class Solver
{
    private const int DomainSlot = 0;
    private const int VariableSlot = 1;

    // The lists of watchers follow, in the order of the flags of Change.
    private const int FirstWatchers = 2;
    private const int WatcherLists = 4;

    private static readonly Cell Module = new Atom("$clpfd").Cell;
    private static readonly Cell Record = Cell.Functor(new Atom("$fd").Cell, FirstWatchers + WatcherLists);

    /// <summary>The record of a dereferenced term that has one, and otherwise <see cref="Cell.None"/>.</summary>
    public static Cell FindRecord(Machine m, Cell term) => AttributeBuiltins.Find(m, term, Module);

    /// <summary>The record of an integer or a variable, which is made if there is none.</summary>
    public Cell RecordOf(Cell term)
    {
        term = Machine.Dereference(term);
        if (FindRecord(Machine, term) is not Cell.None and var known)
            return known;
        var record = PeekRecord(term);
        if (term.IsVariable)
            AttributeBuiltins.Put(Machine, term, Module, record);
        return record;
    }

    /// <summary>Likewise for a dereferenced term, but a variable that has no record is left without.</summary>
    public Cell PeekRecord(Cell term)
    {
        if (term.IsVariable)
            return FindRecord(Machine, term) is not Cell.None and var known ? known : NewRecord(term, Interval.All);
        var value = Machine.RequireValue(term);
        return NewRecord(term, new(value, value));
    }

    public bool HasEverBeenWatched(Cell record) => Parts(record)[FirstWatchers..].ToArray().Any(list => list != Cells.Nil);

    /// <summary>The variable of a record, or its value.</summary>
    public Cell TermOf(Cell record) => Machine.Dereference(Part(record, VariableSlot));

    public void Watch(Cell record, Change changes, Cell propagator)
    {
        for (var i = 0; i < WatcherLists && !IsFixed(record); i++)
        {
            if (((int)changes & (1 << i)) != 0)
                AddWatcher(record, FirstWatchers + i, propagator);
        }
    }

    /// <summary>The live propagators that watch a variable, each once, the oldest first in each list.</summary>
    public List<Cell> WatchersOf(Cell record) =>
        [.. Enumerable.Range(FirstWatchers, WatcherLists).SelectMany(slot => Watchers(record, slot)).Distinct()];

    /// <summary>Follows a unification of the record's variable with a term.</summary>
    public bool Unify(Cell record, Cell term)
    {
        if (!term.IsVariable)
            return Fix(record, Machine.RequireValue(term));
        var other = FindRecord(Machine, term);
        if (other == Cell.None)
            AttributeBuiltins.Put(Machine, term, Module, record);
        return other == Cell.None || other == record || Merge(record, other);
    }

    private Cell NewRecord(Cell term, Interval range)
    {
        var domain = Machine.NewStructure(DomainName, Machine.CellOf(range.Min), Machine.CellOf(range.Max));
        return Machine.NewStructure(Record, domain, term, Cells.Nil, Cells.Nil, Cells.Nil, Cells.Nil);
    }

    private void AddWatcher(Cell record, int slot, Cell propagator) =>
        Set(record, slot, Machine.NewList([propagator], Part(record, slot)));

    private List<Cell> Watchers(Cell record, int slot) =>
        [.. Enumerable.Reverse(Machine.RequireList(Part(record, slot))).Where(IsAlive)];

    /// <summary>Gives the other record this one's domain and place in all propagators, so that they see one variable as one.</summary>
    private bool Merge(Cell record, Cell other)
    {
        foreach (var propagator in WatchersOf(record))
        {
            Step();
            KindOf(propagator).Replace(this, propagator, record, other);
            Schedule(propagator);
        }
        for (var slot = FirstWatchers; slot < FirstWatchers + WatcherLists; slot++)
        {
            foreach (var propagator in Watchers(record, slot))
                AddWatcher(other, slot, propagator);
        }
        return Restrict(other, DomainOf(record));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Wake(Cell record, Change changes)
    {
        for (var rest = (int)changes; rest != 0; rest &= rest - 1)
        {
            for (var list = Part(record, FirstWatchers + int.TrailingZeroCount(rest)); list != Cells.Nil; list = Part(list, 1))
                Schedule(Part(list, 0));
        }
    }

    private bool BindVariable(Cell record, Cell value)
    {
        var variable = TermOf(record);

        // Where no other module has a say, there is then no hook to call.
        if (Machine.AttributesOf(variable) is { IsStructure: true } link && Parts(link) is [_, var own, Cells.Nil] && own == record)
            Machine.SetAttributes(variable, Cells.Nil);
        return Machine.Unify(variable, value);
    }
}

/// <summary>The changes to a domain that a propagator can wait for. Fixing a variable is all of them.</summary>
[Flags]
internal enum Change
{
    Fixed = 1,
    Min = 2,
    Max = 4,
    Bounds = Min | Max,

    /// <summary>Any value has gone.</summary>
    Domain = 8,
}
