namespace LogicNlp.Grammars;

/// <summary>Sums the probabilities of a forest's trees, for the sentences that a <see cref="SpanScorer"/> cannot take.</summary>
internal sealed class ForestSum(Edges edges, Func<int, double> probability, Budget budget)
{
    private readonly double[] _scores = new double[edges.Count];

    public double Of(IEnumerable<Root> roots)
    {
        for (var edge = 0; edge < edges.Count; edge++)
            _scores[edge] = edges[edge].IsWord ? 0 : Scores.Impossible;
        foreach (var run in BestTrees.Runs(edges))
        {
            for (var round = 0; run.Aggregate(false, (any, edge) => Improve(edge) || any); round++)
                Scores.RequireProgress(round);
        }
        return roots.Select(root => _scores[root.Edge]).Aggregate(Scores.Impossible, Scores.Add);
    }

    private bool Improve(int edge)
    {
        budget.Check();
        var (before, total) = (_scores[edge], Scores.Impossible);
        for (var next = edges[edge].Derivation; next != Derivation.None; next = edges.DerivationAt(next).Older)
        {
            var (earlier, daughter, rule, _) = edges.DerivationAt(next);
            total = Scores.Add(
                total, ScoreOf(earlier) + ScoreOf(daughter) + (rule == Derivation.NoRule ? 0 : Scores.Of(probability(rule))));
        }
        _scores[edge] = Math.Max(before, total);
        return total > before;
    }

    private double ScoreOf(int edge) => edge == Edge.None ? 0 : _scores[edge];
}
