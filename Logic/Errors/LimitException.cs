namespace LogicNlp.Logic;

/// <summary>What a <see cref="LimitException"/> ran out of.</summary>
public enum LimitKind
{
    /// <summary><see cref="QueryOptions.TimeLimit"/>.</summary>
    Time,

    /// <summary><see cref="QueryOptions.InferenceLimit"/>.</summary>
    Inferences,

    /// <summary><see cref="QueryOptions.MemoryLimit"/>, or a chart's own.</summary>
    Memory,

    /// <summary>A fixed bound on the size of one thing, which the message names.</summary>
    Size,
}

/// <summary>Work was stopped because it outgrew a limit. That says nothing on whether it has an answer.</summary>
/// <param name="kind">Which limit.</param>
/// <param name="message">The same in words, and if possible what ran into it.</param>
public sealed class LimitException(LimitKind kind, string message) : LogicNlpException(message)
{
    /// <summary>Which limit.</summary>
    public LimitKind Kind { get; } = kind;
}
