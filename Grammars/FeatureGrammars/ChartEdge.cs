namespace LogicNlp.Grammars;

/// <summary>An edge of a chart: a rule whose first parts have been found over some words.</summary>
/// <param name="Start">The place of the first word, from 0.</param>
/// <param name="End">The place just past the last.</param>
/// <param name="Category">The rule's mother. That of a complete edge has the features which its own words give it.</param>
/// <param name="Parts">The names of the rule's daughters, with words in quotes.</param>
/// <param name="Dot">How many of them have been found.</param>
public sealed record ChartEdge(int Start, int End, string Category, IReadOnlyList<string> Parts, int Dot)
{
    /// <summary>Whether all its parts have been found.</summary>
    public bool IsComplete => Dot == Parts.Count;

    /// <summary>For example: [0:2] S -&gt; NP * VP.</summary>
    public override string ToString() => $"[{Start}:{End}] {Category} -> {string.Join(' ', [.. Parts.Take(Dot), "*", .. Parts.Skip(Dot)])}";
}
