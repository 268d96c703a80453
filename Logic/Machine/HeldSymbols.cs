namespace LogicNlp.Logic;

/// <summary>Keeps the symbols of some cells alive.</summary>
internal sealed class HeldSymbols
{
    private const int SmallestLimit = 1 << 10;

    private HashSet<Symbol> _held = [];

    // Those that were made here. Unless they have been shared since, they can be freed without waiting for .NET's collector.
    private List<Symbol> _made = [];
    private long _limit = SmallestLimit;

    /// <summary>Whether enough have been added since the last pruning to make another worth its cost.</summary>
    public bool IsCrowded => _held.Count + _made.Count > _limit;

    public Cell Hold(Symbol symbol)
    {
        if (!symbol.IsPinned && symbol.Owner != this)
            _held.Add(symbol.Share());
        return symbol.Cell;
    }

    /// <summary>The atom of this name.</summary>
    public Cell Hold(string name)
    {
        var symbol = Symbols.Intern(name, this, out var isNew);
        if (isNew)
            _made.Add(symbol);
        return Hold(symbol);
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
        _made.ForEach(symbol => symbol.Share());
        if (_held.Count + _made.Count > 64)
            (_held, _made) = ([], []);
        _held.Clear();
        _made.Clear();
        _limit = SmallestLimit;
    }

    /// <summary>Lets go of all but those that the census has seen.</summary>
    public void Prune(SymbolCensus census)
    {
        _held.RemoveWhere(symbol => !census.Has(symbol));
        Symbols.Release(_made, census);
        _limit = SmallestLimit + (2L * (_held.Count + _made.Count)) + (census.CellsSeen / 64);
    }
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
