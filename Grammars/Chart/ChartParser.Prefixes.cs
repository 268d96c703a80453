namespace LogicNlp.Grammars;

// How far the words begin a sentence, and which words could come next.
internal sealed partial class ChartParser
{
    // Past either bound the search stops, and the word counts as possible.
    private const int MostWordsTried = 2000;
    private const int MostImagined = 2000;

    private bool AllowsEnd => _roots.Count > 0 && _roots[^1].End == _allowed.Count;

    public Obstacle FindObstacle(IReadOnlyList<string> words)
    {
        Begin(0);
        _sentence = words;
        var reached = words.TakeWhile(word => Try(word) is not null).Count();
        _sentence = null;
        _pending.Clear();
        HashSet<int> wanted = reached == 0 ? [_startSymbol] : [.. ActiveEdges().SelectMany(Wanted)];
        var predicted = grammar.Corners.Predict([.. wanted.Where(symbol => !grammar.IsWord(symbol))], null);

        // So far this goes by the names of categories alone.
        List<string> next =
        [
            .. grammar.Words.Where(word =>
                grammar.SymbolOfWord(word) is { } symbol && (wanted.Contains(symbol) || grammar.Corners.Begins(symbol, predicted))),
        ];
        if (grammar.Layouts is not null && next.Count <= MostWordsTried)
            next.RemoveAll(word => !Fits(word));
        var isOpen =
            goal.OpenClasses is not null
            && Enumerable.Range(0, grammar.Names.Count).Any(symbol => predicted.Contains(symbol) && !grammar.Outline.RulesOf[symbol].Any());
        string[] called = [.. grammar.Called.Where(each => predicted.Contains(each.Symbol)).Select(each => each.Callee.Name)];
        var expected = new Expectation(next.Where(word => !RuleVariants.IsTag(word)))
        {
            AllowsEnd = AllowsEnd,
            HasUnlisted = isOpen,
            Constituents = called,
        };
        var entries = next.SelectMany(word => grammar.CategoriesOfWords[word].Where(predicted.Contains).Select(symbol => (word, symbol)));
        var categories = entries.ToLookup(each => each.word, each => grammar.Names[each.symbol]);
        return new Obstacle(reached, expected) { CategoriesOfWords = categories };

        bool Fits(string word)
        {
            var step = Try(word);
            if (step is not null)
                TakeBack(step);
            return step is not null;
        }
    }

    /// <summary>Reads the word if a sentence can go on with it, or if it is the last, can end with it. Otherwise gives null.</summary>
    private Step? Try(string word, bool isLast = false)
    {
        CheckLimits();
        var step = new Step(_first, _edges.Mark, _waiters.Count, _roots.Count);
        if (Read(word, 0) && (AllowsEnd || (!isLast && CanContinue())))
            return step;
        TakeBack(step);
        return null;

        bool CanContinue() => IsInsideCall(_allowed.Count) || GoesOn();

        // Where a callee could start, any word is read, though it may come to nothing.
        bool GoesOn() => grammar.Layouts is null ? grammar.Called.Length == 0 || ActiveEdges().Any(edge => Wanted(edge).Any()) : CanEnd();
    }

    private void TakeBack(Step step)
    {
        _allowed.RemoveAt(_allowed.Count - 1);
        foreach (var waiter in _waiters.Skip(step.Waiters))
            _waiting.Set(Pair.Key(_allowed.Count, waiter.Symbol), NoWaiter);
        _waiters.RemoveRange(step.Waiters, _waiters.Count - step.Waiters);
        _roots.RemoveRange(step.Roots, _roots.Count - step.Roots);
        _edges.Mark = step.Edges;
        _first = step.First;
    }

    /// <summary>
    /// Whether the features so far let the sentence end, if each category that is still wanted came with all its features open.
    /// </summary>
    private bool CanEnd()
    {
        var states = new Stack<(State State, int Start)>(ActiveEdges());
        var categories = new Stack<(CompletedRule Made, int Start)>();
        var seen = new HashSet<(bool IsState, int Label, int Start)>();
        while (seen.Count < MostImagined)
        {
            if (categories.TryPop(out var category))
            {
                var (symbol, label, from) = (category.Made.Symbol, automaton.Opened(category.Made.Category), category.Start);
                if (from == 0 && symbol == _startSymbol && automaton.Fits(label, goal.Start))
                    return true;
                Imagine(automaton.Root, symbol, label, from);
                foreach (var position in (ReadOnlySpan<int>)[Edge.Anywhere, from])
                {
                    for (var next = NewestWaiter(position, symbol); next != NoWaiter; next = _waiters[next].Older)
                        Imagine(
                            automaton[_edges[_waiters[next].Edge].Label],
                            symbol,
                            label,
                            position == Edge.Anywhere ? from : _edges[_waiters[next].Edge].Start);
                }
            }
            else if (states.TryPop(out var open))
            {
                foreach (var symbol in Wanted(open))
                    Imagine(open.State, symbol, automaton.MostGeneral(symbol), open.Start);
            }
            else
            {
                return false;
            }
        }
        return true;

        void Imagine(State state, int symbol, int label, int from)
        {
            var (next, completions) = automaton.Step(state, symbol, label);
            if (next is not null && seen.Add((true, next.Number, from)))
                states.Push((next, from));
            foreach (var made in completions.Where(made => _allowed[from].Contains(made.Symbol) && seen.Add((false, made.Category, from))))
                categories.Push((made, from));
        }
    }

    private IEnumerable<(State State, int Start)> ActiveEdges() => Enumerable.Range(_first, _edges.Count - _first)
        .Where(edge => _edges[edge].Symbol == Edge.Active).Select(edge => (automaton[_edges[edge].Label], _edges[edge].Start));

    private IEnumerable<int> Wanted((State State, int Start) edge) =>
        edge.State.Wants.Where(want => _allowed[edge.Start].ContainsAny(want.Mothers)).Select(want => want.Symbol);

    /// <summary>The chart as it was before its last word.</summary>
    private sealed record Step(int First, (int, int) Edges, int Waiters, int Roots);
}
