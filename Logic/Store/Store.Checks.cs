using System.Diagnostics;

namespace LogicNlp.Logic;

// The invariants of the heap and the trail, for the checked build.
internal unsafe partial class Store
{
    [Conditional(Invariant.Symbol)]
    public void CheckDereferenced(Cell cell) => Invariant.Holds(Dereference(cell) == cell, "an argument is dereferenced");

    [Conditional(Invariant.Symbol)]
    public void CheckUnbound(Cell variable)
    {
        Invariant.Holds(
            variable.IsVariable && variable.Offset < HeapSize && At((long)variable) == variable, "only an unbound variable is bound");
        Invariant.Holds(TrailTop < HeapSize / sizeof(long), "the trail has room");
    }

    /// <summary>Every cell of the heap, live or not, is well formed, and every entry of the trail can be undone.</summary>
    [Conditional(Invariant.Symbol)]
    protected void CheckHeap()
    {
        for (long offset = Cells.Size; offset < HeapTop; offset += (long)At(offset).Width * Cells.Size)
        {
            if (At(offset).Tag is not (Tag.Functor or Tag.Header))
                CheckTerm(At(offset));
        }
        Invariant.Holds(TrailTop <= HeapTop / Cells.Size, "the trail has no more entries than the heap has cells");
        for (long i = 0; i < TrailTop; i++)
        {
            var entry = (Cell)Trail[i];
            Invariant.Holds(
                (entry.IsVariable || entry.IsStructure) && IsInStore(entry), "an entry of the trail is a variable or an assignment");
        }
    }

    [Conditional(Invariant.Symbol)]
    protected void CheckTerm(Cell cell)
    {
        Invariant.Holds(cell.Tag is not (Tag.Mark or Tag.Functor or Tag.Header), "no walk has left a mark, and a term is no functor");
        Invariant.Holds(!cell.IsPointer || IsInStore(cell), "a pointer leads below the top of the heap");
        Invariant.Holds(!cell.IsStructure || FunctorOf(cell).Tag == Tag.Functor, "a structure starts with its functor");
        Invariant.Holds(!cell.IsBox || FunctorOf(cell).Tag == Tag.Header, "a box starts with its header");
        Invariant.Holds(!cell.IsAtom || Symbols.At(cell.Symbol) is not null, "an atom on the heap is alive");
    }

    private bool IsInStore(Cell pointer) => pointer.Offset >= _internedBottom && pointer.Offset != 0 && pointer.Offset < HeapTop;
}
