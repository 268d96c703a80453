namespace LogicNlp.Logic;

// Walks over one term. They mark cells as they go, and note them in the free part of the trail:
// a marked cell is not a bound variable, so there is always room.
internal unsafe partial class Store
{
    /// <summary>The distinct unbound variables of a term from left to right, up to a number.</summary>
    public CellBuffer VariablesOf(Cell term, int most = int.MaxValue)
    {
        var found = new CellBuffer();
        var pending = _pending;
        var noted = TrailTop;
        pending.Count = 0;
        pending.Push(term);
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
                Enter(cell, ref noted);
            }
        }
        foreach (var variable in found.Span)
            At((long)variable) = variable;
        RestoreFunctors(noted);
        return found;
    }

    public bool IsGround(Cell term) => VariablesOf(term, most: 1).Count == 0;

    public bool IsAcyclic(Cell term)
    {
        // A functor is tagged Mark while its arguments are being walked, and Atom once they are done.
        var pending = _pending;
        var noted = TrailTop;
        var acyclic = true;
        pending.Count = 0;
        pending.Push(term);
        while (pending.Count > 0 && acyclic)
        {
            var cell = Dereference(pending.Pop());
            if (cell.Tag == Tag.Mark)
            {
                Retag(cell.Offset, Tag.Atom);
            }
            else if (cell.IsStructure && FunctorOf(cell).Tag == Tag.Functor)
            {
                pending.Push(Cell.Pointer(Tag.Mark, cell.Offset));
                Enter(cell, ref noted);
            }
            else
            {
                acyclic = !cell.IsStructure || FunctorOf(cell).Tag != Tag.Mark;
            }
        }
        RestoreFunctors(noted);
        return acyclic;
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

    private void Enter(Cell structure, ref long noted)
    {
        var arguments = Arguments(structure);
        for (var i = arguments.Length - 1; i >= 0; i--)
            _pending.Push(arguments[i]);
        Retag(structure.Offset, Tag.Mark);
        Trail[noted++] = structure.Offset;
    }

    private void RestoreFunctors(long noted)
    {
        while (noted > TrailTop)
            Retag(Trail[--noted], Tag.Functor);
    }

    private void Retag(long offset, Tag tag) => At(offset) = Cell.Pointer(tag, At(offset).Offset);
}
