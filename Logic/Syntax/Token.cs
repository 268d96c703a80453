namespace LogicNlp.Logic;

internal enum TokenKind
{
    Name,
    QuotedName,
    Variable,
    Number,
    String,
    BackQuoted,
    Punctuation,
    FullStop,
    EndOfText,
}

/// <summary>A token, with the indexes of its first character and of the one after its last.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Start, int End, Term? Number = null)
{
    public bool IsName => Kind is TokenKind.Name or TokenKind.QuotedName;

    public bool Is(char punctuation) => Kind == TokenKind.Punctuation && Text[0] == punctuation;

    public string Describe() => Kind switch
    {
        TokenKind.EndOfText => "the end of the text",
        TokenKind.FullStop => "the full stop that ends the clause",
        TokenKind.String or TokenKind.BackQuoted => "a string",
        TokenKind.Number => $"`{ErrorMessages.Show(Number!)}`",
        TokenKind.QuotedName => $"`{ErrorMessages.Show(Text)}`",
        _ => $"`{CodePoints.Excerpt(Text, ErrorMessages.LongestCulprit)}`",
    };
}
