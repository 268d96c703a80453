using System.Collections.Immutable;

namespace LogicNlp.Grammars;

/// <summary>
/// Makes an analysis of a tree's rules. They are unified afresh, so that every node shows what the whole tree says
/// of it and not only what its own words do.
/// </summary>
internal sealed class TreeBuilder(ChartInput input, int position, RuleSymbol start, bool hasProbabilities)
{
    public Analysis Build(List<Production> rules, int end)
    {
        var layouts = input.Rules.Layouts;
        // With their names, two formulas that the chart found alike may not unify. Then the tree does without the names.
        var tree = layouts is null ? Fold<Tree>(rules, (rule, parts) => new Tree(rule.Mother.Name, WithWords(rule, parts)))
            : Resolve(layouts, rules, keepsNames: true) ?? Resolve(layouts, rules, keepsNames: false)!;
        tree = input.Restore(tree, position);
        var value = tree.Features?.ToTerm() ?? start.Name;
        if (!hasProbabilities)
            return new Analysis(end, value, tree, tree.ToString);
        var probability = rules.Aggregate(1.0, (product, rule) => product * rule.Probability);
        var logarithm = rules.Sum(rule => Math.Log(rule.Probability));
        return new Analysis(end, value, tree, () => $"{tree} (p={Scores.Show(probability, logarithm)})")
        {
            Probability = probability,
            LogProbability = logarithm,
        };
    }

    private static T Fold<T>(List<Production> rules, Func<Production, T[], T> combine)
    {
        var next = 0;
        return Recursion.Run<RuleSymbol, T>(rules[0].Mother, _ =>
        {
            var rule = rules[next++];
            return new(Array.FindAll(rule.Daughters, daughter => !daughter.IsWord), parts => combine(rule, parts));
        });
    }

    private static ImmutableArray<Tree> WithWords(Production rule, Tree[] parts)
    {
        var next = 0;
        if (rule is CalledProduction { Tree: var called })
            return Callee.Graft(rule.Mother.Name, called).Children;
        return [.. rule.Daughters.Select(daughter => daughter.IsWord ? Tree.Word(daughter.Name) : parts[next++])];
    }

    private Tree? Resolve(Layouts layouts, List<Production> rules, bool keepsNames)
    {
        using var store = new Store();
        var encoder = new FeatureEncoder(layouts, store, keepsNames);
        var fits = true;
        var top = Fold<Node>(rules, (rule, children) =>
        {
            encoder.NextRule();
            foreach (var (daughter, child) in rule.Daughters.Where(daughter => !daughter.IsWord).Zip(children))
                fits &= store.Unify(encoder.Computed(encoder.Build(daughter)), child.Category);
            return new Node(rule, encoder.Computed(encoder.Build(rule.Mother)), children);
        });
        if (!(store.Unify(encoder.Computed(encoder.NextRule().Build(start)), top.Category) && fits) && keepsNames)
            return null;
        var decoder = new FeatureDecoder(layouts, store);
        return Recursion.Run<Node, Tree>(top, node =>
        {
            var features = new FeatureStructure(
                new RuleSymbol(node.Rule.Mother.Name, (FeatureList)decoder.Read(encoder.Computed(node.Category))).Whole);
            return new(node.Children, parts => new Tree(features.ToString(), WithWords(node.Rule, parts))
            {
                Features = features,
                Rule = node.Rule,
            });
        });
    }

    private sealed record Node(Production Rule, Cell Category, Node[] Children);
}
