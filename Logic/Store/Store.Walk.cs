namespace LogicNlp.Logic;

// Walks over one term. They mark cells as they go, and note them in the free part of the trail:
// a marked cell is not a bound variable, so there is always room.
internal unsafe partial class Store
{
    private readonly WorkBuffer _found;

    /// <summary>
    /// The distinct unbound variables of a term from left to right, up to a number. They are valid until the next such walk.
    /// </summary>
    public ReadOnlySpan<Cell> VariablesOf(Cell term, int most = int.MaxValue, bool withOpenEnd = true)
    {
        var entersInterned = withOpenEnd && HasOpenEnd;
        var (pending, found) = (_pending, _found);
        var noted = TrailTop;
        pending.Count = found.Count = 0;
        pending.Push(term);
        try
        {
            while (pending.Count > 0 && found.Count < most)
            {
                var cell = Dereference(pending.Pop());
                if (cell.IsVariable)
                {
                    found.Push(cell);
                    At((long)cell) = Cells.Nil;
                }
                else if (cell.IsStructure && FunctorOf(cell).Tag == Tag.Functor)
                {
                    Enter(cell, entersInterned, ref noted);
                }
            }
            return found.Span;
        }
        finally
        {
            foreach (var variable in found.Span)
                At((long)variable) = variable;
            RestoreFunctors(noted);
        }
    }

    /// <summary>The variables that stand more than once in a term when it is written out. They are valid likewise.</summary>
    public ReadOnlySpan<Cell> RepeatedVariablesOf(Cell term)
    {
        // A functor is tagged Mark after its first visit, and Atom after its second. A variable is a mark, and then [].
        var noted = TrailTop;
        _pending.Count = _found.Count = 0;
        _pending.Push(term);
        try
        {
            while (_pending.Count > 0)
                CountVisit(Dereference(_pending.Pop()), ref noted);
            return _found.Span;
        }
        finally
        {
            while (noted > TrailTop)
            {
                var cell = (Cell)Trail[--noted];
                At(cell.Offset) = cell.IsVariable ? cell : Cell.Pointer(Tag.Functor, At(cell.Offset).Offset);
            }
        }
    }

    public bool IsGround(Cell term) => VariablesOf(term, most: 1).IsEmpty;

    public bool IsAcyclic(Cell term)
    {
        // A functor is tagged Mark while its arguments are being walked, and Atom once they are done.
        var pending = _pending;
        var noted = TrailTop;
        pending.Count = 0;
        pending.Push(term);
        try
        {
            while (pending.Count > 0)
            {
                var cell = Dereference(pending.Pop());
                if (cell.Tag == Tag.Mark)
                {
                    Retag(cell.Offset, Tag.Atom);
                }
                else if (cell.IsStructure && FunctorOf(cell).Tag == Tag.Functor)
                {
                    pending.Push(Cell.Pointer(Tag.Mark, cell.Offset));
                    Enter(cell, entersInterned: false, ref noted);
                }
                else if (cell.IsStructure && FunctorOf(cell).Tag == Tag.Mark)
                {
                    return false;
                }
            }
            return true;
        }
        finally
        {
            RestoreFunctors(noted);
        }
    }

    /// <summary>Follows a list to what ends it: <c>[]</c>, a variable, some other term, or a list cell if it is cyclic.</summary>
    public Cell SkipList(Cell list, out int length)
    {
        length = 0;
        var anchor = Cell.None;
        for (list = Dereference(list); Has(list, Cells.ListFunctor) && list != anchor; list = Argument(list, 1))
        {
            // Brent's cycle test: the anchor moves up at each power of two.
            if (int.IsPow2(++length))
                anchor = list;
        }
        return list;
    }

    private void Enter(Cell structure, bool entersInterned, ref long noted)
    {
        PushArguments(structure, entersInterned);
        Retag(structure.Offset, Tag.Mark);
        Trail[noted++] = structure.Offset;
    }

    // An interned term has no cycle, and no variable but the open end.
    private void PushArguments(Cell structure, bool entersInterned)
    {
        Poll();
        var arguments = Arguments(structure);
        for (var i = arguments.Length - 1; i >= 0; i--)
        {
            if (arguments[i].IsOnHeap || (entersInterned && arguments[i].IsPointer))
                _pending.Push(arguments[i]);
        }
    }

    private void CountVisit(Cell cell, ref long noted)
    {
        if (cell.IsVariable)
        {
            Trail[noted++] = (long)cell;
            At((long)cell) = Cell.Pointer(Tag.Mark, (long)cell);
        }
        else if (cell.Tag == Tag.Mark)
        {
            _found.Push((Cell)cell.Offset);
            At(cell.Offset) = Cells.Nil;
        }
        else if (cell.IsStructure && FunctorOf(cell).Tag != Tag.Atom)
        {
            PushArguments(cell, HasOpenEnd);
            var isFirst = FunctorOf(cell).Tag == Tag.Functor;
            if (isFirst)
                Trail[noted++] = (long)cell;
            Retag(cell.Offset, isFirst ? Tag.Mark : Tag.Atom);
        }
    }

    private void RestoreFunctors(long noted)
    {
        while (noted > TrailTop)
            Retag(Trail[--noted], Tag.Functor);
    }

    private void Retag(long offset, Tag tag) => At(offset) = Cell.Pointer(tag, At(offset).Offset);
}
