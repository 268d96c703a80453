namespace LogicNlp.Grammars;

/// <summary>
/// The starts of the right sides of a probabilistic grammar's rules. A start of one symbol has that symbol's number.
/// </summary>
internal sealed class RuleTrie
{
    private RuleTrie(ChartGrammar grammar)
    {
        Nodes = [.. Enumerable.Range(0, grammar.SymbolCount).Select(symbol => new Node(symbol, null, symbol))];
        ByMother = [.. grammar.Names.Select(_ => new List<Rule>())];
        foreach (var rule in grammar.Rules)
        {
            var node = Nodes[rule.Daughters[0]];

            // The rules are sorted, so one that shares a start does so with the last.
            foreach (var symbol in rule.Daughters.AsSpan(1))
                node = node.Children is [.., var last] && last.Symbol == symbol ? last : Extend(node, symbol);
            var scored = new Rule(rule.Production, rule.Mother, node, Scores.Of(rule.Production.Probability));
            node.Rules = [.. node.Rules, scored];
            ByMother[rule.Mother].Add(scored);
        }
    }

    public List<Node> Nodes { get; }

    public List<Rule>[] ByMother { get; }

    /// <summary>Null for a grammar that needs the chart: one with empty rules, calls, or a probability above 1.</summary>
    public static RuleTrie? Of(ChartGrammar grammar) =>
        grammar.Called.Length == 0 && grammar.Rules.TrueForAll(rule => rule.Daughters.Length > 0 && rule.Production.Probability <= 1)
            ? new RuleTrie(grammar)
            : null;

    private Node Extend(Node parent, int symbol)
    {
        Nodes.Add(new Node(Nodes.Count, parent, symbol));
        parent.Children = [.. parent.Children, Nodes[^1]];
        return Nodes[^1];
    }

    internal sealed record Rule(Production Production, int Mother, Node Daughters, double Score);

    /// <summary>Its parent's symbols and one more.</summary>
    internal sealed class Node(int number, Node? parent, int symbol)
    {
        public int Number => number;

        public Node? Parent => parent;

        public int Symbol => symbol;

        public Node[] Children { get; set; } = [];

        /// <summary>Those that have just these daughters.</summary>
        public Rule[] Rules { get; set; } = [];
    }
}
