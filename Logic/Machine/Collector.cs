using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// Marks live cells in a bitmap and slides them down. Their order is kept, because choice points cut the heap
/// into ages and variables compare by position. A cell's new place is the number of live cells below it.
/// </summary>
internal sealed unsafe class Collector(WorkBuffer pending)
{
    private ulong[] _live = [];
    private ulong[] _slots = [];
    private ulong[] _frames = [];
    private long[] _liveBefore = [];
    private byte* _heap;
    private byte* _stack;
    private long _heapTop;
    private int _heapWords;
    private int _stackWords;

    public void Begin(byte* heap, long heapTop, byte* stack, long stackTop)
    {
        _heap = heap;
        _heapTop = heapTop;
        _stack = stack;
        _heapWords = Clear(ref _live, heapTop);
        _stackWords = Clear(ref _slots, stackTop);
        Clear(ref _frames, stackTop);
        if (_liveBefore.Length < _live.Length)
            _liveBefore = new long[_live.Length];

        // Offset 0 stays reserved.
        *(Cell*)heap = Cells.Nil;
        Set(_live, 0);
    }

    /// <summary>Keeps every cell below this offset, and so in its place.</summary>
    public void MarkAllBelow(long floor)
    {
        for (long offset = 0; offset < floor; offset += Cells.Size)
            Set(_live, offset);
        for (long offset = 0; offset < floor; offset += (long)(*(Cell*)(_heap + offset)).Width * Cells.Size)
            Mark(*(Cell*)(_heap + offset));
    }

    /// <summary>Marks from a cell of the stack, which <see cref="Compact"/> will update.</summary>
    public void MarkSlot(long offset)
    {
        if (Set(_slots, offset))
            Mark(*(Cell*)(_stack + offset));
    }

    public bool FirstVisit(long frame) => Set(_frames, frame);

    public void Mark(Cell root)
    {
        var live = _live;
        for (var cell = root; ; cell = pending.Pop())
        {
            if (cell.IsOnHeap && Set(live, cell.Offset))
            {
                var target = *(Cell*)(_heap + cell.Offset);
                if (cell.IsVariable)
                    MarkVariable(cell, target);
                for (var i = cell.IsVariable ? 0 : target.Followers; i > 0; i--)
                {
                    var offset = cell.Offset + ((long)i * Cells.Size);
                    if (Set(live, offset) && cell.IsStructure && (*(Cell*)(_heap + offset)).IsOnHeap)
                        pending.Push(*(Cell*)(_heap + offset));
                }
            }
            if (pending.Count == 0)
                return;
        }
    }

    /// <summary>Moves the live cells and updates them and the marked slots. Gives the new top of the heap.</summary>
    public long Compact()
    {
        long count = 0;
        for (var word = 0; word < _heapWords; word++)
        {
            _liveBefore[word] = count;
            count += BitOperations.PopCount(_live[word]);
        }
        var target = (Cell*)_heap;
        var rawCells = 0;
        for (var word = 0; word < _heapWords; word++)
        {
            for (var bits = _live[word]; bits != 0; bits &= bits - 1)
            {
                var cell = ((Cell*)_heap)[(word * 64L) + BitOperations.TrailingZeroCount(bits)];
                *target++ = rawCells > 0 ? cell : Relocate(cell);
                if (rawCells > 0)
                    rawCells--;
                else if (cell.Tag == Tag.Header)
                    rawCells = cell.Followers;
            }
        }
        for (var word = 0; word < _stackWords; word++)
        {
            for (var bits = _slots[word]; bits != 0; bits &= bits - 1)
            {
                var slot = (Cell*)_stack + (word * 64L) + BitOperations.TrailingZeroCount(bits);
                *slot = Relocate(*slot);
            }
        }
        return count * Cells.Size;
    }

    public bool IsLive(long offset) => (_live[offset >> 9] & Bit(offset)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long NewOffset(long offset) =>
        (_liveBefore[offset >> 9] + BitOperations.PopCount(_live[offset >> 9] & (Bit(offset) - 1))) * Cells.Size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell Relocate(Cell cell) => cell.IsOnHeap ? Cell.Pointer(cell.Tag, NewOffset(cell.Offset)) : cell;

    private void MarkVariable(Cell variable, Cell value)
    {
        pending.Push(value);
        var next = (long)variable + Cells.Size;
        if (next >= _heapTop || *(Cell*)(_heap + next) != Cells.AttributeMarker)
            return;
        Set(_live, next);
        pending.Push((Cell)(next + Cells.Size));
    }

    // A word of a bitmap covers 64 cells, which is 2^9 bytes.
    private static ulong Bit(long offset) => 1UL << (int)(offset >> 3);

    /// <summary>Gives false if the bit was set already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Set(ulong[] bitmap, long offset)
    {
        ref var word = ref bitmap[offset >> 9];
        var before = word;
        word |= Bit(offset);
        return word != before;
    }

    private static int Clear(ref ulong[] bitmap, long bytes)
    {
        var words = (int)(bytes >> 9) + 1;
        if (bitmap.Length < words)
            bitmap = new ulong[words + (words / 4)];
        else
            Array.Clear(bitmap, 0, words);
        return words;
    }
}
