namespace LogicNlp.Logic;

/// <summary>One clause, as an atom that a program can hold.</summary>
/// <param name="Predicate">The predicate as the program knows it, though a worker may have the clause.</param>
/// <param name="Clause">It may have been erased since.</param>
internal readonly record struct ClauseReference(Predicate Predicate, Clause Clause)
{
    public Term Term => new ObjectTerm(this);
}

/// <summary>The steps of clauses.pl.</summary>
internal static class ClauseReferences
{
    public static void Define(BuiltinTable table)
    {
        table.Add("assert", (m, clause, reference) => Assert(m, clause, reference, atEnd: true)).Meta(0);
        table.Add("assertz", (m, clause, reference) => Assert(m, clause, reference, atEnd: true)).Meta(0);
        table.Add("asserta", (m, clause, reference) => Assert(m, clause, reference, atEnd: false)).Meta(0);
        table.Search("$clause_search", 3, m => ClauseSearch.Start(m, erases: false, refers: true));
        table.Add("$is_clause", (_, term) => Find(term) is not null);
        table.Add("$clause_term", ClauseTerm);
        table.Add("$written_rule", (m, reference, rule) => Require(m, reference).Clause.Rule is { } cells && m.Unify(rule, m.Load(cells)));
        table.Add("$clause_properties", (m, reference, list) => m.Unify(list, Term.List(Properties(Require(m, reference)))));
        table.Add("$erase_clause", (m, term) =>
            Require(m, term) is var (predicate, clause) && m.Erase(Modifiable(predicate.Worker ?? predicate), clause));
    }

    private static ClauseReference? Find(Cell term) => term.IsAtom ? (term.Term as ObjectTerm)?.Value as ClauseReference? : null;

    private static ClauseReference Require(Machine m, Cell term) => Find(term) ?? throw m.Expected("db_reference", term);

    private static Predicate Modifiable(Predicate predicate) =>
        predicate.Module.IsShared ? throw Clauses.Refusal(predicate.Functor) : predicate;

    private static bool Assert(Machine m, Cell clause, Cell reference, bool atEnd) => reference.IsVariable
        ? m.Unify(reference, DatabaseBuiltins.Assert(m, clause, atEnd).Term)
        : throw Errors.Raise("uninstantiation_error", m.Culprit(reference));

    /// <summary>Fails for a clause that is erased, whose atoms may be gone.</summary>
    private static bool ClauseTerm(Machine m, Cell reference, Cell module, Cell head, Cell body)
    {
        var (predicate, clause) = Require(m, reference);
        if (clause.IsErased)
            return false;
        var general = predicate.Arity == 0 ? predicate.Functor.NameCell : m.NewStructure(predicate.Functor);
        return ClauseSearch.Matches(m, clause, general, body) && m.Unify(module, predicate.Module.Cell) && m.Unify(head, general);
    }

    private static IEnumerable<Term> Properties(ClauseReference reference)
    {
        var (predicate, clause) = reference;
        if (clause.Line > 0 && predicate.Source?.Path is { } path)
        {
            yield return new Compound("file", path);
            yield return new Compound("line_count", clause.Line);
            yield return new Compound("source", path);
        }
        if (clause.IsFact)
            yield return "fact";
        if (clause.IsErased)
            yield return "erased";
        yield return new Compound("size", clause.Bytes);
        yield return new Compound("predicate", Atoms.Colon[predicate.Module.Name, Errors.Indicator(predicate.Functor)]);
        yield return new Compound("module", predicate.Module.Name);
    }
}
