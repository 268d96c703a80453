namespace LogicNlp.Logic;

/// <summary>A text whose positions count code points.</summary>
internal readonly struct TextView
{
    // How many characters a search may compare, at worst, between two looks at the clock.
    private const int ComparisonsPerPoll = 1 << 28;

    private readonly Store _store;

    // The UTF-16 index of each position, where those differ.
    private readonly int[]? _indexes;

    public TextView(Store store, string text)
    {
        _store = store;
        Text = text;
        Length = CodePoints.Count(text);
        if (Length == text.Length)
            return;
        store.Reserve((long)Length * sizeof(int));
        _indexes = new int[Length + 1];
        for (var i = 0; i < Length; i++)
            _indexes[i + 1] = _indexes[i] + CodePoints.Width(CodePoints.At(text, _indexes[i]));
    }

    public string Text { get; }

    public int Length { get; }

    public long IndexBytes => (long)(_indexes?.Length ?? 0) * sizeof(int);

    /// <summary>The first UTF-16 index of the part from this one on, or -1. The time can be the product of the lengths.</summary>
    public static int Find(Store polled, string text, string part, int from)
    {
        var starts = Math.Max(1, ComparisonsPerPoll / Math.Max(1, part.Length));
        for (; from <= text.Length - part.Length; from += starts)
        {
            polled.Poll();
            var window = text.AsSpan(from, Math.Min(text.Length - from, starts + part.Length - 1));
            if (window.IndexOf(part) is >= 0 and var found)
                return from + found;
        }
        return -1;
    }

    public void Poll() => _store.Poll();

    public IEnumerable<int> Boundaries() => _indexes ?? Enumerable.Range(0, Length + 1);

    public string Slice(int start, int length) =>
        _indexes is null ? Text.Substring(start, length) : Text[_indexes[start].._indexes[start + length]];

    public IEnumerable<int> Occurrences(string part)
    {
        for (var index = Find(_store, Text, part, 0); index >= 0; index = Find(_store, Text, part, index + 1))
        {
            if ((_indexes is null ? index : Array.BinarySearch(_indexes, index)) is >= 0 and var position)
                yield return position;
        }
    }
}
