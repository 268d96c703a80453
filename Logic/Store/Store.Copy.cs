using System.Globalization;

namespace LogicNlp.Logic;

internal enum CopyMode
{
    Plain,
    WithAttributes,

    /// <summary>Shared parts are copied apart, so that variants give equal cells. The term must not be cyclic.</summary>
    Canonical,
}

// Moves terms between the heap, stored terms and public terms.
internal unsafe partial class Store
{
    private readonly WorkBuffer _copy;
    private TermEncoder? _encoder;
    private bool _copyKeepsInterned;

    /// <summary>The atoms that came into this store from outside any engine's clauses.</summary>
    public HeldSymbols Held { get; } = new();

    public TermEncoder Encoder => _encoder ??= new TermEncoder(Held);

    /// <summary>Copies a term out of the heap. The cells are valid until the next copy.</summary>
    public ReadOnlySpan<Cell> Copy(Cell term, CopyMode mode = CopyMode.Plain)
    {
        _copy.Count = 0;
        _copy.Push(term);
        CopyInto(_copy, 0, mode);
        return _copy.Span;
    }

    /// <summary>A copy whose cells are equal to another's exactly when the two terms are variants.</summary>
    public ReadOnlySpan<Cell> CopyCanonically(Cell term)
    {
        // Most terms share no parts, and then the plain copy is the canonical one.
        var cells = Copy(term);
        if (!StoredTerm.SharesParts(cells))
            return cells;
        if (IsAcyclic(term))
            return Copy(term, CopyMode.Canonical);
        _copyKeepsInterned = false;
        throw Errors.Type("acyclic_term", Culprit(term));
    }

    public StoredTerm Save(Cell term, CopyMode mode = CopyMode.Plain) => new(ToArray(Copy(term, mode)));

    /// <summary>A copy that outlasts the next.</summary>
    public Cell[] ToArray(ReadOnlySpan<Cell> copy)
    {
        Reserve((long)copy.Length * Cells.Size);
        return copy.ToArray();
    }

    /// <summary>A term for an error to name. It is only the start of a large one.</summary>
    public virtual Term Culprit(Cell term) => TermSketch.Of(this, term);

    /// <summary>
    /// Replaces the heap terms in the buffer, from an index on, by copies within it. This is Cheney's scan,
    /// so shared and cyclic parts are copied once.
    /// </summary>
    public void CopyInto(WorkBuffer buffer, int from, CopyMode mode)
    {
        Poll();
        var heap = Heap;
        var noted = Trail + TrailTop;
        var lowestCopied = _copyKeepsInterned ? Cell.None : (Cell)long.MinValue;
        if (_copyKeepsInterned && HasOpenEnd && OpenEnd is { IsVariable: true } openEnd)
        {
            // As if it had been copied already, to its place in the interned area.
            *noted++ = (long)openEnd;
            At((long)openEnd) = Cell.Pointer(Tag.Mark, (long)OpenEndInterned);
        }
        try
        {
            for (var scan = from; scan < buffer.Count; scan++)
            {
                var cell = Dereference(heap, buffer[scan]);
                if (!cell.IsPointer)
                {
                    buffer[scan] = cell;
                    scan += cell.Tag == Tag.Header ? cell.Followers : 0;
                    continue;
                }
                if (cell.Tag == Tag.Mark)
                {
                    buffer[scan] = (Cell)cell.Offset;
                    continue;
                }
                if (cell < lowestCopied)
                {
                    buffer[scan] = cell;
                    continue;
                }
                var original = (Cell*)(heap + cell.Offset);
                if ((*original).Tag == Tag.Mark)
                {
                    buffer[scan] = Cell.Pointer(cell.Tag, (*original).Offset);
                    continue;
                }
                var isBlock = !cell.IsVariable || (mode == CopyMode.WithAttributes && IsAttributed(cell));
                var place = (long)(isBlock ? buffer.Count : scan) * Cells.Size;
                if (isBlock)
                    CopyBlock(original, buffer.Extend(cell.IsVariable ? AttributedCells : 1 + (*original).Followers));
                buffer[scan] = Cell.Pointer(cell.Tag, place);
                if (mode == CopyMode.Canonical && !cell.IsVariable)
                {
                    if (place > MemoryLimit / 4)
                        throw Errors.Resource("memory");
                    continue;
                }
                *noted++ = (long)cell;
                *original = Cell.Pointer(Tag.Mark, place);
            }
        }
        finally
        {
            for (var note = Trail + TrailTop; note < noted; note++)
            {
                var cell = (Cell)(*note);
                var original = (Cell*)(heap + cell.Offset);
                *original = cell.IsVariable ? cell : buffer[(int)((*original).Offset / Cells.Size)];
            }
        }
    }

