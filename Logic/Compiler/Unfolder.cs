namespace LogicNlp.Logic;

/// <summary>
/// Replaces the calls that open a body by the callees' own clauses, where a callee has only one. That saves the call, and a clause
/// that does not fit then fails in its guard. It stops at the first goal that could change the program or start a trace.
/// </summary>
/// <param name="module">The module of the clause.</param>
/// <param name="soleClauseOf">Gives a callee's only clause, and sees to it that the code goes when the callee changes.</param>
internal sealed class Unfolder(Module module, Func<Predicate, Clause?> soleClauseOf)
{
    private const int MostCalls = 8;
    private const int LargestCallee = 80;

    /// <summary>The new body, or null if it would be the old one.</summary>
    public Term? Unfold(Term body)
    {
        var goals = new List<Term>();
        var pending = new Stack<Term>([body]);
        var unfolded = 0;
        while (unfolded < MostCalls && pending.TryPeek(out var goal))
        {
            if (goal.Is(Atoms.Comma, 2))
            {
                ((Compound)pending.Pop()).PushArguments(pending);
            }
            else if (IsHarmless(goal))
            {
                goals.Add(pending.Pop());
            }
            else if (DefinitionOf(goal) is { } clause)
            {
                pending.Push(Resolve(pending.Pop(), clause, goals));
                unfolded++;
            }
            else
            {
                break;
            }
        }
        goals.AddRange(pending);
        return unfolded == 0 ? null : Callable.Chain(Atoms.Comma, goals);
    }

    private static bool IsControl(Term goal) =>
        !goal.IsCallable || ClauseShape.IsConnective(goal) || goal.GoalName.Name is ":" or "\\+" or ['$', ..];

    // A cut would reach too far. A branch or a lifted goal would become a new predicate, which might unfold the same callee, without end.
    private static bool IsStraight(Term body) =>
        body.Operands(Atoms.Comma).All(goal => !IsControl(goal) && !Atoms.Cut.Equals(goal) && !GoalLifter.MayLiftFrom(goal));

    /// <summary>Adds the goals that unify the call with the clause's head, and gives the body.</summary>
    private static Term Resolve(Term call, Clause clause, List<Term> goals)
    {
        var (head, body) = clause.ToTerms();
        var (inHead, inBody) = (Occurrences.In(head), Occurrences.In(body));
        var (formals, actuals) = (head.GoalArguments, call.GoalArguments);
        var values = new Dictionary<Variable, Term>();
        var unequal = new List<int>();
        for (var i = 0; i < formals.Length; i++)
        {
            // setarg/3 would reveal a structure that is built twice, or a caller's variable that has moved into a structure.
            if (formals[i] is not Variable formal || values.ContainsKey(formal))
                unequal.Add(i);
            else if (actuals[i] is Variable ? !IsInside(formal) : inHead[formal] <= 2 && !inBody.ContainsKey(formal))
                values[formal] = actuals[i];
            else
                goals.Add(Atoms.Equal[values[formal] = new Variable(), actuals[i]]);
        }
        foreach (var i in unequal)
            goals.Add(Atoms.Equal[Substitute(formals[i]), actuals[i]]);
        return Substitute(body);

        bool IsInside(Variable formal) => body.Operands(Atoms.Comma).Prepend(head).Any(goal =>
            Array.Exists(goal.GoalArguments, argument => argument is Compound && argument.Variables().Contains(formal)));

        Term Substitute(Term term) => term.Substitute(variable => values.GetValueOrDefault(variable, variable));
    }

    private bool IsHarmless(Term goal) =>
        Atoms.Cut.Equals(goal)
        || Planner.Commit.Equals(goal)
        || (
            !IsControl(goal)
            && module.Link(goal.GoalFunctor).Builtin
                is { Types: not 0 }
                    or { Outcomes: not 0 }
                    or { Name: "=" or "is" or "true" or "==" or "\\==" });

    private Clause? DefinitionOf(Term goal)
    {
        if (IsControl(goal) || module.Link(goal.GoalFunctor) is not { Table.Count: 1, IsDynamic: false, MetaArguments: 0 } callee)
            return null;
        if (soleClauseOf(callee) is not { Stored.Cells.Length: <= LargestCallee } clause)
            return null;

        // A rule's goals mean what they do in its own module, and tabling looks for the frames of a library's rules.
        var isOwnRule = callee.Module == module && !module.IsShared;
        return clause.IsFact || (isOwnRule && IsStraight(clause.ToTerms().Body)) ? clause : null;
    }
}
