namespace LogicNlp.Grammars;

/// <summary>The warnings that every formalism can give from its backbone.</summary>
/// <param name="outline">The backbone.</param>
/// <param name="name">The name of a category, or null for one that stands for a part of a rule.</param>
/// <param name="place">Where a rule was written.</param>
internal sealed class OutlineChecks(Outline outline, Func<int, string?> name, Func<int, Diagnostic> place)
{
    // Finding a place takes a pass over the text, and nobody reads more.
    private const int MostOfAKind = 200;

    private IEnumerable<int> Defined =>
        Enumerable.Range(0, outline.Categories).Where(category => name(category) is not null && outline.RulesOf.Contains(category));

    public static List<Diagnostic> InOrder(params IEnumerable<IEnumerable<Diagnostic>> kinds) =>
        [
            .. kinds
                .SelectMany(kind => kind.Take(MostOfAKind))
                .Distinct()
                .OrderBy(each => each.Source, StringComparer.Ordinal)
                .ThenBy(each => each.Line),
        ];

    public IEnumerable<Diagnostic> Undefined() =>
        from use in outline
            .Rules.SelectMany((rule, i) => rule.Daughters.Select(daughter => (Rule: i, Category: daughter)))
            .Where(use => outline.IsCategory(use.Category) && !outline.RulesOf.Contains(use.Category))
            .DistinctBy(use => use.Category)
        let missing = name(use.Category)!
        let near = Suggestions.Near(missing, Defined.Select(name).OfType<string>(), missing.Length < 4 ? 0 : 1).FirstOrDefault()
        select Warning(
            use.Rule,
            $"no rule defines {missing}; {(near is null ? "if it is a word, put it in quotes" : $"did you mean {near}?")}");

    /// <summary>
    /// If the start is only that of the first rule, and another would reach more, the advice says how to choose that one.
    /// </summary>
    public IEnumerable<Diagnostic> Unreachable(int start, Func<string, string>? advice, ILookup<int, int>? mentions = null)
    {
        var reached = outline.Reachable(start, mentions);
        var lost = Defined.Where(category => !reached.Contains(category)).ToList();
        if (advice is not null && lost.Count > 0)
        {
            var (best, reach) = lost.Take(MostOfAKind)
                .Select(category => (category, outline.Reachable(category, mentions).Count))
                .MaxBy(each => each.Count);
            if (reach > reached.Count)
                yield return Warning(
                    FirstRule(start),
                    $"the start is {name(start)}, taken from the first rule, and leaves other rules unreachable; {advice(name(best)!)}");
        }
        foreach (var category in lost)
            yield return Warning(
                FirstRule(category),
                $"{name(category)} is unreachable from the start, "
                    + $"{name(start)}{(advice is null ? "" : ", which is taken from the first rule")}");
    }

    public static bool IsUnreachable(Diagnostic found) => found.Message.Contains(" unreachable", StringComparison.Ordinal);

    public IEnumerable<Diagnostic> Unproductive() => Defined.Where(category => outline.Shortest(category) == Outline.Endless)
        .Select(category => Warning(FirstRule(category), $"{name(category)} is unproductive: none of its rules ever ends in words"));

    /// <summary>A warning at the cycle's earliest rule, from its path.</summary>
    public Diagnostic Cycle(List<int> rules, Func<string, string> describe)
    {
        var named = rules.FindAll(rule => name(outline.Rules[rule].Mother) is not null);
        var first = named.IndexOf(named.DefaultIfEmpty().Min());
        var names = named.Skip(first).Concat(named.Take(first + 1)).Select(rule => name(outline.Rules[rule].Mother));
        return Warning(named.DefaultIfEmpty(rules[0]).Min(), describe(Phrases.Excerpt(string.Join(" -> ", names), 200)));
    }

    public Diagnostic EmptyCycle(List<int> rules) =>
        Cycle(rules, path => $"the cycle {path} covers no more words, so a sentence may have infinitely many parses");

    private Diagnostic Warning(int rule, string message) => place(rule) with { Severity = Severity.Warning, Message = message };

    private int FirstRule(int category) => outline.RulesOf[category].First();
}
