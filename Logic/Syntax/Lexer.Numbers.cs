using System.Globalization;
using System.Numerics;

namespace LogicNlp.Logic;

internal sealed partial class Lexer
{
    /// <summary>The number that the whole text spells, after any leading layout and one sign; or null.</summary>
    public static Term? ParseNumber(string text, Allowance? allowance = null, SyntaxRules? rules = null)
    {
        if (text is [.., >= '0' and <= '9'] && long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var plain))
            return plain;
        var digits = text.TrimStart();
        var negative = digits.StartsWith('-');
        digits = negative || digits.StartsWith('+') ? digits[1..] : digits;
        if (digits.Length == 0 || !char.IsDigit(digits[0]))
            return null;
        try
        {
            var input = new CharSource(new StringReader(digits), "number") { Allowance = allowance };
            var number = new Lexer(input) { Rules = rules ?? SyntaxRules.Standard }.ReadNumberOfAnyScript();
            if (input.Peek() != CharSource.End)
                return null;
            return negative ? Negate(number) : number;
        }
        catch (SourceException)
        {
            return null;
        }
    }

    public static Term Negate(Term number) => number switch
    {
        IntegerTerm integer => new IntegerTerm(-integer.Value),
        RationalTerm fraction => new RationalTerm(-fraction.Numerator, fraction.Denominator),
        _ => new FloatTerm(-((FloatTerm)number).Value),
    };

    /// <summary>The digits are those of the first one's script, which are read as if they were ASCII's.</summary>
    private Term ReadNumberOfAnyScript()
    {
        var first = source.Peek();
        if (Characters.IsDigit(first))
            return ReadNumber();
        var zero = first - (int)char.GetNumericValue((char)first);
        var conversions = source.Conversions;
        source.Conversions = Enumerable.Range(0, 10).ToDictionary(digit => zero + digit, digit => '0' + digit);
        try
        {
            return ReadNumber();
        }
        finally
        {
            source.Conversions = conversions;
        }
    }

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
        if (Rules.IsStrict)
            return ReadFloat(start) ?? whole;
        var isRadix = whole >= 2 && whole <= 36;
        if (isRadix && source.Peek() == '\'' && Characters.DigitValue(source.Peek(1)) < whole)
        {
            source.Next();
            return ReadDigits((int)whole);
        }
        if (source.Peek() == 'r' && Characters.IsDigit(source.Peek(1)))
        {
            source.Next();
            var below = ReadDigits(10) is { IsZero: false } read ? read : throw Error(start, "expected a denominator other than 0");
            return Number.Ratio(whole, below, source.Allowance?.Budget ?? Budget.Unlimited).ToTerm();
        }
        return source.Since(start).ContainsAny('_', ' ') ? whole : ReadFloat(start) ?? whole;
    }

    private Term? ReadFloat(int start)
    {
        var wholeEnd = source.Position;
        if (source.Peek() == '.' && Characters.IsDigit(source.Peek(1)))
        {
            source.Next();
            SkipDigits();
            if (!Rules.IsStrict && AcceptWord("Inf"))
                return double.PositiveInfinity;
            if (!Rules.IsStrict && AcceptWord("NaN"))
                return double.NaN;
        }
        var mayHaveExponent = !Rules.IsStrict || source.Position > wholeEnd;
        if (mayHaveExponent && source.Peek() is 'e' or 'E')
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
        var numeral = source.Converted(start);
        if (Rules.HasExactDecimals
            && decimal.TryParse(numeral, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var exact))
            return RationalTerm.Of(exact);
        var value = double.Parse(numeral, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value : throw Error(start, "expected a float no larger than 1.8e308");
    }

    private BigInteger ReadDigits(int radix)
    {
        const int digitsInLong = 12;
        var start = source.Position;
        long small = 0;
        do
        {
            while (Characters.DigitValue(source.Peek()) < radix)
                small = (small * radix) + Characters.DigitValue(source.Next());
        }
        while (!Rules.IsStrict && SkipGroupMark(radix));
        if (source.Position - start <= digitsInLong)
            return small;
        var digits = source.Converted(start);
        if (digits.AsSpan().ContainsAny('_', ' '))
            digits = string.Concat(digits.Where(char.IsAsciiLetterOrDigit));
        return Numerals.Read(digits, radix, source.Allowance);
    }

    /// <summary>Digits may be grouped by an underscore, which layout may follow; or by single spaces.</summary>
    private bool SkipGroupMark(int radix)
    {
        var length = 1;
        if (source.Peek() == '_')
        {
            while (Characters.IsLayout(source.Peek(length)))
                length++;
            if (Characters.DigitValue(source.Peek(length)) >= radix)
                return false;
        }
        else if (source.Peek() != ' ' || !IsGroup(radix, DigitsAhead(1, radix)))
        {
            return false;
        }
        source.Position += length;
        return true;
    }

    // Only threes, or a missing comma between two numbers would join them.
    private static bool IsGroup(int radix, int digits) => radix == 10 ? digits == 3 : radix < 10 && digits > 0;

    private int DigitsAhead(int from, int radix)
    {
        var count = 0;
        while (Characters.DigitValue(source.Peek(from + count)) < radix)
            count++;
        return count;
    }

    private Term? ReadCharacterCode()
    {
        var start = source.Position;
        source.Position += 2;
        var c = source.Next();
        if (c == '\\' && Rules.HasEscapes)
        {
            c = ReadEscape();
        }
        else
        {
            var isBare = c == '\'' ? !source.Accept('\'') : c is '\n' or '\t';
            c = isBare && Rules.IsStrict ? NoCharacter : c;
        }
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
