namespace LogicNlp.Logic;

/// <summary>The steps of tabling.pl. A table is known by its depth among the open ones.</summary>
internal static class TablingBuiltins
{
    private static readonly Atom Fresh = "fresh";
    private static readonly Atom Open = "open";
    private static readonly Atom Complete = "complete";
    private static readonly Atom Producer = "$produce";

    public static void Define(BuiltinTable table)
    {
        table.Do("abolish_all_tables", m => m.Tables.AbolishCompleted());
        table.Add("$variant_hash", (m, term, hash) =>
            m.Unify(hash, Cell.Integer(VariantComparer.Instance.GetHashCode(m.CopyCanonically(term)))));
        table.Add("$table_find", Find);
        table.Do("$table_add", (m, depth, key, answer) => m.Tables.Add(m.RequireInteger(depth), key, m.RequireFreeOfAttributes(answer)));
        table.Add("$table_current", (m, depth, key, answer) =>
            m.Tables.Current(m.RequireInteger(depth), key) is { } current && m.Unify(answer, m.Load(current)));
        table.Add("$table_has_work", (m, depth) => m.Tables.HasWork(m.RequireInteger(depth)));
        table.Add("$table_resume", (m, depth) => m.Tables.Resume(m.RequireInteger(depth))).NeverInline();
        table.Add("$table_complete", (m, depth) => m.Tables.TryComplete(m.RequireInteger(depth)));
        table.Add("$table_suspend", (m, depth, answer) =>
        {
            m.Tables.Suspend(m.RequireInteger(depth), answer, Predefined.Find(Cell.Functor(Producer.Cell, 4))!);
            return false;
        }).NeverInline();
        table.Add("$table_is_complete", (m, call) => Completed(m, call) is not null);
        table.Add("$table_calls", (m, valid, stale) =>
        {
            var tables = m.Tables.AllComplete().ToLookup(each => each.IsStale(m.Engine.Database.IncrementalChanges));
            return m.Unify(valid, Calls(m, tables[false])) && m.Unify(stale, Calls(m, tables[true]));
        });
        table.Do("$invalidate_tables", m => m.Engine.Database.NoteIncrementalChange());
        table.Do("$table_abolish", (m, call) =>
        {
            if (Completed(m, call) is { } found)
                m.Tables.Abolish(found);
        });
        table.Do("$note_abolition", m => m.Tables.Completed.NoteAbolition());
        table.Add("$with_own_tables", WithOwnTables).Meta(0).NeverInline();
        table.Search("$table_answer", 1, m => m.Tables.Ready is { } ready ? new AnswerSearch(ready) : null);
    }

    private static bool Find(Machine m, Cell call, Cell answer, Cell status, Cell depth)
    {
        call = m.InternForTable(call);
        var found = m.Tables.Find(m.RequireFreeOfAttributes(call), out var isNew);
        var variables = m.VariablesOf(call, withOpenEnd: !m.InternsTables);
        if (variables.Length > Cells.MaxArity)
            throw Errors.Representation("max_arity");
        var openStatus = isNew ? Fresh : Open;
        return m.Unify(answer, variables.IsEmpty ? Cells.Nil : m.NewStructure(Atoms.Tuple.Cell, variables))
            && m.Unify(status, (found is null ? Complete : openStatus).Cell)
            && m.Unify(depth, Cell.Integer(found ?? -1));
    }

    private static Cell Calls(Machine m, IEnumerable<Table> tables) => m.NewList([.. tables.Select(table => m.Load(table.Call))]);

    private static Table? Completed(Machine m, Cell call) => m.Tables.FindComplete(m.CopyForTable(call, CopyMode.Canonical));

    /// <summary>Proves the goal once on a machine that sees no table of this one's, and leaves none behind.</summary>
    private static bool WithOwnTables(Machine m, Cell goal, Cell result)
    {
        var budget = new Budget(new QueryOptions { HasOwnTables = true }, m.Budget);
        var parts = (Compound)m.Export(m.RequireDecodable(m.NewStructure(Atoms.Tuple.Cell, goal, result)), out _);
        var solutions = m.Engine.Solve(parts[0], Atoms.Tuple[parts[1]], inner => inner.NestIn(m, budget));
        return solutions.Select(Solutions.Values).FirstOrDefault() is [var value] && m.Unify(result, value);
    }

    private sealed class AnswerSearch(Table table) : Search
    {
        private int _next;

        public override bool HasMore => _next < table.Answers.Count;

        public override IStoredTerms Reachable => table;

        public override bool TryNext(Machine machine) => machine.Unify(machine[0], machine.Load(table.Answers[_next++]));
    }
}
