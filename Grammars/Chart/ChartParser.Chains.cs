namespace LogicNlp.Grammars;

// Leo's optimisation (1991), which keeps right recursion linear. Where a category has one use, to complete another that has one use,
// and so on, only the top of that chain is built. The rest is filled in afterwards, and only beneath an analysis.
internal sealed partial class ChartParser
{
    // The rule of a derivation that skips a chain. Its first link stands in place of the active edge.
    private const int Skips = -2;

    // A rule that feeds on its own result would make a chain without end over the same words.
    private const int MostLinksOverSameWords = 32;

    private readonly List<Link> _links = [];

    private const int NoLink = -1;

    // By start and category.
    private CellTable<int> _linkNumbers = new();
    private bool _skipsChains;
    private bool _hasSkipped;

    private bool TrySkipChain(int edge)
    {
        var link = LinkOf(_edges[edge].Symbol, _edges[edge].Label, _edges[edge].Start);
        if (link == NoLink || _links[link].Up == NoLink)
            return false;
        var top = _links[_links[link].Top];
        if (top.From == _edges[edge].Start)
            return false;
        _hasSkipped = true;
        if (_followed?.Contains(top.Completion.Symbol) != false)
        {
            var made = Find(ref _categories, top.Completion.Symbol, top.Completion.Category, top.From, Edge.None, Edge.None);
            _edges.Derive(made, link, edge, Skips);
        }
        return true;
    }

    /// <summary>Follows sole uses upwards, as far as a link that is known. The new links lie in a row, each below the next.</summary>
    private int LinkOf(int symbol, int category, int from)
    {
        var first = _links.Count;
        var sameWords = 0;
        int above;
        while (!TryGetLink(from, category, out above))
        {
            var use = sameWords < MostLinksOverSameWords ? SoleUse(symbol, category, from) : null;
            _linkNumbers.Set(Pair.Key(from, category), use is null ? NoLink : _links.Count);
            if (use is not { } link)
                break;
            _links.Add(link);
            sameWords = link.From == from ? sameWords + 1 : 0;
            (symbol, category, from) = (link.Completion.Symbol, link.Completion.Category, link.From);
        }
        if (_links.Count == first)
            return above;

        // A chain that has come round to one of its own links ends there.
        if (above >= first)
            above = NoLink;
        for (var i = _links.Count - 1; i >= first; above = i--)
            _links[i] = _links[i] with { Up = above, Top = above == NoLink ? i : _links[above].Top };
        return first;
    }

    /// <summary>Gives false if the category's link, or that it has none, is still to be found out.</summary>
    private bool TryGetLink(int from, int category, out int link)
    {
        // A word has no link. Nor has a category that starts with the sentence: it may be an analysis, so it must be built.
        var mayHaveLink = from > 0 && !Edge.IsLabelOfWord(category);
        if (mayHaveLink && _linkNumbers.TryGet(Pair.Key(from, category), out link))
            return true;
        link = NoLink;
        return !mayHaveLink;
    }

    /// <summary>The one rule that the category completes; or null if there are more, or any that it leaves active.</summary>
    private Link? SoleUse(int symbol, int category, int from)
    {
        Link? sole = null;
        return Meet(Edge.None) && MeetWaiters(Edge.Anywhere) && MeetWaiters(from) ? sole : null;

        bool MeetWaiters(int position)
        {
            var next = NewestWaiter(position, symbol);
            while (next != NoWaiter && Meet(_waiters[next].Edge))
                next = _waiters[next].Older;
            return next == NoWaiter;
        }

        bool Meet(int before)
        {
            var state = before == Edge.None ? automaton.Root : automaton[_edges[before].Label];
            var (next, completions) = automaton.Step(state, symbol, category);
            var start = before == Edge.None || _edges[before].Start == Edge.Anywhere ? from : _edges[before].Start;
            foreach (var want in next?.Wants ?? [])
            {
                if (_allowed[start].ContainsAny(want.Mothers))
                    return false;
            }
            foreach (var completion in completions)
            {
                if (!_allowed[start].Contains(completion.Symbol))
                    continue;
                if (sole is not null)
                    return false;
                sole = new Link(before, completion, start, Up: NoLink, Top: NoLink);
            }
            return true;
        }
    }

    private void FillInChains()
    {
        _edges.FirstFilledIn = _edges.Count;
        var reached = new bool[_edges.Count];
        var pending = new Stack<int>(_roots.ConvertAll(root => root.Edge));
        while (pending.TryPop(out var edge))
        {
            if (edge == Edge.None || (edge < reached.Length && reached[edge]))
                continue;
            if (edge < reached.Length)
                reached[edge] = true;
            for (var next = _edges[edge].Derivation; next != Derivation.None; next = _edges.DerivationAt(next).Older)
            {
                var derivation = _edges.DerivationAt(next) is { Rule: not Skips } whole ? whole : FillIn(next);
                pending.Push(derivation.Before);
                pending.Push(derivation.Daughter);
            }
        }
    }

    private Derivation FillIn(int number)
    {
        var (first, daughter, _, older) = _edges.DerivationAt(number);
        var link = _links[first];
        for (; link.Up != NoLink; link = _links[link.Up])
        {
            if (++_steps % StepsBetweenChecks == 0)
                CheckLimits();
            var edge = _edges.Add(link.Completion.Symbol, link.Completion.Category, link.From, 0);
            _edges.Derive(edge, link.Before, daughter, link.Completion.Rule);
            daughter = edge;
        }
        return _edges.Replace(number, new Derivation(link.Before, daughter, link.Completion.Rule, older));
    }

    /// <summary>A category's one use: after this active edge it completes a rule, whose category starts at <c>From</c>.</summary>
    private readonly record struct Link(int Before, CompletedRule Completion, int From, int Up, int Top);
}
