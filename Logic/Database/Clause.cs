namespace LogicNlp.Logic;

/// <summary>A stored clause: <c>Head :- Body</c>, or the head alone for a fact. It is compiled when first run.</summary>
internal sealed class Clause(StoredTerm stored)
{
    // Rough sizes, for the memory limit.
    private const int BytesOfObjects = 128;
    private const int BytesOfEmptyPlan = 1000;
    private const long PlanBytesPerCell = 200;
    private const int CopiesInCode = 3;

    private const int MostCellsCompiled = 1 << 17;

    public StoredTerm Stored { get; } = stored;

    /// <summary>For the translation of a <c>=&gt;</c> rule, the cells of the rule as it was written.</summary>
    public Cell[]? Rule { get; init; }

    /// <summary>Whether the engine added it, so that programs must not see it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Where it stands in its file; or 0 if it came from none.</summary>
    public int Line { get; set; }

    public Origin? Origin { get; set; }

    /// <summary>Whether a load has taken it away, so that it stays only for the queries that began earlier.</summary>
    public bool IsRetired => Origin is { Versions.IsOpen: false };

    public ClauseCode? Code { get; set; }

    /// <summary>About what it takes, with its places in the indexes.</summary>
    public long Bytes => ((Stored.Cells.LongLength + (Rule?.Length ?? 0)) * Cells.Size) + BytesOfObjects;

    /// <summary>About what its plan and code take, and those of its branches, once it has run.</summary>
    public long CodeBytes =>
        BytesOfEmptyPlan + (PlanBytesPerCell * Math.Min(Stored.Cells.Length, ClauseShape.MaxCells)) + (IsHuge ? 0 : CopiesInCode * Bytes);

    /// <summary>Whether it is too large to be made a <see cref="Term"/> for the compiler, and so always runs as it is stored.</summary>
    public bool IsHuge => Stored.Cells.Length > MostCellsCompiled;

    /// <summary>The predicate's generation from which the clause is gone. Calls that began earlier still see it.</summary>
    public long ErasedAt { get; set; } = long.MaxValue;

    public bool IsErased => ErasedAt != long.MaxValue;

    public bool IsFact => !Stored.Root.IsStructure || Stored.FunctorOf(Stored.Root) != Known.Rule;

    public Cell Head => IsFact ? Stored.Root : Stored.Argument(Stored.Root, 0);

    public static Clause From(Term head, Term body) =>
        new(StoredTerm.From(Atoms.True.Equals(body) ? head : Atoms.Neck[head, body]));

    public bool IsIn(long version) => Origin is not { } origin || origin.Versions.Contain(version);

    public (Term Head, Term Body) ToTerms()
    {
        var term = Stored.ToTerm();
        return IsFact ? (term, Atoms.True) : (((Compound)term)[0], ((Compound)term)[1]);
    }

    /// <summary>The same clause for another predicate of the same arity.</summary>
    public Clause Renamed(Cell functor)
    {
        // A body may share its clause's head, so the new head is a block of its own.
        var place = Cell.Pointer(Tag.Structure, (long)Stored.Cells.Length * Cells.Size);
        Cell[] cells = functor.Arity == 0 ? [.. Stored.Cells] : [.. Stored.Cells, functor, .. Stored.Arguments(Head)];
        var head = IsFact ? 0 : (Stored.Root.Offset / Cells.Size) + 1;
        cells[head] = functor.Arity == 0 ? functor.NameCell : place;
        return new Clause(new StoredTerm(cells)) { Rule = Rule, IsHidden = IsHidden, Line = Line, Origin = Origin };
    }

    /// <summary>What the head has at the selected place, or <see cref="Cell.None"/> if anything could match there.</summary>
    public Cell Key(Selector selector)
    {
        var argument = Stored.Argument(Head, selector.Argument);
        var key = PrincipalKey(argument);
        if (!selector.InList)
            return key;
        return key == Cells.ListFunctor ? PrincipalKey(Stored.Argument(argument, 0)) : Selector.NotAList(key);
    }

    private Cell PrincipalKey(Cell cell) => cell.Tag switch
    {
        Tag.Reference => Cell.None,
        Tag.Structure => Stored.FunctorOf(cell),
        Tag.Box => Boxes.Key(Stored.Box(cell)),
        _ => cell,
    };
}
