namespace LogicNlp.Logic;

/// <summary>An engine's complete tables.</summary>
internal sealed class CompletedTables : EnginePart
{
    private readonly Dictionary<Cell[], Table> _byCall = new(VariantComparer.Instance);

    public long Bytes { get; private set; }

    public Table? Find(ReadOnlySpan<Cell> call)
    {
        lock (_byCall)
            return _byCall.GetAlternateLookup<ReadOnlySpan<Cell>>().TryGetValue(call, out var table) ? table : null;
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
