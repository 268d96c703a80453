namespace LogicNlp.Grammars.Gde;

/// <summary>
/// Puts an expansion into the rules of the shared chart. A feature that a category lacks is None there. But a variable would
/// unify with that, so a feature that is lacking here and a variable there has a second one, which says whether it is present.
/// </summary>
internal sealed class ChartEncoding
{
    public const string Start = "START";

    // No name of a metagrammar has a dot or a hyphen, so those made here clash with none.
    public const string Presence = "has.";

    private readonly Expansion _expansion;
    private readonly FeatureSystem _system;
    private readonly Dictionary<string, FeatureConstant> _constants = new() { ["+"] = FeatureConstant.True, ["-"] = FeatureConstant.False };
    private readonly List<string> _closed;
    private readonly HashSet<string> _flagged;
    private readonly Dictionary<string, (FeatureName Value, FeatureName? Presence)> _encodings = new(ReferenceEqualityComparer.Instance);
    private readonly List<Production> _rules = [];
    private readonly Dictionary<Category, RuleSymbol> _lexical = [];
    private readonly Dictionary<Variable, int> _uses = [];
    private readonly Dictionary<Variable, FeatureVariable> _variables = [];
    private readonly Dictionary<Category, FeatureList> _values = [];

    // For each feature whose values are categories, the features that those have anywhere in the grammar.
    private readonly Dictionary<string, HashSet<string>> _within = [];

    public ChartEncoding(Expansion expansion, Category[] tops)
    {
        (_expansion, _system) = (expansion, expansion.System);
        var rules = expansion.Families.SelectMany(each => each.Family.Ordered).ToList();
        var words = expansion.Lexicon.Classes.SelectMany(each => each.Categories).Distinct().ToList();
        Backbone = new Backbone(
            _system,
            rules.Select(rule => rule.Mother).Concat(words),
            rules.SelectMany(rule => rule.Categories.Skip(1)));
        _closed = [.. _system.Features.Where(_system.IsClosed)];
        _flagged = Survey([.. rules.Select(rule => rule.Categories), .. words.Concat(tops).Select(category => (Category[])[category])]);
        foreach (var top in tops)
        {
            foreach (var name in Backbone.NamesFor(top))
                _rules.Add(
                    new Production(
                        new RuleSymbol(Start, FeatureList.Empty),
                        [new RuleSymbol(name, Begin([top]).Encode(top, _system.IsExtension))],
                        0));
        }

        // The chart needs the start to occur, even if nothing can be one.
        if (_rules.Count == 0)
            _rules.Add(new Production(new RuleSymbol(Start, FeatureList.Empty), [new RuleSymbol($"{Start}-", FeatureList.Empty)], 0));
        foreach (var (source, family) in expansion.Families)
        {
            var position = expansion.Grammar.PositionOf(expansion.Statements.DeclarationOf(source));
            family.Ordered.ForEach(rule => Add(rule, position));
        }
        words.ForEach(category => _lexical[category] = Begin([category]).Symbol(category));
    }

    public Backbone Backbone { get; }

    /// <summary>The rule that a production stands for. The start, the words and repetitions have none.</summary>
    public Dictionary<Production, Rule> Origins { get; } = new(ReferenceEqualityComparer.Instance);

    private Dictionary<string, FeatureName> Names { get; } = FeatureName.NewTable();

    /// <summary>A grammar whose words are the words themselves, or the tokens of their classes.</summary>
    public FeatureGrammar ToGrammar(bool hasRealWords)
    {
        var entries =
            from words in _expansion.Lexicon.Classes
            from word in hasRealWords ? words.Words : [words.Token]
            from category in words.Categories
            select new Production(_lexical[category], [new RuleSymbol(word, null)], 0);
        return new FeatureGrammar(
            new ChartGrammar(_expansion.Grammar.Source, [.. _rules, .. entries], Names, new GrammarOptions()),
            _rules[0].Mother);
    }

    /// <summary>The features of a node of a tree, without those that only the chart needs.</summary>
    public static FeatureList Visible(FeatureList list)
    {
        Layouts.RequireStack();
        return new([
            .. list
                .Named.Where(each =>
                    !each.Name.Text.StartsWith(Presence, StringComparison.Ordinal)
                    && (each.Value as FeatureConstant)?.Term != FeatureConstant.None.Term)
                .Select(each => each.Value is FeatureList inner ? each with { Value = Visible(inner) } : each),
        ]);
    }

    public static Category Decode(FeatureList visible, Dictionary<FeatureValue, Term> variables)
    {
        var category = new Category();
        category.Specs.AddRange(visible.Features.Select(each => new Spec(each.Name.Text, each.Value switch
        {
            FeatureConstant { IsString: true } constant => constant.Text,
            FeatureConstant truth => truth.Term == FeatureConstant.True.Term ? "+" : "-",
            FeatureList inner => Decode(inner, variables).AsValue,
            _ => variables.TryGetValue(each.Value, out var known) ? known : variables[each.Value] = new Variable(),
        })));
        return category;
    }

