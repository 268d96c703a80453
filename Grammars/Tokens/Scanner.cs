namespace LogicNlp.Grammars;

/// <summary>What a scanner works on.</summary>
/// <param name="Tokens">Has the text, and takes the tokens.</param>
/// <param name="Known">The grammar's words.</param>
/// <param name="IsExact">Whether words are taken as they stand.</param>
internal readonly record struct Scan(TokenList Tokens, KnownWords Known, bool IsExact);

/// <summary>One of the ready ways to cut a text into tokens.</summary>
internal abstract class Scanner
{
    /// <summary>Adds the next token, or several. Gives the index after them, which is beyond the start.</summary>
    public abstract int Read(in Scan scan, int start);

    /// <summary>Whether the word is dropped at the end of a sentence, if the grammar does not know it.</summary>
    public virtual bool IsFinalMark(string word) => false;

    /// <summary>Reads the date or the number at a digit.</summary>
    protected static int ReadNumeric(in Scan scan, int start)
    {
        var (tokens, known, _) = scan;
        var text = tokens.Text.AsSpan(start);
        if (Literals.DateLength(text) is > 0 and var dateLength && known.TakesDates)
        {
            if (Literals.DateOf(text[..dateLength]) is null)
                tokens.AddInvalid(start, start + dateLength, "there is no such date");
            else
                tokens.Add(new Lexeme(start, start + dateLength, LexemeKind.Date));
            return start + dateLength;
        }
        const int surelyFinite = 300;
        var numeral = text[..Literals.NumberLength(text)];
        var end = start + numeral.Length;
        if (known.FindNumeral(numeral) is { } word)
            tokens.Add(new Lexeme(start, end, LexemeKind.Word, word));
        else if ((numeral.Length > surelyFinite || numeral.ContainsAny('e', 'E')) && Literals.NumberOf(numeral) is null)
            tokens.AddInvalid(start, end, "this number is too large");
        else
            tokens.Add(new Lexeme(start, end, LexemeKind.Number));
        return end;
    }
}

/// <summary>Gives every character, with its accents.</summary>
internal sealed class CharacterScanner : Scanner
{
    public override int Read(in Scan scan, int start)
    {
        var text = scan.Tokens.Text;
        var end = start + NameMatch.LetterLength(text.AsSpan(start));
        if (char.IsAscii(text[start]) && end == start + 1)
            scan.Tokens.Add(new Lexeme(start, end, LexemeKind.Word));
        else
            scan.Tokens.AddWord(start, end, FormC.Of(text[start..end]));
        return end;
    }
}
