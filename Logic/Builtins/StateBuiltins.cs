namespace LogicNlp.Logic;

/// <summary>What can be changed in place: arguments, attributes and global variables.</summary>
internal static class StateBuiltins
{
    // The flags share the table of global variables, under names that start so.
    private const string FlagPrefix = "\nflag ";

    // In place of the name of an entry of b_setval/2 that no longer counts.
    private static readonly Cell Vacant = Cell.Integer(0);

    private static readonly Atom Residue = "$residue";

    public static void Define(BuiltinTable table)
    {
        table.Add("setarg", (m, number, term, value) => Change(m, number, term, index => m.SetArgument(term, index, value))).NeverInline();
        table.Add("nb_linkarg", (m, number, term, value) =>
        {
            m.MakeNewBindingsLast();
            return SetForGood(m, number, term, value);
        }).NeverInline();
        table.Add("nb_setarg", (m, number, term, value) => SetForGood(m, number, term, m.Load(m.Copy(value, CopyMode.WithAttributes))))
            .NeverInline();
        AttributeBuiltins.Define(table);
        table.Add("unifiable", Unifiable);
        table.Do("b_setval", SetBacktrackably);
        table.Do("nb_setval", (m, name, value) =>
        {
            m.Engine.Globals.Set(m, m.RequireName(name), value);
            ForgetBacktrackable(m, name);
        });
        table.Do("nb_delete", (m, name) =>
        {
            m.Engine.Globals.Remove(m, m.RequireName(name));
            ForgetBacktrackable(m, name);
        });
        table.Add("$global", (m, name, value) => Entry(m, m.RequireAtom(name)) is not Cell.None and var entry
            ? m.Unify(value, m.Argument(entry, 1))
            : m.Engine.Globals.Find(name.Text) is { } stored && m.Unify(value, m.LoadWithAttributes(stored)));
        table.Add("$global_names", (m, list) => m.Unify(list, Term.List(GlobalNames(m))));
        table.Add("flag", Flag);
        table.Add("$monitor_state", (m, state) => m.Unify(state, m.MonitorState));
        table.Do("$set_monitor_state", (m, state) =>
        {
            m.Monitor();
            m.MonitorState = state;
        }).NeverInline();
    }

    private static bool SetForGood(Machine m, Cell number, Cell term, Cell value) =>
        Change(m, number, term, index => m.SetArgumentForGood(term, index, value));

    /// <summary>While <c>call_residue_vars/2</c> runs, its list keeps the variable from the collector.</summary>
    public static void NoteResidue(Machine m, Cell variable)
    {
        if (Entry(m, Residue.Cell) is not Cell.None and var entry && m.Argument(entry, 1).IsStructure)
            m.SetArgument(entry, 1, m.NewList([variable], m.Argument(entry, 1)));
    }

    private static bool Change(Machine m, Cell number, Cell term, Action<int> change)
    {
        var position = m.RequireNatural(number);
        if (position < 1 || position > (term.IsStructure ? m.FunctorOf(term).Arity : throw m.Expected("compound", term)))
            return false;
        if (!term.IsOnHeap)
            throw Errors.Permission("modify", "input_of_parse", m.Culprit(term));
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
        var entry = Entry(m, m.RequireAtom(name));
        if (entry == Cell.None && Entry(m, Vacant) is not Cell.None and var vacant)
            m.SetArgument(entry = vacant, 0, name);
        if (entry == Cell.None)
            m.GlobalVariables = m.NewList([m.NewStructure(Known.Pair, name, value)], m.GlobalVariables);
        else
            m.SetArgument(entry, 1, value);
    }

    /// <summary>Backtracking does not bring the entry back, so the newest lasting change decides, as in SWI-Prolog.</summary>
    private static void ForgetBacktrackable(Machine m, Cell name)
    {
        if (Entry(m, name) is not Cell.None and var entry)
            m.Arguments(entry)[0] = Vacant;
    }

    private static IEnumerable<Term> GlobalNames(Machine m) => m.RequireList(m.GlobalVariables)
        .Select(entry => m.Argument(entry, 0))
        .Where(name => name != Vacant && name != Residue.Cell)
        .Select(name => name.Text)
        .Union(m.Engine.Globals.Names.Where(name => !name.StartsWith(FlagPrefix, StringComparison.Ordinal)))
        .Order(StringComparer.Ordinal)
        .Select(name => new Atom(name));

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
        var name = FlagPrefix + (key.IsStructure ? m.FunctorOf(key).Text : m.RequireAtomicText(key));
        var globals = m.Engine.Globals;
        lock (globals.Lock)
        {
            if (!m.Unify(old, globals.Find(name) is { } stored ? m.Load(stored) : Cell.Integer(0)))
                return false;
            next = m.Dereference(next);
            globals.Set(m, name, next.IsAtom ? next : m.NewNumber(m.Evaluator.Evaluate(next)));
            return true;
        }
    }
}
