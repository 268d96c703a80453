namespace LogicNlp.Logic;

/// <summary>Keeps the atoms of an engine's clauses, tables and global variables alive.</summary>
internal sealed class EngineAtoms
{
    private readonly Lock _lock = new();

    // Those of rules and compiled facts. A running query may need them after their clause is gone, in ways that no census sees.
    private readonly HeldSymbols _code = new();

    // Those of asserted facts, global variables and tables.
    private readonly HeldSymbols _data = new();
    private long _dataBytesKept;

    /// <summary>A floor for <see cref="PruneData"/> that spares all that are held now.</summary>
    public int DataTop => _data.Top;

    public bool IsCrowded => _code.IsCrowded || _data.IsCrowded;

    /// <summary>Whether enough atoms have come with data, for a query with this limit, to look for unused ones while it runs.</summary>
    public bool ShouldPruneData(long memoryLimit) => _data.IsCrowded || _data.Bytes - _dataBytesKept > memoryLimit / 8;

    /// <summary>Gives the bytes of those that were not held yet.</summary>
    public long Hold(ReadOnlySpan<Cell> stored, bool isData)
    {
        var held = isData ? _data : _code;
        lock (_lock)
        {
            var before = held.Bytes;
            held.HoldAll(stored);
            return held.Bytes - before;
        }
    }

    /// <summary>Gives the bytes that were freed.</summary>
    public long PruneData(SymbolCensus census, int floor = 0)
    {
        lock (_lock)
        {
            var before = _data.Bytes;
            _data.Prune(census, floor);
            _dataBytesKept = _data.Bytes;
            return before - _data.Bytes;
        }
    }

    /// <summary>Only while no query is running.</summary>
    public void PruneAll(SymbolCensus census)
    {
        lock (_lock)
            _code.Prune(census);
        PruneData(census);
    }
}
