using System.Numerics;

namespace LogicNlp.Grammars;

/// <summary>
/// Takes one tree out of a forest. Its rules are unified afresh, top to bottom, so that every node shows what
/// the whole tree says of it and not only what its own words do.
/// </summary>
internal sealed class TreeBuilder(ChartGrammar grammar, Edges edges, RuleSymbol start, string[] words)
{
    public Analysis Build(Store store, TreeCounts counts, Root root, BigInteger number)
    {
        store.Undo(0);
        store.HeapTop = Cells.Size;
        var top = new Node(root.Edge, number, grammar.Layouts?.Build(store, start, []) ?? Cell.None);
        var pending = new Stack<Node>([top]);
        while (pending.TryPop(out var node))
        {
            Expand(store, counts, node);
            node.Children.ForEach(pending.Push);
        }
        var writer = grammar.Layouts is { } layouts ? new CategoryWriter(layouts) : null;
        var value = writer?.Term(store.ToTerm(top.Category, _ => new Variable())) ?? start.Name;
        var tree = Recursion.Run<Node, Tree>(top, node => grammar.IsWord(edges[node.Edge].Symbol)
            ? new(Tree.Word(words[edges[node.Edge].Start]))
            : new(node.Children, children =>
                new Tree(writer?.Text(store.ToTerm(node.Category)) ?? grammar.Names[edges[node.Edge].Symbol], children)));
        return new Analysis(root.End, value, tree, tree.ToString);
    }

    private void Expand(Store store, TreeCounts counts, Node node)
    {
        if (grammar.IsWord(edges[node.Edge].Symbol))
            return;
        var number = node.Number;
        var derivation = counts.Choose(node.Edge, ref number);
        var rule = grammar.Rules[derivation.Rule].Production;
        var variables = new Dictionary<FeatureValue, Cell>();
        if (grammar.Layouts is not null)
            store.Unify(node.Category, Category(rule.Mother));
        for (var i = rule.Daughters.Length - 1; i >= 0; i--)
        {
            (number, var own) = BigInteger.DivRem(number, counts[derivation.Daughter]);
            node.Children.Add(new Node(derivation.Daughter, own, Category(rule.Daughters[i])));
            if (i > 0)
                derivation = counts.Choose(derivation.Before, ref number);
        }
        node.Children.Reverse();

        Cell Category(RuleSymbol symbol) => symbol.IsWord ? Cell.None : grammar.Layouts?.Build(store, symbol, variables) ?? Cell.None;
    }

    private sealed record Node(int Edge, BigInteger Number, Cell Category)
    {
        public List<Node> Children { get; } = [];
    }
}
