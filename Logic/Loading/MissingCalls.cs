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
            var isBraced = isGrammar && goal.Is(Atoms.Curly, 1);
            if (ClauseShape.IsConnective(goal) || goal.Is(Atoms.Not, 1) || isBraced)
            {
                foreach (var part in goal.GoalArguments.Reverse())
                    pending.Push((part, isGrammar && !goal.Is(Atoms.Curly, 1)));
            }
            else if (goal is Compound("call", [{ IsCallable: true } closure, ..]) && !closure.Is(Atoms.Colon, 2))
            {
                pending.Push((closure.WithMore(goal.GoalArguments.AsSpan(1)), isGrammar));
            }
            else if (
                goal.IsCallable
                && !goal.Is(Atoms.Colon, 2)
                && !(isGrammar && GrammarRules.IsControl(goal.GoalName.Name, goal.GoalArguments.Length)))
            {
                if (Describe(goal, isGrammar, module) is { } missing)
                    return missing;
                foreach (
                    var (kind, argument) in (isGrammar ? [] : module.Resolve(goal.GoalFunctor)?.MetaDeclaration?.GoalArguments ?? []).Zip(
                        goal.GoalArguments))
                {
                    if (kind is IntegerTerm { Value.IsZero: true } or Atom("^"))
                        pending.Push((argument, false));
                }
            }
        }
        return null;
    }

    public static string? Describe(Term goal, bool isGrammar, Module module)
    {
        var (name, arity) = (goal.GoalName, goal.GoalArguments.Length);
        var full = arity + (isGrammar ? 2 : 0);
        var found = module.Resolve(Cell.Functor(name.Cell, full));

        // A nonterminal can happen to have the name and arity of a library predicate; and a table may have no clauses.
        var isAccident = isGrammar && found is { Module.IsShared: true, IsNonterminal: false, IsHidden: false }
            && name.Name != "phrase" && !found.Module.Name.Name.StartsWith("$dcg", StringComparison.Ordinal);
        if (isGrammar && name.Name.StartsWith("$host", StringComparison.Ordinal))
            return "a C# predicate is not a nonterminal; put it in Goal(...)";
        if (found is { Worker: not { IsDynamic: false, Table.Count: 0 } } && !isAccident)
            return null;
        var hint = PredicateHints.For(name, full, module.Database!, withLibrary: !isGrammar);
        var message = isGrammar ? $"there is no nonterminal {name}//{arity}" : $"there is no predicate {name}/{arity}";
        return hint is null ? message : $"{message}; {hint}";
    }
}
