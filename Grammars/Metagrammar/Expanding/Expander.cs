namespace LogicNlp.Grammars.Gde;

/// <summary>
/// Expands one rule after another, in the order of the paper's section III: category declarations, propagation and defaults;
/// each metarule once, with its results fleshed out in the same way; linearisation; and each linear metarule once.
/// </summary>
internal sealed class Expander : IDisposable
{
    private const int MostDaughters = DeclarationReader.MostDaughters, TriesForEachRule = 500;

    private readonly FeatureSystem _system;
    private readonly List<FeatureRule> _featureRules;
    private readonly List<Metarule> _metarules;
    private readonly List<Precedence> _precedences;
    private readonly Func<Statement, string> _describe;
    private readonly Budget _budget;
    private readonly int _limit;
    private (Statement? Rule, Statement? Metarule) _now;
    private long _tries;

    public Expander(Resolution statements, Func<Statement, string> describe, int limit, Budget budget)
    {
        (_system, _describe, _limit, _budget) = (statements.System, describe, limit, budget);
        _featureRules = [.. statements.All<FeatureRule>().OrderBy(rule => rule.Default is not null)];
        _metarules = statements.All<Metarule>();
        _precedences = statements.All<Precedence>();
        Draft = new Draft(_system, statements.All<CategoryRule>(), Try);
    }

    public Draft Draft { get; }

    /// <summary>How many rules the object grammar has so far.</summary>
    public int Count { get; set; }

    public void Dispose() => Draft.Dispose();

    /// <exception cref="LimitException">The grammar would have too many rules.</exception>
    public Family Expand(SourceRule source)
    {
        var family = new Family();
        var (mother, items, isOrdered) = source.Rule;
        (_now, _tries) = ((source, null), 0);
        foreach (var (daughters, variant) in Choices(items))
            Add(family, new Rule(mother, daughters, isOrdered, source.Name + variant, []));
        ApplyMetarules(family, family.Unordered);
        _now.Metarule = null;
        family.Unordered.ForEach(rule => Linearise(family, rule));
        ApplyMetarules(family, family.Ordered);

        // Two ways to one rule would give every sentence that uses it twice.
        var repeats = family.Ordered.GroupBy(rule => rule.Categories.Aggregate(0, (hash, each) => (31 * hash) + each.Fingerprint()))
            .Where(alike => alike.Count() > 1)
            .SelectMany(alike => alike.Except(alike.DistinctBy(rule => CategoryWriter.Write(rule))))
            .ToHashSet();
        family.Ordered.RemoveAll(rule => repeats.Count > 0 && repeats.Contains(rule));
        return family;
    }

    /// <summary>With and without each optional daughter, marked by + and -.</summary>
    private IEnumerable<(Item[] Daughters, string Variant)> Choices(Item[] items)
    {
        var optional = items.Count(item => item.IsOptional);
        for (long choice = 0; choice < 1L << optional; choice++)
        {
            Grow((int)Math.Min(choice, int.MaxValue / 2));
            var bit = optional;
            var kept = Array.FindAll(items, item => !item.IsOptional || (choice >> --bit & 1) == 1);
            var marks = string.Concat(Enumerable.Range(1, optional).Select(i => (choice >> (optional - i) & 1) == 1 ? '+' : '-'));
            yield return (Array.ConvertAll(kept, item => new Item(item.Category, item.Repeats)), optional == 0 ? "" : $"/{marks}");
        }
    }

    private void Add(Family family, Rule rule)
    {
        Grow(family.Unordered.Count);
        Grow(family.Ordered.Count);
        (rule.IsOrdered ? family.Ordered : family.Unordered).Add(Draft.FleshOut(rule, _featureRules, family.Used));
    }

    private void ApplyMetarules(Family family, List<Rule> pool)
    {
        foreach (var metarule in _metarules.Where(each => each.Input.IsLinear == (pool == family.Ordered)))
        {
            _now.Metarule = metarule;
            var needsHead = Array.Exists(metarule.Input.Items, item => item.Rest is ['W', ..]);
            for (int i = 0, count = pool.Count; i < count; i++)
            {
                var rule = pool[i];
                if (Draft.Matcher.Matches(metarule.Input, rule) is [_, ..] matches && (!needsHead || HasLexicalHead(rule)))
                    Apply(family, metarule, rule, matches);
            }
        }
    }

