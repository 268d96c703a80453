using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Grammars;

/// <summary>
/// How a grammar cuts a text into tokens. It is immutable. The ready ones ask the grammar for its words, so an operator or an entry of
/// several words needs no declaration.
/// </summary>
public sealed class Tokeniser
{
    private readonly Scanner? _scanner;
    private readonly Func<string, IEnumerable<(int Offset, int Length, Term Value)>>? _own;
    private (TextPattern Pattern, Func<string, Term> Value)[] _patterns = [];
    private (string Start, string End)[] _comments = [];

    private Tokeniser(Scanner scanner) => _scanner = scanner;

    private Tokeniser(Func<string, IEnumerable<(int, int, Term)>> own) => _own = own;

    /// <summary>Splits at white space, as <see cref="Grammar.Split"/> describes.</summary>
    public static Tokeniser Default { get; } = new(new WordScanner());

    /// <summary>
    /// For natural language. It splits off punctuation and clitics such as the <c>'s</c> of <c>Kim's</c>, joins the grammar's entries of
    /// several words, takes the longest known word in a script without spaces, and fits letter case.
    /// </summary>
    public static Tokeniser Natural => field ??= new(new NaturalScanner());

    /// <summary>
    /// For a formal language: names, numbers, quoted strings, dates such as 2026-12-24, and the longest operator that the grammar has.
    /// It skips the comments of C#.
    /// </summary>
    public static Tokeniser Formal => field ??= new(new FormalScanner()) { _comments = [("//", "\n"), ("/*", "*/")] };

    /// <summary>Every character is a token, and so is every space.</summary>
    public static Tokeniser Characters => field ??= new(new CharacterScanner());

    internal bool IgnoresCase { get; private set; }

    internal bool IsDefault => this == Default;

    internal bool KeepsSpace => _scanner is CharacterScanner;

    /// <summary>Whether it tells numbers from words, which is otherwise left to the formalism.</summary>
    internal bool GivesValues => _scanner is not (WordScanner or CharacterScanner);

    /// <summary>Whether a word that the grammar does not name is worth a remark.</summary>
    internal bool ExpectsKnownWords => _scanner is WordScanner or NaturalScanner;

    /// <summary>A tokeniser of your own.</summary>
    /// <param name="tokens">
    /// Gives the tokens of a text from left to right, on any thread. A value has no variables; for a word it is an atom.
    /// </param>
    public static Tokeniser From(Func<string, IEnumerable<(int Offset, int Length, Term Value)>> tokens) => new(tokens);

    /// <summary>The same, with a further kind of token. Patterns are tried first, in their order, wherever a token starts.</summary>
    /// <param name="pattern">A regular expression. A match of no characters does not count.</param>
    /// <param name="value">Makes the token's value of its text. That has no variables.</param>
    /// <exception cref="ArgumentException">The pattern is malformed.</exception>
    /// <exception cref="InvalidOperationException">The tokeniser is one of your own.</exception>
    public Tokeniser WithPattern([StringSyntax(StringSyntaxAttribute.Regex)] string pattern, Func<string, Term> value)
    {
        var copy = Copy();
        copy._patterns = [.. _patterns, (new TextPattern(pattern), value)];
        return copy;
    }

    /// <summary>The same, with these comments in place of any that it had. A mark that is a word of the grammar starts none.</summary>
    /// <param name="comments">The marks around each kind. One that ends in "\n" goes to the end of its line.</param>
    /// <exception cref="ArgumentException">A mark is empty.</exception>
    /// <exception cref="InvalidOperationException">The tokeniser is one of your own.</exception>
    public Tokeniser WithComments(params IEnumerable<(string Start, string End)> comments)
    {
        var copy = Copy();
        copy._comments = [.. comments];
        return Array.Exists(copy._comments, marks => marks.Start == "" || marks.End == "")
            ? throw new ArgumentException("The marks of a comment cannot be empty.", nameof(comments))
            : copy;
    }

    /// <summary>The same, but a formal language's keywords may be in any letter case. Other names keep theirs.</summary>
    /// <exception cref="InvalidOperationException">The tokeniser is one of your own.</exception>
    public Tokeniser IgnoringCase()
    {
        var copy = Copy();
        copy.IgnoresCase = true;
        return copy;
    }

    internal TokenList Read(string text, KnownWords known, bool isExact, bool isPartial = false)
    {
        var tokens = new TokenList(text, this) { IsPartial = isPartial };
        if (_scanner is null)
            return ReadOwn(tokens);
        var (scan, skipsSpace) = (new Scan(tokens, known, isExact), !KeepsSpace);
        for (var at = 0; at < text.Length;)
        {
            if (skipsSpace && char.IsWhiteSpace(text[at]))
                at++;
            else
                at = SkipComment(scan, at) ?? ReadPattern(tokens, at) ?? _scanner.Read(scan, at);
        }
        if (!isExact && !isPartial && ExpectsKnownWords)
            tokens.DropFinal(word => _scanner.IsFinalMark(word) && !known.Has(word));
        return tokens;
    }

    private static void AddValue(TokenList tokens, int start, int end, Term? value)
    {
        if (value is not { IsGround: true })
            throw new InvalidOperationException($"The token {Phrases.Quote(tokens.Text[start..end])} must have a value without variables.");
        tokens.Add(new Lexeme(start, end, value is Atom ? LexemeKind.Word : LexemeKind.Custom, value));
    }

    private Tokeniser Copy() =>
        _own is null ? (Tokeniser)MemberwiseClone() : throw new InvalidOperationException("A tokeniser of your own has no settings.");

    private TokenList ReadOwn(TokenList tokens)
    {
        foreach (var (offset, length, value) in _own!(tokens.Text))
        {
            if (offset < tokens.StartOf(tokens.Count) || length < 0 || length > tokens.Text.Length - offset)
                throw new InvalidOperationException($"The token at {offset} must lie within the text, and after the one before it.");
            AddValue(tokens, offset, offset + length, value);
        }
        return tokens;
    }

    private int? SkipComment(in Scan scan, int at)
    {
        var text = scan.Tokens.Text;
        foreach (var (start, end) in _comments)
        {
            if (text[at] != start[0] || !text.AsSpan(at).StartsWith(start) || scan.Known.Find(start) is not null)
                continue;
            var found = text.IndexOf(end, at + start.Length, StringComparison.Ordinal);
            if (found < 0 && end != "\n")
                scan.Tokens.AddInvalid(at, text.Length, $"this comment has no closing {Phrases.Quote(end)}");
            return found < 0 ? text.Length : found + end.Length;
        }
        return null;
    }

    private int? ReadPattern(TokenList tokens, int at) => _patterns.Length == 0 ? null : MatchPattern(tokens, at);

    private int? MatchPattern(TokenList tokens, int at)
    {
        foreach (var (pattern, value) in _patterns)
        {
            if (pattern.LengthAt(tokens.Text, at) is not (> 0 and var length))
                continue;
            AddValue(tokens, at, at + length, value(tokens.Text.Substring(at, length)));
            return at + length;
        }
        return null;
    }
}
