namespace LogicNlp.Grammars;

/// <summary>A rule with its symbols numbered.</summary>
internal sealed class ChartRule(Production production, int mother, int[] daughters)
{
    public Production Production { get; } = production;

    public int Mother { get; } = mother;

    public int[] Daughters { get; } = daughters;

    /// <summary>See <see cref="OverlappingRules"/>.</summary>
    public bool Overlaps { get; set; }
}

/// <summary>Stands for a category that another grammar found, with that grammar's tree.</summary>
internal sealed record CalledProduction(RuleSymbol Mother, Tree Tree, double Probability) : Production(Mother, [], 0, Probability);

/// <summary>What a chart is to find, and the categories that words have besides those of the rules.</summary>
internal sealed record ChartGoal(RuleSymbol Start, Func<string, RuleSymbol[]>? OpenClasses = null)
{
    /// <summary>Gives the word of the grammar that takes the place of an unknown one, or null.</summary>
    public Func<string, string?>? StandIn { get; init; }
}

/// <summary>The immutable tables of a grammar. Categories' names are numbered from 0, and words after them.</summary>
internal sealed class ChartGrammar
{
    private readonly Dictionary<string, int> _categories = [];
    private readonly Dictionary<string, int> _words = [];
    private readonly Stack<Automaton> _idle = new();

    /// <summary>Without feature names, the categories are plain names. It may match a word that has spaces piece by piece.</summary>
    public ChartGrammar(
        SourceText source,
        List<Production> productions,
        Dictionary<string, FeatureName>? featureNames,
        GrammarOptions options,
        bool splitsWords = false)
    {
        Options = options;
        Source = source;
        Productions = productions;
        MemoryLimit = options.Engine?.MemoryLimit ?? Store.DefaultMemoryLimit;
        Stage = options.Stage ?? VectorStage.Best;
        FeatureNames = featureNames ?? [];
        Layouts = featureNames is null ? null : new Layouts(productions, featureNames.Count);
        foreach (var category in productions.SelectMany(Layouts.Categories))
        {
            if (_categories.TryAdd(category.Name, Names.Count))
                Names.Add(category.Name);
        }
        Rules = Arrange(productions.ConvertAll(production => Number(production, splitsWords)));
        Columns = new RuleColumns(Rules.ConvertAll(rule => rule.Daughters), Stage);
        var undefined = Names.Except(productions.Select(rule => rule.Mother.Name)).Select(name => _categories[name]);
        Called = Callees.Of(options).FindEach(undefined, symbol => Names[symbol]);
        Callees = new(Called.Select(each => each.Callee).Distinct());
    }

    public SourceText Source { get; }

    public GrammarOptions Options { get; }

    public RuleVariants Variants => field ??= new RuleVariants(this);

    /// <summary>The mothers of the rules that have just the word.</summary>
    public ILookup<string, int> CategoriesOfWords => field ??= Rules
        .Where(rule => rule.Production.Daughters is [{ IsWord: true }])
        .ToLookup(rule => rule.Production.Daughters[0].Name, rule => rule.Mother);

    /// <summary>The categories that other grammars find.</summary>
    public (int Symbol, Callee Callee)[] Called { get; }

    public Callees Callees { get; }

    /// <summary>In the order in which they were written.</summary>
    public List<Production> Productions { get; }

    public Outline Outline => field ??= new Outline(Names.Count, Rules.ConvertAll(rule => (rule.Mother, rule.Daughters)));

    public long MemoryLimit { get; }

    public VectorStage Stage { get; }

    public Dictionary<string, FeatureName> FeatureNames { get; }

    public Layouts? Layouts { get; }

    /// <summary>The categories' names, by symbol.</summary>
    public List<string> Names { get; } = [];

    /// <summary>In the order of <see cref="Columns"/>.</summary>
    public List<ChartRule> Rules { get; }

    public RuleColumns Columns { get; }

    public LeftCorners Corners => field ??= new LeftCorners(Rules, Names.Count, SymbolCount);

    /// <summary>For a probabilistic grammar.</summary>
    public RuleTrie? Trie => field ??= RuleTrie.Of(this);

    public IReadOnlyList<string> Words => field ??= [.. _words.OrderBy(word => word.Value).Select(word => word.Key)];

    public int SymbolCount => Names.Count + _words.Count;

