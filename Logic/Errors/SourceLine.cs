namespace LogicNlp.Logic;

/// <summary>A line of a source file. The default value stands for none.</summary>
internal readonly record struct SourceLine(string? File, int Line);
