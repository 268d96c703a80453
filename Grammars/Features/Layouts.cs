namespace LogicNlp.Grammars;

/// <summary>
/// Makes feature structures into terms of fixed arity, so that the engine's unifier serves for them. Structures that
/// can ever meet get one layout: categories of one name, and the values of features that share a variable somewhere.
/// An absent feature is then just an unbound argument.
/// </summary>
internal sealed class Layouts
{
    private const string NestedName = "$features";

    private readonly Dictionary<string, Layout> _categories = [];
    private readonly Layout?[] _values;

    // A union-find forest over feature numbers.
    private readonly int[] _leaders;

    public Layouts(IReadOnlyList<Production> productions, int featureCount)
    {
        _leaders = [.. Enumerable.Range(0, featureCount)];
        _values = new Layout[featureCount];
        var homes = new Dictionary<FeatureValue, FeatureName>();
        foreach (var production in productions)
        {
            homes.Clear();
            foreach (var category in Categories(production))
                Join(category.Features!, homes);
        }
        foreach (var category in productions.SelectMany(Categories))
        {
            if (!_categories.TryGetValue(category.Name, out var layout))
                _categories[category.Name] = layout = new Layout(category.Name);
            Collect(layout, category.Features!);
        }
        foreach (var layout in _categories.Values.Concat(_values))
            layout?.Seal();
    }

    public static IEnumerable<RuleSymbol> Categories(Production production) =>
        production.Daughters.Where(daughter => !daughter.IsWord).Prepend(production.Mother);

    public Layout OfCategory(string name) => _categories[name];

    /// <summary>The layout of the structures that are values of this feature, if any is.</summary>
    public Layout? OfValue(FeatureName feature) => feature.Number < _values.Length ? _values[Leader(feature.Number)] : null;

    /// <summary>Puts a category on the heap. The variables are those of its rule so far.</summary>
    public Cell Build(Store store, RuleSymbol category, Dictionary<FeatureValue, Cell> variables) =>
        Build(store, OfCategory(category.Name), category.Features!, variables);

    private Cell Build(Store store, Layout layout, FeatureList list, Dictionary<FeatureValue, Cell> variables)
    {
        var structure = store.NewStructure(layout.Functor);
        if (layout.PositionOf(FeatureName.Slash) is >= 0 and var slash)
            store.Arguments(structure)[slash] = FeatureConstant.False.Cell;
        foreach (var (name, value) in list.Features)
        {
            var cell = value switch
            {
                FeatureConstant constant => constant.Cell != Cell.None ? constant.Cell : store.Load(constant.Term),
                FeatureList nested => Build(store, OfValue(name)!, nested, variables),
                _ => variables.TryGetValue(value, out var known) ? known : variables[value] = store.NewVariable(),
            };
            store.Arguments(structure)[layout.PositionOf(name)] = cell;
        }
        return structure;
    }

    private void Join(FeatureList list, Dictionary<FeatureValue, FeatureName> homes)
    {
        foreach (var (name, value) in list.Features)
        {
            if (value is FeatureList nested)
                Join(nested, homes);
            else if (value is FeatureVariable && !homes.TryAdd(value, name))
                _leaders[Leader(name.Number)] = Leader(homes[value].Number);
        }
    }

    private void Collect(Layout layout, FeatureList list)
    {
        foreach (var (name, value) in list.Features)
        {
            layout.Add(name);
            if (value is FeatureList nested)
                Collect(_values[Leader(name.Number)] ??= new Layout(NestedName), nested);
        }
    }

    // Shortening the path is safe on several threads, since every value written is an ancestor.
    private int Leader(int feature)
    {
        while (_leaders[feature] != feature)
            feature = _leaders[feature] = _leaders[_leaders[feature]];
        return feature;
    }
}