    /// <summary>Notes what values are made of, and gives the features that need a second one.</summary>
    private HashSet<string> Survey(List<IEnumerable<Category>> rules)
    {
        HashSet<string> lacking = [.. _closed], open = [];
        var homes = new Dictionary<Term, string>();
        foreach (var rule in rules)
        {
            homes.Clear();
            foreach (var category in rule)
                Note(category, null);
        }
        lacking.IntersectWith(open);
        return lacking;

        void Note(Category category, string? outer)
        {
            foreach (var (feature, value) in category.Specs)
            {
                if (outer is not null)
                    Within(outer).Add(feature);
                if (value is not Atom && _system.TakesCategory(feature) && !homes.TryAdd(value, feature))
                    Join(homes[value], feature);
                if (Category.In(value) is { } inner)
                    Note(inner, feature);
                else if (value is Variable || Category.IsAbsent(value))
                    (value is Variable ? open : lacking).Add(feature);
            }
        }

        // Two features that share a value somewhere have values of one kind.
        void Join(string first, string second)
        {
            var (kept, other) = (Within(first), Within(second));
            kept.UnionWith(other);
            foreach (var feature in kept == other ? [] : _within.Keys.Where(each => _within[each] == other).ToList())
                _within[feature] = kept;
        }
    }

    private HashSet<string> Within(string feature) => _within.TryGetValue(feature, out var known) ? known : _within[feature] = [];

    private ChartEncoding Begin(IEnumerable<Category> categories)
    {
        _uses.Clear();
        _variables.Clear();
        _values.Clear();
        foreach (var category in categories)
            category.CountVariables(_uses);
        return this;
    }

    private void Add(Rule rule, int position)
    {
        Begin(rule.Categories);
        var production = new Production(
            Symbol(rule.Mother),
            Array.ConvertAll(rule.Daughters, each => each.Repeats ? Repetition(each.Category, position) : Symbol(each.Category)),
            position);
        _rules.Add(production);
        Origins[production] = rule;
    }

    /// <summary>A category of its own for one or more, which carries the variables that they share with the rest of the rule.</summary>
    private RuleSymbol Repetition(Category category, int position)
    {
        var own = new Dictionary<Variable, int>();
        category.CountVariables(own);
        var one = Symbol(category);
        var shared = own.Where(each => each.Value < _uses[each.Key] && _variables.ContainsKey(each.Key));
        var many = new RuleSymbol(
            $"{one.Name}-{_rules.Count}",
            new FeatureList([.. shared.Select((each, i) => new Feature(NameOf($"shared.{_rules.Count}.{i}"), _variables[each.Key]))]));
        _rules.AddRange(new Production(many, [one], position), new Production(many, [many, one], position));
        return many;
    }

    private RuleSymbol Symbol(Category category) => new(Backbone.NameOf(category), Encode(category, _ => true));

    /// <summary>The function says which closed features are lacking if they are not given.</summary>
    private FeatureList Encode(Category category, Func<string, bool> lacks)
    {
        var features = new List<Feature>(category.Specs.Count);
        foreach (var (feature, value) in category.Specs)
        {
            if (feature != _system.Head)
                Put(feature, value);
        }
        foreach (var feature in _closed)
        {
            if (lacks(feature) && category[feature] is null)
                Put(feature, Category.Absent);
        }
        return new FeatureList([.. features]);

        void Put(string feature, Term value)
        {
            var isAbsent = Category.IsAbsent(value);
            if (!_encodings.TryGetValue(feature, out var names))
                _encodings[feature] = names = (NameOf(feature), _flagged.Contains(feature) ? NameOf(Presence + feature) : null);
            if (names.Presence is not null)
                features.Add(new Feature(names.Presence, isAbsent ? FeatureConstant.False : FeatureConstant.True));
            var isFlaggedAbsent = isAbsent && names.Presence is not null;
            var isSingleton = value is Variable variable && _uses[variable] <= 1;
            if (!isFlaggedAbsent && !isSingleton)
                features.Add(new Feature(names.Value, isAbsent ? FeatureConstant.None : Encode(feature, value)));
        }
    }

    private FeatureValue Encode(string feature, Term value) =>
        value switch
        {
            Atom(var name) => _constants.TryGetValue(name, out var known) ? known : _constants[name] = new FeatureConstant(name),
            Variable variable => _variables.TryGetValue(variable, out var known)
                ? known
                : _variables[variable] = new FeatureVariable($"?x{_variables.Count + 1}"),
            _ => EncodeValue(feature, Category.In(value)!),
        };

    /// <summary>
    /// The chart builds a value anew in each place. So one that is in several gets a variable for all that it leaves open.
    /// </summary>
    private FeatureList EncodeValue(string feature, Category value)
    {
        if (!_values.TryGetValue(value, out var list))
            return _values[value] = Encode(value, _ => false);
        var open = Within(feature).SelectMany(each => _flagged.Contains(each) ? [each, Presence + each] : (string[])[each]);
        list.Features =
        [
            .. list.Features,
            .. open.Where(name => list[name] is null).Select(name => new Feature(NameOf(name), Encode(name, new Variable()))),
        ];
        return list;
    }

    private FeatureName NameOf(string feature) =>
        Names.TryGetValue(feature, out var known) ? known : Names[feature] = new FeatureName(feature, Names.Count);
}
