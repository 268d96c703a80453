namespace LogicNlp.Logic;

/// <summary>A goal that had no answer, as far into a query as any got.</summary>
public sealed class FailedGoal
{
    private readonly Operators _operators;

    internal FailedGoal(Term goal, IReadOnlyList<Proof> callers, Proof? contrary, Operators operators)
    {
        Goal = goal;
        Callers = callers;
        Contrary = contrary;
        _operators = operators;
    }

    /// <summary>The goal, with its bindings at that moment.</summary>
    public Term Goal { get; }

    /// <summary>The clause whose body has it; or null for a goal of the query itself.</summary>
    public SourceClause? Clause => Callers.Count > 0 ? Callers[0].Clause : null;

    /// <summary>The goals that it was to prove, with their clauses and no premises: up to ten, the nearest first.</summary>
    public IReadOnlyList<Proof> Callers { get; }

    /// <summary>For a negation, the proof of what it denies.</summary>
    public Proof? Contrary { get; }

    /// <summary>The goal, its callers and any contrary proof, a line for each.</summary>
    public override string ToString() => string.Join(
        '\n',
        [
            $"{TraceEvent.Show(Goal, _operators)} fails",
            .. Callers.Select(caller => $"  in {caller.Label}"),
            .. Contrary?.Lines(2).Prepend("  because") ?? [],
        ]);
}
