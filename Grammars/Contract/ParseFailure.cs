namespace LogicNlp.Grammars;

/// <summary>A word of a sentence that the grammar does not know.</summary>
/// <param name="Position">Its place in the sentence, from 0.</param>
/// <param name="Word">The word.</param>
/// <param name="Suggestions">Known words that are spelt nearly so, the likeliest first.</param>
public sealed record UnknownWord(int Position, string Word, IReadOnlyList<string> Suggestions);

/// <summary>Why a sentence has no analysis.</summary>
public sealed class ParseFailure
{
    private const int MostUnknownWords = 10;
    private const int MostSuggestions = 3;
    private const int MostPartsShown = 10;

    private readonly Obstacle _obstacle;
    private readonly bool _isBottomUp;
    private readonly TokenList _tokens;
    private readonly bool _hasKnownWords;

    internal ParseFailure(Grammar grammar, IReadOnlyList<string> words, Obstacle obstacle)
    {
        (_obstacle, _isBottomUp, _tokens) = (obstacle, grammar.IsBottomUp, TokenList.Of(words));
        Found = Position < words.Count ? words[Position] : null;
        Span = obstacle.Place is var (start, end)
            ? _tokens.Lines.Span(start, end)
            : _tokens.SpanOf(Position, Math.Min(Position + 1, words.Count));
        _hasKnownWords = _tokens.Tokeniser.ExpectsKnownWords && !grammar.ReadsCharacters;
        UnknownWords = _hasKnownWords && !obstacle.IsRefusal && words is not TaggedWords ? FindUnknownWords(grammar) : [];
    }

    /// <summary>The place, from 0, of the first word that no analysis got past; or the number of words, if they ran out.</summary>
    public int Position => _obstacle.Position;

    /// <summary>The word there, or null at the end of the sentence.</summary>
    public string? Found { get; }

    /// <summary>Where that stands in the text. If the grammar was given words, the text is those with spaces between them.</summary>
    public InputSpan Span { get; }

    /// <summary>What went wrong, on one line and without its place.</summary>
    public string Message => Describe(place: "");

    /// <summary>What could have stood there.</summary>
    public Expectation Expected => _obstacle.Expected;

    /// <summary>From a formalism that works bottom-up: the longest parts that it found, from left to right.</summary>
    public IReadOnlyList<Fragment> Fragments => _obstacle.Fragments.Count > 0 ? _obstacle.Fragments : _obstacle.LongestParts;

    /// <summary>If only some values keep the sentence from parsing: those of the analysis that has the fewest.</summary>
    public IReadOnlyList<Clash> Clashes => _obstacle.Clashes;

    /// <summary>From a principle-based parser: what is wrong with the analysis that breaks the fewest principles.</summary>
    public IReadOnlyList<Violation> Violations => _obstacle.Violations;

    /// <summary>Why grammars that were called there gave nothing.</summary>
    public IReadOnlyList<CalleeFailure> Callees => _obstacle.Callees;

    /// <summary>Up to ten unknown words.</summary>
    public IReadOnlyList<UnknownWord> UnknownWords { get; }

    /// <summary>One line that says where, by the word's number or else by line and column.</summary>
    internal string Summary => Describe(HasColumns ? $"line {Span.Line}, column {Span.Column}: " : $"word {Position + 1}: ");

    internal bool HasColumns => !_tokens.Tokeniser.IsDefault;

    /// <summary>The message with its line and column. It prints with the line of the text, and a caret.</summary>
    /// <param name="source">What to call the text.</param>
    public Diagnostic ToDiagnostic(string source = "input") =>
        new(Severity.Error, Message, source, Span.Line, Span.Column, _tokens.Lines.LineText(Span.Line));

    /// <summary>
    /// For example: word 3: expected `close`, found `x`. If the grammar has chosen a tokeniser, it is <see cref="ToDiagnostic"/>.
    /// </summary>
    public override string ToString() => HasColumns ? ToDiagnostic().ToString() : Summary;

    /// <summary>What went wrong, without where.</summary>
    internal static string Reason(Obstacle obstacle, IReadOnlyList<string> words) =>
        Reason(obstacle, obstacle.Position < words.Count ? Phrases.Quote(words[obstacle.Position]) : null);

