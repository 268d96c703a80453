namespace LogicNlp.Logic;

/// <summary>How <c>Consult</c>, <c>Replace</c> and <c>Reload</c> treat a faulty program, besides the limits of the load.</summary>
public sealed record LoadOptions : QueryOptions
{
    /// <summary>Whether any error leaves the engine's clauses as they were. By default the clauses without errors are loaded.</summary>
    public bool AllOrNothing { get; init; }

    /// <summary>Whether it is an error if afterwards a clause of the engine calls a predicate that is not there.</summary>
    public bool CheckCalls { get; init; }
}
