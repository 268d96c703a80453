using System.Numerics;

namespace LogicNlp.Grammars;

/// <summary>An edge for the start category that begins at the first word, and the position at which it ends.</summary>
internal sealed record Root(int Edge, int End);

/// <summary>One tree of a forest, as its rules: top-down and from left to right.</summary>
internal sealed record RuleSequence(Root Root, List<int> Rules);

/// <summary>All analyses of a sentence. They are counted edge by edge, and a tree is then found by its number.</summary>
internal sealed class Forest(Edges edges, List<Root> roots, Budget budget)
{
    private readonly ILookup<int, Root> _roots = roots.ToLookup(root => root.End);

    public Budget Budget => budget;

    /// <summary>The positions at which some analysis ends, in order.</summary>
    public IEnumerable<int> Ends => _roots.Select(group => group.Key).Order();

    public AnalysisCount Count(int end)
    {
        using var clock = budget.Run();
        return TreeCounts.Of(edges, _roots[end], acyclicPart: false, budget) is { } counts ? counts.Total : AnalysisCount.Infinite;
    }

    /// <summary>Of infinitely many trees, gives some in which no edge lies beneath itself.</summary>
    public IEnumerable<RuleSequence> Trees(int end)
    {
        if (!_roots.Contains(end))
            yield break;
        var counts = TreeCounts.Of(edges, _roots[end], acyclicPart: false, budget)
            ?? TreeCounts.Of(edges, _roots[end], acyclicPart: true, budget)!;
        foreach (var root in _roots[end])
        {
            for (BigInteger number = 0; number < counts[root.Edge]; number++)
                yield return new RuleSequence(root, counts.RulesOf(root.Edge, number));
        }
    }

    public IEnumerable<RuleSequence> LikeliestTrees(int end, Func<int, double> probability, long memoryLimit) =>
        new BestTrees(edges, probability, budget).From(_roots[end], memoryLimit);

    public double TotalScore(int end, Func<int, double> probability)
    {
        using var clock = budget.Run();
        return new ForestSum(edges, probability, budget).Of(_roots[end]);
    }
}
