namespace LogicNlp.Logic;

/// <summary>The ways in which control enters and leaves a goal.</summary>
public enum TracePort
{
    /// <summary>The goal is called.</summary>
    Call,

    /// <summary>It has found an answer.</summary>
    Exit,

    /// <summary>It is asked for another.</summary>
    Redo,

    /// <summary>It has no more.</summary>
    Fail,

    /// <summary>An exception leaves it.</summary>
    Throw,
}

/// <summary>One step of a trace.</summary>
/// <param name="Port">What happens to the goal.</param>
/// <param name="Depth">How many goals it lies within, plus one.</param>
/// <param name="Goal">The goal, with its bindings at that moment.</param>
public sealed record TraceEvent(TracePort Port, int Depth, Term Goal)
{
    /// <summary>The line, if a formalism has a notation of its own for it.</summary>
    internal string? Text { get; init; }

    private const int DeepestShown = 10;

    internal Operators Operators { get; init; } = Operators.Standard;

    /// <summary>The line that the tracer prints, with a large goal cut short.</summary>
    public override string ToString() => Text ?? $"{Port,7}: ({Depth}) {Show(Goal, Operators)}";

    internal static string Show(Term goal, Operators operators) => TermWriter.ToText(
        Abbreviation.Of(goal, DeepestShown), new WriteOptions(operators) { Quoted = true, Spaced = true, MaxLength = 2000 });
}
