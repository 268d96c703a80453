namespace LogicNlp.Grammars;

/// <summary>Finds the line and column of an index in a text, in logarithmic time.</summary>
internal sealed class LineMap
{
    private readonly string _text;
    private readonly List<int> _lineStarts = [0];

    // The second halves of surrogate pairs, which take no column.
    private readonly List<int> _secondHalves = [];

    public LineMap(string text)
    {
        _text = text;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && !text.AsSpan(i + 1).StartsWith('\n')))
                _lineStarts.Add(i + 1);
            else if (i > 0 && char.IsSurrogatePair(text[i - 1], text[i]))
                _secondHalves.Add(i);
        }
    }

    public InputSpan Span(int start, int end)
    {
        var line = CountBelow(_lineStarts, start + 1);
        var lineStart = _lineStarts[line - 1];
        var halves = CountBelow(_secondHalves, start) - CountBelow(_secondHalves, lineStart);
        return new InputSpan(start, end - start, line, start - lineStart - halves + 1);
    }

    public string LineText(int line)
    {
        var end = line < _lineStarts.Count ? _lineStarts[line] : _text.Length;
        return _text[_lineStarts[line - 1]..end].TrimEnd('\r', '\n');
    }

    private static int CountBelow(List<int> sorted, int limit)
    {
        var found = sorted.BinarySearch(limit);
        return found < 0 ? ~found : found;
    }
}
