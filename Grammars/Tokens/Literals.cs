using System.Globalization;
using System.Text;

namespace LogicNlp.Grammars;

/// <summary>
/// How numbers, dates, strings and names are written, for tokenisers and for the parts of a DCG alike.
/// Each function that measures one takes the text from its start on, and gives 0 if none stands there.
/// </summary>
internal static class Literals
{
    private const string DateFormat = "yyyy-MM-dd";
    private const string Escaped = "\n\r\t\b\f\\/\"'", Escapes = "nrtbf\\/\"'";
    private const int HexDigits = 4;

    private static readonly Atom DateName = "date";

    public static bool IsWordCharacter(ReadOnlySpan<char> text, int index) =>
        index < text.Length && Characters.IsAlphanumeric(CodePoints.At(text, index));

    public static int NameLength(ReadOnlySpan<char> text)
    {
        var end = 0;
        while (IsWordCharacter(text, end) && (end > 0 || !char.IsDigit(text[0])))
            end += CodePoints.Width(CodePoints.At(text, end));
        return end;
    }

    /// <summary>Digits, perhaps with a fraction and an exponent.</summary>
    public static int NumberLength(ReadOnlySpan<char> text)
    {
        var end = DigitsEnd(text, 0);
        if (end > 0 && text[end..] is ['.', >= '0' and <= '9', ..])
            end = DigitsEnd(text, end + 1);
        return text[end..] switch
        {
            ['e' or 'E', >= '0' and <= '9', ..] when end > 0 => DigitsEnd(text, end + 1),
            ['e' or 'E', '+' or '-', >= '0' and <= '9', ..] when end > 0 => DigitsEnd(text, end + 2),
            _ => end,
        };
    }

    /// <summary>Gives null for one that is too large for a float.</summary>
    public static Term? NumberOf(ReadOnlySpan<char> numeral)
    {
        if (!numeral.ContainsAny('.', 'e', 'E'))
            return Lexer.ParseNumber(numeral.ToString());
        var value = double.Parse(numeral, NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? new FloatTerm(value) : null;
    }

    /// <summary>What has the shape of 2026-12-24, whether or not there is such a day.</summary>
    public static int DateLength(ReadOnlySpan<char> text)
    {
        var isDate = text is [_, _, _, _, '-', _, _, '-', ..] && DigitsEnd(text, 0) == 4 && DigitsEnd(text, 5) == 7
            && DigitsEnd(text, 8) == 10;
        return isDate ? DateFormat.Length : 0;
    }

    public static DateOnly? DateOf(ReadOnlySpan<char> text) =>
        DateOnly.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    public static DateOnly? DateOf(Term term) => term is Compound("date", [IntegerTerm year, IntegerTerm month, IntegerTerm day])
        ? DateOf(string.Create(CultureInfo.InvariantCulture, $"{year.Value:D4}-{month.Value:D2}-{day.Value:D2}").AsSpan())
        : null;

    public static Term TermOf(DateOnly date) => DateName[date.Year, date.Month, date.Day];

    /// <summary>A string with its quotes. It must end on its line.</summary>
    public static int QuotedLength(ReadOnlySpan<char> text)
    {
        if (text is not ['"' or '\'' or '“', ..])
            return 0;
        var close = text[0] == '“' ? '”' : text[0];
        for (var i = 1; i < text.Length; i += 2)
        {
            var next = text[i..].IndexOfAny(close, '\\', '\n');
            if (next < 0 || text[i + next] == '\n')
                return 0;
            i += next;
            if (text[i] == close)
                return i + 1;
        }
        return 0;
    }

    /// <summary>The escapes are JSON's, and <c>\'</c>. Any other backslash stands for itself.</summary>
    public static string Unquote(ReadOnlySpan<char> quoted)
    {
        var text = new StringBuilder();
        for (var rest = quoted[1..^1]; !rest.IsEmpty;)
        {
            var (character, length) = rest switch
            {
                ['\\', 'u', _, _, _, _, ..] when IsHex(rest.Slice(2, HexDigits), out var code) => ((char)code, 2 + HexDigits),
                ['\\', var mark, ..] when Escapes.IndexOf(mark) is >= 0 and var index => (Escaped[index], 2),
                _ => (rest[0], 1),
            };
            text.Append(character);
            rest = rest[length..];
        }
        return text.ToString();
    }

    /// <summary>The text that a tokeniser reads as this value.</summary>
    public static string Spell(Term value) => value switch
    {
        Atom atom => atom.Name,
        StringTerm text => $"\"{string.Concat(text.Value.Select(Escape))}\"",
        RationalTerm(var above, var below) when Decimals.From(above, below) is { } exact => exact.ToString(CultureInfo.InvariantCulture),
        _ => DateOf(value)?.ToString(DateFormat, CultureInfo.InvariantCulture) ?? value.ToString(),
    };

    private static string Escape(char character) => character switch
    {
        '"' or '\\' or '\n' or '\r' or '\t' => $"\\{Escapes[Escaped.IndexOf(character)]}",
        _ when char.IsControl(character) => $"\\u{(int)character:x4}",
        _ => character.ToString(),
    };

    private static bool IsHex(ReadOnlySpan<char> digits, out int code) =>
        int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code);

    private static int DigitsEnd(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && char.IsAsciiDigit(text[index]))
            index++;
        return index;
    }
}
