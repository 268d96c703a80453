namespace LogicNlp.Grammars;

/// <summary>Something to offer a person who is typing.</summary>
/// <param name="Text">A word, or a name of several.</param>
/// <param name="Span">What it replaces. That is empty if it is only inserted.</param>
public sealed record Completion(string Text, InputSpan Span);

/// <summary>Finds completions, from what a grammar expects where the word that is being typed begins.</summary>
internal sealed class Completer(Grammar grammar, string text, int caret, ParseOptions options)
{
    // An entry of several words may have been begun this many tokens back.
    private const int MostTokensBack = 4;

    private readonly string _typed = text[..caret];

    public List<Completion> Run()
    {
        var tokens = grammar.ReadStart(_typed, options.Exact);
        if (IsInComment(tokens))
            return [];
        var isInWord = caret > 0 && Scripts.IsSpacedLetter(text, Scripts.Previous(text, caret));
        var end = caret;
        while (isInWord && Scripts.IsSpacedLetter(text, end))
            end += CodePoints.Width(CodePoints.At(text, end));
        var begun = Starts(tokens).Select(start => From(start, end)).FirstOrDefault(found => found.Count > 0, []);
        var next = isInWord ? [] : From(caret, caret);

        // After a whole operator or word, the same again is no help.
        begun.RemoveAll(each => !isInWord && next.Count > 0 && each.Text == text[each.Span.Offset..caret]);
        if (tokens.StartOf(tokens.Count) < caret && next.Count > 0)
            return next;
        next.RemoveAll(rest => begun.Exists(whole => whole.Text == text[whole.Span.Offset..caret] + rest.Text));
        return [.. begun, .. next];
    }

    /// <summary>A word that is typed there would be no token.</summary>
    private bool IsInComment(TokenList tokens) => !tokens.Tokeniser.ExpectsKnownWords
        && !_typed.AsSpan(tokens.StartOf(tokens.Count)).IsWhiteSpace()
        && grammar.ReadStart(_typed + " x", options.Exact).Count == tokens.Count;

    /// <summary>Where what is being typed may begin: as far back as no space intervenes, and otherwise as near as can be.</summary>
    private IEnumerable<int> Starts(TokenList tokens)
    {
        var starts = grammar.ReadsCharacters
            ? Backwards(caret).Where(i => !Scripts.IsInsideWord(text, i) && !char.IsWhiteSpace(text[i]) && !char.IsLowSurrogate(text[i]))
            : Backwards(tokens.Count).Select(tokens.StartOf);
        return starts.Take(MostTokensBack).OrderBy(start => _typed[start..].Any(char.IsWhiteSpace) ? caret : start);

        static IEnumerable<int> Backwards(int count) => Enumerable.Range(1, count).Select(back => count - back);
    }

    private List<Completion> From(int start, int end)
    {
        var begun = FormC.Of(_typed[start..]);
        string[] beginnings = [begun, .. LetterCase.Variants(begun)];
        var span = new LineMap(text).Span(start, end);
        var words = grammar.Expect(grammar.ReadStart(_typed[..start], options.Exact), options).Words;
        return [.. words.Where(word => beginnings.Any(each => Begins(word, each))).Select(word => new Completion(word, span))];
    }

    private static bool Begins(string word, string beginning) => word.StartsWith(beginning, StringComparison.OrdinalIgnoreCase)
        || NameMatch.Of(beginning, word, ignoresCase: true).TextLength == beginning.Length;
}
