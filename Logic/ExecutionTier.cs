namespace LogicNlp.Logic;

/// <summary>How an engine runs clauses. Every tier gives the same answers.</summary>
public enum ExecutionTier
{
    /// <summary>Interpret at first, and compile what turns out hot to IL on a background thread.</summary>
    Adaptive,

    /// <summary>Only interpret. A runtime that cannot generate code always works this way.</summary>
    Interpreted,

    /// <summary>
    /// Compile each static predicate to IL when it is first called, on the query's own thread. Where no IL can be made, interpret.
    /// </summary>
    Compiled,
}
