using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Reads names, numbers, dates, quoted strings, and the longest operator that the grammar has.</summary>
internal sealed class FormalScanner : Scanner
{
    public override int Read(in Scan scan, int start)
    {
        var (tokens, known, isExact) = scan;
        var text = tokens.Text.AsSpan(start);
        var ignoresCase = tokens.Tokeniser.IgnoresCase && !isExact;
        if (known.LongestEntry(text, ignoresCase, out var length) is { } entry && length >= Literals.NameLength(text))
            return Add(tokens, new Lexeme(start, start + length, LexemeKind.Word, entry));
        if (char.IsAsciiDigit(text[0]))
            return ReadNumeric(scan, start);
        if (text[0] is '"' or '\'' or '“')
            return ReadQuoted(tokens, start);
        var word = text[..(Literals.NameLength(text) is > 0 and var name ? name : NameMatch.LetterLength(text))];
        var atom = known.Find(word);
        if (atom is null && (ignoresCase || !Ascii.IsValid(word)))
        {
            var typed = FormC.Of(word.ToString());
            atom = (ignoresCase ? known.Spelling(typed) : null) ?? typed;
        }
        return Add(tokens, new Lexeme(start, start + word.Length, LexemeKind.Word, atom));
    }

    private static int Add(TokenList tokens, Lexeme lexeme)
    {
        tokens.Add(lexeme);
        return lexeme.End;
    }

    private static int ReadQuoted(TokenList tokens, int start)
    {
        var text = tokens.Text.AsSpan(start);
        if (Literals.QuotedLength(text) is > 0 and var length)
            return Add(tokens, new Lexeme(start, start + length, LexemeKind.Quoted));
        var end = start + (text.IndexOfAny('\r', '\n') is >= 0 and var line ? line : text.Length);
        tokens.AddInvalid(start, end, "this string has no closing quote");
        return end;
    }
}