    public int? SymbolOfWord(string word) => _words.TryGetValue(word, out var symbol) ? symbol : null;

    public int SymbolOfCategory(string name) => _categories[name];

    public bool IsWord(int symbol) => symbol >= Names.Count;

    public string Describe(int rule) =>
        $"the rule for {Rules[rule].Production.Mother.Name} at {PlaceOf(Source.At(Rules[rule].Production.Position, ""))}";

    private static string PlaceOf(Diagnostic place) => $"{place.Source}:{place.Line}";

    /// <summary>Gives the category back if the grammar has its name and features.</summary>
    public RuleSymbol Check(RuleSymbol category, SourceText source, int position)
    {
        if (!_categories.ContainsKey(category.Name))
            throw new SourceException(source.At(position, $"the grammar has no category {category.Name}"));
        var seen = new HashSet<FeatureValue>();
        var pending = new Stack<(Layout? Layout, FeatureValue Value)>([(Layouts?.OfCategory(category.Name), category.Features!)]);
        while (pending.TryPop(out var next))
        {
            foreach (var item in next.Value is FeatureSequence sequence && seen.Add(sequence) ? sequence.Items : [])
                pending.Push((next.Layout, item));
            if (next.Value is not FeatureList list || Layouts is null || !seen.Add(list))
                continue;
            if (next.Layout is null)
                throw new SourceException(source.At(position, $"no rule gives {category.Name} a structure there"));
            foreach (var (name, value) in list.Features)
                pending.Push(
                    next.Layout.PositionOf(name) >= 0
                        ? (Layouts.OfValue(name), value)
                        : throw new SourceException(source.At(position, $"no rule gives {category.Name} such a feature {name.Text}")));
        }
        return category;
    }

    /// <summary>Gives the work a new chart, within the caller's limits.</summary>
    public T OnChart<T>(ChartGoal goal, QueryOptions? options, Func<ChartParser, T> work)
    {
        var budget = Budget.Of(options);
        using var clock = budget.Run();
        Automaton? automaton;
        lock (_idle)
            _idle.TryPop(out automaton);
        automaton ??= new Automaton(this);
        var keep = false;
        try
        {
            var result = work(new ChartParser(this, automaton, goal, budget));
            keep = automaton.Bytes < Math.Min(MemoryLimit / 4, Automaton.MostBytesKept);
            return result;
        }
        catch (PrologException error) when (error.IsOutOfSpace)
        {
            throw ChartParser.OutOfMemory();
        }
        finally
        {
            lock (_idle)
            {
                if (keep)
                    _idle.Push(automaton);
                else
                    automaton.Dispose();
            }
        }
    }

    private static RuleSymbol[] Split(RuleSymbol[] daughters) =>
    [
        .. daughters.SelectMany(daughter =>
            RuleVariants.HasPieces(daughter) ? Grammars.Words.Split(daughter.Name).Select(word => new RuleSymbol(word, null)) : [daughter]),
    ];

    private ChartRule Number(Production rule, bool splitsWords) =>
        new(rule, _categories[rule.Mother.Name], Array.ConvertAll(splitsWords ? Split(rule.Daughters) : rule.Daughters, daughter =>
        {
            if (daughter.IsWord)
                _words.TryAdd(daughter.Name, SymbolCount);
            return (daughter.IsWord ? _words : _categories)[daughter.Name];
        }));

    /// <summary>Sorts the rules by their daughters, and deals with those that could give the same analysis twice.</summary>
    private List<ChartRule> Arrange(List<ChartRule> rules)
    {
        rules = [.. rules.OrderBy(rule => rule.Daughters, Comparer<int[]>.Create(RuleColumns.Order))];
        var arranged = new List<ChartRule>(rules.Count);
        for (int from = 0, to = 0; from < rules.Count; from = to)
        {
            while (to < rules.Count && RuleColumns.Order(rules[from].Daughters, rules[to].Daughters) == 0)
                to++;
            var group = rules[from..to];
            arranged.AddRange(
                Layouts is null && group.Count > 1
                    ? group.OrderByDescending(rule => rule.Production.Probability).DistinctBy(rule => rule.Production.Mother.Name)
                    : group);
            foreach (var rule in Layouts is not null && group.Count > 1 ? OverlappingRules.Among(group) : [])
                rule.Overlaps = true;
        }
        return arranged;
    }
}
