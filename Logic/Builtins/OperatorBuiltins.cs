namespace LogicNlp.Logic;

/// <summary>Operators. Those of <c>user</c> hold everywhere, and those of another module only in its own text.</summary>
internal static class OperatorBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Do("op", DefineOperators).Meta(2);
        table.Enumerate("$current_op", 4, Current);
    }

    private static void DefineOperators(Machine m, Cell priority, Cell type, Cell names)
    {
        var module = m.Engine.Database.User;
        names = m.StripModule(names, ref module);
        if (priority.IsVariable || type.IsVariable || names.IsVariable)
            throw Errors.Instantiation();
        if (m.RequireInteger(priority) is < 0 or > Operators.MaxPriority)
            throw m.OutOfDomain("operator_priority", priority);
        if (!IsSpecifier(m.RequireName(type)))
            throw m.OutOfDomain("operator_specifier", type);
        foreach (var item in names.IsAtom && names != Cells.Nil ? [names] : m.RequireList(names))
        {
            var definition = new Operator(m.RequireName(item), (int)priority.IntegerValue, type.Name.Name);
            var rival = definition.Fixity == Fixity.Infix ? Fixity.Postfix : Fixity.Infix;
            if (definition.Name == ",")
                throw Errors.Permission("modify", "operator", definition.Name);
            var isReserved = definition is { Name: "[]" or "{}" } or { Name: "|", Priority: > 0 and <= 1000 }
                or { Name: "|", Fixity: not Fixity.Infix };
            var hasRival = definition is { Priority: > 0, Fixity: not Fixity.Prefix }
                && m.Engine.SyntaxIn(module).Operators.Find(definition.Name, rival) is not null;
            if (isReserved || (hasRival && m.Engine.Syntax.IsStrict))
                throw Errors.Permission("create", "operator", definition.Name);
            m.Poll();
            var isDefined = m.Engine.SyntaxIn(module).Operators.Find(definition.Name, definition.Fixity) is not null;
            if (!isDefined && definition.Priority > 0)
                m.RetainName(item);
            else if (isDefined && definition.Priority == 0)
                m.ReleaseName(item);
            m.Engine.DefineOperator(module, definition);
        }
    }

    private static bool IsSpecifier(string name) => name is "xfx" or "xfy" or "yfx" or "fy" or "fx" or "xf" or "yf";

    private static IEnumerable<Term?[]> Current(Machine m)
    {
        if (m[0] is not ({ IsVariable: true } or { IsInteger: true, IntegerValue: >= 0 and <= Operators.MaxPriority }))
            throw m.OutOfDomain("operator_priority", m[0]);
        if (!m[1].IsVariable && !(m[1].IsAtom && IsSpecifier(m[1].Name.Name)))
            throw m.OutOfDomain("operator_specifier", m[1]);
        var name = m[2].IsVariable ? null : m.RequireName(m[2]);
        return m.Engine.SyntaxIn(m.ModuleNamed(m.RequireAtom(m[3]))).Operators.All
            .Where(each => name is null || each.Name == name)
            .Select(each => new Term[] { each.Priority, each.Type, each.Name });
    }
}
