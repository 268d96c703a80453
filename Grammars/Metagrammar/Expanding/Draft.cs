namespace LogicNlp.Grammars.Gde;

/// <summary>Works on categories in place, with their variables bound in the unifier until the result is copied out.</summary>
internal sealed class Draft(FeatureSystem system, List<CategoryRule> declarations, Action step) : IDisposable
{
    private readonly Unifier _unifier = new();

    // A variable with a name was written by the grammarian. This has it for the variable that stands for it since a binding.
    private readonly Dictionary<Term, Variable> _written = [];

    // Whether the features that one declaration gives can make another match.
    private readonly bool _isCumulative = declarations.Exists(each => each.Pattern.Specs.Exists(spec => spec.Value is not Atom));

    public PatternMatcher Matcher => field ??= new PatternMatcher(_unifier, step);

    public PatternMatcher LooseMatcher => field ??= new PatternMatcher(_unifier, step, isLoose: true);

    public void Dispose() => _unifier.Dispose();

    /// <summary>Gives the work a copy of the rule, and copies out what it makes of that.</summary>
    public Rule Rework(Rule rule, Func<Rule, Rule> work)
    {
        var mark = _unifier.Mark();
        Dictionary<Category, Category> copiedIn = [], copiedOut = [];
        var result = work(rule.Map(category => category.Copy(null, copiedIn))).Map(category => category.Copy(Resolve, copiedOut));
        _unifier.Undo(mark);
        _written.Clear();
        return result;
    }

    /// <summary>Applies the category declarations, and then the rules in turn. It notes the keys of those that apply.</summary>
    public Rule FleshOut(Rule rule, List<FeatureRule> rules, HashSet<string> used) => Rework(rule, copy =>
        {
            var hasChanged = true;
            foreach (var each in rules)
            {
                DeclareIfChanged();
                foreach (var match in Matcher.Matches(each.Pattern, copy))
                {
                    foreach (var group in each.Groups)
                    {
                        var holders = Array.ConvertAll(group, place => (place.Feature, Category: Holder(place, copy, match)!));
                        if (
                            Array.FindAll(holders, holder => holder.Category is not null) is var found
                            && found.Length < Math.Min(2, group.Length))
                            continue;
                        used.Add(each.Key);
                        hasChanged |= each.Default is null ? Propagate(found) : Default(found[0].Category, found[0].Feature, each.Default);
                    }
                }
            }
            DeclareIfChanged();
            return copy;

            // A head may learn only now what kind of category it is.
            void DeclareIfChanged()
            {
                if (!hasChanged)
                    return;
                foreach (var category in copy.Categories)
                    Declare(category);
                hasChanged = false;
            }
        });

    /// <summary>
    /// Gives a category the features that are declared for it. One that is a value gets only those with constants as values.
    /// </summary>
    public void Declare(Category category, bool isValue = false)
    {
        for (var count = -1; count < 0 || (_isCumulative && count != category.Specs.Count);)
        {
            count = category.Specs.Count;
            foreach (var declaration in declarations)
            {
                foreach (var feature in Matcher.Matches(declaration.Pattern, category) ? declaration.Features : [])
                {
                    if (category[feature] is null && !(isValue && system.TakesCategory(feature)))
                        category.Specs.Add(new Spec(feature, new Variable()));
                }
            }
        }
        foreach (var (_, value) in category.Specs)
        {
            if (Category.In(Matcher.Resolve(value)) is { } inner)
                Declare(inner, isValue: true);
        }
    }

