namespace LogicNlp.Grammars;

/// <summary>Unifies structures outside any grammar, by giving them layouts of their own.</summary>
internal static class FeatureUnification
{
    public static FeatureList? Of(params FeatureList[] structures)
    {
        var names = FeatureName.NewTable();
        var slot = names[""] = new FeatureName("", names.Count);
        var holders = Array.ConvertAll(structures, structure => new RuleSymbol(
            "",
            new FeatureList([new Feature(slot, Renumber(structure, names, []))])));
        var layouts = new Layouts([.. holders.Select(holder => new Production(holder, [], 0))], names.Count, withIdentity: true);
        return Unify(layouts, holders, keepsNames: true) ?? (layouts.Computes ? Unify(layouts, holders, keepsNames: false) : null);
    }

    private static FeatureList? Unify(Layouts layouts, RuleSymbol[] holders, bool keepsNames)
    {
        using var store = new Store();
        var encoder = new FeatureEncoder(layouts, store, keepsNames) { SeparatesFreeVariables = false };
        var result = store.NewVariable();
        var variables = new List<(string Name, Cell Cell)>();
        foreach (var holder in holders)
        {
            if (!store.Unify(result, encoder.Computed(encoder.NextRule().Build(holder))))
                return null;
            variables.AddRange(encoder.Variables);
        }
        var named = new Dictionary<Cell, FeatureVariable>();
        var taken = new HashSet<string>();
        foreach (
            var (name, cell) in variables
                .Select(each => (each.Name, Cell: store.Dereference(each.Cell)))
                .Where(each => each.Cell.IsVariable)
                .DistinctBy(each => each.Cell))
            named[cell] = new FeatureVariable(
                Enumerable.Range(2, variables.Count).Select(number => name + number).Prepend(name).First(taken.Add));
        return (FeatureList)new FeatureDecoder(layouts, store, named).Read(store.Argument(store.Dereference(encoder.Computed(result)), 0));
    }

    /// <summary>A copy whose features are numbered in the given table.</summary>
    private static FeatureValue Renumber(
        FeatureValue value,
        Dictionary<string, FeatureName> names,
        Dictionary<FeatureValue, FeatureValue> copies)
    {
        Layouts.RequireStack();
        if (value is not (FeatureList or FeatureSequence) || copies.ContainsKey(value))
            return copies.GetValueOrDefault(value, value);
        if (value is FeatureSequence sequence)
        {
            var row = new FeatureSequence(sequence.Kind) { IsShared = value.IsShared };
            copies[value] = row;
            row.Items = Array.ConvertAll(sequence.Items, item => Renumber(item, names, copies));
            return row;
        }
        var list = new FeatureList([]) { IsShared = value.IsShared };
        copies[value] = list;
        list.Features = Array.ConvertAll(((FeatureList)value).Features, feature => new Feature(
            names.TryGetValue(feature.Name.Text, out var name)
                ? name
                : names[feature.Name.Text] = feature.Name with { Number = names.Count },
            Renumber(feature.Value, names, copies)));
        return list;
    }
}
