namespace LogicNlp.Logic;

/// <summary>An engine's complete tables.</summary>
internal sealed class CompletedTables : EnginePart
{
    private readonly Dictionary<Cell[], Table> _byCall = new(VariantComparer.Instance);

    public long Bytes { get; private set; }

    /// <summary>An incremental table is dropped if there have been changes since it was opened.</summary>
    public Table? Find(ReadOnlySpan<Cell> call, long changes)
    {
        lock (_byCall)
        {
            if (!_byCall.GetAlternateLookup<ReadOnlySpan<Cell>>().TryGetValue(call, out var table) || !table.IsStale(changes))
                return table;
            Remove(table);
            return null;
        }
    }

    public List<Table> All()
    {
        lock (_byCall)
            return [.. _byCall.Values];
    }

    public void Remove(Table table)
    {
        lock (_byCall)
            Bytes -= _byCall.Remove(table.Call, out var removed) ? removed.Bytes : 0;
    }

    public void Add(Table table)
    {
        lock (_byCall)
            Bytes += _byCall.TryAdd(table.Call, table) ? table.Bytes : 0;
    }

    public override void CountSymbols(SymbolCensus census)
    {
        lock (_byCall)
        {
            foreach (var table in _byCall.Values)
                table.CountSymbols(census);
        }
    }

    public void Clear()
    {
        lock (_byCall)
        {
            _byCall.Clear();
            _byCall.TrimExcess();
            Bytes = 0;
        }
    }
}

internal static class TablingParts
{
    extension(EngineState engine)
    {
        public CompletedTables Tables => engine.Part<CompletedTables>();
    }

    extension(Machine m)
    {
        public OpenTables Tables => (OpenTables)(m.OpenTables ??= new OpenTables(m));
    }
}
