namespace LogicNlp.Logic;

/// <summary>The control constructs of clause bodies and goals, as they stand on the heap.</summary>
internal static class Bodies
{
    /// <summary>Whether the arguments are goals of the same body.</summary>
    public static bool IsConnective(Cell functor) => functor is Known.And or Known.Or or Known.IfThen or Known.SoftIfThen or Known.Bar;

    /// <summary>ISO's conversion of a term to a body: a variable goal becomes <c>call/1</c>, and a number is an error.</summary>
    public static Cell Convert(Machine machine, Cell body, WorkBuffer pending)
    {
        const int stepsBetweenChecks = 1 << 16;
        var hasVariable = false;
        pending.Count = 0;
        pending.Push(body);
        for (long steps = 1; pending.Count > 0; steps++)
        {
            if (steps == stepsBetweenChecks && !machine.IsAcyclic(body))
                throw Errors.Representation("acyclic_term");
            if (steps % stepsBetweenChecks == 0)
                machine.Budget.Check();
            var goal = machine.Dereference(pending.Pop());
            hasVariable |= goal.IsVariable;
            if (goal.IsInteger || goal.IsBox)
                throw Errors.Type("callable", machine.Culprit(body));
            if (!goal.IsStructure || !IsConnective(machine.FunctorOf(goal)))
                continue;
            pending.Push(machine.Argument(goal, 1));
            pending.Push(machine.Argument(goal, 0));
        }
        return hasVariable
            ? Recursion.Run<Cell, Cell>(machine.Dereference(body), goal => WrapVariables(machine, goal), machine.NewAllowance())
            : body;
    }

    private static Visit<Cell, Cell> WrapVariables(Store store, Cell goal)
    {
        if (goal.IsVariable)
            return new(store.NewStructure(Atoms.Call.Cell, goal));
        if (!goal.IsStructure || !IsConnective(store.FunctorOf(goal)))
            return new(goal);
        return new([store.Argument(goal, 0), store.Argument(goal, 1)], parts => store.NewStructure(store.FunctorOf(goal), parts));
    }
}
