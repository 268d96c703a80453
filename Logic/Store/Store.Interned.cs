using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

// The interned area: ground terms at negative offsets. They never move and backtracking leaves them, so a table can point at them where
// it would copy. A parse keeps its input there. While it has tables, each term is there only once (hash-consing), so equal terms are equal
// cells, and a left-recursive rule pays only for the new part of each answer.
internal unsafe partial class Store
{
    // The open end of a list is the heap's first cell, which stays in place as long as it is alive.
    private const Cell OpenEndOnHeap = (Cell)Cells.Size;
    private const Cell OpenEndInterned = (Cell)(-Cells.Size);

    private const int FirstInternedRoom = 1 << 14;
    private const int FirstSlots = 1 << 8;

    private readonly WorkBuffer _built;
    private long _internedBottom;

    // A hash set of the interned structures and boxes, with open addressing.
    private Cell[] _slots = [];
    private int _slotsUsed;
    private Dictionary<Cell, Cell>? _visited;

    /// <summary>Whether tables intern the ground parts of their calls and answers. They must then end with the query.</summary>
    public bool InternsTables { get; set; }

    /// <summary>Whether an interned list ends in a variable. That is the one way from the interned area back to the heap.</summary>
    public bool HasOpenEnd { get; private set; }

    /// <summary>That variable, dereferenced; or <see cref="Cell.None"/>.</summary>
    public Cell OpenEnd => HasOpenEnd ? Dereference(OpenEndOnHeap) : Cell.None;

    protected long InternedRoom { get; private set; }

    protected long InternedBytes => ((long)_slots.Length * Cells.Size) - _internedBottom;

    protected Cell OpenEndRoot => HasOpenEnd ? OpenEndOnHeap : Cells.Nil;

    /// <summary>Makes the open end. Nothing may have been put on the heap or interned yet.</summary>
    public Cell NewOpenEnd()
    {
        Invariant.Holds(HeapTop == Cells.Size && _internedBottom == 0, "the open end comes first");
        var slot = AllocateInterned(1);
        At(slot) = NewVariable();
        HasOpenEnd = true;
        return OpenEndInterned;
    }

    /// <summary>Lays a list out in one run, so that the place of a cell tells its index. No item may point into the heap.</summary>
    public Cell InternList(ReadOnlySpan<Cell> items, Cell tail)
    {
        if (items.IsEmpty)
            return tail;
        var start = AllocateInterned((long)Cells.PerListItem * items.Length);
        FillList(start, items, tail);
        for (var i = 0; InternsTables && i < items.Length; i++)
            Canonical(Cell.Pointer(Tag.Structure, start + ((long)i * Cells.PerListItem * Cells.Size)));
        return Cell.Pointer(Tag.Structure, start);
    }

    /// <summary>The data must not lie in the store, which may move.</summary>
    public Cell InternBox(BoxKind kind, ReadOnlySpan<byte> data)
    {
        var count = Boxes.CellsFor(data);
        var offset = AllocateInterned(count);
        Boxes.Write(new Span<Cell>(Heap + offset, count), kind, data);
        return KeepIfNew(Cell.Pointer(Tag.Box, offset));
    }

    /// <summary>The term must be ground.</summary>
    public Cell Intern(Term term)
    {
        var heapTop = HeapTop;
        var cell = Load(term);
        cell = cell.IsPointer ? InternGroundParts(cell) : cell;
        HeapTop = heapTop;
        return cell;
    }

    /// <summary>An equal term whose ground parts are interned, if tables do that. It costs only as much as the other parts.</summary>
    public Cell InternForTable(Cell term) => InternsTables && IsAcyclic(term) ? InternGroundParts(term) : term;

    /// <summary>A copy that may point into the interned area. Only <see cref="Load(ReadOnlySpan{Cell})"/> may read it.</summary>
    public ReadOnlySpan<Cell> CopyForTable(Cell term, CopyMode mode)
    {
        term = mode == CopyMode.WithAttributes ? term : InternForTable(term);
        _copyKeepsInterned = InternsTables;
        try
        {
            return mode == CopyMode.Canonical ? CopyCanonically(term) : Copy(term, mode);
        }
        finally
        {
            _copyKeepsInterned = false;
        }
    }

    /// <summary>Those of the heap and of the interned area.</summary>
    protected void CountStoredSymbols(SymbolCensus census)
    {
        const long piece = 1 << 30;
        for (var start = _internedBottom; start < HeapTop; start += piece)
            census.Add(new ReadOnlySpan<Cell>(Heap + start, (int)(Math.Min(piece, HeapTop - start) / Cells.Size)));
    }

    protected void ClearInterned(long keptRoom)
    {
        (_internedBottom, _slots, _slotsUsed, _visited) = (0, [], 0, null);
        InternsTables = HasOpenEnd = false;
        if (InternedRoom > keptRoom)
        {
            NativeMemory.Free(Heap - InternedRoom);
            Heap = null;
            InternedRoom = 0;
            ResizeHeap(FirstHeapSize);
        }
    }