    /// <summary>Puts a fresh copy of a stored term on the heap.</summary>
    public Cell Load(ReadOnlySpan<Cell> stored)
    {
        if (!stored[0].IsOnHeap)
            return stored[0];
        Poll();
        var start = Allocate(stored.Length);
        var target = (Cell*)(Heap + start);
        fixed (Cell* cells = stored)
            CellRuns.RelocateWithBoxes(cells, target, stored.Length, start);
        return target[0];
    }

    public Cell Load(Term term) => Load(term, null);

    /// <summary>Variables that are in <paramref name="known"/> stand for their cells; the others are added to it.</summary>
    public Cell Load(Term term, Dictionary<Variable, Cell>? known)
    {
        if (Encoder.Immediate(term) is not Cell.None and var immediate)
            return immediate;
        var start = HeapTop;
        var root = Load(Encoder.Encode(term));
        if (known is null)
            return root;
        foreach (var (variable, index) in Encoder.Variables)
        {
            var offset = start + ((long)index * Cells.Size);
            if (!known.TryAdd(variable, (Cell)offset))
                At(offset) = known[variable];
        }
        return root;
    }

    /// <summary>Refuses a term that would take too much memory as a <see cref="Term"/>. Gives the same term.</summary>
    public Cell RequireDecodable(Cell term)
    {
        Reserve(TermDecoder.BytesFor(Copy(term)));
        return term;
    }

    /// <summary>The term as it stands now, with variables named after their place, such as <c>_G12</c>.</summary>
    public Term ToTerm(Cell term) => ToTerm(term, variable => new Variable(NameOf(variable)));

    /// <summary>The atom or object, as this query was last given it.</summary>
    public Term TermOf(Cell constant) => Encoder.Variants?.GetValueOrDefault(constant) ?? constant.Term;

    public static string NameOf(Cell variable) => string.Create(CultureInfo.InvariantCulture, $"_G{variable.Offset / Cells.Size}");

    /// <summary>The term, and the cell behind each of its variables, so that it can be loaded again with them.</summary>
    public Term Export(Cell term, out Dictionary<Variable, Cell> cells)
    {
        if (!IsAcyclic(term))
            throw Errors.Representation("acyclic_term");
        var known = cells = [];
        return ToTerm(term, cell =>
        {
            var variable = new Variable();
            known[variable] = cell;
            return variable;
        });
    }

    /// <summary>Asks <paramref name="variableFor"/> once for each unbound variable.</summary>
    public Term ToTerm(Cell term, Func<Cell, Variable> variableFor)
    {
        term = Dereference(term);
        switch (term.Tag)
        {
            case Tag.Reference:
                return variableFor(term);
            case Tag.Atom:
                return TermOf(term);
            case Tag.Integer:
                return term.IntegerValue;
            case Tag.Box:
                return Boxes.Decode(Box(term));
            default:
                // Both walks go depth first from left to right, so they meet the variables in the same order.
                VariablesOf(term);
                var next = 0;
                return TermDecoder.Decode(Copy(term), _ => variableFor(_found[next++]), this);
        }
    }

    private static void CopyBlock(Cell* from, Span<Cell> to)
    {
        for (var i = 0; i < to.Length; i++)
            to[i] = from[i];
    }
}
