using System.Numerics;

namespace LogicNlp.Grammars;

/// <summary>How many trees each edge beneath the roots stands for.</summary>
internal sealed class TreeCounts
{
    private readonly Edges _edges;
    private readonly BigInteger[] _counts;
    private readonly bool _acyclicPart;

    private TreeCounts(Edges edges, bool acyclicPart)
    {
        _edges = edges;
        _counts = new BigInteger[edges.Count];
        _acyclicPart = acyclicPart;
    }

    public BigInteger Total { get; private set; }

    /// <summary><see cref="Edge.None"/> counts as one tree.</summary>
    public BigInteger this[int edge] => edge == Edge.None ? BigInteger.One : _counts[edge];

    /// <summary>Gives null if an edge lies beneath itself, which cannot happen within the acyclic part.</summary>
    /// <param name="edges">The forest.</param>
    /// <param name="roots">Where to start.</param>
    /// <param name="acyclicPart">Whether to count only derivations from older edges. An edge's first always is one.</param>
    /// <param name="budget">Stops the count.</param>
    public static TreeCounts? Of(Edges edges, IEnumerable<Root> roots, bool acyclicPart, Budget budget)
    {
        var counts = new TreeCounts(edges, acyclicPart);
        var open = new bool[edges.Count];
        foreach (var root in roots)
        {
            if (!counts.Count(root.Edge, open, budget))
                return null;
            counts.Total += counts[root.Edge];
        }
        return counts;
    }

    /// <summary>The rules of an edge's tree of this number, top-down and from left to right.</summary>
    public List<int> RulesOf(int root, BigInteger tree)
    {
        var rules = new List<int>();
        var pending = new Stack<(int Edge, BigInteger Number)>([(root, tree)]);
        while (pending.TryPop(out var next))
        {
            if (next.Edge == Edge.None || _edges[next.Edge].IsWord)
                continue;
            var derivation = Choose(next.Edge, ref next.Number);
            if (derivation.CompletesRule)
                rules.Add(derivation.Rule);
            var (before, own) = BigInteger.DivRem(next.Number, this[derivation.Daughter]);
            pending.Push((derivation.Daughter, own));
            pending.Push((derivation.Before, before));
        }
        return rules;
    }

    /// <summary>The derivation that an edge's tree of this number has, and the tree's number within that derivation.</summary>
    private Derivation Choose(int edge, ref BigInteger number)
    {
        // Derivations are linked newest first, and trees are numbered oldest first.
        var after = _counts[edge];
        for (var next = _edges[edge].Derivation; ;)
        {
            var derivation = _edges.DerivationAt(next);
            after -= Weight(edge, derivation);
            if (after <= number)
            {
                number -= after;
                return derivation;
            }
            next = derivation.Older;
        }
    }

    private bool Counts(int edge, Derivation derivation) =>
        !_acyclicPart || (derivation.Before < edge && (derivation.Daughter < edge || derivation.Daughter >= _edges.FirstFilledIn));

    private BigInteger Weight(int edge, Derivation derivation) =>
        Counts(edge, derivation) ? this[derivation.Before] * this[derivation.Daughter] : BigInteger.Zero;

    // Depth first. Every edge has at least one tree, so zero means not yet counted.
    private bool Count(int root, bool[] open, Budget budget)
    {
        var pending = new Stack<(int Edge, bool HasPartsDone)>();
        pending.Push((root, false));
        while (pending.TryPop(out var step))
        {
            budget.Check();
            var edge = step.Edge;
            if (step.HasPartsDone)
            {
                Sum(edge);
                continue;
            }
            if (!_counts[edge].IsZero)
                continue;
            if (open[edge])
                return false;
            open[edge] = true;
            pending.Push((edge, true));
            for (var next = _edges[edge].Derivation; next != Derivation.None; next = _edges.DerivationAt(next).Older)
            {
                var derivation = _edges.DerivationAt(next);
                if (!Counts(edge, derivation))
                    continue;
                if (this[derivation.Before].IsZero)
                    pending.Push((derivation.Before, false));
                if (this[derivation.Daughter].IsZero)
                    pending.Push((derivation.Daughter, false));
            }
        }
        return true;
    }

    private void Sum(int edge)
    {
        var sum = _edges[edge].IsWord ? BigInteger.One : BigInteger.Zero;
        for (var next = _edges[edge].Derivation; next != Derivation.None; next = _edges.DerivationAt(next).Older)
            sum += Weight(edge, _edges.DerivationAt(next));
        _counts[edge] = sum;
    }
}
