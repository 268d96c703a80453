namespace LogicNlp.Grammars;

/// <summary>Finds the analysis with the fewest clashes, by parsing again with room for one, then two, then three.</summary>
internal sealed class ClashFinder(ChartInput input, ChartGoal goal, ChartNames names, IReadOnlyList<string> words)
{
    private const int MostClashes = 3;
    private const int MostTreesCompared = 300;

    // With several clashes that are not of agreement, almost any words make some sentence.
    private const int MostUnlikelihood = 3;

    public List<Clash> Find(ParseOptions? options)
    {
        var budget = Budget.Of(options);
        using var clock = budget.Run();
        try
        {
            return Enumerable.Range(1, input.Rules.Layouts is null ? 0 : MostClashes)
                .Select(tolerance => Likeliest(tolerance, budget))
                .FirstOrDefault(clashes => clashes is not null) ?? [];
        }
        catch (LimitException error) when (error.Kind is LimitKind.Size or LimitKind.Memory)
        {
            return [];
        }
    }

    private List<Clash>? Likeliest(int tolerance, Budget budget)
    {
        using var forms = new LenientForms(input.Rules, tolerance);
        using var automaton = new Automaton(input.Rules, forms);
        using var store = new Store();
        var chart = new ChartParser(input.Rules, automaton, goal, budget);
        return chart.Parse(input.Words, 0, isWhole: true).Trees(words.Count).Take(MostTreesCompared)
            .Select(tree => ClashesIn(tree.Rules.ConvertAll(chart.RuleNumbered), store, budget))
            .Where(found => found.Count == 1 || found.Sum(each => Unlikelihood(each.Mismatch)) <= MostUnlikelihood)
            .MinBy(found => found.Sum(each => Unlikelihood(each.Mismatch)))
            ?.ConvertAll(Describe);
    }

    /// <summary>Two constituents that disagree are the likeliest fault, and a word of another category altogether the least.</summary>
    private int Unlikelihood(Mismatch mismatch) => 1 + (mismatch.Source is null ? 1 : 0) + (names.IsStructural(mismatch) ? 2 : 0);

    private List<Finding> ClashesIn(List<Production> rules, Store store, Budget budget)
    {
        budget.Check();
        var relaxation = new Relaxation(input.Rules.Layouts!, store);
        List<Finding> found = [];
        var (next, position) = (0, 0);
        Recursion.Run<RuleSymbol, Node?>(rules[0].Mother, symbol =>
        {
            if (symbol.IsWord)
            {
                position += input.Words[position] == symbol.Name ? 1 : Words.Split(symbol.Name).Length;
                return new(null);
            }
            var (rule, start) = (rules[next++], position);
            return new(rule.Daughters, parts =>
            {
                Node[] children = [.. parts.OfType<Node>()];
                var cells = Array.ConvertAll(children, child => child.Category);
                found.AddRange((relaxation.Open(rule, cells, MostClashes) ?? []).Select(each => new Finding(rule, each, children)));
                return new Node(relaxation.Complete(rule, cells), start, position);
            });
        });
        return found;
    }

    private Clash Describe(Finding finding)
    {
        var (rule, mismatch, children) = finding;
        var place = input.Rules.Source.At(rule.Position, "");
        var (wanted, found) = (names.Value(mismatch.Path[^1], mismatch.Wanted), names.Value(mismatch.Path[^1], mismatch.Found));
        return new Clash(
            names.Rule(rule),
            place.Source,
            place.Line,
            string.Join('.', mismatch.Path.Select(names.Feature)),
            mismatch.Source is { } source ? Side(wanted, children[source]) : ClashSide.OfRule(wanted),
            Side(found, children[mismatch.Daughter]));
    }

    private ClashSide Side(string value, Node node) => ClashSide.Of(value, words, node.Start, node.End);

    private sealed record Node(Cell Category, int Start, int End);

    private sealed record Finding(Production Rule, Mismatch Mismatch, Node[] Children);
}
