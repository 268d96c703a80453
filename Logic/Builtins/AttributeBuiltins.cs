namespace LogicNlp.Logic;

/// <summary>The attributes of a variable are a chain <c>att(Module, Value, More)</c> that ends in <c>[]</c>.</summary>
internal static class AttributeBuiltins
{
    private static readonly Atom LinkName = "att";
    private static readonly Cell Link = Cell.Functor(LinkName.Cell, 3);

    public static void Define(BuiltinTable table)
    {
        table.Add("attvar", (m, term) => m.AttributesOf(term) != Cells.Nil);
        table.Add("$has_attributes", (m, term) => m.HasAttributedVariable(term));
        table.Add("$attributed_since", (m, mark, list) => m.Unify(list, m.AttributedSince(mark)));
        table.Add("get_attrs", (m, term, attributes) => m.AttributesOf(term) is not Cells.Nil and var found && m.Unify(attributes, found));
        table.Add("get_attr", (m, term, module, value) => Find(m, term, module) is not Cell.None and var found && m.Unify(value, found));
        table.Do("$postpone", (m, goal) =>
        {
            m.Watch();
            m.Postpone(goal);
        }).NeverInline();
        table.Do("put_attrs", PutAll).NeverInline();
        table.Do("put_attr", Put).NeverInline();
    }

    /// <summary>The dereferenced value of a term's attribute, or <see cref="Cell.None"/>.</summary>
    public static Cell Find(Machine m, Cell term, Cell module)
    {
        for (var link = m.AttributesOf(term); m.Has(link, Link); link = m.Argument(link, 2))
        {
            if (m.Argument(link, 0) == module)
                return m.Argument(link, 1);
            m.Poll();
        }
        return Cell.None;
    }

    // The links before the changed one are made anew, since get_attrs/2 may have handed out the old ones.
    public static void Put(Machine m, Cell variable, Cell module, Cell value)
    {
        m.RequireAtom(module);
        var (before, link) = (m.EmptyCells(), m.AttributesOf(variable));
        for (; m.Has(link, Link) && m.Argument(link, 0) != module; link = m.Argument(link, 2))
            before.Push(link);
        var chain = m.NewStructure(Link, module, value, m.Has(link, Link) ? m.Argument(link, 2) : Cells.Nil);
        while (before.Count > 0)
        {
            link = before.Pop();
            chain = m.NewStructure(Link, m.Argument(link, 0), m.Argument(link, 1), chain);
        }
        PutAll(m, variable, chain);
    }

    private static void PutAll(Machine m, Cell variable, Cell attributes)
    {
        m.Watch();
        m.SetAttributes(variable.IsVariable ? variable : throw Errors.Raise("uninstantiation_error", m.Culprit(variable)), attributes);
        StateBuiltins.NoteResidue(m, variable);
    }
}
