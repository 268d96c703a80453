using System.Globalization;
using System.Numerics;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>How atoms, strings, floats and variables are spelt so that they read back.</summary>
internal static class Spelling
{
    public static string QuotedAtom(string name, bool doublesQuote = false) => NeedsQuotes(name) ? Quote(name, '\'', doublesQuote) : name;

    /// <summary>Text is read in form C, so where that would change it, the characters at fault are written as escapes.</summary>
    public static string Quote(string text, char quote, bool doublesQuote = false)
    {
        var quoted = Quote(text, quote, doublesQuote, escapesUnstable: false);
        return FormC.Holds(quoted) ? quoted : Quote(text, quote, doublesQuote, escapesUnstable: true);
    }

    /// <summary>A bound on the length of the text in quotes.</summary>
    public static long LongestQuoted(string text)
    {
        const int longestEscape = 7;
        return 2 + text.Sum(c => c is >= ' ' and < '\x7F' and not ('\\' or '\'' or '"') ? 1L : longestEscape);
    }

    /// <summary>The shortest digits that read back as the same float, with an exponent below 1e-4 and from 1e15.</summary>
    public static string Float(double value)
    {
        if (!double.IsFinite(value))
        {
            if (double.IsNaN(value))
                return "1.5NaN";
            return value > 0 ? "1.0Inf" : "-1.0Inf";
        }
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        var mark = text.IndexOf('E', StringComparison.Ordinal);
        var digits = mark < 0 ? text : text[..mark];
        var exponent = mark < 0 ? "" : $"e{int.Parse(text.AsSpan(mark + 1), CultureInfo.InvariantCulture):+0;-0}";
        if (mark < 0 && Math.Abs(value) >= 1e15)
        {
            var first = value < 0 ? 2 : 1;
            var point = text.IndexOf('.', StringComparison.Ordinal);
            exponent = $"e+{(point < 0 ? text.Length : point) - first}";
            digits = text.Replace(".", "", StringComparison.Ordinal).Insert(first, ".").TrimEnd('0').TrimEnd('.');
        }
        return (digits.Contains('.', StringComparison.Ordinal) ? digits : digits + ".0") + exponent;
    }

    public static string Fraction(BigInteger numerator, BigInteger denominator, Allowance? allowance) =>
        $"{Numerals.Write(numerator, 10, allowance)}r{Numerals.Write(denominator, 10, allowance)}";

    /// <summary>A, B, ... Z, A1, B1 and so on.</summary>
    public static string VariableName(long number) =>
        (char)('A' + (number % 26)) + (number < 26 ? "" : (number / 26).ToString(CultureInfo.InvariantCulture));

    public static bool IsVariableName(string name) =>
        name.Length > 0 && Characters.StartsVariable(CodePoints.At(name, 0)) && All(name, Characters.IsAlphanumeric);

    private static string Quote(string text, char quote, bool doublesQuote, bool escapesUnstable)
    {
        var quoted = new StringBuilder(text.Length + 2).Append(quote);
        for (int i = 0, code; i < text.Length; i += CodePoints.Width(code))
        {
            code = CodePoints.At(text, i);
            var named = code < 0x80 ? "\\\a\b\f\n\r\t\v".IndexOf((char)code, StringComparison.Ordinal) : -1;
            if (code == quote)
                quoted.Append(doublesQuote ? quote : '\\').Append(quote);
            else if (named >= 0)
                quoted.Append('\\').Append("\\abfnrtv"[named]);
            else if (code is < ' ' or (>= 0x7F and < 0xA0) || (escapesUnstable && FormC.IsUnstable(code)))
                quoted.Append(CultureInfo.InvariantCulture, $"\\x{code:X}\\");
            else
                quoted.AppendCode(code);
        }
        return quoted.Append(quote).ToString();
    }

    private static bool NeedsQuotes(string name)
    {
        if (name is "[]" or "{}" or "!" or ";")
            return false;
        if (name is "" or "." || name.StartsWith("/*", StringComparison.Ordinal) || !FormC.Holds(name))
            return true;
        return !(Characters.StartsName(CodePoints.At(name, 0)) ? All(name, Characters.IsAlphanumeric) : All(name, Characters.IsSymbol));
    }

    private static bool All(string text, Func<int, bool> test)
    {
        for (var i = 0; i < text.Length; i += CodePoints.Width(CodePoints.At(text, i)))
        {
            if (!test(CodePoints.At(text, i)))
                return false;
        }
        return true;
    }
}
