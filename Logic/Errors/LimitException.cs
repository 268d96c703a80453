namespace LogicNlp.Logic;

/// <summary>Work was stopped because it outgrew a limit. That says nothing on whether it has an answer.</summary>
/// <param name="message">Which limit, and if possible what ran into it.</param>
public sealed class LimitException(string message) : LogicNlpException(message);
