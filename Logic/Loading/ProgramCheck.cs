namespace LogicNlp.Logic;

/// <summary>Finds the calls in a loaded program that would raise an existence error.</summary>
internal static class ProgramCheck
{
    public static List<Diagnostic> Run(Database database, Budget budget)
    {
        var missing = new List<(Term Goal, Module Module, Clause Clause)>();
        var asserted = new HashSet<Cell>();
        foreach (var predicate in database.Predicates)
        {
            foreach (var clause in predicate.Table.Live().Where(clause => clause is { IsFact: false, IsHuge: false }))
            {
                budget.Check();
                foreach (var (goal, module) in Calls(clause.ToTerms().Body, predicate.Module, database))
                {
                    if (Asserted(goal) is { } head)
                        asserted.Add(head.GoalFunctor);
                    if (!Predefined.IsProtected(goal.GoalFunctor) && module.Resolve(goal.GoalFunctor) is null)
                        missing.Add((goal, module, clause));
                }
            }
        }
        var found = from call in missing
                    where !asserted.Contains(call.Goal.GoalFunctor)
                    let message = MissingCalls.Describe(call.Goal, isGrammar: false, call.Module)
                    select new Diagnostic(Severity.Error, message, call.Clause.Origin?.Source ?? "assert", call.Clause.Line, 1);
        return [.. found.Distinct().OrderBy(each => each.Source, StringComparer.Ordinal).ThenBy(each => each.Line)];
    }

    /// <summary>The goals of a body, and those that it hands to meta-predicates, as far as the text shows them.</summary>
    private static IEnumerable<(Term Goal, Module Module)> Calls(Term body, Module start, Database database)
    {
        var pending = new Stack<(Term Goal, Module Module)>([(body, start)]);
        while (pending.TryPop(out var next))
        {
            var (goal, module) = next;
            if (goal is Compound(":", [var name, var inner]))
            {
                if (name is Atom known)
                    pending.Push((inner, database.ModuleNamed(known.Cell)));
                continue;
            }
            if (!goal.IsCallable)
                continue;
            if (!ClauseShape.IsConnective(goal))
                yield return (goal, module);
            foreach (var part in GoalsIn(goal, module).Reverse())
                pending.Push((part, module));
        }
    }

    private static IEnumerable<Term> GoalsIn(Term goal, Module module) => goal switch
    {
        _ when ClauseShape.IsConnective(goal) => goal.GoalArguments,
        Compound("catch", [var tried, _, var recovery]) => [tried, recovery],
        Compound("call", [var closure, ..]) => [Completed(closure, goal.GoalArguments.Length - 1)],
        Compound(">>", [_, _, ..]) lambda => lambda[0].ListItems(out _).Count == lambda.Arity - 2 ? [lambda[1]] : [],
        _ => (module.Resolve(goal.GoalFunctor)?.MetaDeclaration?.GoalArguments ?? []).Zip(goal.GoalArguments, GoalOf),
    };

    /// <summary>What a meta-argument of this kind calls. A variable stands for nothing.</summary>
    private static Term GoalOf(Term kind, Term argument) => kind switch
    {
        IntegerTerm { Value: var more } when more >= 0 && more <= Predicate.MaxArity => Completed(argument, (int)more),
        Atom("^") => argument.Operands(new Atom("^"))[^1],
        Atom("//") when argument.IsCallable && !GrammarRules.IsControl(argument.GoalName.Name, argument.GoalArguments.Length) =>
            Completed(argument, 2),
        _ => new Variable(),
    };

    private static Term Completed(Term closure, int more) => closure switch
    {
        _ when more == 0 || !closure.IsCallable => closure,
        Compound(":", [var module, var inner]) => inner.Is(Atoms.Colon, 2) ? new Variable() : Atoms.Colon[module, Completed(inner, more)],
        _ => closure.WithMore(Variable.Fresh(more)),
    };

    /// <summary>The head that the goal makes known, if the text shows it.</summary>
    private static Term? Asserted(Term goal)
    {
        if (goal is not Compound("assert" or "asserta" or "assertz" or "retractall", [var clause, ..]))
            return null;
        var head = clause.Operands(Atoms.Colon)[^1];
        head = head is Compound(":-", [var left, _]) ? left.Operands(Atoms.Colon)[^1] : head;
        return head.IsCallable ? head : null;
    }
}
