namespace LogicNlp.Grammars;

/// <summary>How messages name what a chart holds. These are the names of NLTK's notation.</summary>
internal class ChartNames
{
    public static ChartNames Plain { get; } = new();

    /// <summary>Null for one that only the chart needs.</summary>
    public virtual string? Name(string category) => category == "" ? "[]" : category;

    public virtual bool IsConstituent(string category) => true;

    public virtual string Category(RuleSymbol category) => FeatureWriter.Write(category.Whole);

    public virtual string Rule(Production rule) => $"{Symbol(rule.Mother)} -> {string.Join(' ', rule.Daughters.Select(Symbol))}";

    public virtual string Feature(FeatureName name) => name.Number == FeatureName.Slash.Number ? "the slash" : name.Text;

    public virtual string Value(FeatureName name, FeatureValue value) => value switch
    {
        FeatureConstant { IsString: false, Text: "False" } when name.Number == FeatureName.Slash.Number => "absent",
        FeatureConstant { IsString: false, Text: "True" } => "+",
        FeatureConstant { IsString: false, Text: "False" } => "-",
        _ => new FeatureWriter(FeatureStyle.Display).Text(value, isBare: value is not FeatureList),
    };

    /// <summary>Whether the two are more like different categories than one that is inflected wrongly.</summary>
    public virtual bool IsStructural(Mismatch mismatch) => mismatch.Path[0].Number == FeatureName.Slash.Number;

    private string Symbol(RuleSymbol symbol) => symbol.IsWord ? $"'{symbol.Name}'" : Name(symbol.Name) ?? symbol.Name;
}
