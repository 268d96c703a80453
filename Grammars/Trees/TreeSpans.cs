namespace LogicNlp.Grammars;

/// <summary>
/// Gives a tree of any formalism its spans, by finding its leaves in the tokens. A leaf is mostly a whole token, but may be a letter
/// of one, or a word that one stands for.
/// </summary>
internal sealed class TreeSpans(TokenList tokens, int from, int to)
{
    private int _token = from;

    // How much of the token's word the leaves have taken.
    private int _taken;

    private int Here => _taken == 0 ? tokens.StartOf(_token) : Math.Min(tokens.StartOf(_token) + _taken, tokens.Lexemes[_token].End);

    public Tree Locate(Tree tree) => Recursion.Run<Tree, Tree>(tree, node =>
    {
        if (node.IsWord)
            return new(node.At(Take(node.Label), []));
        var empty = tokens.Lines.Span(Here, Here);
        return new(node.Children, parts => node.At(Around(parts) ?? empty, parts));
    });

    private static InputSpan? Around(Tree[] parts)
    {
        if (Array.Find(parts, part => part.Span!.Value.Length > 0)?.Span is not { } first)
            return null;
        return first with { Length = parts.Max(part => part.Span!.Value.Length > 0 ? part.Span.Value.End : 0) - first.Offset };
    }

    private InputSpan Take(string leaf)
    {
        if (!Begins(_token, _taken, leaf) && Words.Split(leaf) is [var first, _, ..] pieces && Begins(_token, _taken, first))
        {
            var spans = Array.ConvertAll(pieces, Take);
            return tokens.Lines.Span(spans[0].Offset, spans[^1].End);
        }
        if (!Begins(_token, _taken, leaf) && Begins(_token + 1, 0, leaf))
            (_token, _taken) = (_token + 1, 0);
        var start = Here;
        if (_token >= to)
            return tokens.Lines.Span(start, start);
        var tokenEnd = tokens.Lexemes[_token].End;
        if (!Begins(_token, _taken, leaf))
            return tokens.Lines.Span(start, leaf.Any(char.IsLetterOrDigit) ? tokenEnd : start);
        _taken += leaf.Length;
        if (_taken < tokens.WordAt(_token).Length)
            return tokens.Lines.Span(start, Here);
        (_token, _taken) = (_token + 1, 0);
        return tokens.Lines.Span(start, tokenEnd);
    }

    private bool Begins(int token, int taken, string leaf) =>
        token < to && tokens.WordAt(token)[taken..].StartsWith(leaf, StringComparison.OrdinalIgnoreCase);
}
