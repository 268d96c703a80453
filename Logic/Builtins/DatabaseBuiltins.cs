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
        table.Search("$clause", 2, m => ClauseSearch.Start(m, erases: false, asWritten: false));
        table.Add("$load_clause", (m, handle, term) =>
            handle.IsAtom && handle.Term is ObjectTerm { Value: Clause clause } && m.Unify(term, m.Load(clause.Stored.Cells)));
        table.Search("retract", 1, m => ClauseSearch.Start(m, erases: true)).Meta(0);
        table.Do("retractall", RetractAll).Meta(0);
        table.Do("abolish", Abolish).Meta(0);
    }

    public static ClauseReference Assert(Machine m, Cell term, bool atEnd)
    {
        var module = m.Engine.Database.User;
        var clause = Clauses.Store(m, term, ref module, out var functor);
        if (m.Engine.Database.DynamicBytes > m.MemoryLimit)
            throw Errors.Resource("clause_space");
        var predicate = Clauses.Dynamic(m, module, functor);
        m.RetainAtoms(clause.Stored.Cells, isData: clause.IsFact);
        m.Retain(clause.Bytes, "clause_space");
        m.CurrentLoad?.Adopt(predicate, clause);
        m.PublishRecordNames();
        return new ClauseReference(predicate, predicate.AddOwn(clause, m.OpenRevision, atEnd));
    }

    private static void RetractAll(Machine m, Cell head)
    {
        var module = m.Engine.Database.User;
        head = m.StripModule(head, ref module);
        var predicate = Clauses.Dynamic(m, module, m.CallableFunctor(head));
        predicate = predicate.Worker ?? predicate;
        var index = predicate.Select(m, head.IsAtom ? [] : m.Arguments(head), out var cursor);
        var (heapTop, trailTop) = (m.HeapTop, m.TrailTop);
        var sieve = default(ClauseSieve);
        sieve.Start(m, head.IsAtom ? [] : m.Arguments(head), index, cursor);
        while (sieve.Next(ref cursor, index, m.Version) is { } clause)
        {
            if (!clause.IsHidden && ClauseSearch.Matches(m, clause, head, m.NewVariable()))
                m.Erase(predicate, clause);
            else
                index.Table.NoteMiss();
            m.UndoTo(heapTop, trailTop);
            m.Poll();
        }
    }

    private static void Abolish(Machine m, Cell indicator)
    {
        var module = m.Engine.Database.User;
        var functor = Indicators.Parse(m, indicator, ref module);
        var predicate = module.Local(functor);
        var isStatic = predicate is { IsDynamic: false } && (m.Engine.Database.RaisesIsoErrors || predicate.Module.IsShared);
        if (Predefined.IsProtected(functor) || isStatic)
            throw Clauses.Refusal(functor);
        predicate?.Table.Live().ForEach(clause => m.Erase(predicate, clause));
        predicate?.Undefine(m.OpenRevision);
    }
}
