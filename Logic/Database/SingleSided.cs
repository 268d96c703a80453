namespace LogicNlp.Logic;

/// <summary>Translates <c>Head, Guard =&gt; Body</c> into a clause that tests its arguments without binding them, and commits.</summary>
internal static class SingleSided
{
    private const int BytesPerTest = 200;

    private static readonly Atom Arrow = "=>";
    private static readonly Atom Identical = "==";
    private static readonly Atom NonVariable = "nonvar";
    private static readonly Atom Throw = "throw";

    public static Cell Functor { get; } = Cell.Functor(Arrow.Cell, 2);

    /// <summary>The head is callable, and has no module.</summary>
    public static Term Translate(Term head, Term? guard, Term body, Allowance allowance)
    {
        var goals = new List<Term>();
        var seen = new HashSet<Term>(ReferenceEqualityComparer.Instance);
        var pending = new Queue<(Variable Given, Term Pattern)>();
        var general = Generalise(head);
        while (pending.TryDequeue(out var next))
        {
            allowance.Spend((1L + next.Pattern.GoalArguments.Length) * BytesPerTest);
            if (next.Pattern is Compound { IsGround: false })
                goals.AddRange(NonVariable[next.Given], Atoms.Equal[next.Given, Generalise(next.Pattern)]);
            else
                goals.Add(Identical[next.Given, next.Pattern]);
        }
        goals.AddRange(guard is null ? [Atoms.Cut, body] : [guard, Atoms.Cut, body]);
        return Atoms.Neck[general, Callable.Chain(Atoms.Comma, goals)];

        // A variable's first place takes whatever is there. Any other part is tested later.
        Term Generalise(Term term) => term.GoalName.Apply(Array.ConvertAll(term.GoalArguments, part =>
        {
            if (part is Variable && seen.Add(part))
                return part;
            var given = new Variable();
            pending.Enqueue((given, part));
            return given;
        }));
    }

    /// <summary>The last clause, which a call reaches if no rule matches it.</summary>
    public static Clause NoMatch(Predicate predicate)
    {
        var goal = predicate.Name.Apply(Variable.Fresh(predicate.Arity));
        var shown = predicate.Module.IsUser ? goal : Atoms.Colon[predicate.Module.Name, goal];
        var formal = new Compound("existence_error", "matching_rule", shown);
        var raise = Throw[Atoms.Error[formal, Atoms.Context[predicate.Indicator, new Variable()]]];
        return new Clause(StoredTerm.From(Atoms.Neck[goal, raise])) { IsHidden = true };
    }
}
