namespace LogicNlp.Grammars;

/// <summary>The list that a DCG reads, and the way back from its items to the words.</summary>
internal sealed class DcgInput
{
    private readonly IReadOnlyList<string> _words;
    private readonly int _firstWord;

    // Only for a grammar over characters.
    private readonly List<int>? _codes;

    private DcgInput(IReadOnlyList<string> words, int firstWord, List<Term> items, List<int>? codes)
    {
        _words = words;
        _firstWord = firstWord;
        _codes = codes;
        List = Term.List(items);
        Items = items;
    }

    public Term List { get; }

    public List<Term> Items { get; }

    public int Length => Items.Count;

    public static DcgInput OfWords(IReadOnlyList<string> words, int first, Func<string, Term> item) =>
        new(words, first, [.. words.Skip(first).Select(item)], null);

    public static DcgInput OfCharacters(IReadOnlyList<string> words, int first)
    {
        var codes = CodePoints.Of(string.Join(' ', words.Skip(first)));
        return new(words, first, codes.ConvertAll(code => (Term)code), codes);
    }

    /// <summary>The position among the words after this many items, or null in the middle of a word.</summary>
    public int? WordAt(int items)
    {
        if (_codes is null || items == 0)
            return _firstWord + items;
        if (items == Length)
            return _words.Count;
        return _codes[items] == ' ' ? _firstWord + 1 + _codes.Take(items).Count(code => code == ' ') : null;
    }

    /// <summary>The word that the item at this index belongs to, and the part of that word before it.</summary>
    public (int Word, string Before) Locate(int index)
    {
        if (_codes is null)
            return (_firstWord + index, "");
        var text = string.Concat(_codes[..index].Select(CodePoints.ToText));
        return (_firstWord + text.AsSpan().Count(' '), text[(text.LastIndexOf(' ') + 1)..]);
    }

    public IEnumerable<Tree> Leaves(int from, int to)
    {
        if (from >= to)
            return [];
        if (_codes is null)
            return WordLeaves(_firstWord + from, _firstWord + to);
        return [Tree.Word(string.Concat(_codes[from..to].Select(CodePoints.ToText)))];
    }

    private IEnumerable<Tree> WordLeaves(int from, int to)
    {
        for (var i = from; i < to; i++)
            yield return Tree.Word(_words[i]);
    }
}
