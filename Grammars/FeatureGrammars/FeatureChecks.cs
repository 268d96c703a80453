namespace LogicNlp.Grammars;

/// <summary>Looks for mistakes in a feature grammar. Features are heeded for cycles, one pair of rules at a time.</summary>
internal static class FeatureChecks
{
    public static List<Diagnostic> Of(ChartGrammar grammar, ChartGoal goal, bool startIsImplied, bool onlyCycles = false)
    {
        var rules = grammar.Productions;
        var outline = new Outline(
            grammar.Names.Count,
            rules.ConvertAll(rule => (Symbol(rule.Mother), Array.ConvertAll(rule.Daughters, Daughter))));
        var checks = new OutlineChecks(outline, category => grammar.Names[category], rule => grammar.Source.At(rules[rule].Position, ""));
        using var store = new Store();
        var encoder = grammar.Layouts is { } layouts ? new FeatureEncoder(layouts, store) : null;
        var empty = new HashSet<int>();
        var candidates = Enumerable.Range(0, rules.Count).Where(rule => outline.Shortest(outline.Rules[rule].Daughters) == 0).ToList();
        while (
            encoder is not null
            && candidates.RemoveAll(rule =>
                Enumerable.Range(0, rules[rule].Daughters.Length).All(i => CanBeEmpty(rule, i)) && empty.Add(rule)
            ) > 0)
            continue;
        var cycles = outline.Cycles(
            (rule, i) => Enumerable.Range(0, rules[rule].Daughters.Length).All(other => other == i || CanBeEmpty(rule, other)),
            Feeds);
        if (onlyCycles)
            return OutlineChecks.InOrder(cycles.Select(checks.EmptyCycle));
        Func<string, string>? advice = startIsImplied ? better => $"to start from {better}, add `% start {better}`" : null;
        var (undefined, unproductive) = goal.OpenClasses is null ? (checks.Undefined(), checks.Unproductive()) : ([], []);
        return OutlineChecks.InOrder(
            undefined, checks.Unreachable(Symbol(goal.Start), advice), unproductive, cycles.Select(checks.EmptyCycle), Slips(grammar));

        int Symbol(RuleSymbol symbol) => symbol.IsWord ? grammar.SymbolCount : grammar.SymbolOfCategory(symbol.Name);

        int Daughter(RuleSymbol symbol) =>
            Array.Exists(grammar.Called, each => each.Symbol == Symbol(symbol)) ? grammar.SymbolCount : Symbol(symbol);

        bool CanBeEmpty(int rule, int i) => outline.Rules[rule].Daughters[i] is var daughter && outline.Shortest(daughter) == 0
            && (encoder is null || empty.Any(other => outline.Rules[other].Mother == daughter && Feeds(rule, i, other)));

        bool Feeds(int rule, int i, int other)
        {
            store.HeapTop = Cells.Size;
            return encoder is null
                || store.CanUnify(encoder.NextRule().Build(rules[rule].Daughters[i]), encoder.NextRule().Build(rules[other].Mother));
        }
    }

    /// <summary>What is legal within a rule, but is seldom meant.</summary>
    private static IEnumerable<Diagnostic> Slips(ChartGrammar grammar)
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var reported = new HashSet<string>();
        return grammar.Productions.SelectMany(rule =>
            In(rule).Select(message => grammar.Source.At(rule.Position, message, Severity.Warning)));

        IEnumerable<string> In(Production rule)
        {
            if (rule.Probability == 0)
                yield return "an alternative here has the probability 0, or none";
            if (Array.Exists(rule.Daughters, daughter => daughter is { IsWord: true, Name: "" }))
                yield return "'' is a word that no sentence can have; for an empty rule, write nothing after `->` or `|`";
            if (Array.Exists(rule.Daughters, word => word is { IsWord: true, Name: not "" } && word.Name.All(char.IsWhiteSpace)))
                yield return "a sentence is split at spaces, so a space can never be one of its words";
            var values = Layouts.Categories(rule).SelectMany(category => category.Features!.Closure()).ToList();
            var plain = values.Where(value => value is not FeatureFormula).SelectMany(value => value.Parts).ToHashSet();
            foreach (
                var hole in values
                    .OfType<FeatureFormula>()
                    .SelectMany(formula => formula.Holes)
                    .Where(hole => hole.Name[0] == '?' && !plain.Contains(hole)))
                yield return $"nothing in this rule gives {hole.Name} a value";
            foreach (var name in values.OfType<FeatureList>().SelectMany(list => list.Features).Select(feature => feature.Name.Text))
            {
                if (!spellings.TryAdd(name, name) && spellings[name] != name && reported.Add(name))
                    yield return $"the feature {name} is not {spellings[name]}, which an earlier rule has";
            }
        }
    }
}
