namespace LogicNlp.Grammars.Gde;

/// <summary>All that comes of one ID or PS rule. No rule affects another's family, so after an edit most can be kept.</summary>
internal sealed class Family
{
    /// <summary>The ID rules, once fleshed out and multiplied by metarules.</summary>
    public List<Rule> Unordered { get; } = [];

    /// <summary>The rules of the object grammar.</summary>
    public List<Rule> Ordered { get; } = [];

    /// <summary>The keys of the statements that matched some rule.</summary>
    public HashSet<string> Used { get; } = [];

    public List<string> Warnings { get; } = [];

    public int Count => Unordered.Count + Ordered.Count;

    /// <summary>Whether adding or removing the statement could change anything here.</summary>
    public bool DependsOn(Statement statement, PatternMatcher loose) => Unordered.Concat(Ordered).Any(rule => statement switch
    {
        CategoryRule declaration => rule.Categories.SelectMany(each => each.Nested()).Any(each => loose.Matches(declaration.Pattern, each)),
        Precedence order => !rule.IsOrdered
            && order.Order.Count(term => Array.Exists(rule.Daughters, daughter => loose.Matches(term, daughter.Category))) > 1,
        FeatureRule each => MayMatch(each.Pattern, rule, loose),
        _ => ((Metarule)statement).Input is var input && input.IsLinear == rule.IsOrdered && MayMatch(input, rule, loose),
    });

    /// <summary>This takes each item by itself, which is quick and never misses a match.</summary>
    private static bool MayMatch(Pattern pattern, Rule rule, PatternMatcher loose) =>
        (pattern.HasRest ? rule.Daughters.Length >= pattern.Categories : rule.Daughters.Length == pattern.Categories)
        && loose.Matches(pattern.Mother, rule.Mother)
        && Array.TrueForAll(pattern.Items, item =>
            item.Rest is not null || Array.Exists(rule.Daughters, daughter => loose.Matches(item.Category, daughter.Category)));
}
