namespace LogicNlp.Grammars;

/// <summary>
/// One sentence under a probabilistic grammar. Its forest is made only if more is wanted than its best tree or its probability.
/// </summary>
internal sealed class ProbableParse
{
    private readonly ChartGrammar _grammar;
    private readonly ChartGoal _goal;
    private readonly IReadOnlyList<string> _words;
    private readonly Budget _budget;
    private readonly RuleTrie? _trie;
    private readonly List<Production>? _best;
    private readonly Lazy<(ChartParser Chart, Forest Forest)> _whole;

    public ProbableParse(ChartGrammar grammar, ChartGoal goal, IReadOnlyList<string> words, ParseOptions? options)
    {
        (_grammar, _goal, _words, _budget) = (grammar, goal, words, Budget.Of(options));
        var within = (options ?? ParseOptions.Default) with { Within = _budget };
        _whole = new(() => grammar.OnChart(goal, within, chart => (chart, chart.Parse(words, 0, isWhole: true))));
        _trie = goal.OpenClasses is null && words.Count is > 0 and <= SpanScorer.MostWords ? grammar.Trie : null;
        if (_trie is null)
        {
            _ = _whole.Value;
            return;
        }
        _best = Score(_trie, sums: false, rows =>
            rows.Score(Root, 0, words.Count) == Scores.Impossible ? null : new ViterbiTree(grammar, _trie, rows).Of(Root, words.Count));
    }

    private int Root => _grammar.SymbolOfCategory(_goal.Start.Name);

    private bool IsRefused => _trie is not null && _best is null;

    private long MemoryLimit => _budget.MemoryLimit ?? _grammar.MemoryLimit;

    /// <summary>The rules of each tree, the likeliest first.</summary>
    public IEnumerable<List<Production>> Trees() => _budget.Timed(AllTrees());

    public AnalysisCount Count() => IsRefused ? 0 : _whole.Value.Forest.Count(_words.Count);

    public double TotalScore()
    {
        if (_trie is not null)
            return Scores.OfSentence(Score(_trie, sums: true, rows => rows.Score(Root, 0, _words.Count)));
        var (chart, forest) = _whole.Value;
        return Scores.OfSentence(forest.TotalScore(_words.Count, rule => chart.RuleNumbered(rule).Probability));
    }

    private IEnumerable<List<Production>> AllTrees()
    {
        if (IsRefused)
            yield break;
        if (_best is not null)
            yield return _best;
        var (chart, forest) = _whole.Value;
        foreach (var tree in forest.LikeliestTrees(_words.Count, rule => chart.RuleNumbered(rule).Probability, MemoryLimit))
        {
            // Among equally likely trees the forest may not list that one first.
            var rules = tree.Rules.ConvertAll(chart.RuleNumbered);
            if (_best is null || !rules.SequenceEqual(_best, ReferenceEqualityComparer.Instance))
                yield return rules;
        }
    }

    private T Score<T>(RuleTrie trie, bool sums, Func<ScoreRows, T> read)
    {
        using var clock = _budget.Run();
        using var rows = new ScoreRows(trie.Nodes.Count, _words.Count, MemoryLimit);
        new SpanScorer(_grammar, trie, rows, sums, _budget).Run(_words);
        return read(rows);
    }
}
