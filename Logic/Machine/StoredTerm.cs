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
    public static Cell Immediate(Term term) => term switch
    {
        Atom atom => atom.Cell,
        IntegerTerm { Value: var value } when value.GetBitLength() < 64 - Logic.Cells.TagBits => Cell.Integer((long)value),
        _ => Cell.None,
    };

    public static StoredTerm From(Term term) => From(term, out _);

    /// <summary>Also tells at which index each variable lies.</summary>
    public static StoredTerm From(Term term, out Dictionary<Term, int>? places)
    {
        var buffer = new CellBuffer();
        var pending = new Queue<(Compound Term, int Index)>();
        var shares = term is Compound { Size: > Compound.TreeWalkLimit };
        Dictionary<Term, int>? known = null;
        buffer.Push(Cell.None);
        Fill(0, term);
        while (pending.TryDequeue(out var next))
        {
            for (var i = 0; i < next.Term.Arity; i++)
                Fill(next.Index + 1 + i, next.Term[i]);
        }
        places = known;
        return new StoredTerm(buffer.Span.ToArray());

        void Fill(int index, Term item)
        {
            var cell = Immediate(item);
            if (cell == Cell.None)
            {
                var tag = item is Variable ? Tag.Reference : item is Compound ? Tag.Structure : Tag.Box;
                if (known is null || !known.TryGetValue(item, out var place))
                {
                    place = item is Variable ? index : Append(item);
                    if (shares || item is Variable)
                        (known ??= new(ReferenceEqualityComparer.Instance))[item] = place;
                }
                cell = Cell.Pointer(tag, (long)place * Logic.Cells.Size);
            }
            buffer[index] = cell;
        }

        int Append(Term item)
        {
            var place = buffer.Count;
            if (item is Compound compound)
            {
                buffer.Extend(1 + compound.Arity)[0] = compound.GoalFunctor;
                pending.Enqueue((compound, place));
                return place;
            }
            var data = Boxes.Encode(item, out var kind);
            Boxes.Write(buffer.Extend(Boxes.CellsFor(data)), kind, data);
            return place;
        }
    }

    public Cell FunctorOf(Cell pointer) => Cells[pointer.Offset / Logic.Cells.Size];

    public Cell Argument(Cell structure, int index) => Cells[(structure.Offset / Logic.Cells.Size) + 1 + index];

    public ReadOnlySpan<Cell> Box(Cell pointer) => Cells.AsSpan((int)(pointer.Offset / Logic.Cells.Size));

    /// <summary>A cycle needs a pointer to an earlier structure, so this quick scan rules most terms out.</summary>
    public bool HasBackwardStructure()
    {
        for (var i = 0; i < Cells.Length; i++)
        {
            if (Cells[i].IsStructure && Cells[i].Offset <= (long)i * Logic.Cells.Size)
                return true;
        }
        return false;
    }

    public Term ToTerm() => TermDecoder.Decode(Cells, _ => new Variable());
}
