using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>
/// The heap and the trail: the one place where variables are bound and unbound.
/// Every binding is trailed. A cell is bound at most once, and an assignment takes heap cells of its own,
/// so a trail as large as the heap never overflows.
/// </summary>
internal unsafe partial class Store : IDisposable
{
    /// <summary>How many cells may be written past <see cref="HeapLimit"/> before anyone looks at it again.</summary>
    public const int HeapMargin = 4096;

    public const long DefaultMemoryLimit = 1L << 30;

    protected const long FirstHeapSize = 2 * HeapMargin * Cells.Size;

    // Fields rather than properties, because generated code reads and writes them.
    internal byte* Heap;
    internal long HeapTop = Cells.Size;
    internal long HeapLimit;
    internal long* Trail;
    internal long TrailTop;

    public Store()
    {
        (_pending, _links, _copy, _found) = (NewBuffer(), NewBuffer(), NewBuffer(), NewBuffer());
        _built = NewBuffer();
        ResizeHeap(FirstHeapSize);
    }

    ~Store() => Release();

    /// <summary>The most bytes that the heap and the stacks may take together.</summary>
    public long MemoryLimit { get; set; } = DefaultMemoryLimit;

    protected long HeapSize { get; private set; }

    /// <summary>How far the heap can be filled while the margin remains.</summary>
    protected long HeapRoom => HeapSize - (HeapMargin * Cells.Size);

    /// <summary>What counts against <see cref="MemoryLimit"/> besides the heap.</summary>
    protected virtual long OtherMemory => (TrailTop * sizeof(long)) + InternedBytes;

    public void Dispose()
    {
        Release();
        GC.SuppressFinalize(this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell Dereference(Cell cell) => Dereference(Heap, cell);

    /// <summary>The functor of a structure, or the header of a box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell FunctorOf(Cell pointer) => At(pointer.Offset);

    /// <summary>The dereferenced argument of a structure, counted from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell Argument(Cell structure, int index) => Dereference(At(structure.Offset + ((index + 1L) * Cells.Size)));

    /// <summary>The arguments as they stand. The span is valid until the next allocation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Cell> Arguments(Cell structure) => new(Heap + structure.Offset + Cells.Size, FunctorOf(structure).Arity);

    /// <summary>A box's cells, or a structure's. The span is valid until the next allocation.</summary>
    public ReadOnlySpan<Cell> Box(Cell box) => new(Heap + box.Offset, 1 + FunctorOf(box).Followers);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Cell term, Cell functor) => term.IsStructure && FunctorOf(term) == functor;

    public bool IsBoxed(Cell term, BoxKind kind) => term.IsBox && FunctorOf(term).BoxKind == kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bind(Cell variable, Cell value)
    {
        CheckUnbound(variable);
        At((long)variable) = value;
        Trail[TrailTop++] = (long)variable;
    }

    /// <summary>The variable that was bound at this height of the trail.</summary>
    public Cell TrailEntry(long height) => (Cell)Trail[height];

    /// <summary>Unbinds all that was bound since <see cref="TrailTop"/> had this value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo(long trailTop)
    {
        var heap = Heap;
        var trail = Trail;
        for (var top = TrailTop; top > trailTop;)
        {
            var entry = trail[--top];
            var value = entry;
            if (!((Cell)entry).IsVariable)
            {
                // An assignment's entry is a structure with the place and its old value.
                var note = (long*)(heap + ((Cell)entry).Offset);
                (entry, value) = (note[1], note[2]);
            }
            *(long*)(heap + entry) = value;
        }
        TrailTop = trailTop;
        if (Examined > trailTop)
            Examined = trailTop;
    }

    public Cell NewVariable()
    {
        var offset = Allocate(1);
        return At(offset) = (Cell)offset;
    }

    /// <summary>A structure whose arguments are fresh variables.</summary>
    public Cell NewStructure(Cell functor)
    {
        var offset = Allocate(1 + functor.Arity);
        At(offset) = functor;
        for (var slot = offset + Cells.Size; slot < HeapTop; slot += Cells.Size)
            At(slot) = (Cell)slot;
        return Cell.Pointer(Tag.Structure, offset);
    }

    /// <summary>The arguments must not be a span of the heap, which may move.</summary>
    public Cell NewStructure(Cell name, params ReadOnlySpan<Cell> arguments)
    {
        var offset = Allocate(1 + arguments.Length);
        At(offset) = Cell.Functor(name.NameCell, arguments.Length);
        arguments.CopyTo(new Span<Cell>(Heap + offset + Cells.Size, arguments.Length));
        return Cell.Pointer(Tag.Structure, offset);
    }

    public Cell NewList(ReadOnlySpan<Cell> items, Cell tail = Cells.Nil)
    {
        if (items.IsEmpty)
            return tail;
        var start = Allocate((long)Cells.PerListItem * items.Length);
        FillList(start, items, tail);
        return Cell.Pointer(Tag.Structure, start);
    }

    public Cell NewBox(BoxKind kind, ReadOnlySpan<byte> data)
    {
        var count = Boxes.CellsFor(data);
        var offset = Allocate(count);
        Boxes.Write(new Span<Cell>(Heap + offset, count), kind, data);
        return Cell.Pointer(Tag.Box, offset);
    }

    public Cell NewString(ReadOnlySpan<char> text) => NewBox(BoxKind.String, MemoryMarshal.AsBytes(text));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Cell Dereference(byte* heap, Cell cell)
    {
        while (cell.IsVariable)
        {
            var next = *(Cell*)(heap + (long)cell);
            if (next == cell)
                break;
            cell = next;
        }
        return cell;
    }

    public static void* Reallocate(void* block, long bytes)
    {
        try
        {
            return NativeMemory.Realloc(block, (nuint)bytes);
        }
        catch (OutOfMemoryException)
        {
            throw Errors.Resource("memory");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ref Cell At(long offset) => ref *(Cell*)(Heap + offset);

    /// <summary>Takes cells from the top of the heap, and leaves the margin free above them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected long Allocate(long cells)
    {
        var offset = HeapTop;
        var top = offset + (cells * Cells.Size);
        if (top > HeapRoom)
            GrowHeap(top);
        HeapTop = top;
        return offset;
    }

    /// <summary>Makes room up to this offset. The heap may move, but no cell changes.</summary>
    protected void GrowHeap(long top)
    {
        var most = MemoryLimit - OtherMemory;
        if (top > most)
            throw Errors.Resource("memory");
        ResizeHeap(Math.Min(Math.Max(2 * HeapSize, top), most & ~Cells.TagMask) + (2 * HeapMargin * Cells.Size));
    }

    protected void ResizeHeap(long bytes)
    {
        Trail = (long*)Reallocate(Trail, InternedRoom + bytes);
        Heap = (byte*)Reallocate(Heap - InternedRoom, InternedRoom + bytes) + InternedRoom;
        HeapSize = bytes;
    }

    protected virtual void Release()
    {
        FreeBuffers();
        NativeMemory.Free(Heap - InternedRoom);
        NativeMemory.Free(Trail);
        Heap = null;
        Trail = null;
        InternedRoom = 0;
    }

    private void FillList(long start, ReadOnlySpan<Cell> items, Cell tail)
    {
        var cell = (Cell*)(Heap + start);
        for (var i = 0; i < items.Length; i++, cell += Cells.PerListItem)
        {
            cell[0] = Cells.ListFunctor;
            cell[1] = items[i];
            cell[2] = Cell.Pointer(Tag.Structure, (byte*)(cell + Cells.PerListItem) - Heap);
        }
        cell[-1] = tail;
    }
}
