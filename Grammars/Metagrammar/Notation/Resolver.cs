using System.Text;
using static LogicNlp.Grammars.Reading;

namespace LogicNlp.Grammars.Gde;

/// <summary>Looks up the names of one declaration. What it finds goes into the statement's key, along with the text.</summary>
internal sealed class Resolver(FeatureSystem system, Declaration declaration)
{
    private readonly Dictionary<string, Variable> _variables = [];
    private readonly StringBuilder _key = new(declaration.Text);

    /// <summary>Gives null for a declaration that is all in the feature system.</summary>
    public Statement? Resolve()
    {
        var name = declaration.Name;
        Statement? statement = declaration.Body switch
        {
            FeaturesBody { Pattern: { } pattern } body => new CategoryRule(name, Category(pattern), Features(body.Features)),
            CategoriesBody body when declaration.Kind == DeclarationKind.LpRule => new Precedence(
                name,
                Array.ConvertAll(body.Categories, Category)),
            CategoriesBody body when declaration.Kind == DeclarationKind.Top => new Tops(Array.ConvertAll(body.Categories, Alone)),
            RuleBody { Output: { } output } body => Metarule(body.Rule, output),
            RuleBody body => Rule(body.Rule),
            EquationBody body => FeatureRule(body),
            WordBody body => Entry(body),
            ParadigmBody body => new Paradigm(
                name,
                Array.ConvertAll(body.Affixes, affix => new Affix<Category>(
                    name.ToUpperInvariant(),
                    affix.Name.Text.ToUpperInvariant(),
                    affix.Form.Text,
                    Alone(affix.Features),
                    affix.Next?.Text.ToUpperInvariant()))),
            SpellingBody body => Spelling(body),
            _ => null,
        };
        return statement is null ? null : statement with { Key = _key.ToString() };
    }

    private static int Origin(Item output, Item[] inputs, HashSet<int> taken)
    {
        var free = Enumerable.Range(0, inputs.Length).Where(i => !taken.Contains(i) && inputs[i].Rest == output.Rest).ToList();
        var origin = free.Where(i => output.Rest is not null || (output.Alias is not null && inputs[i].Alias == output.Alias))
            .Concat(
                free.Where(i =>
                    inputs[i]
                        .Category.Specs.TrueForAll(spec =>
                            spec.Value is not Atom { Name: not "~" } || output.Category[spec.Feature] == spec.Value)))
            .FirstOrDefault(-1);
        taken.Add(origin);
        return origin;
    }

    private Category Category(CategorySyntax syntax)
    {
        var category = system.Category(syntax, _variables);
        _key.Append(CategoryWriter.Key(category));
        return category;
    }

    private Category Alone(CategorySyntax syntax)
    {
        _variables.Clear();
        return Category(syntax);
    }

    private string[] Features(Name[] names)
    {
        var features = system.FeaturesOf(names);
        _key.AppendJoin(' ', features.Select(feature => system.TakesCategory(feature) ? $"{feature}[]" : feature));
        return features;
    }

    private Item Item(ItemSyntax item) =>
        item.Category is { Specs: null, Alias.Text: ['W' or 'U', .. var digits] and var rest }
        && digits.All(char.IsAsciiDigit)
        && !system.IsAlias(rest)
            ? new Item(new Category(), item.Repeats, item.IsOptional, Rest: rest)
            : new Item(Category(item.Category), item.Repeats, item.IsOptional, item.Category.Alias?.Text.ToUpperInvariant());

    private Pattern Pattern(RuleSyntax rule, bool isLinear, bool isMatched)
    {
        var pattern = new Pattern(Category(rule.Mother), Array.ConvertAll(rule.Daughters, Item), isLinear);
        var rests = new HashSet<string>();
        foreach (var (item, written) in pattern.Items.Zip(rule.Daughters))
        {
            if ((item.IsOptional || item.Repeats) && (isMatched || item.Rest is not null))
                throw Error(written.Category.Position, "only a category of a rule, or of a metarule's output, can be optional or repeated");
            if (item.Rest is not null && !rests.Add(isLinear ? item.Rest : ""))
                throw Error(
                    written.Category.Position,
                    isLinear ? $"expected {item.Rest} once; call another {item.Rest[0]}2" : "expected only one W or U");
        }
        return pattern;
    }

    private SourceRule Rule(RuleSyntax rule)
    {
        var isLinear = declaration.Kind == DeclarationKind.PsRule;
        if (rule.Daughters.Length > 1 && rule.IsLinear != isLinear)
        {
            throw Error(rule.Daughters[1].Category.Position, isLinear
                ? "expected no commas in a PSRULE; a rule whose daughters have no order is an IDRULE"
                : "expected commas in an IDRULE; a rule whose daughters are in order is a PSRULE");
        }
        var pattern = Pattern(rule, isLinear, isMatched: false);
        return Array.FindIndex(pattern.Items, item => item.Rest is not null) is >= 0 and var rest
            ? throw Error(rule.Daughters[rest].Category.Position, "expected a category; only a pattern can have W or U")
            : new SourceRule(declaration.Name, pattern);
    }

    private Metarule Metarule(RuleSyntax input, RuleSyntax output)
    {
        var isLinear = input.IsLinear || output.IsLinear;
        if (isLinear && (input.HasCommas || output.HasCommas))
            throw Error(output.Mother.Position, "expected commas on both sides of the metarule, or on neither if it is linear");
        var (from, to) = (Pattern(input, isLinear, isMatched: true), Pattern(output, isLinear, isMatched: false));
        var taken = new HashSet<int>();

        // Those that have an alias in common are paired first.
        var origins = new int[to.Items.Length];
        foreach (
            var i in Enumerable.Range(0, origins.Length).OrderBy(i => !Array.Exists(from.Items, item => item.Alias == to.Items[i].Alias)))
        {
            origins[i] = Origin(to.Items[i], from.Items, taken);
            if (origins[i] < 0 && to.Items[i].Rest is { } rest)
                throw Error(output.Daughters[i].Category.Position, $"the metarule's input has no {rest}");
        }
        return new Metarule(declaration.Name, from, to, origins);
    }

