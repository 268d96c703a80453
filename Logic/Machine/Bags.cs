namespace LogicNlp.Logic;

/// <summary>
/// The solutions that the running <c>findall/3</c> calls have gathered, innermost last.
/// A bag is laid out as a stored list whose tail is open, so that one load gives the result.
/// </summary>
internal sealed class Bags(Machine machine)
{
    private const int KeptLength = 1 << 12;
    private const int KeptBags = 16;

    private readonly List<Bag> _bags = [];

    public int Count { get; private set; }

    public long Bytes { get; private set; }

    /// <summary>The memory of the buffers, which have room to spare.</summary>
    public long BufferBytes { get; private set; }

    public int Open()
    {
        if (Count == _bags.Count)
            _bags.Add(new Bag(machine.NewBuffer()));
        _bags[Count].Cells.Push(Cell.None);
        CountBuffer(_bags[Count]);
        _bags[Count].Tail = 0;
        _bags[Count].Bytes = 0;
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
        var added = (long)(bag.Cells.Count - start) * Cells.Size;
        CountBuffer(bag);
        bag.Bytes += added;
        Bytes += added;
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

    public void Truncate(int count)
    {
        for (; Count > count; Count--)
        {
            Bytes -= _bags[Count - 1].Bytes;
            _bags[Count - 1].Cells.Trim(Count <= KeptBags ? KeptLength : 0);
            CountBuffer(_bags[Count - 1]);
        }
    }

    private void CountBuffer(Bag bag)
    {
        BufferBytes += bag.Cells.Bytes - bag.BufferBytes;
        bag.BufferBytes = bag.Cells.Bytes;
    }

    private Bag Find(long number) => number >= 0 && number < Count ? _bags[(int)number] : throw Errors.Existence("bag", number);

    private sealed class Bag(WorkBuffer cells)
    {
        public WorkBuffer Cells { get; } = cells;

        public long Bytes { get; set; }

        public long BufferBytes { get; set; }

        public int Tail { get; set; }
    }
}
