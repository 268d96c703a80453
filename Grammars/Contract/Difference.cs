namespace LogicNlp.Grammars;

/// <summary>A constituent that some analyses of a sentence have and others lack.</summary>
/// <param name="Label">Its category.</param>
/// <param name="Words">What it covers.</param>
/// <param name="Start">The place of its first word, from 0.</param>
/// <param name="End">The place just past its last.</param>
/// <param name="Analyses">Those that have it, by their places in the list, from 0.</param>
public sealed record Difference(string Label, string Words, int Start, int End, IReadOnlyList<int> Analyses)
{
    /// <summary>
    /// Where the analyses differ, from left to right and the longest first. Features are compared only among analyses whose
    /// constituents are the same, and values only among those whose trees are.
    /// </summary>
    public static IReadOnlyList<Difference> Among(IEnumerable<Analysis> analyses)
    {
        var all = analyses.Select((analysis, number) => new Reading(number, analysis, Constituents(analysis.Tree))).ToList();
        var found = In(all, each => each.Parts.Select(part => part with { Label = part.Name })).ToList();
        foreach (var alike in all.GroupBy(each => string.Join('\n', each.Parts.Select(part => (part.Name, part.Start, part.End)))))
        {
            found.AddRange(In([.. alike], each => each.Parts));
            foreach (var same in alike.GroupBy(each => each.Analysis.Tree.ToString()))
                found.AddRange(In([.. same], each => each.Parts.TakeLast(1).Select(top => top with { Label = each.Analysis.ValueText })));
        }
        return [.. found.OrderBy(each => each.Start).ThenByDescending(each => each.End)];
    }

    /// <summary>For example: NP `a heron with a scope`: 1, 3. The analyses are numbered from 1 here.</summary>
    public override string ToString() => $"{Label} {Phrases.Quote(Words)}: {string.Join(", ", Analyses.Select(number => number + 1))}";

    private static IEnumerable<Difference> In(List<Reading> readings, Func<Reading, IEnumerable<Constituent>> partsOf) =>
        from reading in readings
        from same in partsOf(reading).GroupBy(part => (part.Label, part.Start, part.End))
        from copy in same.Index()
        group (reading.Number, Part: copy.Item) by (same.Key, copy.Index) into holders
        where holders.Count() < readings.Count
        let first = holders.First().Part
        let words = string.Join(' ', first.Leaves[first.Start..first.End])
        select new Difference(first.Label, words, first.Start, first.End, [.. holders.Select(each => each.Number)]);

    /// <summary>Each comes after its parts.</summary>
    private static List<Constituent> Constituents(Tree tree)
    {
        List<string> leaves = [];
        List<Constituent> found = [];
        Recursion.Run<Tree, Tree>(tree, node =>
        {
            var start = leaves.Count;
            if (node.IsWord)
            {
                leaves.Add(node.Label);
                return new(node);
            }
            return new(node.Children, _ =>
            {
                found.Add(new Constituent(node.Features?.Type ?? node.Label, node.Label, start, leaves.Count, leaves));
                return node;
            });
        });
        return found;
    }

    private sealed record Constituent(string Name, string Label, int Start, int End, List<string> Leaves);

    private sealed record Reading(int Number, Analysis Analysis, List<Constituent> Parts);
}
