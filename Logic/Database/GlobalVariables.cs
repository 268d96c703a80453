using System.Collections.Concurrent;

namespace LogicNlp.Logic;

/// <summary>The values of <c>nb_setval/2</c> and <c>flag/3</c>, which all of an engine's queries share.</summary>
internal sealed class GlobalVariables
{
    private const int BytesPerEntry = 120;

    private readonly ConcurrentDictionary<string, Cell[]> _values = new();
    private long _bytes;

    /// <summary>Held for each change, and by whoever makes one from the value that it replaces.</summary>
    public Lock Lock { get; } = new();

    public IEnumerable<string> Names => _values.Keys;

    public IEnumerable<Cell[]> Values => _values.Values;

    public Cell[]? Find(string name) => _values.GetValueOrDefault(name);

    public void Set(Machine m, string name, Cell value)
    {
        var stored = m.Save(value, CopyMode.WithAttributes).Cells;
        m.RetainAtoms(stored, isData: true);
        lock (Lock)
        {
            var growth = BytesOf(name, stored) - BytesOf(name, Find(name));
            if (growth > 0 && _bytes + growth > Math.Max(m.MemoryLimit, m.Engine.MemoryLimit))
                throw Errors.Resource("memory");
            Count(m, growth);
            _values[name] = stored;
        }
    }

    public void Remove(Machine m, string name)
    {
        lock (Lock)
        {
            if (_values.TryRemove(name, out var old))
                Count(m, -BytesOf(name, old));
        }
    }

    private static long BytesOf(string name, Cell[]? value) =>
        value is null ? 0 : BytesPerEntry + ((long)name.Length * sizeof(char)) + ((long)value.Length * Cells.Size);

    private void Count(Machine m, long growth)
    {
        if (growth > 0)
            m.Retain(growth);
        else
            m.Release(-growth);
        _bytes += growth;
    }
}