    /// <summary>
    /// Makes a category say what a metarule's output does. A variable that the category has is bound, so that all which share it
    /// follow; but a variable that is new in the output takes its place.
    /// </summary>
    public void Override(Category category, Category written, Dictionary<Variable, Term> matched, Dictionary<Variable, Term> fresh)
    {
        Term Instance(Variable variable) =>
            matched.GetValueOrDefault(variable)
            ?? (fresh.TryGetValue(variable, out var known) ? known : fresh[variable] = new Variable(variable.Name));

        foreach (var (feature, value) in written.Specs)
        {
            var current = Matcher.Resolve(category[feature]);
            if (Category.In(current) is { } mine && Category.In(value) is { } theirs)
            {
                Override(mine, theirs, matched, fresh);
            }
            else if (value is not Variable { Name: null or "" } || !category.Has(feature))
            {
                var wanted = value is Variable variable ? Instance(variable) : Category.In(value)?.Copy(Instance).AsValue ?? value;
                var isNew = value is Variable unmatched && !matched.ContainsKey(unmatched);
                if (isNew || Category.IsAbsent(value) || current is not Variable || !Bind(current, wanted))
                    category[feature] = wanted;
            }
        }
    }

    private Term Resolve(Variable variable)
    {
        var value = _unifier.Resolve(variable);
        return Written(value) ?? value;
    }

    private Variable? Written(Term value)
    {
        if (value is not Variable variable)
            return null;
        return _written.GetValueOrDefault(value) ?? (variable.Name is null ? null : variable);
    }

    /// <summary>Binds whichever is a variable, unless a category would then contain itself.</summary>
    private bool Bind(Term left, Term right)
    {
        (left, right) = (Matcher.Resolve(left)!, Matcher.Resolve(right)!);
        var isEitherOpen = left is Variable || right is Variable;
        if (!isEitherOpen || Contains(left, right) || Contains(right, left))
            return false;
        if (left is Variable && right is Variable && (Written(left) ?? Written(right)) is { } written)
            _written[left] = _written[right] = written;
        return _unifier.Unify(left, right);

        bool Contains(Term whole, Term part) =>
            Category.In(whole)?.Specs.Exists(spec => Matcher.Resolve(spec.Value) is { } value && (value == part || Contains(value, part)))
            == true;
    }

    /// <summary>The category that has the place's feature, or that may be given it; or null.</summary>
    private Category? Holder(Place place, Rule rule, int[][] match)
    {
        var category = place.Index == 0 ? rule.Mother : rule.Daughters[match[place.Index - 1][0]].Category;
        var isValue = false;
        foreach (var feature in place.Path)
        {
            if (!MayHave(feature))
                return null;
            var value = Matcher.Resolve(category[feature] ??= new Variable())!;
            if (value is Variable)
                Bind(value, value = new Category().AsValue);
            (category, isValue) = (Category.In(value)!, true);
        }
        return MayHave(place.Feature) ? category : null;

        // A value that says nothing of its kind can have any feature.
        bool MayHave(string feature) => category[feature] is { } value
            ? !Category.IsAbsent(value)
            : place.Insists || !system.IsGoverned(feature) || (isValue && !category.Specs.Exists(spec => system.IsClosed(spec.Feature)));
    }

    private bool Propagate((string Feature, Category Category)[] holders)
    {
        var values = holders.Select(each => each.Category[each.Feature]).OfType<Term>().ToList();
        if (values.Count == 0 && Array.Exists(holders, each => system.IsClosed(each.Feature)))
            return false;
        var shared = values.Find(value => Matcher.Resolve(value) is not Variable) ?? values.FirstOrDefault() ?? new Variable();
        var isNews = values.Count < holders.Length || values.Exists(value => Matcher.Resolve(value) is Variable);
        foreach (var (feature, category) in holders)
            Bind(category[feature] ??= new Variable(), shared);
        return isNews && (_isCumulative || Matcher.Resolve(shared) is not Variable);
    }

    /// <summary>A variable that was written is a value too.</summary>
    private bool Default(Category category, string feature, Term value) =>
        Matcher.Resolve(category[feature] ??= new Variable()) is Variable open
        && Written(open) is null && Bind(open, Category.In(value)?.Fresh().AsValue ?? value);
}