    private FeatureRule FeatureRule(EquationBody body)
    {
        var pattern = Pattern(body.Pattern, body.Pattern.IsLinear, isMatched: true);
        var features = body.Range is { } range ? Features(range.Features) : [""];
        if (body.Range is { Variable: var unused } && !Array.Exists(body.Places, place => place.Feature.Text == unused.Text))
            throw Error(unused.Position, $"the equation does not use {unused.Text}");
        List<Place[]> groups = [.. features.Select(feature => Array.ConvertAll(body.Places, place => Place(place, feature)))];
        if (body.Value is not { } value)
        {
            groups = [.. groups.Where(group => group.Length > 0), .. SharedVariables(pattern)];
            return groups.Count > 0 || body.Range is not null
                ? new FeatureRule(declaration.Name, pattern, [.. groups], null)
                : throw Error(
                    body.Name!.Position,
                    "expected an equation such as `F(0) = F(1)` after the pattern, or a variable that it has twice");
        }
        var values = groups.ConvertAll(group => system.Value(group[0].Feature, value, []));
        _key.AppendJoin(' ', values.Select(each => CategoryWriter.Key(new Category { [""] = each })));
        return values.Exists(each => each is Variable)
            ? throw Error(value.Position, "expected a value for the default, found a variable")
            : new FeatureRule(declaration.Name, pattern, [.. groups], values.FirstOrDefault());

        Place Place(PlaceSyntax place, string ranging)
        {
            var numbered = Enumerable.Range(1, pattern.Items.Length).Where(i => pattern.Items[i - 1].Rest is null).Prepend(0).ToList();
            if (!int.TryParse(place.Index.Text, out var number) || number >= numbered.Count)
                throw Error(place.Index.Position, $"expected a category of the pattern, from 0 to {numbered.Count - 1}");
            var path = Array.ConvertAll(place.Path, step => system.Feature(step) is var feature && system.TakesCategory(feature)
                ? feature
                : throw Error(step.Position, $"expected a feature whose values are categories, found {feature}"));
            var named = place.Feature.Text == body.Range?.Variable.Text ? ranging : system.Feature(place.Feature);
            _key.AppendJoin(' ', path).Append(named);
            return new Place(numbered[number], path, named) { Insists = body.Value is null && named != ranging };
        }
    }

    /// <summary>A variable that a propagation rule's pattern has twice is an equation, and asks nothing of the rule.</summary>
    private static List<Place[]> SharedVariables(Pattern pattern)
    {
        var uses = new List<(Term Variable, Category Holder, Place Place)>();
        foreach (var (index, category) in pattern.Items.Select(item => item.Category).Prepend(pattern.Mother).Index())
            Gather(index, [], category);
        var shared = uses.GroupBy(use => use.Variable).Where(group => group.Count() > 1).ToList();
        foreach (var (_, holder, place) in shared.SelectMany(group => group))
            holder.Specs.RemoveAll(spec => spec.Feature == place.Feature);
        foreach (var category in pattern.Items.Select(item => item.Category).Prepend(pattern.Mother))
            category.Specs.RemoveAll(spec => Gde.Category.In(spec.Value) is { Specs: [] } inner && uses.Exists(use => use.Holder == inner));
        return shared.ConvertAll(group => group.Select(use => use.Place).ToArray());

        void Gather(int index, string[] path, Category category)
        {
            foreach (var (feature, value) in category.Specs)
            {
                if (value is Variable)
                    uses.Add((value, category, new Place(index, path, feature) { Insists = true }));
                else if (Gde.Category.In(value) is { } inner)
                    Gather(index, [.. path, feature], inner);
            }
        }
    }

    private WordEntry Entry(WordBody body)
    {
        var categories = Array.ConvertAll(body.Categories, Alone);
        return new WordEntry([
            .. body.Words.SelectMany(word =>
            {
                if (
                    word
                        .Irregular.SelectMany(each => each.Forms)
                        .Prepend(word.Root.Text)
                        .Any(form => !Words.IsOne(form)))
                    throw Error(word.Root.Position, "expected one word, without spaces");
                var irregular =
                    word.Irregular.Length == 0
                        ? null
                        : word
                            .Irregular.GroupBy(each => each.Affix.Text.ToUpperInvariant())
                            .ToDictionary(group => group.Key, IReadOnlyList<string> (group) => [.. group.SelectMany(each => each.Forms)]);
                return categories.Select(category => new Root<Category>(word.Root.Text, category, body.Paradigm?.Text.ToUpperInvariant())
                {
                    Irregular = irregular,
                });
            }),
        ]);
    }

    private Respelling Spelling(SpellingBody body)
    {
        if (body.Replacement.Text.Contains('\\', StringComparison.Ordinal))
            throw Error(body.Replacement.Position, "expected a replacement without a backslash; the first group is $1");
        try
        {
            return new Respelling(declaration.Name, new SpellingRule(body.Pattern.Text, body.Replacement.Text));
        }
        catch (ArgumentException error)
        {
            throw Error(body.Pattern.Position, $"expected a regular expression: {error.Message.TrimEnd('.')}");
        }
    }
}
