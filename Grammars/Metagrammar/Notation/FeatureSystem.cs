using Sprache;

namespace LogicNlp.Grammars.Gde;

/// <summary>
/// The features, sets and aliases of a metagrammar, by which the names in its other declarations are looked up.
/// A name may be in any case. A mistake is a <see cref="ParseException"/>, which the caller places.
/// </summary>
internal sealed class FeatureSystem
{
    private const int DeepestDefinition = 50, MostSpecs = 10_000;

    private readonly Dictionary<string, Definition> _features = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string[]> _sets = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, (string Name, Category Category)> _aliases = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(DeclarationKind, string), Declaration> _pending = [];
    private readonly HashSet<string> _extensions = [];
    private readonly HashSet<string> _defining = [];
    private readonly HashSet<string> _governed = [];
    private readonly Action<Declaration, Action> _attempt;
    private readonly Stack<string> _open = new();

    /// <param name="declarations">Those that <see cref="Concerns"/> takes.</param>
    /// <param name="attempt">Does some work on a declaration, and notes its error.</param>
    public FeatureSystem(List<Declaration> declarations, Action<Declaration, Action> attempt)
    {
        _attempt = attempt;
        foreach (var declaration in declarations)
        {
            if (declaration.Body is FeatureBody feature)
                attempt(declaration, () => Define(feature));
            else if (declaration.Kind is DeclarationKind.Set or DeclarationKind.Alias)
                _pending.TryAdd((declaration.Kind, declaration.Name.ToUpperInvariant()), declaration);
        }
        _features.TryAdd("H", new Definition("H", [new Atom("+"), new Atom("-")], _features.Count));
        Head = _features["H"].Name;
        if (!_pending.ContainsKey((DeclarationKind.Alias, "H")))
            _aliases["H"] = ("H", new Category { [Head] = "+" });
        foreach (var (kind, name) in _pending.Keys.ToList())
            Prepare(kind, name);
        foreach (var declaration in declarations.Where(each => each.Kind is DeclarationKind.Extension or DeclarationKind.Category))
            attempt(declaration, () => Classify((FeaturesBody)declaration.Body));
        _defining.Remove(Head);
    }

    /// <summary>The feature that marks a head. It and its alias need no declaration.</summary>
    public string Head { get; }

    public IEnumerable<string> Features => _features.Values.Select(feature => feature.Name);

    /// <summary>All that expansion needs to know of it, besides the rules.</summary>
    public string Key =>
        field ??= $"{Head} {Spelling("SUBCAT")} {Spelling("BAR")} {string.Join(' ', _governed.Order(StringComparer.Ordinal))}";

    public static bool Concerns(Declaration declaration) => declaration.Kind <= DeclarationKind.Extension;

    public int Order(string feature) => _features[feature].Order;

    public string? Spelling(string feature) => _features.GetValueOrDefault(feature)?.Name;

    public bool TakesCategory(string feature) => _features[feature].Values is null;

    public bool IsExtension(string feature) => _extensions.Contains(feature);

    /// <summary>Whether a category that is not given the feature lacks it, rather than leaving it open.</summary>
    public bool IsClosed(string feature) => _extensions.Contains(feature) || _defining.Contains(feature);

    /// <summary>Whether CATEGORY declarations say where the feature appears.</summary>
    public bool IsGoverned(string feature) => _governed.Contains(feature);

    public bool IsAlias(string name) => _aliases.ContainsKey(name);

    /// <summary>
    /// Of the aliases that are just constants of the category, the one that says most of what kind it is, and then most in all.
    /// </summary>
    public (string Name, Category Category)? BestAlias(Category category) => _aliases.Values
        .Where(alias => alias.Category.Specs.Count > 0 && alias.Category[Head] is null
            && alias.Category.Specs.TrueForAll(spec => spec.Value is Atom && spec.Value == category[spec.Feature]))
        .OrderByDescending(alias => (alias.Category.Specs.Count(spec => _defining.Contains(spec.Feature)), alias.Category.Specs.Count))
        .Select(alias => ((string, Category)?)alias)
        .FirstOrDefault();

    public string Feature(Name name) => Spelling(name.Text) ?? throw Unknown(name, "feature", _features.Keys);

    /// <summary>The features of a list in which sets may stand too.</summary>
    public string[] FeaturesOf(Name[] names) => [.. names.SelectMany(FeaturesNamed).Distinct()];

    private IEnumerable<string> FeaturesNamed(Name name)
    {
        if (_features.TryGetValue(name.Text, out var feature))
            return [feature.Name];
        if (Prepare(DeclarationKind.Set, name.Text) && _sets.TryGetValue(name.Text, out var set))
            return set;
        throw Unknown(name, "feature or set", _features.Keys.Concat(_sets.Keys));
    }

