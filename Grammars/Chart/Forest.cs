using System.Numerics;

namespace LogicNlp.Grammars;

/// <summary>An edge for the start category that begins at the first word, and the position at which it ends.</summary>
internal sealed record Root(int Edge, int End);

/// <summary>All analyses of a sentence. They are counted edge by edge, and a tree is then found by its number.</summary>
internal sealed class Forest(Edges edges, List<Root> roots, TreeBuilder trees, Budget budget)
{
    private readonly ILookup<int, Root> _roots = roots.ToLookup(root => root.End);

    public AnalysisCount Count(int end) => CountsOf(end, acyclicPart: false) is { } counts ? counts.Total : AnalysisCount.Infinite;

    /// <summary>Of infinitely many analyses, gives some in which no edge lies beneath itself.</summary>
    public IEnumerable<Analysis> Analyses(int end)
    {
        if (!_roots.Contains(end))
            yield break;
        var counts = CountsOf(end, acyclicPart: false) ?? CountsOf(end, acyclicPart: true)!;
        using var store = new Store();
        foreach (var root in _roots[end])
        {
            for (BigInteger number = 0; number < counts[root.Edge]; number++)
                yield return Timed(() => trees.Build(store, counts, root, number));
        }
    }

    private TreeCounts? CountsOf(int end, bool acyclicPart) => Timed(() => TreeCounts.Of(edges, _roots[end], acyclicPart, budget));

    private T Timed<T>(Func<T> work)
    {
        using var clock = budget.Run();
        budget.Check();
        return work();
    }
}
