using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Logic;

/// <summary>The first answer of a query with its proof, or else where the query failed.</summary>
public sealed class Explanation
{
    internal Explanation(Answer? answer, IReadOnlyList<FailedGoal> failures) => (Answer, Failures) = (answer, failures);

    /// <summary>Whether the query has an answer.</summary>
    [MemberNotNullWhen(true, nameof(Answer), nameof(Proof))]
    public bool Holds => Answer is not null;

    /// <summary>The first answer, if there is one.</summary>
    public Answer? Answer { get; }

    /// <summary>That answer's proof.</summary>
    public Proof? Proof => Answer?.Proof;

    /// <summary>If there is no answer: the goals that failed after the most others had been proved, up to twenty.</summary>
    public IReadOnlyList<FailedGoal> Failures { get; }

    /// <summary>The proof, or the failures.</summary>
    public override string ToString() => Proof?.ToString() ?? string.Join('\n', Failures);
}
