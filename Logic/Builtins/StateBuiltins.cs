namespace LogicNlp.Logic;

/// <summary>What can be changed in place: arguments, attributes and global variables.</summary>
internal static class StateBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("setarg", (m, number, term, value) => Change(m, number, term, index => m.SetArgument(term, index, value))).NeverInline();
        table
            .Add("nb_setarg", (m, number, term, value) => Change(m, number, term, index => m.SetArgumentForGood(term, index, value)))
            .NeverInline();
        table.Add("attvar", (m, term) => m.AttributesOf(term) != Cells.Nil);
        table.Add("get_attrs", (m, term, attributes) => m.AttributesOf(term) is not Cells.Nil and var found && m.Unify(attributes, found));
        table.Do("put_attrs", (m, variable, attributes) =>
        {
            m.Watch();
            m.SetAttributes(variable.IsVariable ? variable : throw Errors.Raise("uninstantiation_error", m.ToTerm(variable)), attributes);
        }).NeverInline();
        table.Add("unifiable", Unifiable);
        table.Do("b_setval", SetBacktrackably);
        table.Do("nb_setval", (m, name, value) =>
        {
            m.Engine.Globals[m.RequireName(name)] = m.Engine.Keep(m.Save(value).Cells);
            if (Entry(m, name) is not Cell.None and var entry)
                m.SetArgument(entry, 0, Cell.Integer(0));
        });
        table.Add("$global", (m, name, value) => Entry(m, m.RequireAtom(name)) is not Cell.None and var entry
            ? m.Unify(value, m.Argument(entry, 1))
            : m.Engine.Globals.TryGetValue(name.Text, out var stored) && m.Unify(value, m.Load(stored)));
        table.Do("nb_delete", (m, name) => m.Engine.Globals.TryRemove(m.RequireName(name), out _));
        table.Add("flag", Flag);
        table.Add("$monitor_state", (m, state) => m.Unify(state, m.MonitorState));
        table.Do("$set_monitor_state", (m, state) =>
        {
            m.Watch();
            m.MonitorState = state;
        }).NeverInline();
    }

    private static bool Change(Machine m, Cell number, Cell term, Action<int> change)
    {
        var position = m.RequireNatural(number);
        if (position < 1 || position > (term.IsStructure ? m.FunctorOf(term).Arity : throw m.Expected("compound", term)))
            return false;
        change((int)position - 1);
        return true;
    }

    /// <summary>The bindings that would unify two terms, newest first, without making them or waking anything.</summary>
    private static bool Unifiable(Machine m, Cell left, Cell right, Cell bindings)
    {
        var trailTop = m.TrailTop;
        var unified = m.Unify(left, right);
        var list = Cells.Nil;
        for (var i = trailTop; unified && i < m.TrailTop; i++)
            list = m.NewList([m.NewStructure(Atoms.Equal.Cell, m.TrailEntry(i), m.FunctorOf(m.TrailEntry(i)))], list);
        m.Undo(trailTop);
        return unified && m.Unify(bindings, list);
    }

    private static void SetBacktrackably(Machine m, Cell name, Cell value)
    {
        if (Entry(m, m.RequireAtom(name)) is not Cell.None and var entry)
            m.SetArgument(entry, 1, value);
        else
            m.GlobalVariables = m.NewList([m.NewStructure(Known.Pair, name, value)], m.GlobalVariables);
    }

    private static Cell Entry(Machine m, Cell name)
    {
        for (var list = m.GlobalVariables; list != Cells.Nil; list = m.Argument(list, 1))
        {
            if (m.Argument(m.Argument(list, 0), 0) == name)
                return m.Argument(list, 0);
        }
        return Cell.None;
    }

    // Under the lock, so that threads never draw the same number.
    private static bool Flag(Machine m, Cell key, Cell old, Cell next)
    {
        var name = $"\nflag {(key.IsStructure ? m.FunctorOf(key).Name.Name : m.RequireAtomicText(key))}";
        lock (m.Engine.Globals)
        {
            if (!m.Unify(old, m.Engine.Globals.TryGetValue(name, out var stored) ? m.Load(stored) : Cell.Integer(0)))
                return false;
            next = m.Dereference(next);
            m.Engine.Globals[name] = m.Engine.Keep(m.Save(next.IsAtom ? next : m.NewNumber(m.Evaluator.Evaluate(next))).Cells);
            return true;
        }
    }
}
