namespace LogicNlp.Logic;

/// <summary>Finds calls to predicates and nonterminals that a whole program does not have.</summary>
internal static class MissingCalls
{
    /// <summary>Describes the first in a clause or grammar rule, or gives null.</summary>
    public static string? In(Term clause, Module module)
    {
        if (clause is not Compound { Name: ":-" or "-->", Items: [_, var body] } rule)
            return null;
        var pending = new Stack<(Term Goal, bool IsGrammar)>([(body, rule.Name == "-->")]);
        while (pending.TryPop(out var next))
        {
            var (goal, isGrammar) = next;
            if (ClauseShape.IsConnective(goal) || goal.Is(Atoms.Not, 1) || (isGrammar && goal.Is(Atoms.Curly, 1)))
            {
                foreach (var part in goal.GoalArguments.Reverse())
                    pending.Push((part, isGrammar && !goal.Is(Atoms.Curly, 1)));
            }
            else if (goal.IsCallable && !goal.Is(Atoms.Colon, 2) && !(isGrammar && GrammarRules.IsControl(goal.GoalName.Name, goal.GoalArguments.Length))
                && Describe(goal, isGrammar, module) is { } missing)
            {
                return missing;
            }
        }
        return null;
    }

    private static string? Describe(Term goal, bool isGrammar, Module module)
    {
        var (name, arity) = (goal.GoalName, goal.GoalArguments.Length);
        var full = arity + (isGrammar ? 2 : 0);
        var found = module.Resolve(Cell.Functor(name.Cell, full));

        // A nonterminal of the wrong arity can happen to have the name and arity of a library predicate.
        var hasNamesake = isGrammar && module.Own.Any(own => own.IsNonterminal && own.Functor.Name.Equals(name));
        if (found is not null && !(found.Module.IsShared && hasNamesake))
            return null;
        var hint = Suggestions.For(name, full, module.Database!, withLibrary: !isGrammar);
        return (isGrammar ? $"there is no nonterminal {name}//{arity}" : $"there is no predicate {name}/{arity}") + (hint is null ? "" : $"; {hint}");
    }
}
