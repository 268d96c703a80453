namespace LogicNlp.Grammars;

/// <summary>The argument positions of the features that one kind of structure can have.</summary>
internal sealed class Layout(string name)
{
    private readonly Dictionary<int, int> _positions = [];

    public string Name { get; } = name;

    public List<FeatureName> Features { get; } = [];

    /// <summary>Set once the layout is complete.</summary>
    public Cell Functor { get; private set; }

    /// <summary>The position of a feature, or -1.</summary>
    public int PositionOf(FeatureName feature) => _positions.TryGetValue(feature.Number, out var position) ? position : -1;

    public void Add(FeatureName feature)
    {
        if (_positions.TryAdd(feature.Number, Features.Count))
            Features.Add(feature);
    }

    /// <summary>A structure needs an argument even if it can have no feature.</summary>
    public void Seal() => Functor = Cell.Functor(new Atom(Name).Cell, Math.Max(1, Features.Count));
}
