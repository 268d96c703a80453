namespace LogicNlp.Logic;

/// <summary>
/// A term outside any heap: cells whose pointers are offsets into the same array, with the root first.
/// Clauses, solutions and exceptions are kept like this, because loading one is a single pass.
/// </summary>
internal readonly struct StoredTerm(Cell[] cells)
{
    public Cell[] Cells { get; } = cells;

    public Cell Root => Cells[0];

    /// <summary>The cell for an atom or small integer, or <see cref="Cell.None"/> for a term that needs heap space.</summary>
    public static Cell Immediate(Term term) =>
        term switch
        {
            Atom atom => atom.Cell,
            ObjectTerm value => value.Symbol.Cell,
            IntegerTerm { Value: var value } when value >= Logic.Cells.MinInteger && value <= Logic.Cells.MaxInteger => Cell.Integer(
                (long)value),
            _ => Cell.None,
        };

    public static StoredTerm From(Term term) => new(new TermEncoder(null).Encode(term).ToArray());

    public Cell FunctorOf(Cell pointer) => Cells[pointer.Offset / Logic.Cells.Size];

    public Cell Argument(Cell structure, int index) => Cells[(structure.Offset / Logic.Cells.Size) + 1 + index];

    public ReadOnlySpan<Cell> Arguments(Cell structure) =>
        Cells.AsSpan((int)(structure.Offset / Logic.Cells.Size) + 1, FunctorOf(structure).Arity);

    public ReadOnlySpan<Cell> Box(Cell pointer) => Cells.AsSpan((int)(pointer.Offset / Logic.Cells.Size));

    /// <summary>Whether a copy has shared or cyclic parts. Without them its pointers lead to its blocks in order.</summary>
    public static bool SharesParts(ReadOnlySpan<Cell> cells)
    {
        long last = 0;
        for (var i = 0; i < cells.Length; i += cells[i].Width)
        {
            if (!cells[i].IsOnHeap || cells[i].IsVariable)
                continue;
            if (cells[i].Offset <= last)
                return true;
            last = cells[i].Offset;
        }
        return false;
    }

    public static bool HasAttributes(ReadOnlySpan<Cell> cells)
    {
        for (var i = 0; i < cells.Length; i += cells[i].Width)
        {
            if (cells[i] == Logic.Cells.AttributeMarker)
                return true;
        }
        return false;
    }

    public Term ToTerm() => TermDecoder.Decode(Cells, _ => new Variable());
}
