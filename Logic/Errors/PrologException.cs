namespace LogicNlp.Logic;

/// <summary>A Prolog exception that no <c>catch/3</c> caught.</summary>
/// <param name="ball">The term that was thrown.</param>
public sealed class PrologException(Term ball) : LogicNlpException
{
    /// <summary>The term that was thrown, usually <c>error(Formal, Context)</c>.</summary>
    public Term Ball { get; } = ball;

    /// <summary>The error in words.</summary>
    public override string Message => ErrorMessages.Describe(Ball) + (Hint is null ? "" : $"; {Hint}");

    internal string? Hint { get; init; }
}
