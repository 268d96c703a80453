using System.Text;

namespace LogicNlp.Logic;

/// <summary>The classes of <c>char_type/2</c> and <c>code_type/2</c>, by Unicode's categories. strings.pl does the enumerating.</summary>
internal static class CharacterTypes
{
    public static void Define(BuiltinTable table)
    {
        table.Add("$is_class", (m, code, name) => m.RequireInteger(code) is var value && CodePoints.IsValid(value)
            ? Is(new Rune((int)value), m.RequireName(name)) ?? throw m.Expected("char_type", name)
            : value == -1 && m.RequireName(name) == "end_of_file");
        table.Add("$decimal_weight", (m, code, weight) => m.RequireInteger(code) is var value && CodePoints.IsValid(value)
            && Rune.IsDigit(new Rune((int)value))
            && m.Unify(weight, Cell.Integer((int)Rune.GetNumericValue(new Rune((int)value)))));
        table.Add("$cases", (m, code, lower, upper) => m.RequireInteger(code) is var value && CodePoints.IsValid(value)
            && m.Unify(lower, Cell.Integer(Rune.ToLowerInvariant(new Rune((int)value)).Value))
            && m.Unify(upper, Cell.Integer(Rune.ToUpperInvariant(new Rune((int)value)).Value)));
    }

    private static bool? Is(Rune c, string name) => name switch
    {
        "alnum" => Rune.IsLetterOrDigit(c),
        "alpha" => Rune.IsLetter(c),
        "csym" => Rune.IsLetterOrDigit(c) || c.Value == '_',
        "csymf" => Rune.IsLetter(c) || c.Value == '_',
        "ascii" => c.IsAscii,
        "white" => c.Value is ' ' or '\t',
        "cntrl" => Rune.IsControl(c),
        "digit" => Characters.IsDigit(c.Value),
        "decimal" => Rune.IsDigit(c),
        "space" => Rune.IsWhiteSpace(c),
        "print" => !Rune.IsControl(c),
        "graph" => !Rune.IsControl(c) && !Rune.IsWhiteSpace(c),
        "upper" => Rune.IsUpper(c),
        "lower" => Rune.IsLower(c),
        "punct" => Rune.IsPunctuation(c) || Rune.IsSymbol(c),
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
}
