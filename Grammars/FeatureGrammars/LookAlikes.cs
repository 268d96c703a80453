namespace LogicNlp.Grammars;

/// <summary>Marks an analysis that would print as an earlier one does, with the lines of the rules in which it differs.</summary>
internal static class LookAlikes
{
    private const long MostCharactersKept = 4 << 20;

    public static IEnumerable<Analysis> TellApart(IEnumerable<Analysis> analyses, ChartGrammar rules)
    {
        Dictionary<string, Tree> seen = [];
        Tree? previous = null;
        long kept = 0;
        foreach (var analysis in analyses)
        {
            // The first is written out only once there is a second.
            if (previous is not null && kept < MostCharactersKept && previous.ToString() is var text && seen.TryAdd(text, previous))
                kept += text.Length;
            previous = analysis.Tree;
            var marked = seen.Count > 0 && seen.TryGetValue(previous.ToString(), out var earlier) ? Mark(previous, earlier, rules) : null;
            yield return marked is null ? analysis : new Analysis(analysis.End, analysis.Value, marked, marked.ToString);
        }
    }

    private static Tree Mark(Tree tree, Tree earlier, ChartGrammar rules) => Recursion.Run<(Tree, Tree), Tree>((tree, earlier), pair =>
    {
        var (node, other) = pair;
        if (node.IsWord || node.Children.Length != other.Children.Length)
            return new(node);
        var note = node.Rule is { } rule && !ReferenceEquals(rule, other.Rule) ? NoteOf(rule, rules) : "";
        return new([.. node.Children.Zip(other.Children)], parts => node.With(parts, note));
    });

    /// <summary>The line, and which alternative on it if there are several.</summary>
    private static string NoteOf(Production rule, ChartGrammar rules)
    {
        var alternatives = rules.Productions.FindAll(each => each.Position == rule.Position);
        var number = alternatives.FindIndex(each => ReferenceEquals(each, rule)) + 1;
        var line = rules.Source.At(rule.Position, "").Line;
        return number switch
        {
            0 => "",
            _ when alternatives.Count == 1 => $"@{line}",
            _ => $"@{line}.{number}",
        };
    }
}
