namespace LogicNlp.Logic;

/// <summary>Reads the terms that proofs.pl makes.</summary>
internal sealed class ProofReader(Operators operators)
{
    private readonly Dictionary<ClauseReference, SourceClause> _clauses = [];

    public static void Define(BuiltinTable table)
    {
        table.Search("$clause_used", 3, m => ClauseSearch.Start(m, erases: false, refers: true, withHidden: true));
        table.Add("$proof_text", (m, proof, text) => m.Unify(text, new StringTerm(For(m).Proof(m.RequireTerm(proof)).ToString())));
        table.Add("$failure_text", (m, failure, text) => m.Unify(text, new StringTerm(For(m).Failure(m.RequireTerm(failure)).ToString())));
    }

    public static ProofReader For(Machine m) => new(m.Engine.Syntax.Operators);

    /// <summary>Reads <c>step(Goal, Clause, Premises)</c>. Any other term, as for a cyclic one, is a goal without premises.</summary>
    public Proof Proof(Term root) => Recursion.Run<Term, Proof>(root, term => term is Compound("step", [var goal, var clause, var premises])
        ? new(premises.ListItems(out _), parts => new Proof(goal, Clause(clause), parts, operators))
        : new(new Proof(term, null, [], operators)));

    /// <summary>Reads <c>failed(Goal, Callers, Contrary)</c>.</summary>
    public FailedGoal Failure(Term term) => term switch
    {
        Compound("failed", [var goal, var callers, var contrary]) =>
            new(goal, callers.ListItems(out _).ConvertAll(Proof), contrary is Compound ? Proof(contrary) : null, operators),
        _ => new(term, [], null, operators),
    };

    private static Term AsWritten(ClauseReference reference)
    {
        var (predicate, clause) = reference;
        if (clause.Rule is { } rule)
            return new StoredTerm(rule).ToTerm();

        // A tabled predicate's clauses bear its worker's name.
        var (stored, body) = clause.ToTerms();
        var head = predicate.Name.Apply(stored.GoalArguments);
        return clause.IsFact ? head : Atoms.Neck[head, body];
    }

    private SourceClause? Clause(Term term)
    {
        if (term is not ObjectTerm(ClauseReference reference))
            return null;
        if (!_clauses.TryGetValue(reference, out var known))
            _clauses[reference] = known = new SourceClause(AsWritten(reference), reference.Clause.Origin?.Source, reference.Clause.Line);
        return known;
    }
}
