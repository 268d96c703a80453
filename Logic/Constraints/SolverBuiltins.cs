namespace LogicNlp.Logic.FiniteDomains;

/// <summary>The steps that <c>library(clpfd)</c> is made of. They are defined only when it first needs one.</summary>
internal static class SolverBuiltins
{
    public const string Prefix = "$fd_";

    private static readonly Dictionary<Cell, GlobalPropagator> Globals =
        Propagator.AllOf<GlobalPropagator>().ToDictionary(kind => kind.Name);

    public static BuiltinTable Define()
    {
        var table = new BuiltinTable();

        // What changes the store is never inlined: it may make the machine watchful, and needs the guard to have ended.
        table.Add("$fd_post", (m, constraint) => Solver.Run(m, constraint, (s, c) => new Poster(s).Post(c))).NeverInline();
        table.Add("$fd_in", (m, list, range) => Solver.Run(m, (list, range), Restrict)).NeverInline();
        table.Add("$fd_global", (m, name, source, data, list) => Solver.Run(m, (name, source, data, list), PostGlobal)).NeverInline();
        table.Add("$fd_unify", (m, record, term) => Solver.Run(m, (record, term), (s, a) => s.Unify(a.record, a.term))).NeverInline();
        Narrowing("$fd_fix", (s, a) => s.Fix(s.RecordOf(a.Term), a.Value));
        Narrowing("$fd_remove", (s, a) => s.Remove(s.RecordOf(a.Term), a.Value));
        Narrowing("$fd_at_most", (s, a) => s.AtMost(s.RecordOf(a.Term), a.Value));
        Narrowing("$fd_at_least", (s, a) => s.AtLeast(s.RecordOf(a.Term), a.Value));
        table.Add("$fd_goals", (m, variable, goals) => Solver.Run(m, (variable, goals), Describe)).NeverInline();

        table.Add("$fd_select", (m, strategy, list, chosen, rest) => Solver.Run(m, (strategy, list, chosen, rest), (s, a) =>
            Labeling.Select(s, s.Machine.RequireName(a.strategy), a.list, a.chosen, a.rest)));
        Reflection("$fd_min", (s, record) => s.Machine.CellOf(s.Min(record)));
        Reflection("$fd_max", (s, record) => s.Machine.CellOf(s.Max(record)));
        Reflection("$fd_size", (s, record) => s.Machine.CellOf(s.Size(record)));
        Reflection("$fd_set", (s, record) => s.Machine.NewSet(s.DomainOf(record)));
        Reflection("$fd_degree", (s, record) => Cell.Integer(s.WatchersOf(record).Count));
        table.Add("$fd_range_to_set", (m, range, set) => m.Unify(set, m.NewSet(m.RequireDomain(range))));
        table.Add("$fd_set_to_range", (m, set, range) => m.Unify(range, m.NewRange(m.RequireSet(set))));
        table.Add("$fd_union", (m, parts, set) => m.Unify(set, m.NewSet(m.RequireSet(parts))));
        table.Add("$fd_complement", (m, set, other) => m.Unify(other, m.NewSet(m.RequireSet(set).Complement())));
        DefineCustom(table);
        return table;

        void Narrowing(string name, Func<Solver, (Cell Term, Bound Value), bool> narrow) =>
            table.Add(name, (m, term, value) => Solver.Run(m, (term, m.RequireValue(value)), narrow)).NeverInline();

        void Reflection(string name, Func<Solver, Cell, Cell> read) => table.Add(name, (m, term, result) =>
            Solver.Run(m, (term, result, read), (s, a) => s.Machine.Unify(a.result, a.read(s, s.PeekRecord(a.term)))));
    }

    private static void DefineCustom(BuiltinTable table)
    {
        var kind = Propagator.AllOf<Custom>()[0];
        Define("$fd_custom", (s, term, propagator) => s.Machine.Unify(propagator, s.Create(kind, term)));
        Define("$fd_control", (s, action, propagator) =>
        {
            var name = s.Machine.RequireName(action);
            s.RequirePropagator(propagator);
            if (name == "trigger")
                s.Schedule(propagator);
            return name == "kill" ? s.Entail(propagator) : name == "trigger" || s.IsAlive(propagator);
        });
        Define("$fd_watch", (s, term, propagator) =>
        {
            s.Watch(s.RecordOf(term), Change.Domain, s.RequirePropagator(propagator));
            return true;
        });

        void Define(string name, Func<Solver, Cell, Cell, bool> body) =>
            table.Add(name, (m, first, second) => Solver.Run(m, (first, second), (s, a) => body(s, a.first, a.second))).NeverInline();
    }

    private static bool Restrict(Solver s, (Cell List, Cell Range) given)
    {
        var terms = s.Machine.RequireList(given.List);
        var domain = s.Machine.RequireDomain(given.Range);
        return Array.TrueForAll(Array.ConvertAll(terms, s.RecordOf), record => s.Restrict(record, domain));
    }

    private static bool PostGlobal(Solver s, (Cell Name, Cell Source, Cell Data, Cell List) given)
    {
        var kind = Globals.GetValueOrDefault(given.Name) ?? throw s.Machine.OutOfDomain("constraint", given.Name);
        var records = Array.ConvertAll(s.Machine.RequireList(given.List, Solver.BytesPerItem), s.RecordOf);
        if (records.Length > Cells.MaxArity / 2)
            throw Errors.Representation("max_arity");
        var propagator = s.Post(kind, [given.Source, given.Data, .. records]);
        foreach (var record in records)
            s.Watch(record, kind.Watched, propagator);
        return true;
    }

    /// <summary>Lists a variable's domain and constraints. It retires them, so that no other variable lists them again.</summary>
    private static bool Describe(Solver s, (Cell Variable, Cell Goals) given)
    {
        var (m, record) = (s.Machine, s.PeekRecord(given.Variable));
        var (domain, goals) = (s.DomainOf(record), new List<Cell>());
        if (!domain.Complement().IsEmpty || !s.HasEverBeenWatched(record))
            goals.Add(m.NewTerm("in", given.Variable, m.NewRange(domain)));
        foreach (var propagator in s.WatchersOf(record))
        {
            s.Step();
            if (s.KindOf(propagator).Describe(s, propagator) is not Cell.None and var goal)
                goals.Add(goal);
            s.Entail(propagator);
        }
        return m.Unify(given.Goals, m.NewList([.. goals]));
    }
}
