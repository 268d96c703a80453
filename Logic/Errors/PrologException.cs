namespace LogicNlp.Logic;

/// <summary>A Prolog exception that no <c>catch/3</c> caught.</summary>
/// <remarks>If a C# predicate's exception caused it, that is the <see cref="Exception.InnerException"/>.</remarks>
/// <param name="ball">The term that was thrown.</param>
public sealed class PrologException(Term ball) : LogicNlpException(null, CauseOf(ball))
{
    /// <summary>The term that was thrown, usually <c>error(Formal, Context)</c>.</summary>
    public Term Ball { get; } = ball;

    /// <summary>The error in words.</summary>
    public override string Message => ErrorMessages.Describe(Ball) + (Hint is null ? "" : $"; {Hint}");

    internal string? Hint { get; init; }

    internal bool IsOutOfSpace =>
        Ball is Compound("error", [Compound("resource_error", [Atom("memory" or "table_space" or "clause_space")]), _]);

    private static Exception? CauseOf(Term ball) =>
        ball is Compound("error", [Compound("dotnet_error", [_, _, ObjectTerm(Exception cause)]), _]) ? cause : null;
}
