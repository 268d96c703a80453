using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>A place to index on: an argument, or the first item of the list there, which is a DCG rule's next word.</summary>
internal readonly record struct Selector(int Number)
{
    public const int MaxArguments = 32;

    public int Argument => Number >> 1;

    public bool InList => (Number & 1) != 0;

    public Selector Whole => new(Number & ~1);

    /// <summary>The key, under <see cref="InList"/>, of a clause whose argument is no list: no item has this key.</summary>
    public static Cell NotAList(Cell key) => key == Cell.None ? key : ~key;

    /// <summary>What a call has at this place, or <see cref="Cell.None"/> if that does not narrow the clauses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell KeyOf(Store store, Cell argument) => KeyOfValue(store, store.Dereference(argument));

    /// <summary>The same for a dereferenced argument.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell KeyOfValue(Store store, Cell argument)
    {
        store.CheckDereferenced(argument);
        if (InList)
        {
            if (!store.Has(argument, Cells.ListFunctor))
                return Cell.None;
            argument = store.Argument(argument, 0);
        }
        if (!argument.IsPointer)
            return argument;
        if (argument.IsStructure)
            return store.FunctorOf(argument);
        return argument.IsVariable ? Cell.None : BoxKey(store, argument);
    }

    public static Cell BoxKey(Store store, Cell box) => Boxes.Key(store.Box(box));
}
