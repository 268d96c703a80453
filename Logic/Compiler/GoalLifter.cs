namespace LogicNlp.Logic;

/// <summary>
/// Has the bodies that a clause hands to <c>findall/3</c> and its like compiled, where they would be run as terms.
/// Each becomes the clause of a new predicate, and is handed over as <c>'$lifted'(Predicate, Variables...)</c>.
/// </summary>
/// <param name="module">The module of the clause.</param>
/// <param name="made">Takes the new predicates, which must live as long as the code.</param>
internal sealed class GoalLifter(Module module, List<Predicate> made)
{
    private const int LargestCall = 600;

    /// <summary>The new body, or null if it would be the old one.</summary>
    public Term? Lift(Term body)
    {
        var (goals, changed) = (new List<Term>(), false);
        var isTraced = false;
        foreach (var goal in body.Operands(Atoms.Comma))
        {
            // A trace shows more of a body that is run as a term.
            isTraced |= goal is Atom { Name: "trace" };
            var lifted = goal is Compound call && !isTraced ? LiftFrom(call) : null;
            goals.Add(lifted ?? goal);
            changed |= lifted is not null;
        }
        return changed ? Callable.Chain(Atoms.Comma, goals) : null;
    }

    public static bool MayLiftFrom(Term goal) => goal is Compound call && GoalArgument(call) >= 0;

    // These backtrack through their goal, and do nothing with it but call it and look at its variables.
    private static int GoalArgument(Compound call) => (call.Name, call.Arity) switch
    {
        ("forall", 2) => 0,
        ("findall", 3 or 4) or ("aggregate_all" or "bagof" or "setof", 3) or ("limit", 2) => 1,
        _ => -1,
    };

    // A variable might be bound to a cut or an if-then by the time of the call, which would then be part of the body.
    private static bool IsFixed(Term body) =>
        ClauseShape.IsConnective(body) || body.Is(Atoms.Not, 1) || body.Is(Atoms.Colon, 2)
            ? Array.TrueForAll(body.GoalArguments, IsFixed)
            : body.IsCallable;

    private Compound? LiftFrom(Compound call)
    {
        if (GoalArgument(call) is not (>= 0 and var place) || !module.Link(call.GoalFunctor).Module.IsShared)
            return null;

        // This bounds the recursion below.
        if (call.Size > LargestCall)
            return null;
        if (call is { Name: "forall", Items: [var condition, var action] })
        {
            var negation = Atoms.Not[Atoms.Comma[condition, Atoms.Not[action]]];
            return IsFixed(negation) && !ClauseShape.HasCut(condition) ? negation : null;
        }
        if (LiftBody(call[place], isQuantified: call.Name is "bagof" or "setof") is not { } lifted)
            return null;
        var arguments = (Term[])call.Items.Clone();
        arguments[place] = lifted;
        return new Compound(call.Functor, arguments);
    }

    private Compound? LiftBody(Term body, bool isQuantified)
    {
        if (isQuantified && body is Compound { Name: "^", Items: [var bound, var inner] } quantified)
            return LiftBody(inner, isQuantified) is { } lifted ? quantified.Functor[bound, lifted] : null;
        if (!(ClauseShape.IsConnective(body) || body.Is(Atoms.Not, 1)) || !IsFixed(body))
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
