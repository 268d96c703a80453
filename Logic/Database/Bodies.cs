using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>The control constructs of clause bodies and goals, as they stand on the heap.</summary>
internal static class Bodies
{
    /// <summary>Whether the arguments are goals of the same body.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
        return hasVariable ? WrapVariables(machine, body) : body;
    }

    /// <summary>Qualifies all goals but the library's, which in a transparent predicate must see its caller's module.</summary>
    public static Cell QualifyOwnGoals(Machine machine, Cell body, Module module) => MapGoals(machine, body, goal =>
        goal == Atoms.Cut.Cell || module.Resolve(machine.CallableFunctor(goal)) is { Module.IsShared: true }
            ? goal
            : machine.Qualify(module.Name.Cell, goal));

    private static Cell WrapVariables(Machine m, Cell body) =>
        MapGoals(m, body, goal => goal.IsVariable ? m.NewStructure(Atoms.Call.Cell, goal) : goal);

    private static Cell MapGoals(Machine m, Cell body, Func<Cell, Cell> map) => Recursion.Run<Cell, Cell>(
        m.Dereference(body),
        goal => goal.IsStructure && IsConnective(m.FunctorOf(goal))
            ? new([m.Argument(goal, 0), m.Argument(goal, 1)], parts => m.NewStructure(m.FunctorOf(goal), parts))
            : new(map(goal)),
        m.NewAllowance());
}
