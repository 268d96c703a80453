using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>
/// A growing run of cells for a store's walks and copies, which can be as large as its heap. It lies outside .NET's heap,
/// so that growing leaves no garbage, and the store counts it and frees it. A span of it is valid until it grows.
/// </summary>
internal sealed unsafe class WorkBuffer(Store owner, bool isLimited)
{
    private const int FirstLength = 32;

    private Cell* _cells;
    private int _length;

    public int Count { get; set; }

    public long Bytes => (long)_length * Cells.Size;

    public Span<Cell> Span => new(_cells, Count);

    public ref Cell this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Invariant.Holds((uint)index < (uint)Count, "an index lies within its buffer");
            return ref _cells[index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(Cell cell)
    {
        if (Count == _length)
            Grow(1);
        _cells[Count++] = cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell Pop()
    {
        Invariant.Holds(Count > 0, "a buffer that is popped is not empty");
        return _cells[--Count];
    }

    /// <summary>Adds this many cells, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Cell> Extend(int count)
    {
        if (_length - Count < count)
            Grow(count);
        Count += count;
        return new Span<Cell>(_cells + Count - count, count);
    }

    /// <summary>Empties the buffer, and gives up its memory if it has grown past this length.</summary>
    public void Trim(int keptLength)
    {
        Count = 0;
        if (_length <= keptLength)
            return;
        NativeMemory.Free(_cells);
        owner.BufferBytes -= Bytes;
        _cells = null;
        _length = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int needed)
    {
        var least = (long)Count + needed;
        var length = Math.Max(least, _length + (_length / 2L) + FirstLength);
        if (isLimited)
            length = Math.Min(length, _length + (owner.RoomToGrow(Bytes) / Cells.Size));
        if (length < least || length > Array.MaxLength)
            throw Errors.Resource("memory");
        _cells = (Cell*)Store.Reallocate(_cells, length * Cells.Size);
        owner.BufferBytes += (length - _length) * Cells.Size;
        _length = (int)length;
    }
}
