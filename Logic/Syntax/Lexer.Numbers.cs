using System.Globalization;
using System.Numerics;

namespace LogicNlp.Logic;

internal sealed partial class Lexer
{
    /// <summary>The number that the whole text spells, after any leading layout and one sign; or null.</summary>
    public static Term? ParseNumber(string text, Allowance? allowance = null)
    {
        if (text is [.., >= '0' and <= '9'] && long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var plain))
            return plain;
        var digits = text.TrimStart();
        var negative = digits.StartsWith('-');
        digits = negative || digits.StartsWith('+') ? digits[1..] : digits;
        if (digits.Length == 0 || !Characters.IsDigit(digits[0]))
            return null;
        try
        {
            var input = new CharSource(new StringReader(digits), "number") { Allowance = allowance };
            var number = new Lexer(input).ReadNumber();
            if (input.Peek() != CharSource.End)
                return null;
            return negative ? Negate(number) : number;
        }
        catch (SourceException)
        {
            return null;
        }
    }

    public static Term Negate(Term number) =>
        number is IntegerTerm integer ? new IntegerTerm(-integer.Value) : new FloatTerm(-((FloatTerm)number).Value);

    private Term ReadNumber()
    {
        var start = source.Position;
        if (source.Peek() == '0')
        {
            if (source.Peek(1) == '\'' && ReadCharacterCode() is { } code)
                return code;
            var radix = source.Peek(1) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 0 };
            if (radix != 0 && Characters.DigitValue(source.Peek(2)) < radix)
            {
                source.Position += 2;
                return ReadDigits(radix);
            }
        }
        var whole = ReadDigits(10);
        if (source.Peek() == '\'' && whole >= 2 && whole <= 36 && Characters.DigitValue(source.Peek(1)) < whole)
        {
            source.Next();
            return ReadDigits((int)whole);
        }
        return source.Since(start).Contains('_') ? whole : ReadFloat(start) ?? whole;
    }

    private Term? ReadFloat(int start)
    {
        var wholeEnd = source.Position;
        if (source.Peek() == '.' && Characters.IsDigit(source.Peek(1)))
        {
            source.Next();
            SkipDigits();
            if (AcceptWord("Inf"))
                return double.PositiveInfinity;
            if (AcceptWord("NaN"))
                return double.NaN;
        }
        if (source.Peek() is 'e' or 'E')
        {
            var marks = source.Peek(1) is '+' or '-' ? 2 : 1;
            if (Characters.IsDigit(source.Peek(marks)))
            {
                source.Position += marks;
                SkipDigits();
            }
        }
        if (source.Position == wholeEnd)
            return null;
        var value = double.Parse(source.Since(start), CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value : throw Error(start, "expected a float no larger than 1.8e308");
    }

    private BigInteger ReadDigits(int radix)
    {
        const int digitsInLong = 12;
        var start = source.Position;
        long small = 0;
        while (Characters.DigitValue(source.Peek()) < radix
            || (source.Peek() == '_' && Characters.DigitValue(source.Peek(1)) < radix))
        {
            var c = source.Next();
            small = c == '_' ? small : (small * radix) + Characters.DigitValue(c);
        }
        if (source.Position - start <= digitsInLong)
            return small;
        return Numerals.Read(source.Since(start).ToString().Replace("_", "", StringComparison.Ordinal), radix, source.Allowance);
    }

    private Term? ReadCharacterCode()
    {
        var start = source.Position;
        source.Position += 2;
        var c = source.Next();
        if (c == '\\')
            c = ReadEscape();
        else if (c == '\'')
            source.Accept('\'');
        if (c >= 0)
            return WithMarks(c);
        source.Position = start;
        return null;
    }

    /// <summary>Form C has taken some characters apart, such as Devanagari's letters with a nukta. Here they must be one again.</summary>
    private int WithMarks(int code)
    {
        var table = FormC.IsUnstable(source.Peek()) ? NormalizationTable.Instance : null;
        while (source.Peek() != CharSource.End && table?.ComposeExcluded(code, source.Peek()) is { } composite)
        {
            code = composite;
            source.Next();
        }
        return code;
    }

    private void SkipDigits()
    {
        while (Characters.IsDigit(source.Peek()))
            source.Next();
    }

    private bool AcceptWord(string word)
    {
        for (var i = 0; i < word.Length; i++)
        {
            if (source.Peek(i) != word[i])
                return false;
        }
        source.Position += word.Length;
        return true;
    }
}
