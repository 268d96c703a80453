namespace LogicNlp.Logic;

/// <summary>Turns a <see cref="Term"/> into the cells of a <see cref="StoredTerm"/>.</summary>
/// <param name="held">Takes the atoms. Without it, those that no machine has made are pinned.</param>
internal sealed class TermEncoder(HeldSymbols? held)
{
    // Looking up every subterm to keep it shared is slow. A term can only be much larger as a tree than as a graph
    // through forks with several large branches, so it is enough to look up those, unless the whole is vast.
    private const int LargeBranch = 64;
    private const int VastTree = 1 << 24;

    private readonly CellBuffer _cells = new();
    private readonly Queue<Compound> _pending = new();
    private readonly CellBuffer _pendingPlaces = new();
    private Dictionary<Term, int>? _shared;

    /// <summary>The index of each variable in the last result.</summary>
    public Dictionary<Variable, int> Variables { get; private set; } = [];

    /// <summary>The times that came with another offset or kind than the equal one that their cell stands for.</summary>
    public Dictionary<Cell, ObjectTerm>? Variants { get; set; }

    public int LargestResult { get; private set; }

    /// <summary>The cells are valid until the next call.</summary>
    public ReadOnlySpan<Cell> Encode(Term term)
    {
        _cells.Count = _pendingPlaces.Count = 0;
        _pending.Clear();
        if (Variables.Count > LargeBranch)
            Variables = [];
        Variables.Clear();
        _cells.Push(Cell.None);
        Fill(0, term, mayBeShared: false);
        var isVast = term is Compound { Size: > VastTree };
        for (var next = 0; _pending.TryDequeue(out var compound); next++)
        {
            var mayBeShared = isVast || Forks(compound);
            for (var i = 0; i < compound.Arity; i++)
                Fill((int)_pendingPlaces[next] + 1 + i, compound[i], mayBeShared);
        }
        _shared = null;
        LargestResult = Math.Max(LargestResult, _cells.Count);
        return _cells.Span;
    }

    /// <inheritdoc cref="StoredTerm.Immediate"/>
    public Cell Immediate(Term term) => term switch
    {
        Atom atom when held is not null => held.Hold(atom.Symbol),
        ObjectTerm value when held is not null => NoteVariant(value, held.Hold(value.Symbol)),
        _ => StoredTerm.Immediate(term),
    };

    private Cell NoteVariant(ObjectTerm value, Cell cell)
    {
        if (Times.AreVariants(value, value.Symbol.Value!))
            (Variants ??= [])[cell] = value;
        else
            Variants?.Remove(cell);
        return cell;
    }

    private static bool Forks(Compound compound)
    {
        var large = 0;
        for (var i = 0; i < compound.Arity && compound.Size > Compound.TreeWalkLimit; i++)
            large += compound[i] is Compound { Size: > LargeBranch } ? 1 : 0;
        return large > 1;
    }

    private static bool IsLargeBox(Term item) =>
        item is RationalTerm or StringTerm { Value.Length: > LargeBranch }
            || (item is IntegerTerm integer && integer.Value.GetBitLength() / 8 > LargeBranch);

    private void Fill(int index, Term item, bool mayBeShared)
    {
        var cell = Immediate(item);
        if (item is Variable variable)
            cell = Pointer(Tag.Reference, Variables.TryAdd(variable, index) ? index : Variables[variable]);
        else if (cell == Cell.None)
        {
            var tag = item is Compound ? Tag.Structure : Tag.Box;
            cell = Pointer(tag, mayBeShared || IsLargeBox(item) ? AppendOnce(item) : Append(item));
        }
        _cells[index] = cell;
    }

    private static Cell Pointer(Tag tag, int index) => Cell.Pointer(tag, (long)index * Cells.Size);

    private int AppendOnce(Term item)
    {
        _shared ??= new(ReferenceEqualityComparer.Instance);
        return _shared.TryGetValue(item, out var place) ? place : _shared[item] = Append(item);
    }

    private int Append(Term item)
    {
        var place = _cells.Count;
        if (item is Compound compound)
        {
            _cells.Extend(1 + compound.Arity)[0] = Cell.Functor(Immediate(compound.Functor), compound.Arity);
            _pending.Enqueue(compound);
            _pendingPlaces.Push((Cell)place);
            return place;
        }
        var data = Boxes.Encode(item, out var kind);
        Boxes.Write(_cells.Extend(Boxes.CellsFor(data)), kind, data);
        return place;
    }
}
