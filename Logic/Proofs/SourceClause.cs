namespace LogicNlp.Logic;

/// <summary>A clause, and where it was written.</summary>
/// <param name="Term">The fact or rule. A grammar rule is given as its translation.</param>
/// <param name="Source">Its file, the name of its text, or the C# file that added it; or null if it was asserted.</param>
/// <param name="Line">Its line there, from 1; or 0 likewise.</param>
public sealed record SourceClause(Term Term, string? Source, int Line)
{
    internal string Place => $"{Path.GetFileName(Source)}:{Line}";
}
