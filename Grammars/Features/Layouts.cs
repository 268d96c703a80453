using System.Runtime.CompilerServices;

namespace LogicNlp.Grammars;

/// <summary>
/// Makes feature structures into terms of fixed arity, so that the engine's unifier serves for them. Structures that
/// can ever meet get one layout: categories of one name, and the values of features that share a variable somewhere.
/// An absent feature is then just an unbound argument. The items of a sequence count as values of its feature.
/// </summary>
internal sealed class Layouts
{
    private readonly Dictionary<string, Layout> _categories = [];
    private readonly Dictionary<Cell, Layout> _byFunctor = [];
    private readonly Layout?[] _values;

    // A union-find forest over feature numbers.
    private readonly int[] _leaders;
    private bool _hasIdentity;

    /// <summary>Identity costs time, so unless it is asked for, only rules with reentrancy marks get it.</summary>
    public Layouts(IReadOnlyList<Production> productions, int featureCount, bool withIdentity = false)
    {
        _leaders = [.. Enumerable.Range(0, featureCount)];
        _values = new Layout[featureCount];
        _hasIdentity = withIdentity;
        var homes = new Dictionary<FeatureValue, FeatureName>();
        foreach (var production in productions)
        {
            homes.Clear();
            foreach (var category in Categories(production))
                Join(category.Features!, homes);
        }
        var seen = new HashSet<FeatureValue>();
        foreach (var category in productions.SelectMany(Categories))
        {
            if (!_categories.TryGetValue(category.Name, out var layout))
                _categories[category.Name] = layout = new Layout(category.Name);
            Collect(layout, category.Features!, seen);
        }
        foreach (var layout in _hasIdentity ? _values : [])
            layout?.Add(FeatureName.Identity);
        foreach (var layout in _categories.Values.Concat(_values).OfType<Layout>())
        {
            layout.Seal();
            _byFunctor[layout.Functor] = layout;
        }
    }

    /// <summary>Whether some value is a formula or a sequence, which <see cref="ComputedValues"/> must work out.</summary>
    public bool Computes { get; private set; }

    public static IEnumerable<RuleSymbol> Categories(Production production) =>
        production.Daughters.Where(daughter => !daughter.IsWord).Prepend(production.Mother);

    /// <summary>Written structures are shallow, but one that a parse has built can be too deep to recurse over.</summary>
    public static void RequireStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new LimitException(LimitKind.Size, "a feature structure is nested too deeply");
    }

    public Layout OfCategory(string name) => _categories[name];

    public Layout? OfFunctor(Cell functor) => _byFunctor.GetValueOrDefault(functor);

    /// <summary>The layout of the structures that are values of this feature, if any is.</summary>
    public Layout? OfValue(FeatureName feature) => feature.Number < _values.Length ? _values[Leader(feature.Number)] : null;

    private void Join(FeatureList list, Dictionary<FeatureValue, FeatureName> homes)
    {
        foreach (var (name, value) in list.Features)
        {
            if (value is not FeatureConstant)
                Join(name, value, homes);
        }
    }

    private void Join(FeatureName name, FeatureValue value, Dictionary<FeatureValue, FeatureName> homes)
    {
        RequireStack();
        _hasIdentity |= value.IsShared;
        Computes |= value is FeatureFormula or FeatureSequence;
        if ((value is FeatureVariable || value.IsShared) && !homes.TryAdd(value, name))
            _leaders[Leader(name.Number)] = Leader(homes[value].Number);
        else if (value is FeatureList nested)
            Join(nested, homes);
        else if (value is FeatureSequence sequence)
            Array.ForEach(sequence.Items, item => Join(name, item, homes));
    }

    private void Collect(Layout layout, FeatureList list, HashSet<FeatureValue> seen)
    {
        foreach (var (name, value) in list.Features)
        {
            layout.Add(name);
            if (value is FeatureList or FeatureSequence)
                Collect(name, value, seen);
        }
    }

    private void Collect(FeatureName name, FeatureValue value, HashSet<FeatureValue> seen)
    {
        RequireStack();
        if (value.IsShared && !seen.Add(value))
            return;
        if (value is FeatureList nested)
            Collect(_values[Leader(name.Number)] ??= new Layout($"$features{Leader(name.Number)}"), nested, seen);
        foreach (var item in (value as FeatureSequence)?.Items ?? [])
            Collect(name, item, seen);
    }

    // Shortening the path is safe on several threads, since every value written is an ancestor.
    private int Leader(int feature)
    {
        while (_leaders[feature] != feature)
            feature = _leaders[feature] = _leaders[_leaders[feature]];
        return feature;
    }
}
