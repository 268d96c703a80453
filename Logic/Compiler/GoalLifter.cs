namespace LogicNlp.Logic;

/// <summary>
/// Has the bodies that a clause hands to <c>findall/3</c> and its like compiled, where they would be run as terms.
/// Each becomes the clause of a new predicate, and is handed over as <c>'$lifted'(Predicate, Variables...)</c>.
/// </summary>
/// <param name="module">The module of the clause.</param>
/// <param name="made">Takes the new predicates, which must live as long as the code.</param>
internal sealed class GoalLifter(Module module, List<Predicate> made)
{
    /// <summary>The new body, or null if it would be the old one.</summary>
    public Term? Lift(Term body)
    {
        var (goals, changed) = (new List<Term>(), false);
        foreach (var goal in body.Operands(Atoms.Comma))
        {
            var lifted = goal is Compound call ? LiftFrom(call) : null;
            goals.Add(lifted ?? goal);
            changed |= lifted is not null;
        }
        return changed ? Callable.Chain(Atoms.Comma, goals) : null;
    }

    // Only these are sure to do nothing with their goal but call it, and look at its variables.
    private static int GoalArgument(Compound call) => (call.Name, call.Arity) switch
    {
        ("once" or "ignore" or "call", 1) or ("catch", 3) or ("forall", 2) => 0,
        ("findall", 3 or 4) or ("aggregate_all" or "bagof" or "setof", 3) or ("limit", 2) => 1,
        _ => -1,
    };

    // A variable might be bound to a cut or an if-then by the time of the call, which would then be part of the body.
    private static bool IsFixed(Term body) => !ClauseShape.HasOpenGoal(body);

    private Compound? LiftFrom(Compound call)
    {
        if (GoalArgument(call) is not (>= 0 and var place) || !module.Link(call.GoalFunctor).Module.IsShared)
            return null;
        if (call is { Name: "forall", Items: [var condition, var action] })
        {
            return IsFixed(condition) && IsFixed(action) && !ClauseShape.HasCut(condition)
                ? Atoms.Not[Atoms.Comma[condition, Atoms.Not[action]]]
                : null;
        }
        if (LiftBody(call[place], isQuantified: call.Name is "bagof" or "setof") is not { } lifted)
            return null;
        var arguments = (Term[])call.Items.Clone();
        arguments[place] = lifted;
        return new Compound(call.Functor, arguments);
    }

    private Compound? LiftBody(Term body, bool isQuantified)
    {
        if (isQuantified && !body.IsGround && body is Compound { Name: "^", Items: [var bound, var inner] } quantified)
            return LiftBody(inner, isQuantified) is { } lifted ? quantified.Functor[bound, lifted] : null;
        if (!(ClauseShape.IsConnective(body) || body.Is(Atoms.Not, 1)) || !ClauseShape.IsCompilable(Atoms.Nil, body) || !IsFixed(body))
            return null;
        Term[] arguments = [new Variable(), .. body.Variables()];
        var head = Known.Lifted.Name.Apply(arguments);
        if (!ClauseShape.IsCompilable(head, body))
            return null;
        var predicate = new Predicate(module, head.GoalFunctor) { Auxiliary = new Auxiliary(TakesCutLevel: false) };
        predicate.Add(Clause.From(head, body));
        made.Add(predicate);
        return new Compound(Known.Lifted.Name, [new ObjectTerm(predicate), .. arguments[1..]]);
    }
}
