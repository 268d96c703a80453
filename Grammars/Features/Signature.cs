namespace LogicNlp.Grammars;

/// <summary>
/// Boils the categories of one name down to a byte for each feature: zero if it is open, and otherwise a hash of its
/// constant. Two that differ in a byte where neither is zero cannot unify.
/// </summary>
internal sealed class Signature
{
    // The category's own features come first, then those of the structures directly beneath it.
    private readonly List<Lane> _lanes = [];

    public Signature(Layouts layouts, Layout layout)
    {
        for (var i = 0; i < layout.Features.Count; i++)
            _lanes.Add(new Lane(i, -1, Cell.None));
        for (var i = 0; i < layout.Features.Count; i++)
        {
            for (var j = 0; j < layouts.OfValue(layout.Features[i])?.Features.Count; j++)
                _lanes.Add(new Lane(i, j, layouts.OfValue(layout.Features[i])!.Functor));
        }
    }

    public void Write(Store store, Cell category, Span<byte> bytes)
    {
        for (var i = 0; i < Math.Min(bytes.Length, _lanes.Count); i++)
        {
            var value = store.Argument(category, _lanes[i].Outer);
            if (_lanes[i].Inner >= 0)
                value = store.Has(value, _lanes[i].Functor) ? store.Argument(value, _lanes[i].Inner) : Cell.None;
            var hash = (uint)(value.IsAtom ? value.Symbol : value.IntegerValue);
            bytes[i] = value.IsPointer ? (byte)0 : (byte)(1 + (hash % 255));
        }
    }

    private sealed record Lane(int Outer, int Inner, Cell Functor);
}
