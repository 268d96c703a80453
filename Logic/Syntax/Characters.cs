using System.Globalization;

namespace LogicNlp.Logic;

/// <summary>The classes of code points in Prolog text. The reader and the writer must agree on them.</summary>
internal static class Characters
{
    private const int LastAscii = 0x7F;

    public static bool IsDigit(int c) => c is >= '0' and <= '9';

    public static bool IsLayout(int c) =>
        c is ' ' or (>= '\t' and <= '\r') || (c is > LastAscii and <= char.MaxValue && char.IsWhiteSpace((char)c));

    public static bool StartsVariable(int c) => c <= LastAscii
        ? c is (>= 'A' and <= 'Z') or '_'
        : Category(c) is UnicodeCategory.UppercaseLetter or UnicodeCategory.TitlecaseLetter;

    public static bool StartsName(int c) => c <= LastAscii
        ? c is >= 'a' and <= 'z'
        : Category(c) is UnicodeCategory.LowercaseLetter or UnicodeCategory.OtherLetter
            or UnicodeCategory.ModifierLetter or UnicodeCategory.LetterNumber;

    public static bool IsAlphanumeric(int c) => c <= LastAscii
        ? c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_'
        : StartsName(c) || StartsVariable(c) || Category(c) is UnicodeCategory.NonSpacingMark
            or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.DecimalDigitNumber;

    public static bool IsSymbol(int c) => c <= LastAscii
        ? c is '+' or '-' or '*' or '/' or '\\' or '^' or '<' or '>' or '=' or '~' or ':' or '.' or '?' or '@' or '#' or '&' or '$'
        : Category(c) is UnicodeCategory.MathSymbol or UnicodeCategory.CurrencySymbol or UnicodeCategory.OtherSymbol
            or UnicodeCategory.ModifierSymbol or UnicodeCategory.OtherPunctuation or UnicodeCategory.DashPunctuation;

    /// <summary>The value of a digit in bases up to 36, or 36 for any other character.</summary>
    public static int DigitValue(int c) => c switch
    {
        >= '0' and <= '9' => c - '0',
        >= 'a' and <= 'z' => c - 'a' + 10,
        >= 'A' and <= 'Z' => c - 'A' + 10,
        _ => 36,
    };

    /// <summary>Names a character in an error message.</summary>
    public static string Describe(int c) => c switch
    {
        '‘' or '’' or '“' or '”' or '„' => $"the typographic quote {(char)c} (use ' or \")",
        > ' ' and < 0x7F => $"`{(char)c}`",
        _ when IsAlphanumeric(c) || IsSymbol(c) => $"`{CodePoints.ToText(c)}`",
        _ => $"the character U+{c:X4}",
    };

    private static UnicodeCategory Category(int c) => CharUnicodeInfo.GetUnicodeCategory(c);
}
