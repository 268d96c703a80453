namespace LogicNlp.Logic;

/// <summary>An engine's complete tables, for each version of its program that is in use.</summary>
internal sealed class SharedTables : EnginePart
{
    private readonly Dictionary<long, CompletedTables> _byVersion = [];

    public CompletedTables Of(long version)
    {
        lock (_byVersion)
            return _byVersion.TryGetValue(version, out var known) ? known : _byVersion[version] = new CompletedTables();
    }

    public void Clear(long fromVersion = 0) => ForEach(version => version >= fromVersion, version => _byVersion[version].Clear());

    public void ForgetBefore(long oldest) => ForEach(version => version < oldest, version => _byVersion.Remove(version));

    public override void CountSymbols(SymbolCensus census) => ForEach(_ => true, version => _byVersion[version].CountSymbols(census));

    private void ForEach(Func<long, bool> isChosen, Action<long> work)
    {
        lock (_byVersion)
        {
            foreach (var version in _byVersion.Count == 0 ? [] : _byVersion.Keys.Where(isChosen).ToArray())
                work(version);
        }
    }
}

/// <summary>Complete tables, by their calls.</summary>
internal sealed class CompletedTables
{
    private readonly Dictionary<Cell[], Table> _byCall = new(VariantComparer.Instance);

    public long Bytes { get; private set; }

    /// <summary>Counts the times that tables were abolished. One that was open then may rest on facts that are gone.</summary>
    public long Abolitions { get; private set; }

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

    /// <summary>Gives false, and adds nothing, if <see cref="Abolitions"/> has changed since the group was opened.</summary>
    public bool TryAdd(List<Table> group, long abolitions)
    {
        lock (_byCall)
        {
            if (abolitions != Abolitions)
                return false;
            foreach (var table in group)
                Bytes += _byCall.TryAdd(table.Call, table) ? table.Bytes : 0;
            return true;
        }
    }

    public void NoteAbolition()
    {
        lock (_byCall)
            Abolitions++;
    }

    public void CountSymbols(SymbolCensus census)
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
            Abolitions++;
        }
    }
}

internal static class TablingParts
{
    extension(EngineState engine)
    {
        public SharedTables Tables => engine.Part<SharedTables>();
    }

    extension(Machine m)
    {
        public OpenTables Tables => (OpenTables)(m.OpenTables ??= new OpenTables(m));
    }
}
