using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>A growing run of cells that belongs to no store: a <see cref="StoredTerm"/> in the making.</summary>
internal sealed class CellBuffer
{
    private Cell[] _cells = new Cell[32];

    public int Count { get; set; }

    public Span<Cell> Span => _cells.AsSpan(0, Count);

    public ref Cell this[int index] => ref _cells[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(Cell cell)
    {
        if (Count == _cells.Length)
            Grow(1);
        _cells[Count++] = cell;
    }

    /// <summary>Adds this many cells, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Cell> Extend(int count)
    {
        if (_cells.Length - Count < count)
            Grow(count);
        Count += count;
        return _cells.AsSpan(Count - count, count);
    }

    private void Grow(int needed)
    {
        var size = Math.Max(2L * _cells.Length, (long)Count + needed);
        if (size > Array.MaxLength)
            throw Errors.Resource("memory");
        var larger = GC.AllocateUninitializedArray<Cell>((int)size);
        Span.CopyTo(larger);
        _cells = larger;
    }
}
