using System.Collections.Immutable;

namespace LogicNlp.Grammars;

/// <summary>
/// Lists a forest's trees from the likeliest down. Each is finished with every edge's cheapest derivation, and each
/// derivation that it passes over becomes a candidate, dearer by the difference. So every candidate taken yields a tree.
/// </summary>
internal sealed class BestTrees(Edges edges, Func<int, double> probability, Budget budget)
{
    private const int CandidateBytes = 128;

    private readonly double[] _costs = new double[edges.Count];
    private readonly int[] _cheapest = new int[edges.Count];

    public IEnumerable<RuleSequence> From(IEnumerable<Root> roots, long memoryLimit)
    {
        FindCheapest();
        var candidates = new PriorityQueue<Candidate, (double Cost, long Age)>();
        long age = 0;
        foreach (var root in roots)
            candidates.Enqueue(new Candidate(root, _cheapest[root.Edge], [], []), (_costs[root.Edge], age++));
        var isFirst = roots.ToHashSet();
        while (candidates.TryDequeue(out var candidate, out var priority))
        {
            var (root, chosen, pending, rules) = candidate;
            if (isFirst.Remove(root))
                PassOver(root.Edge);
            while (true)
            {
                var derivation = edges.DerivationAt(chosen);
                rules = derivation.CompletesRule ? rules.Push(derivation.Rule) : rules;
                pending = Push(Push(pending, derivation.Daughter), derivation.Before);
                if (pending.IsEmpty)
                    break;
                pending = pending.Pop(out var edge);
                PassOver(edge);
                chosen = _cheapest[edge];
            }
            if ((long)candidates.Count * CandidateBytes > memoryLimit)
                throw ChartParser.OutOfMemory();
            yield return new RuleSequence(root, [.. rules.Reverse()]);

            void PassOver(int edge)
            {
                for (var next = edges[edge].Derivation; next != Derivation.None; next = edges.DerivationAt(next).Older)
                {
                    if (next != _cheapest[edge])
                        candidates.Enqueue(new Candidate(root, next, pending, rules), (priority.Cost + (Cost(next) - _costs[edge]), age++));
                }
            }
        }
    }

    /// <summary>The edges in runs that end at the same word. Only within a run can one rest on a later one.</summary>
    public static IEnumerable<List<int>> Runs(Edges edges)
    {
        for (int from = 0, to; from < edges.Count; from = to)
        {
            for (to = from + 1; to < edges.Count && !edges[to].IsWord;)
                to++;

            // Shorter edges first, so that few passes are needed.
            yield return [.. Enumerable.Range(from, to - from).OrderByDescending(edge => edges[edge].Start)];
        }
    }

    private ImmutableStack<int> Push(ImmutableStack<int> pending, int edge) =>
        edge != Edge.None && !edges[edge].IsWord ? pending.Push(edge) : pending;

    private double Cost(int number)
    {
        var (before, daughter, rule, _) = edges.DerivationAt(number);
        double CostOf(int edge) => edge == Edge.None ? 0 : _costs[edge];
        var ruleCost = rule == Derivation.NoRule ? 0 : -Scores.Of(probability(rule));
        return CostOf(before) + CostOf(daughter) + ruleCost;
    }

    private void FindCheapest()
    {
        for (var edge = 0; edge < edges.Count; edge++)
            _costs[edge] = edges[edge].IsWord ? 0 : double.PositiveInfinity;
        foreach (var run in Runs(edges))
        {
            for (var isBetter = true; isBetter;)
                isBetter = run.Aggregate(false, (any, edge) => Improve(edge) || any);
        }
    }

    private bool Improve(int edge)
    {
        budget.Check();
        var before = _costs[edge];
        for (var next = edges[edge].Derivation; next != Derivation.None; next = edges.DerivationAt(next).Older)
        {
            if (Cost(next) is var cost && cost < _costs[edge])
                (_costs[edge], _cheapest[edge]) = (cost, next);
        }
        return _costs[edge] < before;
    }

    /// <summary>A tree in the making: its next derivation, the edges that it has yet to expand, and its rules so far.</summary>
    private sealed record Candidate(Root Root, int Derivation, ImmutableStack<int> Pending, ImmutableStack<int> Rules);
}
