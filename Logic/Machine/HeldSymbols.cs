namespace LogicNlp.Logic;

/// <summary>Keeps the symbols of some cells alive.</summary>
internal sealed class HeldSymbols
{
    private const int SmallestLimit = 1 << 13;

    private HashSet<Symbol> _held = [];
    private long _limit = SmallestLimit;

    /// <summary>Whether enough have been added since the last pruning to make another worth its cost.</summary>
    public bool IsCrowded => _held.Count > _limit;

    public Cell Hold(Symbol symbol)
    {
        if (!symbol.IsPinned)
            _held.Add(symbol);
        return symbol.Cell;
    }

    public void HoldAll(ReadOnlySpan<Cell> stored)
    {
        for (var i = 0; i < stored.Length; i += 1 + (stored[i].Tag == Tag.Header ? stored[i].Followers : 0))
        {
            if (stored[i].Tag is Tag.Atom or Tag.Functor)
                Hold(Symbols.At(stored[i].Symbol));
        }
    }

    public void Clear()
    {
        if (_held.Count > 64)
            _held = [];
        _held.Clear();
        _limit = SmallestLimit;
    }

    /// <summary>Lets go of all but those that the census has seen.</summary>
    public void Prune(SymbolCensus census)
    {
        _held.RemoveWhere(symbol => !census.Has(symbol.Cell.Symbol));
        _limit = SmallestLimit + (2L * _held.Count) + (census.CellsSeen / 64);
    }
}

/// <summary>Notes the symbols that runs of cells may mention. A word of raw data may pass for one, which is harmless.</summary>
internal sealed class SymbolCensus
{
    private readonly HashSet<int> _numbers = [];

    public long CellsSeen { get; private set; }

    public bool Has(int number) => _numbers.Contains(number);

    public void Add(ReadOnlySpan<Cell> cells)
    {
        CellsSeen += cells.Length;
        foreach (var cell in cells)
        {
            if (cell.Tag is Tag.Atom or Tag.Functor && cell.Symbol > 1)
                _numbers.Add(cell.Symbol);
        }
    }
}
