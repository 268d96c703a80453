namespace LogicNlp.Logic;

/// <summary>
/// The solutions that the running <c>findall/3</c> calls have gathered, innermost last.
/// A bag is laid out as a stored list whose tail is open, so that one load gives the result.
/// </summary>
internal sealed class Bags(Machine machine)
{
    private const int KeptLength = 1 << 10;
    private const int KeptBags = 4;

    // The objects of a bag, and the allocator's own header.
    private const int BytesPerBag = 160;

    private readonly List<Bag> _bags = [];

    public int Count { get; private set; }

    /// <summary>The memory of the solutions.</summary>
    public long Bytes { get; private set; }

    /// <summary>The memory of the buffers, which have room to spare. The machine counts it among that of its own.</summary>
    public long BufferBytes { get; private set; }

    public long Overhead => (long)Count * BytesPerBag;

    public int Open()
    {
        if (Count == _bags.Count)
            _bags.Add(new Bag(new WorkBuffer(machine, isLimited: true)));
        var bag = _bags[Count];
        bag.Cells.Push(Cell.None);
        bag.Tail = 0;
        Recount(bag);
        return Count++;
    }

    public void Add(long number, Cell solution)
    {
        var bag = Find(number);
        var start = bag.Cells.Count;
        bag.Cells[bag.Tail] = Cell.Pointer(Tag.Structure, (long)start * Cells.Size);
        bag.Cells.Push(Cells.ListFunctor);
        bag.Cells.Push(solution);
        bag.Cells.Push(Cells.Nil);
        bag.Tail = start + 2;
        machine.CopyInto(bag.Cells, start + 1, CopyMode.WithAttributes);
        Recount(bag);
        if (Bytes > machine.MemoryLimit / 2)
            throw Errors.Resource("memory");
    }

    /// <summary>Gives the solutions as a list that ends in <paramref name="tail"/>.</summary>
    public Cell Close(long number, Cell tail)
    {
        var bag = Find(number);
        var list = tail;
        if (bag.Tail > 0)
        {
            var hole = (long)bag.Tail * Cells.Size;
            bag.Cells[bag.Tail] = (Cell)hole;
            var start = machine.HeapTop;
            list = machine.Load(bag.Cells.Span);
            machine.Unify((Cell)(start + hole), tail);
        }
        Truncate((int)number);
        return list;
    }

    public void CountSymbols(SymbolCensus census) => _bags.ForEach(bag => census.Add(bag.Cells.Span));

    /// <summary>Drops all but so many. A few keep their buffers for the next call.</summary>
    public void Truncate(int count)
    {
        for (; Count > count; Count--)
        {
            var isKept = Count <= KeptBags;
            _bags[Count - 1].Cells.Trim(isKept ? KeptLength : 0);
            Recount(_bags[Count - 1]);
            if (!isKept)
                _bags.RemoveAt(Count - 1);
        }
    }

    public void Free() => _bags.ForEach(bag => bag.Cells.Trim(0));

    private void Recount(Bag bag)
    {
        var bytes = (long)bag.Cells.Count * Cells.Size;
        Bytes += bytes - bag.Bytes;
        BufferBytes += bag.Cells.Bytes - bag.BufferBytes;
        (bag.Bytes, bag.BufferBytes) = (bytes, bag.Cells.Bytes);
    }

    private Bag Find(long number) => number >= 0 && number < Count ? _bags[(int)number] : throw Errors.Existence("bag", number);

    private sealed class Bag(WorkBuffer cells)
    {
        public WorkBuffer Cells { get; } = cells;

        public int Tail { get; set; }

        /// <summary>What was last counted for it.</summary>
        public long Bytes { get; set; }

        public long BufferBytes { get; set; }
    }
}