    /// <summary>Later features take the place of earlier ones, so <c>VP[+SUBJ]</c> is a VP but for that.</summary>
    public Category Category(CategorySyntax syntax, Dictionary<string, Variable> variables)
    {
        var category = syntax.Alias is { } name ? Alias(name) ?? throw Unknown(name, "alias", _aliases.Keys) : new Category();
        var written = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var spec in syntax.Specs ?? [])
        {
            if ((spec.Sign is not null || spec.Value is { Specs: null }) && !written.Add(spec.Name.Text))
                throw Reading.Error(spec.Name.Position, $"expected each feature once, found {spec.Name.Text} again");
            category.Take(Spec(spec, variables));
        }
        return category;
    }

    public Term Value(string feature, CategorySyntax syntax, Dictionary<string, Variable> variables)
    {
        if (syntax is { Alias.Text: ['@', .. var variable], Specs: null })
        {
            if (variable == "")
                return new Variable("");
            if (variables.TryGetValue(variable, out var known))
                return known;
            return variables[variable] = new Variable(variable);
        }
        if (_features[feature].Values is not { } values)
        {
            return syntax.Alias is not { Text: "+" or "-" }
                ? Category(syntax, variables).AsValue
                : throw Reading.Error(syntax.Position, $"expected a category as the value of {feature}");
        }
        if (syntax is { Alias.Text: var text, Specs: null } && Find(values, text) is { } value)
            return value;
        var names = values.ConvertAll(each => each.Name);
        var found = syntax switch
        {
            { Alias.Text: { Length: > 2 } word, Specs: null } => Phrases.Quote(word) + Suggestions.Hint(word, names),
            { Alias.Text: var word, Specs: null } => Phrases.Quote(word),
            _ => "a category",
        };
        var allowed = Phrases.Excerpt(string.Join(", ", names), 100);
        throw Reading.Error(syntax.Position, $"expected a value of {feature} ({allowed}), found {found}");
    }

    private static Atom? Find(List<Atom> values, string text) =>
        values.Find(value => value.Name.Equals(text, StringComparison.OrdinalIgnoreCase));

    private ParseException Unknown(Name name, string kind, IEnumerable<string> known)
    {
        if (_open.Count == DeepestDefinition || _open.Contains(name.Text, StringComparer.OrdinalIgnoreCase))
            return Reading.Error(name.Position, $"{name.Text} is defined by itself, or through more than {DeepestDefinition} others");
        return Reading.Error(
            name.Position,
            $"no {kind} {name.Text} is declared{(name.Text.Length > 1 ? Suggestions.Hint(name.Text, known) : "")}");
    }

    private void Define(FeatureBody feature)
    {
        var values = new List<Atom>();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        _features.TryAdd(
            feature.Name!.Text,
            new Definition(string.Intern(feature.Name.Text), feature.Values is null ? null : values, _features.Count));
        foreach (var value in feature.Values ?? [])
            values.Add(
                seen.Add(value.Text)
                    ? value.Text
                    : throw Reading.Error(value.Position, $"expected each value once, found {value.Text} again"));
    }

    private void Classify(FeaturesBody body)
    {
        (body.Pattern is null ? _extensions : _governed).UnionWith(FeaturesOf(body.Features));
        _defining.UnionWith(body.Pattern is null ? [] : Category(body.Pattern, []).Specs.Select(spec => spec.Feature));
    }

    /// <summary>Works out a set or an alias, if that is still to do, so that they may be declared in any order.</summary>
    private bool Prepare(DeclarationKind kind, string name)
    {
        if (_open.Count == DeepestDefinition)
            return false;
        if (_pending.Count == 0 || !_pending.Remove((kind, name.ToUpperInvariant()), out var declaration))
            return true;
        _open.Push(name);
        _attempt(declaration, () =>
        {
            if (declaration.Body is FeaturesBody set)
                _sets[name] = FeaturesOf(set.Features);
            else
                _aliases[name] = (
                    declaration.Name,
                    Bounded(Category(((CategoriesBody)declaration.Body).Categories[0], []), declaration.Body.Name!));
        });
        _open.Pop();

        // After an error it counts as empty, so that its uses are not errors too.
        _ = kind == DeclarationKind.Set ? _sets.TryAdd(name, []) : _aliases.TryAdd(name, (declaration.Name, new Category()));
        return true;
    }

    private static Category Bounded(Category category, Name name) => category.Nested().Sum(each => each.Specs.Count) <= MostSpecs
        ? category
        : throw Reading.Error(name.Position, $"expected a category with at most {MostSpecs} features");

    private Category? Alias(Name name) =>
        Prepare(DeclarationKind.Alias, name.Text) && _aliases.TryGetValue(name.Text, out var alias) ? alias.Category.Fresh() : null;

    /// <summary>A name alone is an alias, or a feature with any value, or a value that only one feature has.</summary>
    private Category Spec(SpecSyntax spec, Dictionary<string, Variable> variables)
    {
        if (spec.Sign is not null || spec.Value is not null)
        {
            var feature = Feature(spec.Name);
            return new()
            {
                [feature] = spec.Sign?.Text == "~"
                    ? Gde.Category.Absent
                    : Value(feature, spec.Value ?? new CategorySyntax(spec.Sign, null, spec.Sign!.Position), variables),
            };
        }
        if (Alias(spec.Name) is { } alias)
            return alias;
        if (Spelling(spec.Name.Text) is { } named)
            return new() { [named] = new Variable() };
        return _features.Values.Where(each => Find(each.Values ?? [], spec.Name.Text) is not null).ToList() switch
        {
            [var only] => new() { [only.Name] = Find(only.Values!, spec.Name.Text) },
            [] => throw Unknown(spec.Name, "alias, feature or value", _aliases.Keys.Concat(_features.Keys)),
            var several => throw Reading.Error(
                spec.Name.Position, $"expected a feature before {spec.Name.Text}: {Phrases.Or(several.ConvertAll(each => each.Name))}"),
        };
    }

    private sealed record Definition(string Name, List<Atom>? Values, int Order);
}