    private Cell InternGroundParts(Cell root)
    {
        var (pending, built, openEnd) = (_pending, _built, OpenEnd);
        var visited = _visited is { Count: < FirstSlots } ? _visited : _visited = [];
        visited.Clear();
        pending.Count = built.Count = 0;
        for (pending.Push(root); pending.Count > 0;)
        {
            var cell = pending.Pop();
            if (cell.Tag == Tag.Mark)
            {
                var structure = Cell.Pointer(Tag.Structure, cell.Offset);
                var rebuilt = visited[structure] = Rebuild(FunctorOf(structure));
                built.Push(rebuilt);
                continue;
            }
            cell = Dereference(cell);
            if (cell.IsVariable && cell == openEnd)
                built.Push(OpenEndInterned);
            else if (cell.IsVariable || !cell.IsOnHeap)
                built.Push(cell);
            else if (cell.IsBox)
                built.Push(InternCopyOfBox(cell));
            else if (visited.TryGetValue(cell, out var known))
                built.Push(known);
            else
                Descend(cell);
        }
        return built.Pop();
    }

    // The mark comes off the stack when the arguments are built.
    private void Descend(Cell structure)
    {
        Poll();
        _pending.Push(Cell.Pointer(Tag.Mark, structure.Offset));
        var arguments = Arguments(structure);
        for (var i = arguments.Length - 1; i >= 0; i--)
            _pending.Push(arguments[i]);
    }

    /// <summary>Takes the arguments off the stack of what is built.</summary>
    private Cell Rebuild(Cell functor)
    {
        var arguments = _built.Span[^functor.Arity..];
        _built.Count -= arguments.Length;
        foreach (var argument in arguments)
        {
            if (argument.IsOnHeap)
                return NewStructure(functor, arguments);
        }
        var offset = AllocateInterned(1 + arguments.Length);
        At(offset) = functor;
        arguments.CopyTo(new Span<Cell>(Heap + offset + Cells.Size, arguments.Length));
        return KeepIfNew(Cell.Pointer(Tag.Structure, offset));
    }

    private Cell InternCopyOfBox(Cell box)
    {
        var count = Box(box).Length;
        var offset = AllocateInterned(count);
        Box(box).CopyTo(new Span<Cell>(Heap + offset, count));
        return KeepIfNew(Cell.Pointer(Tag.Box, offset));
    }

    /// <summary>Gives back the newest block of the area, if an equal one is there.</summary>
    private Cell KeepIfNew(Cell newest)
    {
        var canonical = InternsTables ? Canonical(newest) : newest;
        if (canonical != newest)
            _internedBottom += (long)Box(newest).Length * Cells.Size;
        return canonical;
    }

    private Cell Canonical(Cell block)
    {
        if (2 * _slotsUsed >= _slots.Length)
            GrowSlots();
        ref var slot = ref SlotFor(block);
        if (slot != Cell.None)
            return slot;
        _slotsUsed++;
        return slot = block;
    }

    private ref Cell SlotFor(Cell block)
    {
        var cells = Box(block);
        var index = Cells.Hash(cells) & (_slots.Length - 1);
        while (_slots[index] != Cell.None && !Box(_slots[index]).SequenceEqual(cells))
            index = (index + 1) & (_slots.Length - 1);
        return ref _slots[index];
    }

    private void GrowSlots()
    {
        var old = _slots;
        Reserve(2L * old.Length * Cells.Size);
        _slots = new Cell[Math.Max(FirstSlots, 2 * old.Length)];
        foreach (var block in old)
        {
            if (block != Cell.None)
                SlotFor(block) = block;
        }
    }

    private long AllocateInterned(long cells)
    {
        var bottom = _internedBottom - (cells * Cells.Size);
        if (-bottom > InternedRoom)
            GrowInterned(-bottom);
        return _internedBottom = bottom;
    }

    /// <summary>The area lies before the heap in one block, so both move up in the larger one.</summary>
    private void GrowInterned(long needed)
    {
        var most = MemoryLimit - HeapTop - OtherMemory - _internedBottom;
        if (needed > most)
            throw Errors.Resource("memory");
        var room = Math.Clamp(Math.Max(2 * InternedRoom, FirstInternedRoom), needed, Math.Max(needed, most & ~Cells.TagMask));
        Trail = (long*)Reallocate(Trail, room + HeapSize);
        var block = (byte*)Reallocate(Heap - InternedRoom, room + HeapSize);
        NativeMemory.Copy(block + InternedRoom + _internedBottom, block + room + _internedBottom, (nuint)(HeapTop - _internedBottom));
        Heap = block + room;
        InternedRoom = room;
    }
}
