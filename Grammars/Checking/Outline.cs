namespace LogicNlp.Grammars;

/// <summary>The context-free backbone of a grammar. Categories are numbered from 0, and every higher symbol is a word.</summary>
internal sealed class Outline
{
    /// <summary>The length of a category that has no sentence. Two of these can be added.</summary>
    public const int Endless = int.MaxValue / 4;

    private readonly int[] _shortest;

    public Outline(int categories, List<(int Mother, int[] Daughters)> rules)
    {
        Categories = categories;
        Rules = rules;
        RulesOf = Enumerable.Range(0, rules.Count).ToLookup(rule => rules[rule].Mother);
        _shortest = new int[categories];
        Array.Fill(_shortest, Endless);

        // Knuth's extension of Dijkstra's algorithm: a rule is ready when all its daughters are settled.
        var uses = rules
            .Index()
            .SelectMany(rule => rule.Item.Daughters.Where(IsCategory).Select(daughter => (daughter, rule.Index)))
            .ToLookup(use => use.daughter, use => use.Index);
        var unsettled = rules.ConvertAll(rule => rule.Daughters.Count(IsCategory));
        var ready = new PriorityQueue<int, int>(
            rules.Where((_, i) => unsettled[i] == 0).Select(rule => (rule.Mother, rule.Daughters.Length)));
        while (ready.TryDequeue(out var category, out var length))
        {
            if (_shortest[category] < Endless)
                continue;
            _shortest[category] = Math.Min(length, Endless - 1);
            foreach (var rule in uses[category].Where(rule => --unsettled[rule] == 0))
                ready.Enqueue(rules[rule].Mother, Shortest(rules[rule].Daughters));
        }
    }

    public int Categories { get; }

    public List<(int Mother, int[] Daughters)> Rules { get; }

    public ILookup<int, int> RulesOf { get; }

    public bool IsCategory(int symbol) => symbol < Categories;

    /// <summary>The fewest words that the symbol covers.</summary>
    public int Shortest(int symbol) => IsCategory(symbol) ? _shortest[symbol] : 1;

    public int Shortest(ReadOnlySpan<int> symbols)
    {
        var sum = 0;
        foreach (var symbol in symbols)
            sum = Math.Min(Endless, sum + Shortest(symbol));
        return sum;
    }

    /// <summary>The categories beneath the start, and those that their rules mention in some other way.</summary>
    public HashSet<int> Reachable(int start, ILookup<int, int>? mentions = null)
    {
        HashSet<int> found = [start];
        var pending = new Stack<int>(found);
        while (pending.TryPop(out var category))
        {
            foreach (
                var daughter in RulesOf[category]
                    .SelectMany(rule => Rules[rule].Daughters)
                    .Concat(mentions?[category] ?? [])
                    .Where(each => IsCategory(each) && found.Add(each)))
                pending.Push(daughter);
        }
        return found;
    }

    public bool IsLeftRecursive(int category)
    {
        var found = new HashSet<int>();
        var pending = new Stack<int>([category]);
        while (pending.TryPop(out var mother))
        {
            foreach (var daughters in RulesOf[mother].Select(rule => Rules[rule].Daughters))
            {
                foreach (
                    var corner in daughters
                        .Take(1 + daughters.TakeWhile(each => Shortest(each) == 0).Count())
                        .Where(each => IsCategory(each) && found.Add(each)))
                    pending.Push(corner);
            }
        }
        return found.Contains(category);
    }

    /// <summary>Some cycles of rules that share no rule, and at least one if there is any.</summary>
    /// <param name="leadsOn">Whether a rule's daughter, given by its index, can be part of a cycle.</param>
    /// <param name="feeds">Whether that daughter can be made by another rule of its name.</param>
    public List<List<int>> Cycles(Func<int, int, bool> leadsOn, Func<int, int, int, bool>? feeds = null)
    {
        var places = Rules
            .Index()
            .SelectMany(rule =>
                Enumerable
                    .Range(0, rule.Item.Daughters.Length)
                    .Where(i => IsCategory(rule.Item.Daughters[i]) && leadsOn(rule.Index, i))
                    .Select(i => (Rule: rule.Index, Daughter: i)))
            .ToLookup(place => place.Rule, place => place.Daughter);
        var leading = places.Select(group => group.Key).ToLookup(rule => Rules[rule].Mother);
        var cycles = new List<List<int>>();
        var seen = new HashSet<int>();
        var onPath = new Dictionary<int, int>();
        var path = new List<(int Rule, Queue<int> Next)> { (-1, new(places.Select(group => group.Key))) };
        var reported = 0;
        while (path.Count > 0)
        {
            if (!path[^1].Next.TryDequeue(out var next))
            {
                onPath.Remove(path[^1].Rule);
                path.RemoveAt(path.Count - 1);
                reported = Math.Min(reported, path.Count);
            }
            else if (seen.Add(next))
            {
                onPath[next] = path.Count;
                path.Add(
                    (
                        next,
                        new(
                            places[next]
                                .SelectMany(i =>
                                    leading[Rules[next].Daughters[i]].Where(other => feeds?.Invoke(next, i, other) != false)))));
            }
            else if (onPath.TryGetValue(next, out var index) && index >= reported)
            {
                cycles.Add(path[index..].ConvertAll(step => step.Rule));
                reported = path.Count;
            }
        }
        return cycles;
    }
}
