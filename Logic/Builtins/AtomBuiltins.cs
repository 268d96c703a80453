namespace LogicNlp.Logic;

/// <summary>Atoms and numbers to and from their characters.</summary>
internal static class AtomBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("atom_length", (m, atom, length) =>
        {
            if (!m.Expect(atom, Types.Atomic, "atom"))
                return false;
            var count = CodePoints.Count(m.AtomicText(atom)!);
            return length.IsVariable ? m.Unify(length, Cell.Integer(count)) : m.RequireNatural(length) == count;
        });
        table.Add("char_code", (m, character, code) =>
        {
            if (character.IsVariable)
                return m.Unify(character, m.NewAtom(CodePoints.ToText(m.RequireCode(code))));
            var value = m.RequireCharacter(character);
            return code.IsVariable ? m.Unify(code, Cell.Integer(value)) : m.RequireCode(code) == value;
        });
        table.Add("atom_chars", (m, atom, list) => AtomText(m, atom, list, asCodes: false));
        table.Add("atom_codes", (m, atom, list) => AtomText(m, atom, list, asCodes: true));
        table.Add("number_chars", (m, number, list) => NumberText(m, number, list, asCodes: false));
        table.Add("number_codes", (m, number, list) => NumberText(m, number, list, asCodes: true));
        table.Add("name", (m, term, list) =>
        {
            if (!term.IsVariable)
                return m.Unify(list, m.NewCodes(m.RequireAtomicText(term, "atomic")));
            var text = m.RequireListText(list, "character_code");
            return m.Unify(term, m.ParseNumber(text) ?? text);
        });
    }

    private static bool AtomText(Machine m, Cell atom, Cell list, bool asCodes) => atom.IsVariable
        ? m.Unify(atom, m.NewAtom(m.RequireListText(list, ItemType(asCodes))))
        : m.Expect(atom, Types.Atomic, "atom") && UnifyList(m, list, m.AtomicText(atom)!, asCodes);

    private static bool NumberText(Machine m, Cell number, Cell list, bool asCodes)
    {
        if (!m.Expect(number, Types.Variable | Types.Number, "number"))
            return false;
        if (!number.IsVariable && !m.IsGround(list))
            return UnifyList(m, list, m.AtomicText(number)!, asCodes);
        return m.ParseNumber(m.RequireListText(list, ItemType(asCodes))) is { } parsed
            ? m.Unify(number, parsed)
            : m.Refuse(Errors.Syntax("illegal_number"));
    }

    private static bool UnifyList(Machine m, Cell list, string text, bool asCodes)
    {
        if (m.IsBoxed(list, BoxKind.String))
            return m.AtomicText(list) == text;
        return m.Unify(list, asCodes ? m.NewCodes(text) : m.NewChars(text));
    }

    private static string ItemType(bool asCodes) => asCodes ? "character_code" : "character";
}
