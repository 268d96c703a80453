using System.Collections.Concurrent;

namespace LogicNlp.Apsg;

/// <summary>A program's attributes, by their slots, and its named records. A caller may add to both on any thread.</summary>
internal sealed class Names
{
    public const int Segtype = 0, Fw = 1, Lw = 2, Str = 3, Name = 4, Sup = 5;

    private readonly ConcurrentDictionary<string, int> _slots = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, ApsgRecord> _records = new(StringComparer.OrdinalIgnoreCase);
    private string[] _attributes = [];

    public Names() => Array.ForEach(["SEGTYPE", "FW", "LW", "STR", "NAME", "SUP"], name => Slot(name));

    public IReadOnlyList<string> Attributes => _attributes;

    public int? FindSlot(string attribute) => _slots.TryGetValue(attribute, out var slot) ? slot : null;

    public int Slot(string attribute)
    {
        lock (_slots)
        {
            if (!_slots.ContainsKey(attribute))
                _attributes = [.. _attributes, attribute.ToUpperInvariant()];
            return _slots.GetOrAdd(attribute, _attributes.Length - 1);
        }
    }

    public ApsgRecord Record(string name) => _records.GetOrAdd(name, key =>
    {
        var record = new ApsgRecord(this, []) { IsNamed = true };
        record.Set(Name, new StringTerm(key.ToUpperInvariant()));
        return record;
    });
}
