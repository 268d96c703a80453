namespace LogicNlp.Logic;

/// <summary>What the host has chosen for an engine's machines.</summary>
/// <param name="MemoryLimit">The most that a program may ask for.</param>
/// <param name="Heat">What a pass takes off a gate's countdown. At 0 machines only interpret, and above 1 they wait for IL.</param>
/// <param name="NewOutput">Makes a machine's output.</param>
/// <param name="TidyProcess">Is told the limit of a query that may have left large garbage.</param>
internal sealed record MachineSettings(long MemoryLimit, int Heat, Func<Machine, IQueryOutput> NewOutput, Action<long>? TidyProcess);

/// <summary>What a call to an unknown procedure does.</summary>
internal enum UnknownAction
{
    Error,
    Warning,
    Fail,
}

/// <summary>The flag <c>occurs_check</c>: what becomes of a unification that would make a cyclic term.</summary>
internal enum OccursCheck
{
    False,
    True,
    Error,
}
