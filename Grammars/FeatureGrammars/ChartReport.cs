namespace LogicNlp.Grammars;

/// <summary>What a chart can tell a grammar's writer about one sentence.</summary>
/// <param name="input">The sentence.</param>
/// <param name="goal">What it should be.</param>
/// <param name="names">The grammar's notation.</param>
/// <param name="words">The words to show.</param>
/// <param name="options">The caller's limits.</param>
internal sealed class ChartReport(ChartInput input, ChartGoal goal, ChartNames names, IReadOnlyList<string> words, ParseOptions? options)
{
    /// <summary>Rules that differ only in their features have one edge until they are complete.</summary>
    public List<ChartEdge> Edges(bool isUnfiltered) =>
    [
        .. input.Rules.OnChart(goal, options, chart => chart.ListEdges(input.Words, isUnfiltered))
            .Where(edge => names.Name(edge.Rule.Mother.Name) is not null)
            .Select(Describe)
            .DistinctBy(edge => edge.ToString()),
    ];

    /// <summary>Tells the caller's trace, if there is one, of the edges that a parse builds.</summary>
    public void Trace()
    {
        foreach (var line in options?.Trace is null ? [] : Edges(isUnfiltered: false).Select(edge => Phrases.Excerpt($"{edge}", 2000)))
            options!.Trace!(new TraceEvent(TracePort.Exit, 1, new StringTerm(line)) { Text = line });
    }

    public Obstacle Diagnose(Obstacle obstacle) => new ClashFinder(input, goal, names, words).Find(options) is { Count: > 0 } clashes
        ? obstacle with { Clashes = clashes }
        : obstacle with { LongestParts = LongestParts() };

    private ChartEdge Describe(DottedRule edge)
    {
        var (rules, mother) = (input.Rules, edge.Rule.Mother);
        var category = edge.Features is { } features ? names.Category(mother with { Features = features }) : names.Name(mother.Name)!;
        if (edge.Daughters.Length <= 1 && edge.Rule.Daughters is [] or [{ IsWord: true }])
            return new ChartEdge(edge.Start, edge.End, category, [$"'{string.Join(' ', words.Take(edge.Start..edge.End))}'"], 1);
        return new ChartEdge(edge.Start, edge.End, category, Array.ConvertAll(edge.Daughters, Part), edge.Dot);

        string Part(int symbol) => rules.IsWord(symbol) ? $"'{rules.Words[symbol - rules.Names.Count]}'" : names.Name(rules.Names[symbol])!;
    }

    /// <summary>The fewest constituents that cover the sentence; or none, if they are only its words.</summary>
    private List<Fragment> LongestParts()
    {
        var found = input.Rules.OnChart(goal, options, chart => chart.TallestCategories(input.Words, names.IsConstituent));
        var (fewest, ends) = (new int[words.Count + 1], new int[words.Count]);
        for (var start = words.Count - 1; start >= 0; start--)
        {
            var choices = Enumerable.Range(start + 1, words.Count - start)
                .Where(end => end == start + 1 || found.ContainsKey((start, end)));
            ends[start] = choices.Reverse().MinBy(end => fewest[end]);
            fewest[start] = fewest[ends[start]] + 1;
        }
        List<Fragment> parts = [];
        for (var start = 0; start < words.Count && fewest[0] < words.Count; start = ends[start])
        {
            var label = found.TryGetValue((start, ends[start]), out var name) ? names.Name(name)! : "";
            parts.Add(new Fragment(label, string.Join(' ', words.Take(start..ends[start])), ends[start]));
        }
        return parts;
    }
}
