using System.Buffers;
using System.Collections;

namespace LogicNlp.Grammars;

internal enum LexemeKind
{
    /// <summary>A word or a symbol.</summary>
    Word,
    Number,
    Quoted,
    Date,

    /// <summary>One whose value a user's code gave, and is no atom.</summary>
    Custom,

    /// <summary>One that no grammar takes, such as a string without its end. Its value is a string that says what is wrong.</summary>
    Invalid,
}

/// <summary>A token as it is stored. Without a value, that is worked out from its text when it is needed.</summary>
internal readonly record struct Lexeme(int Start, int End, LexemeKind Kind, Term? Value = null);

/// <summary>
/// A text with its tokens. As a list it has their words, so it passes through every formalism, and those that can use more ask for it.
/// </summary>
internal sealed class TokenList(string text, Tokeniser tokeniser) : IReadOnlyList<string>
{
    // A longer array would go to the large object heap, whose collections cost more than the parse.
    private const int LongestUnpooled = 2048;
    private const int CharactersPerToken = 3;

    private static readonly Atom InvalidName = "$invalid";

    private Lexeme[] _lexemes = NewArray(1 + (text.Length / CharactersPerToken));

    public string Text => text;

    public Tokeniser Tokeniser => tokeniser;

    public int Count { get; private set; }

    /// <summary>False if the caller gave only words, and the text was made of them.</summary>
    public bool HasSource { get; private init; } = true;

    /// <summary>Whether it is only the start of a text, so that space at its end matters.</summary>
    public bool IsPartial { get; init; }

    public ReadOnlySpan<Lexeme> Lexemes => _lexemes.AsSpan(0, Count);

    public LineMap Lines => field ??= new LineMap(text);

    /// <summary>A word in the grammar's spelling, and any other token as it was typed.</summary>
    public string this[int index] => Lexemes[index] is { Kind: LexemeKind.Word, Value: Atom word } ? word.Name : TextAt(index).ToString();

    public static TokenList Of(IReadOnlyList<string> words)
    {
        if (words is TokenList tokens)
            return tokens;
        var joined = new TokenList(string.Join(' ', words), Tokeniser.Default) { HasSource = false };
        var start = 0;
        foreach (var word in words)
        {
            joined.AddWord(start, start + word.Length, word);
            start += word.Length + 1;
        }
        return joined;
    }

    /// <summary>The text that the words came from, or else the words with spaces between them.</summary>
    public override string ToString() => Text;

    public static string TextOf(IReadOnlyList<string> words) => (words as TokenList)?.Text ?? string.Join(' ', words);

    public void Add(Lexeme lexeme)
    {
        if (Count == _lexemes.Length)
        {
            var longer = NewArray(2 * Count);
            _lexemes.CopyTo(longer, 0);
            Return(_lexemes);
            _lexemes = longer;
        }
        _lexemes[Count++] = lexeme;
    }

    /// <summary>Empties it, so that its memory can serve the next text. Nothing may be using it.</summary>
    public void Recycle()
    {
        Return(_lexemes);
        (_lexemes, Count) = ([], 0);
    }

    public void AddWord(int start, int end, string word) => Add(new Lexeme(start, end, LexemeKind.Word, new Atom(word)));

    public void AddInvalid(int start, int end, string fault) => Add(new Lexeme(start, end, LexemeKind.Invalid, new StringTerm(fault)));

    /// <summary>Takes away the last tokens, as long as they are such.</summary>
    public void DropFinal(Func<string, bool> isDropped)
    {
        while (Count > 0 && Lexemes[^1].Kind == LexemeKind.Word && isDropped(this[Count - 1]))
            Count--;
    }

    public ReadOnlySpan<char> TextAt(int index) => text.AsSpan(Lexemes[index].Start..Lexemes[index].End);

    public ReadOnlySpan<char> WordAt(int index) =>
        Lexemes[index] is { Kind: LexemeKind.Word, Value: Atom word } ? word.Name : TextAt(index);

    public Term ValueAt(int index) => Lexemes[index] switch
    {
        { Kind: LexemeKind.Invalid } => InvalidName[new StringTerm(this[index])],
        { Value: { } value } => value,
        { Kind: LexemeKind.Number } => Literals.NumberOf(TextAt(index))!,
        { Kind: LexemeKind.Quoted } => new StringTerm(Literals.Unquote(TextAt(index))),
        { Kind: LexemeKind.Date } => Literals.TermOf(Literals.DateOf(TextAt(index))!.Value),
        _ => this[index],
    };

    /// <summary>The stretch of the tokens from one up to another. If there are none, it is empty and stands where they would.</summary>
    public InputSpan SpanOf(int from, int to) =>
        from < to ? Lines.Span(Lexemes[from].Start, Lexemes[to - 1].End) : Lines.Span(StartOf(from), StartOf(from));

    /// <summary>After the last token, this is where that ends.</summary>
    public int StartOf(int index)
    {
        if (index < Count)
            return Lexemes[index].Start;
        return Count == 0 ? 0 : Lexemes[^1].End;
    }

    public List<InputToken> ToTokens() =>
        [.. Enumerable.Range(0, Count).Select(i => new InputToken(TextAt(i).ToString(), PublicValueAt(i), SpanOf(i, i + 1)))];

    /// <summary>The places of other words for the same text, which a formalism has split in a way of its own.</summary>
    public TokenList Locate(IReadOnlyList<string> words)
    {
        var located = new TokenList(text, tokeniser);
        var next = 0;
        foreach (var word in words)
        {
            var found = next;
            while (found < Count && !this[found].Equals(word, StringComparison.OrdinalIgnoreCase))
                found++;
            if (found == Count)
                found = next;
            var (start, end) = found < Count ? (Lexemes[found].Start, Lexemes[found].End) : (StartOf(Count), StartOf(Count));
            located.AddWord(start, end, word);
            next = Math.Min(found + 1, Count);
        }
        return located;
    }

    public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Lexeme[] NewArray(int length) => length > LongestUnpooled ? ArrayPool<Lexeme>.Shared.Rent(length) : new Lexeme[length];

    private static void Return(Lexeme[] array)
    {
        if (array.Length > LongestUnpooled)
            ArrayPool<Lexeme>.Shared.Return(array, clearArray: true);
    }

    private Term PublicValueAt(int index) =>
        (Lexemes[index].Kind == LexemeKind.Word && !tokeniser.GivesValues ? NumberWords.ValueOf(this[index]) : null) ?? ValueAt(index);
}