    private void Apply(Family family, Metarule metarule, Rule rule, List<int[][]> matches)
    {
        family.Used.Add(metarule.Key);
        Grow(matches.Count);
        var results = matches.ConvertAll(match => Draft.Rework(rule, copy => Transform(metarule, copy, match)));
        if (matches.Count > 1)
        {
            family.Warnings.Add($"multiple match between {rule.Name} and {metarule.Name}");
            results = [.. results.DistinctBy(result => CategoryWriter.Write(result))];
        }
        foreach (var (i, result) in results.Index())
        {
            foreach (var (daughters, variant) in Choices(result.Daughters))
            {
                var step = (metarule.Name, (results.Count > 1 ? $"/{i + 1}" : "") + variant);
                Add(family, result with { Daughters = daughters, Steps = [.. rule.Steps, step] });
            }
        }
    }

    private Rule Transform(Metarule metarule, Rule rule, int[][] match)
    {
        var matched = Draft.Matcher.Bindings(metarule.Input, rule, match)!;
        var fresh = new Dictionary<Variable, Term>();
        var daughters = new List<Item>();
        Draft.Override(rule.Mother, metarule.Output.Mother, matched, fresh);
        foreach (var (item, origin) in metarule.Output.Items.Zip(metarule.Origins))
        {
            foreach (var old in origin < 0 ? [new Item(new Category())] : match[origin].Select(index => rule.Daughters[index]))
            {
                Draft.Override(old.Category, item.Category, matched, fresh);
                daughters.Add(new Item(old.Category, old.Repeats || item.Repeats, item.IsOptional));
            }
        }
        return daughters.Count <= MostDaughters
            ? rule with
            {
                Daughters = [.. daughters],
            }
            : throw Stop($"a rule with more than {MostDaughters} daughters");
    }

    /// <summary>A head is lexical if it has SUBCAT, or BAR 0. In a rule that marks no head, any such daughter will do.</summary>
    private bool HasLexicalHead(Rule rule)
    {
        var daughters = Array.ConvertAll(rule.Daughters, daughter => daughter.Category);
        var heads = Array.FindAll(daughters, daughter => daughter[_system.Head] is Atom("+"));
        return Array.Exists(heads.Length > 0 ? heads : daughters, head =>
            (_system.Spelling("SUBCAT") is { } subcat && head.Has(subcat))
                || (_system.Spelling("BAR") is { } bar && head[bar] is Atom("0")));
    }

    private void Linearise(Family family, Rule rule)
    {
        var orders = Linearisation.Orders(rule, _precedences, Draft.Matcher).Take(_limit + 1).ToList();
        Grow(family.Ordered.Count + orders.Count - 1);
        if (orders.Count == 0)
            family.Warnings.Add($"the LP rules allow no order of the daughters of {rule.Name}");
        foreach (var (i, order) in orders.Index())
        {
            var ordered = rule with { Daughters = order, IsOrdered = true, Order = (orders.Count > 1 ? i + 1 : 0, rule.Steps.Length) };
            if (_featureRules.Exists(each => each.Pattern.IsLinear))
                Add(family, ordered);
            else
                family.Ordered.Add(ordered);
        }
    }

    private void Grow(int pending)
    {
        _budget.Check();
        if (Count + pending >= _limit)
            throw Stop($"more than {_limit} rules");
    }

    private void Try()
    {
        if (++_tries % 1024 != 0)
            return;
        _budget.Check();
        if (_tries > (long)TriesForEachRule * _limit)
            throw Stop("too many ways to match a pattern");
    }

    private LimitException Stop(string outcome) =>
        new(
            LimitKind.Size,
            $"expansion gives {outcome}, at the rule {_describe(_now.Rule!)}"
                + (_now.Metarule is { } metarule ? $" under the metarule {_describe(metarule)}" : ""));
}
