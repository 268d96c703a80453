using System.Text;

namespace LogicNlp.Logic;

internal sealed partial class Lexer
{
    private const int NoCharacter = -2;

    private readonly StringBuilder _quoted = new();

    /// <summary>Where the first quoted atom with a line break in it starts. That is allowed, but is often a missing quote.</summary>
    public int? BrokenQuote { get; set; }

    /// <summary>Takes <see cref="BrokenQuote"/> for a missing quote, and goes back to just after it.</summary>
    public SourceException MissingQuote(int start, int quote = '\'')
    {
        source.Position = start + 1;
        return Error(start, $"expected a closing {(char)quote} for the text that starts here");
    }

    private string ReadQuoted(int quote, int start)
    {
        var conversions = source.Conversions;
        source.Conversions = null;
        try
        {
            return ReadQuotedAsWritten(quote, start);
        }
        finally
        {
            source.Conversions = conversions;
        }
    }

    private string ReadQuotedAsWritten(int quote, int start)
    {
        _quoted.Clear();
        SourceException? badEscape = null;
        while (true)
        {
            var c = source.Next();

            if (c == CharSource.End || (Rules.IsStrict && c is '\n' or '\t'))
                throw MissingQuote(start, quote);
            if (c == '\n' && quote == '\'')
                BrokenQuote ??= start;
            if (c == quote && !source.Accept((char)quote))
                return badEscape is null ? _quoted.ToString() : throw badEscape;
            try
            {
                c = c == '\\' && Rules.HasEscapes ? ReadEscape() : c;
            }
            catch (SourceException error)
            {
                badEscape ??= error;
            }
            if (c >= 0)
                _quoted.AppendCode(c);
        }
    }

    /// <summary>Reads what follows a backslash.</summary>
    private int ReadEscape()
    {
        var start = source.Position - 1;
        if (Characters.DigitValue(source.Peek()) < 8)
            return ReadCode(start, 8, digits: null);
        var c = source.Next();
        switch (c)
        {
            case 'u' or 'U' or 'c' or 'e' or 's' when Rules.IsStrict:
                throw Error(start, $"expected one of ISO's escapes, found \\{(char)c}");
            case 'x':
                return ReadCode(start, 16, digits: null);
            case 'u' or 'U':
                return ReadCode(start, 16, c == 'u' ? 4 : 8);
            case 'c':
                while (Characters.IsLayout(source.Peek()))
                    source.Next();
                return NoCharacter;
            default:
                return c switch
                {
                    'a' => '\a',
                    'b' => '\b',
                    'e' => '\e',
                    'f' => '\f',
                    'n' => '\n',
                    'r' => '\r',
                    's' => ' ',
                    't' => '\t',
                    'v' => '\v',
                    '\n' or CharSource.End => NoCharacter,
                    '\\' or '\'' or '"' or '`' => c,
                    _ => throw Error(start, $"expected an escape such as \\n or \\\\, found {Characters.Describe(c)} after the backslash"),
                };
        }
    }

    private int ReadCode(int start, int radix, int? digits)
    {
        long code = 0;
        var count = 0;
        for (; count != digits && Characters.DigitValue(source.Peek()) < radix; count++)
            code = Math.Min((code * radix) + Characters.DigitValue(source.Next()), CodePoints.Max + 1);
        if (digits is null && !source.Accept('\\') && Rules.IsStrict)
            throw Error(start, "expected a backslash to close this escape");
        return count >= (digits ?? 1) && CodePoints.IsValid(code)
            ? (int)code
            : throw Error(start, "expected the digits of a Unicode code point in this escape");
    }
}
