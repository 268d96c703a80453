using Sprache;
using static LogicNlp.Grammars.Reading;

namespace LogicNlp.Grammars;

/// <summary>An S-expression, and the index in its text at which it starts. <c>'x</c> is read as <c>(quote x)</c>.</summary>
internal abstract record SExpression(int Position)
{
    /// <summary>A plain symbol in lower case, for comparing with keywords; otherwise null.</summary>
    public string? Key => this is SSymbol { IsEscaped: false } symbol ? symbol.Text.ToLowerInvariant() : null;

    /// <summary>The key of a list's first item.</summary>
    public string? Head => this is SList { Items: [var first, ..] } ? first.Key : null;

    /// <summary>A symbol's text with bars around it, if it would otherwise be read as something else.</summary>
    public static string Escape(string text) =>
        text is "" or "." or "*" or "+" or "#" or "@" or ['$' or '#', ..]
        || text[0] == '\''
        || !text.All(SExpressionReader.IsSymbolCharacter)
            ? Barred(text)
            : text;

    public static string Barred(string text) => Between('|', text);

    public static string Quoted(string text) => Between('"', text);

    private static string Between(char mark, string text) =>
        $"{mark}{text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace($"{mark}", $"\\{mark}", StringComparison.Ordinal)}{mark}";
}

/// <summary>A symbol or number. One that was written between bars has no special meaning.</summary>
internal sealed record SSymbol(string Text, bool IsEscaped, int Position) : SExpression(Position);

internal sealed record SString(string Text, int Position) : SExpression(Position);

internal sealed record SList(SExpression[] Items, int Position) : SExpression(Position);

/// <summary>The one reader for the notations that are written in Lisp's syntax.</summary>
internal static class SExpressionReader
{
    /// <summary>Whatever walks an expression may recurse.</summary>
    private const int DeepestNesting = 100;

    private static readonly Parser<SExpression> Text = Located<string, SExpression>(Between('"'), (text, start) =>
        new SString(text, start));

    private static readonly Parser<SExpression> Escaped =
        Located<string, SExpression>(Between('|'), (text, start) => new SSymbol(text, IsEscaped: true, start));

    private static readonly Parser<SExpression> Symbol =
        Located<string, SExpression>(Run(IsSymbolCharacter), (text, start) => new SSymbol(text, IsEscaped: false, start));

    private static readonly Parser<SExpression>?[] ByDepth = new Parser<SExpression>[DeepestNesting + 1];

    /// <summary>An apostrophe is a quote only at the start, so that <c>don't</c> is one symbol.</summary>
    public static bool IsSymbolCharacter(char c) =>
        !char.IsWhiteSpace(c) && !char.IsControl(c) && c is not ('(' or ')' or '"' or ';' or '|' or '“' or '”' or '‘');

    /// <exception cref="SourceException">The text is malformed.</exception>
    public static List<SExpression> ReadAll(SourceText source)
    {
        try
        {
            var result = Expression(0).Many()(SkipLayout(new Cursor(source.Text)));
            return result.Remainder.AtEnd ? [.. result.Value] : throw Unexpected(result.Remainder);
        }
        catch (ParseException error)
        {
            throw new SourceException(source.At(error.Position.Pos, error.Message));
        }
    }

    private static Parser<SExpression> Expression(int depth) => input => depth <= DeepestNesting
        ? (ByDepth[depth] ??= Make(depth))(input)
        : throw Error(input.Position, $"expected lists nested at most {DeepestNesting} deep");

    private static Parser<SExpression> Make(int depth)
    {
        var inner = Expression(depth + 1);
        var items = inner.Many();
        var quoted = Located(Lexeme(Parse.AnyChar), (_, start) => start)
            .Then(start =>
                Need(inner, start, "expected something after the quote")
                    .Select(item => (SExpression)new SList([new SSymbol("quote", IsEscaped: false, start), item], start)));
        var list = Located(Lexeme(Parse.AnyChar), (_, start) => start)
            .Then(start => items.Then(all => Closing(start).Return<char, SExpression>(new SList([.. all], start))));
        return Lexeme(Choose(first => first switch
        {
            '\'' => quoted,
            '(' => list,
            '"' => Text,
            '|' => Escaped,
            _ => Symbol,
        }));
    }

    private static Parser<char> Closing(int start) => input => input switch
    {
        { AtEnd: true } => throw Error(start, "expected a closing ) for the list that starts here"),
        { Current: ')' } => Result.Success(')', input.Advance()),
        _ => throw Unexpected(input),
    };

    private static Parser<string> Between(char quote) =>
        Located(Parse.AnyChar, (_, start) => start).Then(start =>
            from pieces in Choose(first => first == '\\'
                ? Parse.AnyChar.Then(_ => Parse.AnyChar).Select(char.ToString)
                : Run(c => c != quote && c != '\\')).Many()
            from close in Need(Parse.Char(quote), start, $"expected a closing {quote} for the text that starts here")
            select string.Concat(pieces));

    private static Parser<T> Need<T>(Parser<T> parser, int start, string message) => Reading.Need(parser, _ => Error(start, message));

    private static ParseException Unexpected(IInput input) =>
        Error(
            input.Position,
            input.Current == ')'
                ? "found `)`, which closes no list"
                : $"expected a list, a symbol or a string, found {Characters.Describe(input.Current)}");
}
