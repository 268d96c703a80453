namespace LogicNlp.Apsg;

/// <summary>What a test or action sees.</summary>
/// <param name="Self">The record that is being tested or made.</param>
/// <param name="Parts">The rule's constituents so far.</param>
/// <param name="Arguments">Those of the procedure that is running.</param>
/// <param name="Budget">The limits of the parse.</param>
internal readonly record struct Frame(ApsgRecord Self, ApsgRecord[] Parts, Term?[] Arguments, Budget Budget);
