namespace LogicNlp.FsCheck;

/// <summary>What random terms are made of. The defaults have few names, so that two terms often meet.</summary>
public sealed record TermSpace
{
    /// <summary>Ground terms, the simplest first. Near misses need two that differ.</summary>
    public IReadOnlyList<Term> Constants { get; init => field = NotEmpty(value); } = ["a", "b", 1];

    /// <summary>The variables. Every term and pair draws on the same ones.</summary>
    public IReadOnlyList<Variable> Variables { get; init => field = NotEmpty(value); } = [new("X"), new("Y"), new("Z"), new("W")];

    /// <summary>The names of compound terms, each with an arity of at least 1.</summary>
    public IReadOnlyList<(string Name, int Arity)> Functors { get; init => field = NotEmpty(value); } = [("f", 2), ("g", 2), ("f", 1)];

    /// <summary>How deep a term may be nested, up to 100. A near miss may be two deeper.</summary>
    public int Depth { get; init => field = value is >= 0 and <= 100 ? value : throw new ArgumentOutOfRangeException(nameof(value)); } = 3;

    private static IReadOnlyList<T> NotEmpty<T>(IReadOnlyList<T> value) =>
        value.Count > 0 ? value : throw new ArgumentException("A space needs at least one of each kind.", nameof(value));
}
