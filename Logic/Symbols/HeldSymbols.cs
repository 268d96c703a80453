using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>Keeps the symbols of some cells alive.</summary>
internal sealed class HeldSymbols
{
    private const int SmallestLimit = 1 << 10;
    private const long SmallestByteLimit = 4 << 20;

    private HashSet<Symbol> _known = [];

    // Oldest first. One that was made here, and has not been shared since, can be freed without waiting for .NET's collector.
    private List<Symbol> _held = [];
    private long _limit = SmallestLimit;
    private long _byteLimit = SmallestByteLimit;

    public long Bytes { get; private set; }

    public int Top => _held.Count;

    /// <summary>Whether enough have been added since the last pruning to make another worth its cost.</summary>
    public bool IsCrowded => _held.Count > _limit || Bytes > _byteLimit;

    public Cell Hold(Symbol symbol)
    {
        if (!symbol.IsPinned && symbol.Owner != this && _known.Add(symbol.Share()))
            Add(symbol);
        return symbol.Cell;
    }

    /// <summary>The atom of this name.</summary>
    public Cell Hold(string name)
    {
        var symbol = Symbols.Intern(name, this, out var isNew);
        if (isNew)
            Add(symbol);
        return Hold(symbol);
    }

    public void HoldAll(ReadOnlySpan<Cell> stored)
    {
        for (var i = 0; i < stored.Length; i += stored[i].Width)
        {
            if (stored[i].Tag is Tag.Atom or Tag.Functor)
                Hold(Symbols.At(stored[i].Symbol));
        }
    }

    public void Clear()
    {
        _held.ForEach(symbol => symbol.Share());
        if (_held.Count > 64)
            (_held, _known) = ([], []);
        _held.Clear();
        _known.Clear();
        (_limit, _byteLimit, Bytes) = (SmallestLimit, SmallestByteLimit, 0);
    }

    /// <summary>Lets go of those that the census has not seen, unless they were held when <see cref="Top"/> was the floor.</summary>
    public void Prune(SymbolCensus census, int floor = 0)
    {
        var held = CollectionsMarshal.AsSpan(_held);
        var kept = floor;
        for (var i = kept; i < held.Length; i++)
        {
            if (census.Has(held[i]))
            {
                (held[kept], held[i]) = (held[i], held[kept]);
                kept++;
            }
        }
        foreach (var symbol in held[kept..])
        {
            Bytes -= symbol.Bytes;
            if (symbol.Owner is null)
                _known.Remove(symbol);
        }
        Symbols.Release(held[kept..], this);
        _held.RemoveRange(kept, held.Length - kept);
        PlanPruning(census.CellsSeen, long.MaxValue);
    }

    /// <summary>
    /// A census costs as much as the cells that it reads, so the next waits for atoms in proportion, or for half the room.
    /// </summary>
    public void PlanPruning(long cells, long room)
    {
        _limit = SmallestLimit + (2L * _held.Count) + (cells / 64);
        _byteLimit = Bytes + Math.Min(Math.Max(SmallestByteLimit, Bytes + (cells * Cells.Size)), Math.Max(room, 0) / 2);
    }

    private void Add(Symbol symbol)
    {
        _held.Add(symbol);
        Bytes += symbol.Bytes;
    }
}

/// <summary>Terms outside any heap, whose symbols somebody must keep alive.</summary>
internal interface IStoredTerms
{
    void CountSymbols(SymbolCensus census);
}

/// <summary>Notes the symbols that runs of cells may mention. A word of raw data may pass for one, which is harmless.</summary>
internal sealed class SymbolCensus
{
    private readonly ulong[] _numbers = new ulong[(Symbols.Count / 64) + 1];

    public long CellsSeen { get; private set; }

    /// <summary>A symbol that is newer than the census counts as seen.</summary>
    public bool Has(Symbol symbol) =>
        symbol.Cell.Symbol is var number && (number / 64 >= _numbers.Length || (_numbers[number / 64] & (1UL << number)) != 0);

    public void Add(ReadOnlySpan<Cell> cells)
    {
        CellsSeen += cells.Length;
        foreach (var cell in cells)
        {
            if (cell.Tag is Tag.Atom or Tag.Functor && (uint)cell.Symbol / 64 < _numbers.Length)
                _numbers[cell.Symbol / 64] |= 1UL << cell.Symbol;
        }
    }
}