    private static string Reason(Obstacle obstacle, string? found)
    {
        if (obstacle.Violations.Count > 0)
            return string.Join("; ", obstacle.Violations);
        if (obstacle.Fragments.Count > 0)
            return $"the fragments are {string.Join(", ", obstacle.Fragments.Select(each => $"{each.Label} {Phrases.Quote(each.Text)}"))}";
        if (obstacle.IsRefusal || obstacle.Expected.IsEmpty || (obstacle.Expected.AllowsAnyWord && found is not null))
            return $"the grammar refuses {found ?? "the end"} here";
        return $"expected {obstacle.Expected}, found {found ?? "the end"}";
    }

    private static List<string> Near(string word, IEnumerable<string> known, IEnumerable<string> expected)
    {
        var near = Suggestions.Near(word, known.Union(expected), Suggestions.Tolerance(word)).Where(each => each != word).ToList();
        return [.. (near.Intersect(expected).Any() ? near.Intersect(expected) : near).Take(MostSuggestions)];
    }

    private static string Hint(IReadOnlyList<string> suggestions) =>
        suggestions.Count == 0 ? "" : $" (did you mean {Phrases.Or([.. suggestions.Select(Phrases.Quote)])}?)";

    private List<UnknownWord> FindUnknownWords(Grammar grammar)
    {
        // A word before the obstacle was accepted, even if the grammar does not name it; and one after it may be free text.
        var first = _obstacle.Fragments.Count + Violations.Count > 0 ? 0 : Position;
        var end = grammar.TakesFreeText ? Math.Min(Position + 1, _tokens.Count) : _tokens.Count;
        var live = grammar.LiveWords().ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. Enumerable.Range(first, Math.Max(0, end - first))
                .Where(i => _tokens.Lexemes[i].Kind == LexemeKind.Word && !grammar.Knows(_tokens[i]) && !live.Contains(_tokens[i]))
                .DistinctBy(i => _tokens[i])
                .Take(MostUnknownWords)
                .Select(i => new UnknownWord(i, _tokens[i], Near(_tokens[i], grammar.Vocabulary.Concat(live), NextWords(i)))),
        ];
    }

    private IEnumerable<string> NextWords(int position) =>
        position == Position ? Expected.Words.Select(phrase => phrase.Split(' ')[0]) : [];

    private string Describe(string place) => string.Join("; ", OwnReasons(place).Concat(Callees.Select(each => each.ToString())));

    private IEnumerable<string> OwnReasons(string place)
    {
        if (Found is not null && _tokens.Lexemes[Position] is { Kind: LexemeKind.Invalid, Value: StringTerm fault })
            return [place + fault.Value];
        if (Clashes.Count > 0)
            return Clashes.Select(clash => clash.ToString());
        var unknown = UnknownWords.Select(each => $"unknown word {Phrases.Quote(each.Word)}{Hint(each.Suggestions)}").ToList();
        var knowsNothingElse = _isBottomUp && Fragments.Count == 0 && Expected.Words.Count == 0;
        if (unknown.Count > 0 && (Violations.Count > 0 || knowsNothingElse))
            return unknown;
        if (Violations.Count + _obstacle.Fragments.Count > 0)
            return unknown.Prepend(Reason(_obstacle, found: null));
        var isUnknown = UnknownWords is [var first, ..] && first.Position == Position;
        var reason = place + Reason(_obstacle, isUnknown ? $"the {unknown[0]}" : DescribeFound());
        return [reason, .. unknown.Skip(isUnknown ? 1 : 0), .. DescribeParts(_obstacle.LongestParts)];
    }

    private static IEnumerable<string> DescribeParts(IReadOnlyList<Fragment> parts)
    {
        var shown = parts.Take(MostPartsShown).Select(each => $"{each.Label} {Phrases.Quote(each.Text)}".TrimStart());
        if (parts.Count > 0)
            yield return $"the longest parts are {string.Join(", ", shown)}{(parts.Count > MostPartsShown ? ", ..." : "")}";
    }

    private string? DescribeFound()
    {
        if (Found is null)
            return null;
        var text = _obstacle.Place is null ? Found : _tokens.Text[Span.Offset..Span.End];
        if (string.IsNullOrWhiteSpace(text))
            return text.AsSpan().ContainsAny('\r', '\n') ? "the end of the line" : "a space";
        if (_obstacle.IsRefusal)
            return Phrases.Quote(text);
        if (Expected.Words.Contains(text) && NumberWords.ValueOf(text) is not null)
            return $"the number {text}, which is not that word";
        return Phrases.Quote(text) + (_hasKnownWords || Expected.Words.Count == 1 ? "" : Hint(Near(text, [], NextWords(Position))));
    }
}
