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
        table.Enumerate("$predicates", 3, Predicates);
        table.Enumerate("$modules", 1, m => m.Engine.Database.Modules.Select(module => new Term[] { module.Name }).ToList());
        table.Add("$properties", Properties);
    }

    private static void Assert(Machine m, Cell term, bool atEnd)
    {
        var module = m.Engine.Database.User;
        var clause = Clauses.Store(m, term, ref module, out var functor);
        if (m.Engine.Database.DynamicBytes > m.MemoryLimit)
            throw Errors.Resource("clause_space");
        var predicate = Clauses.Dynamic(m, module, functor);
        m.RetainAtoms(clause.Stored.Cells, isData: clause.IsFact);
        m.Retain(clause.Bytes, "clause_space");
        predicate.AddOwn(clause, atEnd);
    }

    private static void RetractAll(Machine m, Cell head)
    {
        var module = m.Engine.Database.User;
        head = m.StripModule(head, ref module);
        var predicate = Clauses.Dynamic(m, module, m.CallableFunctor(head));
        predicate = predicate.Worker ?? predicate;
        var index = predicate.Select(m, head.IsAtom ? [] : m.Arguments(head), out var cursor);
        var (heapTop, trailTop) = (m.HeapTop, m.TrailTop);
        while (cursor.Next(index) is { } clause)
        {
            if (ClauseSearch.Matches(m, clause, head, m.NewVariable()))
                m.Erase(predicate, clause);
            m.UndoTo(heapTop, trailTop);
            m.Poll();
        }
    }

    private static void Abolish(Machine m, Cell indicator)
    {
        var module = m.Engine.Database.User;
        var functor = Indicators.Parse(m, indicator, ref module);
        var predicate = module.Local(functor);
        if (Predefined.IsProtected(functor) || predicate is { IsDynamic: false })
            throw Clauses.Refusal(functor);
        predicate?.Table.Live().ForEach(clause => m.Erase(predicate, clause));
        predicate?.Undefine();
    }

    /// <summary>The name and arity of each predicate that a module defines or imports.</summary>
    private static IEnumerable<Term?[]> Predicates(Machine m)
    {
        var module = m.ModuleNamed(m.RequireAtom(m[0]));
        var name = m[1];
        bool IsNamed(Predicate predicate) => name.IsVariable ? !predicate.IsHidden : predicate.Functor.NameCell == name;
        var found = name.IsAtom && m[2] is { IsInteger: true, IntegerValue: >= 0 and <= Predicate.MaxArity }
            ? new[] { module.Local(Cell.Functor(name, (int)m[2].IntegerValue)) }.OfType<Predicate>()
            : module.Visible.Where(IsNamed);
        return found.Where(predicate => !predicate.Module.IsShared)
            .Select(predicate => new Term?[] { null, predicate.Functor.Name, predicate.Arity }).ToList();
    }

    private static bool Properties(Machine m, Cell head, Cell list)
    {
        var module = m.Engine.Database.User;
        var functor = m.CallableFunctor(m.StripModule(head, ref module));
        if (module.Resolve(functor) is not { } predicate)
            return Predefined.IsProtected(functor) && m.Unify(list, Term.List(["defined", "visible", "static", "built_in", "system"]));
        List<Term> properties =
        [
            "defined",
            "visible",
            predicate.IsDynamic ? "dynamic" : "static",
            new Compound("implementation_module", predicate.Module.Name),
        ];

        // So that a meta-interpreter calls a library predicate, and does not walk into its private steps.
        if (predicate.Module.IsShared)
            properties.AddRange("built_in", "system");
        else
            properties.Add(new Compound("number_of_clauses", (predicate.Worker ?? predicate).Table.Count));
        if (predicate.Module != module)
            properties.Add(new Compound("imported_from", predicate.Module.Name));
        if (predicate.MetaDeclaration is { } declaration)
            properties.Add(new Compound("meta_predicate", declaration));
        if (predicate.Source?.Path is { } path)
            properties.Add(new Compound("file", path));
        foreach (
            var (holds, name) in new[]
            {
                (predicate.IsMultifile, "multifile"),
                (predicate.IsDiscontiguous, "discontiguous"),
                (predicate.Worker is not null, "tabled"),
                (predicate.IsNonterminal, "non_terminal"),
                (predicate.Module.Exports.Contains(predicate.Functor), "exported"),
                (predicate.Module.IsShared, "library"),
            })
        {
            if (holds)
                properties.Add(name);
        }
        return m.Unify(list, Term.List(properties));
    }
}
