namespace LogicNlp.Logic;

/// <summary>Adding, inspecting and removing clauses.</summary>
internal static class DatabaseBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Do("assert", (m, clause) => Assert(m, clause, atEnd: true)).Meta(0);
        table.Do("assertz", (m, clause) => Assert(m, clause, atEnd: true)).Meta(0);
        table.Do("asserta", (m, clause) => Assert(m, clause, atEnd: false)).Meta(0);
        table.Search("clause", 2, m => ClauseSearch.Start(m, erases: false)).Meta(0);
        table.Search("retract", 1, m => ClauseSearch.Start(m, erases: true)).Meta(0);
        table.Do("retractall", RetractAll).Meta(0);
        table.Do("dynamic", (m, names) => Indicators.Each(m, names, (module, functor) => MakeDynamic(module, functor))).Meta(0);
        table.Do("discontiguous", (m, names) => Indicators.Each(m, names, (module, functor) => module.Declare(functor))).Meta(0);
    }

    /// <summary>Splits a clause on the heap, checks it, and stores it.</summary>
    public static Clause Store(Machine m, Cell term, ref Module module, out Cell functor)
    {
        term = m.StripModule(term, ref module);
        var bodyModule = module;
        var isRule = m.Has(term, Clause.RuleFunctor);
        var head = isRule ? m.StripModule(m.Argument(term, 0), ref module) : term;
        functor = m.CallableFunctor(head);
        var body = isRule ? m.Argument(term, 1) : Atoms.True.Cell;
        if (body != Atoms.True.Cell)
        {
            body = Bodies.Convert(m, body, new CellBuffer());
            head = m.NewStructure(Clause.RuleFunctor, head, module == bodyModule ? body : m.Qualify(bodyModule.Name.Cell, body));
        }
        var stored = m.Save(head);
        return !stored.HasBackwardStructure() || m.IsAcyclic(head) ? new Clause(stored) : throw Errors.Representation("acyclic_term");
    }

    /// <summary>The predicate that a change from this module applies to: its own or imported one, or a new one.</summary>
    public static Predicate MakeDynamic(Module module, Cell functor)
    {
        var predicate = module.Local(functor);
        if (predicate is { IsDynamic: true })
            return predicate;
        if (module.IsShared || predicate?.Table.Count > 0)
            throw Errors.Permission("modify", "static_procedure", Errors.Indicator(functor));
        predicate = module.Declare(functor);
        predicate.IsDynamic = true;
        return predicate;
    }

    private static void Assert(Machine m, Cell term, bool atEnd)
    {
        var module = m.Engine.Database.User;
        var clause = Store(m, term, ref module, out var functor);
        MakeDynamic(module, functor).Add(clause, atEnd);
    }

    private static void RetractAll(Machine m, Cell head)
    {
        var module = m.Engine.Database.User;
        head = m.StripModule(head, ref module);
        var predicate = MakeDynamic(module, m.CallableFunctor(head));
        var index = predicate.Select(m, head.IsAtom ? [] : m.Arguments(head), out var cursor);
        var heapTop = m.HeapTop;
        while (cursor.Next(index) is { } clause)
        {
            var copy = m.Load(clause.Stored.Cells);
            if (m.CanUnify(head, clause.IsFact ? copy : m.Argument(copy, 0)))
                predicate.Erase(clause);
            m.HeapTop = heapTop;
        }
    }
}
