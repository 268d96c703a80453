namespace LogicNlp.Grammars.Gde;

/// <summary>
/// Gives categories the names that the chart needs. A daughter and a mother get one name if their constants do not clash,
/// so two with different names could never have unified.
/// </summary>
internal sealed class Backbone
{
    private const int Width = VectorStage.SignatureBytes;

    private readonly FeatureSystem _system;
    private readonly Dictionary<string, int> _lanes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(int Lane, string Value), byte> _codes = [];
    private readonly int[] _codesInLane = new int[Width];
    private readonly Dictionary<string, int> _closed = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(bool IsMother, string Bytes), int> _numbers = [];
    private readonly Dictionary<Category, int> _numberOf = [];
    private readonly List<Category> _examples = [];
    private readonly List<byte> _signatures = [];
    private readonly int _mothers;
    private readonly int[] _leaders;
    private readonly bool[] _isMet;
    private readonly Dictionary<int, string> _names = [];

    public Backbone(FeatureSystem system, IEnumerable<Category> mothers, IEnumerable<Category> daughters)
    {
        _system = system;

        // Features beyond the signature's width are left out, which only gives more categories one name.
        foreach (var feature in system.Features.Where(system.IsClosed).Take(Width / 4))
            _closed[feature] = _closed.Count;
        foreach (
            var feature in system.Features.Where(each => each != system.Head && !system.TakesCategory(each)).Take(Width - _closed.Count))
            _lanes[feature] = _closed.Count + _lanes.Count;
        Add(mothers, isMother: true);
        _mothers = _examples.Count;
        Add(daughters, isMother: false);
        _leaders = [.. Enumerable.Range(0, _examples.Count)];
        _isMet = new bool[_examples.Count];
        var (signatures, all, fitting) = (_signatures.ToArray(), _leaders[.._mothers], new int[_mothers]);
        for (var daughter = _mothers; daughter < _examples.Count; daughter++)
        {
            VectorStage.Best.Sift(signatures, daughter, all, fitting);
            foreach (var mother in fitting)
            {
                if (mother == Forms.Dead)
                    continue;
                _isMet[mother] = _isMet[daughter] = true;
                _leaders[Leader(daughter)] = Leader(mother);
            }
        }
        Christen();
    }

    /// <summary>For each name, the alias that it begins with.</summary>
    public Dictionary<string, string> Aliases { get; } = [];

    public string NameOf(Category category) => _names[Leader(_numberOf[category])];

    /// <summary>Whether some mother may fit this daughter, or some daughter this mother.</summary>
    public bool IsMet(Category category) => _isMet[_numberOf[category]];

    /// <summary>Whether a mother may be a start category. That lacks only the extension features which it is not given.</summary>
    public bool Fits(Category top, Category mother) =>
        top.Specs.TrueForAll(wanted => Meets(mother, wanted))
        && !mother.Specs.Exists(spec => _system.IsExtension(spec.Feature) && mother.Has(spec.Feature) && top[spec.Feature] is null);

    private bool Meets(Category mother, Spec wanted)
    {
        if (Category.IsAbsent(wanted.Value))
            return !mother.Has(wanted.Feature);
        if (mother[wanted.Feature] is not { } value)
            return !_system.IsClosed(wanted.Feature);
        return !Category.IsAbsent(value) && (wanted.Value is not Atom || value is not Atom || wanted.Value == value);
    }

    public IEnumerable<string> NamesFor(Category top) =>
        _examples.Take(_mothers).Where(mother => Fits(top, mother)).Select(NameOf).Distinct();

    private void Add(IEnumerable<Category> categories, bool isMother)
    {
        const byte lacks = 1, has = 2;
        var bytes = new byte[Width];
        foreach (var category in categories.Where(each => !_numberOf.ContainsKey(each)))
        {
            Array.Clear(bytes);
            bytes.AsSpan(0, _closed.Count).Fill(lacks);
            foreach (var (feature, value) in category.Specs)
            {
                if (_closed.TryGetValue(feature, out var lane) && !Category.IsAbsent(value))
                    bytes[lane] = has;
                if (
                    value is Atom constant
                    && _lanes.TryGetValue(feature, out lane)
                    && !(Category.IsAbsent(value) && _system.IsClosed(feature)))
                    bytes[lane] = _codes.TryGetValue((lane, constant.Name), out var code)
                        ? code
                        : _codes[(lane, constant.Name)] = (byte)(1 + (_codesInLane[lane]++ % 255));
            }
            var key = (isMother, System.Text.Encoding.Latin1.GetString(bytes));
            if (_numbers.TryAdd(key, _examples.Count))
            {
                _examples.Add(category);
                _signatures.AddRange(bytes);
            }
            _numberOf[category] = _numbers[key];
        }
    }

    private int Leader(int number)
    {
        var leader = number;
        while (_leaders[leader] != leader)
            leader = _leaders[leader] = _leaders[_leaders[leader]];
        return leader;
    }

    /// <summary>A name is the best alias for what all its categories have, and a value that tells it from others with that alias.</summary>
    private void Christen()
    {
        HashSet<string> taken = [ChartEncoding.Start];
        var groups = Enumerable
            .Range(0, _examples.Count)
            .GroupBy(Leader)
            .Select(group => (Leader: group.Key, Common: Common(group)))
            .ToList();
        foreach (
            var namesakes in groups.GroupBy(group => (_system.BestAlias(group.Common)?.Name ?? "X") + Extensions(_examples[group.Leader])))
        {
            var telling = namesakes
                .SelectMany(group => group.Common.Specs)
                .Where(spec => spec.Value is not Atom("+" or "-" or "~"))
                .Distinct()
                .CountBy(spec => spec.Feature)
                .Where(each => each.Value > 1)
                .OrderByDescending(each => each.Value)
                .FirstOrDefault()
                .Key;
            var count = 1;
            foreach (var (leader, common) in namesakes)
            {
                var stem =
                    namesakes.Key
                    + (telling is not null && common[telling] is Atom(not ("+" or "-" or "~") and var value) ? $"_{value}" : "");
                var name = stem;
                while (!taken.Add(name))
                    name = $"{stem}_{++count}";
                _names[leader] = name;
                Aliases[name] = _system.BestAlias(common)?.Name ?? "X";
            }
        }

        string Extensions(Category example) =>
            string.Concat(
                example
                    .Specs.Where(spec => _system.IsExtension(spec.Feature) && example.Has(spec.Feature))
                    .Select(spec => $"_{spec.Feature}"));

        Category Common(IEnumerable<int> members)
        {
            var common = new Category();
            common.Specs.AddRange(_examples[members.First()].Specs.Where(spec =>
                spec.Value is Atom && members.All(member => _examples[member][spec.Feature] == spec.Value)));
            return common;
        }
    }
}
