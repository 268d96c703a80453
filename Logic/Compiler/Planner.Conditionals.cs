namespace LogicNlp.Logic;

// Plans in line the if-then-elses and negations that only test and compute. They then need no frame, choice point or call.
internal sealed partial class Planner
{
    // An instruction must be able to jump over its code.
    private const int LargestConditional = 300;

    private bool PlanConditional(Term goal)
    {
        if (goal is not Compound { Size: <= LargestConditional } || InlineParts(goal) is not var (condition, then, otherwise))
            return false;
        var (inThen, inElse) = (Occurrences.In(then), Occurrences.In(otherwise));
        foreach (var variable in goal.Variables())
        {
            var isInOneBranch = Math.Max(inThen.GetValueOrDefault(variable), inElse.GetValueOrDefault(variable)) == _occurrences[variable];
            if (IsFresh(variable) && !isInOneBranch)
                Hold(variable);
        }
        // What the tests have to build comes before them, and so does any waking.
        WakeIfNeeded();
        var built = PlanApart(condition);
        Current.Steps.AddRange(built.FindAll(step => step is Assign or LoadStored));
        var tests = built.FindAll(step => step is TypeTest or Comparison or CallBuiltin);
        var conditional = new Conditional(tests, PlanApart(then), PlanApart(otherwise));
        Current.Steps.Add(conditional);
        _mayHaveWoken = conditional.Then.Count + conditional.Else.Count > 0;
        return true;
    }

    /// <summary>The steps of a body that calls nothing.</summary>
    private List<Step> PlanApart(Term body)
    {
        var (start, evaluated) = (Current.Steps.Count, _evaluated.ToArray());
        _mayHaveWoken = false;
        PlanBody(body);
        var steps = Current.Steps[start..];
        Current.Steps.RemoveRange(start, steps.Count);
        _evaluated.IntersectWith(evaluated);
        return steps;
    }

    private (Term Condition, Term Then, Term Else)? InlineParts(Term goal)
    {
        (Term Condition, Term Then, Term Else)? parts = goal switch
        {
            Compound { Name: "\\+", Items: [var test] } => (test, Atoms.Fail, Atoms.True),
            Compound { Name: "->", Items: [var test, var then] } => (test, then, Atoms.Fail),
            Compound { Name: ";", Items: [Compound { Name: "->", Items: [var test, var then] }, var other] } => (test, then, other),
            _ => null,
        };
        return parts is var (condition, yes, no) && All(condition, IsTest) && All(yes, IsCallFree) && All(no, IsCallFree) ? parts : null;

        static bool All(Term body, Predicate<Term> test) => body.Operands(Atoms.Comma).TrueForAll(test);
    }

    private bool IsTest(Term goal) =>
        BuiltinOf(goal) is { Types: not 0 } or { Outcomes: not 0 } or { Name: "==" or "\\==" or "@<" or "@>" or "@=<" or "@>=" };

    private bool IsCallFree(Term goal) => BuiltinOf(goal) switch
    {
        { Name: "!" } => false,
        { Name: "arg" } => !MayEnumerate(goal.GoalArguments[0]),
        { Kind: BuiltinKind.Deterministic } => true,
        _ => InlineParts(goal) is not null,
    };

    private Builtin? BuiltinOf(Term goal) =>
        goal.IsCallable && !ClauseShape.IsConnective(goal) && !goal.Is(Atoms.Colon, 2) && goal.GoalName.Name is not ['$', ..]
            ? _predicate.Module.Link(goal.GoalFunctor).Builtin
            : null;
}
