namespace LogicNlp.Logic;

/// <summary>Splits Prolog text into tokens. After an error it has always moved on, so reading can resume.</summary>
internal sealed partial class Lexer(CharSource source)
{
    public SyntaxRules Rules { get; set; } = SyntaxRules.Standard;

    public Positions? Positions { get; set; }

    public Token Next()
    {
        SkipLayout();
        var start = source.Position;
        var c = source.Next();
        switch (c)
        {
            case CharSource.End:
                return Make(TokenKind.EndOfText, "", start);
            case '(' or ')' or '[' or ']' or '{' or '}' or ',' or '|':
                return Make(TokenKind.Punctuation, Punctuation(c), start);
            case '!' or ';':
                return Make(TokenKind.Name, c == '!' ? "!" : ";", start);
            case '\'':
                return Make(TokenKind.QuotedName, ReadQuoted(c, start), start);
            case '"':
                return Make(TokenKind.String, ReadQuoted(c, start), start);
            case '`':
                return Make(TokenKind.BackQuoted, ReadQuoted(c, start), start);
            case '.' when source.Peek() is CharSource.End or '%' || Characters.IsLayout(source.Peek()):
                return Make(TokenKind.FullStop, ".", start);
            case >= '0' and <= char.MaxValue when char.IsDigit((char)c):
                source.Position = start;
                var number = ReadNumberOfAnyScript();
                return new Token(TokenKind.Number, "", start, source.Position, number);
            default:
                return ReadWord(c, start);
        }
    }

    private static string Punctuation(int c) => c switch
    {
        '(' => "(",
        ')' => ")",
        '[' => "[",
        ']' => "]",
        '{' => "{",
        '}' => "}",
        ',' => ",",
        _ => "|",
    };

    private Token ReadWord(int first, int start)
    {
        var variable = Characters.StartsVariable(first);
        if (variable || Characters.StartsName(first))
        {
            while (Characters.IsAlphanumeric(source.Peek()))
                source.Next();
        }
        else if (Characters.IsSymbol(first))
        {
            while (Characters.IsSymbol(source.Peek()))
                source.Next();
        }
        else
        {
            throw Error(start, $"expected a term or an operator, found {Characters.Describe(first)}");
        }
        return Make(variable ? TokenKind.Variable : TokenKind.Name, source.Converted(start), start);
    }

    private void SkipLayout()
    {
        while (true)
        {
            var (start, c) = (source.Position, source.Peek());
            if (Characters.IsLayout(c))
            {
                source.Next();
                continue;
            }
            if (c == '%')
                source.SkipLine();
            else if (c == '/' && source.Peek(1) == '*')
                SkipBlockComment();
            else
                return;

            // Looking ahead passes a comment twice.
            if (Positions?.Comments is { } comments && (comments.Count == 0 || comments[^1].Start < start))
                comments.Add((start, source.Since(start).ToString()));
        }
    }

    private void SkipBlockComment()
    {
        var start = source.Position;
        source.Position += 2;
        while (true)
        {
            var c = source.Next();
            if (c == CharSource.End)
                throw Error(start, "expected `*/` to close this comment");
            if (c == '*' && source.Accept('/'))
                return;
        }
    }

    private Token Make(TokenKind kind, string text, int start) => new(kind, text, start, source.Position);

    private SourceException Error(int index, string message) => new(source.At(index, message));
}
