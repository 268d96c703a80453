namespace LogicNlp.Grammars;

/// <summary>
/// <c>features([Name = Value, ...])</c>, which matches a category, a record or a frame whatever other features it has.
/// As in unification grammars, a feature that the value lacks does not stand in the way.
/// </summary>
internal static class OpenPattern
{
    public static readonly Atom Name = "features";

    public static Term Of(IEnumerable<(string Name, Term Value)> features) =>
        Name[Term.List(features.Select(feature => Atoms.Equal[feature.Name, feature.Value]))];

    /// <summary>Gives null for any other term.</summary>
    public static List<(string Name, Term Value)>? Features(Term pattern)
    {
        if (pattern is not Compound("features", [var list]) || !list.TryGetList(out var items))
            return null;
        return items.Count == 0 ? [] : NamedParts.Pairs(list)?.ToList();
    }

    /// <summary>The value in the shape of the pattern, so that the two can be unified. Where there is no such pattern, it stays.</summary>
    public static Term View(Term value, Term pattern) => Recursion.Run<(Term Value, Term Pattern), Term>((value, pattern), pair =>
    {
        if (pair.Value.Is(Name, 1) || Features(pair.Pattern) is not { } wanted || Own(pair.Value) is not { } own)
            return new(pair.Value);
        var parts = wanted.ConvertAll(feature => (Find(own, feature.Name) ?? feature.Value, feature.Value));
        return new(parts, values => Of(wanted.Select(feature => feature.Name).Zip(values)));
    });

    private static List<(string Name, Term Value)>? Own(Term value)
    {
        var features = Atoms.Nil.Equals(value) || value is Atom ? [] : NamedParts.Pairs(value)?.ToList();
        if (features is not null && !value.TryGetList(out _))
            features.Add((FeatureName.Type.Text, value.GoalName));
        return features;
    }

    private static Term? Find(List<(string Name, Term Value)> features, string name) =>
        features.Find(feature => feature.Name == name).Value
        ?? features.Find(feature => feature.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
}
