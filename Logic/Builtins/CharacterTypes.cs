using System.Globalization;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>The classes of <c>char_type/2</c> and <c>code_type/2</c>, by Unicode's categories. strings.pl does the enumerating.</summary>
internal static class CharacterTypes
{
    // From the points of Hebrew to the end of Tai Tham.
    private const int FirstScriptWithVowelSigns = 0x5B0;
    private const int LastScriptWithVowelSigns = 0x1AAF;

    public static void Define(BuiltinTable table)
    {
        table.Add("$is_class", IsInClass);
        table.Add("$decimal_weight", (m, code, weight) => m.RequireInteger(code) is var value && CodePoints.IsValid(value)
            && Rune.IsDigit(new Rune((int)value))
            && m.Unify(weight, Cell.Integer((int)Rune.GetNumericValue(new Rune((int)value)))));
        table.Add("$cases", (m, code, lower, upper) => m.RequireInteger(code) is var value && CodePoints.IsValid(value)
            && m.Unify(lower, Cell.Integer(Rune.ToLowerInvariant(new Rune((int)value)).Value))
            && m.Unify(upper, Cell.Integer(Rune.ToUpperInvariant(new Rune((int)value)).Value)));
    }

    private static bool? Is(Rune c, string name) => name switch
    {
        "alnum" => IsAlphabetic(c) || Rune.IsDigit(c),
        "alpha" => IsAlphabetic(c),
        "csym" => IsAlphabetic(c) || Rune.IsDigit(c) || c.Value == '_',
        "csymf" => IsAlphabetic(c) || c.Value == '_',
        "ascii" => c.IsAscii,
        "white" => c.Value is ' ' or '\t',
        "cntrl" => IsControl(c),
        "digit" => Characters.IsDigit(c.Value),
        "decimal" => Rune.IsDigit(c),
        "space" => IsSpace(c),
        "print" => IsPrintable(c),
        "graph" => IsPrintable(c) && !IsSpace(c),
        "upper" => Rune.IsUpper(c) || Rune.ToLowerInvariant(c) != c,
        "lower" => Rune.IsLower(c) || Rune.ToUpperInvariant(c) != c || c.Value is 'ª' or 'º',
        "punct" => IsPrintable(c) && !IsSpace(c) && !IsAlphabetic(c) && !Rune.IsDigit(c),
        "end_of_line" => c.Value is >= '\n' and <= '\r',
        "newline" => c.Value == '\n',
        "period" => c.Value is '.' or '!' or '?',
        "quote" => c.Value is '\'' or '"' or '`',
        "paren" => c.Value is '(' or ')' or '[' or ']' or '{' or '}',
        "end_of_file" => false,
        "prolog_var_start" => Characters.StartsVariable(c.Value),
        "prolog_atom_start" => Characters.StartsName(c.Value),
        "prolog_identifier_continue" => Characters.IsAlphanumeric(c.Value),
        "prolog_symbol" => Characters.IsSymbol(c.Value),
        _ => null,
    };

    /// <summary>As in the C library, vowel signs count, and so do digits other than ASCII's. Loose accents do not.</summary>
    private static bool IsAlphabetic(Rune c) => Rune.IsLetter(c) || Rune.GetUnicodeCategory(c) switch
    {
        UnicodeCategory.SpacingCombiningMark or UnicodeCategory.LetterNumber => true,
        UnicodeCategory.NonSpacingMark => c.Value is >= FirstScriptWithVowelSigns and <= LastScriptWithVowelSigns,
        UnicodeCategory.DecimalDigitNumber => !c.IsAscii,
        _ => false,
    };

    private static bool IsControl(Rune c) =>
        Rune.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    private static bool IsPrintable(Rune c) => !IsControl(c) && Rune.GetUnicodeCategory(c) != UnicodeCategory.OtherNotAssigned;

    /// <summary>The spaces that forbid a break do not count, nor does the control character for the next line.</summary>
    private static bool IsSpace(Rune c) => Rune.IsWhiteSpace(c) && c.Value is not ('\u00A0' or '\u2007' or '\u202F' or '\u0085');

    private static bool IsInClass(Machine m, Cell character, Cell name)
    {
        var code = character.IsAtom ? m.RequireCharacter(character) : m.RequireInteger(character);
        return CodePoints.IsValid(code)
            ? Is(new Rune((int)code), m.RequireName(name)) ?? throw m.Expected("char_type", name)
            : code == -1 && m.RequireName(name) == "end_of_file";
    }
}
