namespace LogicNlp.Logic;

/// <summary>Operators and statistics.</summary>
internal static class SystemBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Do("op", DefineOperators);
        table.Add("statistics", (m, key, value) => m.Unify(value, m.Engine.Statistics.Read(m.RequireName(key), m)));
        table.Do("garbage_collect", m => m.RequestCollection());
    }

    private static void DefineOperators(Machine m, Cell priority, Cell type, Cell names)
    {
        if (m.RequireInteger(priority) is < 0 or > Operators.MaxPriority)
            throw m.OutOfDomain("operator_priority", priority);
        if (m.RequireName(type) is not ("xfx" or "xfy" or "yfx" or "fy" or "fx" or "xf" or "yf"))
            throw m.OutOfDomain("operator_specifier", type);
        var operators = m.Engine.Syntax.Operators;
        foreach (var name in names.IsAtom && names != Cells.Nil ? [names] : m.RequireList(names))
        {
            var definition = new Operator(m.RequireName(name), (int)priority.IntegerValue, type.Name.Name);
            var rival = definition.Fixity == Fixity.Infix ? Fixity.Postfix : Fixity.Infix;
            if (definition.Name == ",")
                throw Errors.Permission("modify", "operator", name.Name);
            if (definition is { Name: "[]" or "{}" } or { Name: "|", Priority: > 0 and <= 1000 } or { Name: "|", Fixity: not Fixity.Infix }
                || (definition is { Priority: > 0, Fixity: not Fixity.Prefix } && operators.Find(definition.Name, rival) is not null))
            {
                throw Errors.Permission("create", "operator", name.Name);
            }
            operators = operators.With(definition);
        }
        m.Engine.Syntax = m.Engine.Syntax with { Operators = operators };
    }
}
