namespace LogicNlp.Grammars;

// What NLTK prints of a treebank's grammar but cannot read: labels such as PRP$, -LRB- and S|<NP-VP>, and a heading.
// Such a label counts only if some rule has it on the left, so that a stray mark in a rule is still an error.
internal sealed partial class NltkReader
{
    private const string Heading = "Grammar with ", StartInHeading = " productions (start state = ";

    /// <summary>The names that are read whole, whatever their characters.</summary>
    public HashSet<string> Labels { get; init; } = [];

    private static bool IsNameCharacter(char c) => IsWordCharacter(c) || c is '/' or '^' or '<' or '>' or '-';

    private static bool IsLabel(ReadOnlySpan<char> name)
    {
        if (name is "''")
            return true;
        var arrow = name.IndexOf("->");
        var hasArrowOfRule = arrow >= 0 && !name[..arrow].Contains('<');
        if (name[0] is '\'' or '"' or '%' or '#' or '|' || name.Contains('[') || hasArrowOfRule)
            return false;
        var isPlain = arrow < 0 && (IsWordCharacter(name[0]) || name[0] == '/');
        foreach (var character in name)
            isPlain &= IsNameCharacter(character);
        return !isPlain;
    }

    private static ReadOnlySpan<char> UpToSpace(ReadOnlySpan<char> text)
    {
        var end = 0;
        while (end < text.Length && !char.IsWhiteSpace(text[end]))
            end++;
        return text[..end];
    }

    private ReadOnlySpan<char> RestOfLine =>
        _text.AsSpan(_position) is var rest && rest.IndexOf('\n') is >= 0 and var end ? rest[..end] : rest;

    private void FindLabels()
    {
        if (notation == Notation.Fcfg)
            return;
        foreach (var range in _text.AsSpan().Split('\n'))
        {
            var line = _text.AsSpan(range).Trim();
            var name = UpToSpace(line);
            // The tag # is told from a comment by its entry.
            var isPoundEntry = notation == Notation.Pcfg && line.StartsWith("# -> '") && line.Contains("' [", StringComparison.Ordinal);
            if (line[name.Length..].TrimStart().StartsWith("->") && (isPoundEntry || IsLabel(name)))
                Labels.Add(name.ToString());
        }
    }

    private string? LabelAhead()
    {
        var lookup = Labels.GetAlternateLookup<ReadOnlySpan<char>>();
        if (Labels.Count == 0 || !lookup.TryGetValue(UpToSpace(_text.AsSpan(_position)), out var label))
            return null;
        var isComment = label == "#" && !RestOfLine.TrimEnd().EndsWith(']');
        return isComment ? null : label;
    }

    private bool TryReadHeading()
    {
        if (!_text.AsSpan(_position).StartsWith(Heading) || RestOfLine.IndexOf(StartInHeading) is not (>= 0 and var index))
            return false;
        var name = RestOfLine[(index + StartInHeading.Length)..].TrimEnd();
        if (notation == Notation.Fcfg || name is not [_, .., ')'])
            return false;
        Start = (new RuleSymbol(name[..^1].ToString(), FeatureList.Empty), _position);
        return true;
    }
}
