namespace LogicNlp.Grammars;

/// <summary>A rule whose first daughters cover some words. If they all do, it has a category.</summary>
internal sealed record DottedRule(int Start, int End, Production Rule, int[] Daughters, int Dot, FeatureList? Features);

// The chart's edges, for people to read. Those over no words are left out.
internal sealed partial class ChartParser
{
    private const int BytesPerListedEdge = 300;

    // Whether to build every category that the words allow, wanted or not.
    private bool _isUnfiltered;

    public List<DottedRule> ListEdges(IReadOnlyList<string> words, bool isUnfiltered)
    {
        List<DottedRule> listed = [];
        foreach (var rule in ReadEdges(words, isUnfiltered).SelectMany(each => RulesOf(_edges[each.Edge], each.End)))
        {
            listed.Add(rule);
            _calledBytes += BytesPerListedEdge;
            CheckLimits();
        }
        return listed;
    }

    /// <summary>For each stretch of words that is some category, the name of the one that has the most others beneath it.</summary>
    public Dictionary<(int Start, int End), string> TallestCategories(IReadOnlyList<string> words, Func<string, bool> counts) => (
        from each in ReadEdges(words, isUnfiltered: true)
        let edge = _edges[each.Edge]
        where edge.Symbol != Edge.Active && counts(grammar.Names[edge.Symbol])
        group edge by (edge.Start, each.End))
        .ToDictionary(same => same.Key, same => grammar.Names[(same.Key.End - same.Key.Start == 1 ? same.First() : Tallest(same)).Symbol]);

    private static Edge Tallest(IEnumerable<Edge> edges) => edges.MaxBy(edge => edge.Height);

    private IEnumerable<(int Edge, int End)> ReadEdges(IReadOnlyList<string> words, bool isUnfiltered)
    {
        (_isUnfiltered, _sentence) = (isUnfiltered, words);
        Begin(0);
        for (var next = 0; next < words.Count && Read(words[next], 0); next++)
        {
            // The first is the word's own.
            for (var edge = _first + 1; edge < _edges.Count; edge++)
                yield return (edge, next + 1);
        }
    }

    private IEnumerable<DottedRule> RulesOf(Edge edge, int end)
    {
        if (edge.Symbol == Edge.Active)
        {
            var state = automaton[edge.Label];
            return
                from index in Enumerable.Range(0, state.Range.Count)
                let rule = grammar.Rules[state.Range.From + index]
                where state.Rests?[index] != Forms.Dead && _allowed[edge.Start].Contains(rule.Mother)
                select new DottedRule(edge.Start, end, rule.Production, rule.Daughters, state.Range.Depth, null);
        }
        SortedSet<int> rules = [];
        for (var next = edge.Derivation; next != Derivation.None; next = _edges.DerivationAt(next).Older)
            rules.Add(_edges.DerivationAt(next).Rule);
        var features = automaton.Read(edge.Label);
        return
            from rule in rules
            let daughters = grammar.Rules.ElementAtOrDefault(rule)?.Daughters ?? []
            select new DottedRule(edge.Start, end, RuleNumbered(rule), daughters, daughters.Length, features);
    }
}
