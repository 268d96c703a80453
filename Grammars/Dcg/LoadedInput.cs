namespace LogicNlp.Grammars;

/// <summary>An input as one query has it: in the interned area, where the place of a list cell tells its position.</summary>
/// <param name="program">The rules that read it.</param>
/// <param name="source">The items.</param>
internal sealed class LoadedInput(IListProgram program, DcgInput source) : IQueryInput
{
    private const int BytesPerItem = Cells.PerListItem * Cells.Size;

    private Cell _list;
    private Cell _tail;

    /// <summary>Stands for the list in a goal.</summary>
    public static Variable List { get; } = new();

    /// <summary>Stands for what ends the list.</summary>
    public static Variable Tail { get; } = new();

    public IListProgram Program => program;

    public DcgInput Source => source;

    /// <summary>How many of the source's items the list has. An explanation takes fewer than all.</summary>
    public int Limit { get; init; } = source.Length;

    /// <summary>An item that an explanation tries after those.</summary>
    public Term? Trial { get; init; }

    /// <summary>Whether the list ends in a variable.</summary>
    public bool IsOpen { get; init; }

    public bool IsWhole => Limit == source.Length && Trial is null && !IsOpen;

    private int Length => Trial is null ? Limit : Limit + 1;

    /// <summary>Each enumeration loads a copy of its own.</summary>
    public IEnumerable<Machine> Solve(Term goal, Term kept, QueryOptions options) => program.Engine.State.Solve(goal, kept, machine =>
    {
        machine.NestIn(HostCalls.Caller, Budget.Of(options), isOwnQuery: true);
        machine.Input = (LoadedInput)MemberwiseClone();
    });

    public Dictionary<Variable, Cell> Load(Machine machine)
    {
        machine.InternsTables = machine.Budget.HasOwnTables && program.InternsTables;
        _tail = IsOpen ? machine.NewOpenEnd() : Cells.Nil;
        var items = machine.EmptyCells();
        for (var i = 0; i < Limit; i++)
            items.Push(source.Load(machine, i));
        if (Trial is not null)
            items.Push(machine.Intern(Trial));
        _list = machine.InternList(items.Span, _tail);
        return new() { [List] = _list, [Tail] = _tail };
    }

    public Cell ListAt(int position) => position == Length ? _tail : _list + ((long)position * BytesPerItem);

    /// <summary>How many items come before this dereferenced list; or null if it is no part of the input.</summary>
    public int? PositionOf(Machine m, Cell list)
    {
        if (OwnPosition(m, list) is { } position)
            return position;

        // A rule that looks ahead puts back what it took.
        var next = m.Has(list, Cells.ListFunctor) ? OwnPosition(m, m.Argument(list, 1)) : null;
        return next > 0 && m.AreIdentical(m.Argument(list, 0), m.Argument(ListAt(next.Value - 1), 0)) ? next - 1 : null;
    }

    private int? OwnPosition(Machine m, Cell list)
    {
        if (list.IsStructure && Length > 0 && (ulong)(list - _list) < (ulong)Length * BytesPerItem)
            return (int)((list - _list) / BytesPerItem);
        var end = IsOpen ? m.OpenEnd : Cells.Nil;
        return list == end && !list.IsStructure ? Length : null;
    }
}
