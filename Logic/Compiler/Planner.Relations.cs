namespace LogicNlp.Logic;

// Plans a relation such as #=/2 as plain arithmetic, for the calls in which its variables are integers. The other calls are made as a
// woken goal's would be, so that the chunk need not end here.
internal sealed partial class Planner
{
    private const int LargestRelation = 60;

    private static readonly Atom Is = "is";

    private bool PlanRelation(Term goal)
    {
        if (goal is not Compound { Size: <= LargestRelation, Items: [var left, var right] } || goal.Is(Atoms.Colon, 2))
            return false;
        var callee = _predicate.Module.Link(goal.GoalFunctor);
        if (callee.OnIntegers is not { } comparison || !IsTotal(left) || !IsTotal(right))
            return false;
        if (right is Variable && (left is not Variable || IsFresh(right)) && comparison.Name == "=:=")
            (left, right) = (right, left);
        var result = comparison.Name == "=:=" && left is Variable alone && !right.Variables().Contains(alone) ? alone : null;
        var inputs = goal.Variables().Where(variable => variable != result).ToList();
        if (inputs.Exists(IsFresh))
            return false;
        List<Step> tests = [.. inputs.Select(input => new TypeTest(Hold(input), Types.Integer))];
        var isNew = result is not null && IsFresh(result);
        if (result is not null && !isNew)
            tests.Add(new TypeTest(Hold(result), Types.Variable | Types.Integer));
        WakeIfNeeded();
        var then = PlanApart(result is null ? comparison[left, right] : Is[result, right]);
        var (start, general) = (Current.Steps.Count, Build(Atoms.Colon[callee.Module.Name, goal]));
        List<Step> otherwise = [.. Current.Steps[start..], new CallBuiltin(Predefined.Postpone, [general]), new Wake { IsCertain = true }];
        Current.Steps.RemoveRange(start, Current.Steps.Count - start);
        Current.Steps.Add(new Conditional(tests, then, otherwise) { Result = isNew ? _locals[result!] : null });
        _mayHaveWoken = true;
        return true;
    }

    /// <summary>Whether the expression has an integer as its value whenever its variables have.</summary>
    private static bool IsTotal(Term term) => term switch
    {
        Variable or IntegerTerm => true,
        Compound { Name: "+" or "-" or "*" or "min" or "max", Items: [var left, var right] } => IsTotal(left) && IsTotal(right),
        Compound { Name: "//" or "div" or "mod" or "rem", Items: [var left, IntegerTerm { Value.IsZero: false }] } => IsTotal(left),
        Compound { Name: "-" or "abs", Items: [var operand] } => IsTotal(operand),
        _ => false,
    };
}
