namespace LogicNlp.Grammars;

/// <summary>
/// Finds the rules that can become the same rule once their variables are bound, such as
/// <c>NP[NUM=?n] -&gt; N[NUM=?n]</c> and <c>NP[NUM=pl] -&gt; N[NUM=pl]</c>. Then they make one analysis, as in NLTK.
/// </summary>
internal static class OverlappingRules
{
    // In a larger group every rule counts as overlapping, which is slower to parse with but never wrong.
    private const int MostCompared = 500;

    /// <summary>The rules have the same daughters' names. Gives those that overlap another of them.</summary>
    public static IEnumerable<ChartRule> Among(List<ChartRule> rules) =>
        rules
            .GroupBy(Shape)
            .Select(group => group.ToList())
            .SelectMany(group =>
                group.Count > MostCompared ? group : group.Where(rule => group.Exists(other => other != rule && MayCoincide(rule, other))));

    /// <summary>The mother's name and a hash of which features each category mentions.</summary>
    private static string Shape(ChartRule rule)
    {
        var hash = 0;
        foreach (var category in Layouts.Categories(rule.Production))
        {
            hash *= 31;
            foreach (var feature in category.Features!.Features)
                hash += HashCode.Combine(feature.Name.Number);
        }
        return $"{rule.Mother} {hash}";
    }

    private static bool MayCoincide(ChartRule left, ChartRule right)
    {
        var (first, second) = (left.Production, right.Production);
        var may = MayCoincide(first.Mother.Features, second.Mother.Features);
        for (var i = 0; may && i < first.Daughters.Length; i++)
            may = MayCoincide(first.Daughters[i].Features, second.Daughters[i].Features);
        return may;
    }

    private static bool MayCoincide(FeatureValue? left, FeatureValue? right) =>
        (left, right) switch
        {
            (FeatureVariable, _) or (_, FeatureVariable) or (null, null) => true,
            (FeatureFormula or FeatureSequence, FeatureFormula or FeatureSequence) or ({ IsShared: true }, _) => true,
            (FeatureConstant a, FeatureConstant b) => a.Cell == b.Cell,
            (FeatureList a, FeatureList b) => a.Features.Length == b.Features.Length
                && Array.TrueForAll(a.Features, feature =>
                    Array.Find(b.Features, other => other.Name.Number == feature.Name.Number) is { } match
                    && MayCoincide(feature.Value, match.Value)),
            _ => false,
        };
}
