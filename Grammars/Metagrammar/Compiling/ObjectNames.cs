namespace LogicNlp.Grammars.Gde;

/// <summary>Names what the chart holds as the metagrammar does.</summary>
internal sealed class ObjectNames(ChartEncoding encoding, FeatureSystem system) : ChartNames
{
    public override string? Name(string category)
    {
        if (category == ChartEncoding.Start)
            return null;
        var repeated = category.Split('-')[0];
        var alias = encoding.Backbone.Aliases.GetValueOrDefault(repeated, repeated);
        return repeated == category ? alias : $"({alias})+";
    }

    public override bool IsConstituent(string category) => encoding.Backbone.Aliases.ContainsKey(category);

    public override string Category(RuleSymbol category) =>
        IsConstituent(category.Name) ? Show(category.Features!) : Name(category.Name)!;

    public override string Rule(Production rule)
    {
        if (rule.Mother.Name == ChartEncoding.Start)
            return "the top category";
        return encoding.Origins.TryGetValue(rule, out var origin) ? $"{origin.Name}, {base.Rule(rule)}" : base.Rule(rule);
    }

    public override string Feature(FeatureName name) => IsPresence(name) ? name.Text[ChartEncoding.Presence.Length..] : name.Text;

    public override string Value(FeatureName name, FeatureValue value) => value switch
    {
        FeatureConstant truth when IsPresence(name) => truth.Term == FeatureConstant.True.Term ? "present" : "absent",
        FeatureList category => Show(category),
        _ => IsAbsent(value) ? "absent" : base.Value(name, value),
    };

    public override bool IsStructural(Mismatch mismatch) =>
        IsPresence(mismatch.Path[^1]) || IsAbsent(mismatch.Wanted) || IsAbsent(mismatch.Found);

    private static bool IsPresence(FeatureName name) => name.Text.StartsWith(ChartEncoding.Presence, StringComparison.Ordinal);

    private static bool IsAbsent(FeatureValue value) => (value as FeatureConstant)?.Term == FeatureConstant.None.Term;

    private string Show(FeatureList features)
    {
        var category = ChartEncoding.Decode(ChartEncoding.Visible(features), []);
        return new CategoryWriter([category], system).Write(category);
    }
}
