namespace LogicNlp.Grammars;

// How far the words begin a sentence, and which words could come next.
internal sealed partial class ChartParser
{
    // Past either bound a word is given the benefit of the doubt.
    private const int MostWordsTried = 2000;
    private const int MostImagined = 2000;

    public Obstacle FindObstacle(IReadOnlyList<string> words)
    {
        Begin(0);
        var reached = 0;
        while (reached < words.Count && grammar.SymbolOfWord(words[reached]) is >= 0 and var word && Try(word, keep: true))
            reached++;
        var allowsEnd = _roots.Count > 0 && _roots[^1].End == reached;
        var next = Candidates();
        if (grammar.Layouts is not null && next.Count <= MostWordsTried)
            next.RemoveAll(word => !Try(grammar.SymbolOfWord(word), keep: false));
        return new Obstacle(reached, new Expectation(next) { AllowsEnd = allowsEnd });
    }

    /// <summary>The words that can come next, going by the names of categories alone.</summary>
    private List<string> Candidates()
    {
        HashSet<int> wanted = _allowed.Count == 0 ? [_startSymbol] : [.. Unfinished().SelectMany(Wanted)];
        var predicted = grammar.Corners.Predict([.. wanted.Where(symbol => !grammar.IsWord(symbol))], null);
        return [.. grammar.Words.Where(word => grammar.SymbolOfWord(word) is var symbol && (wanted.Contains(symbol) || grammar.Corners.Begins(symbol, predicted)))];
    }

    /// <summary>Whether a sentence can go on with the word. Unless it can and is to be kept, the chart is left as it was.</summary>
    private bool Try(int word, bool keep)
    {
        CheckLimits();
        var (first, edges, waiters, roots, here) = (_first, _edges.Mark, _waiters.Count, _roots.Count, _allowed.Count);
        var fits = Read(word, 0) && (grammar.Layouts is null || _roots.Count > roots || CanEnd());
        if (fits && keep)
            return true;
        foreach (var waiter in _waiters.Skip(waiters))
            _waiting.Set(Pair.Key(here, waiter.Symbol), 0);
        _waiters.RemoveRange(waiters, _waiters.Count - waiters);
        _roots.RemoveRange(roots, _roots.Count - roots);
        _allowed.RemoveAt(here);
        _edges.Mark = edges;
        _first = first;
        return fits;
    }

    /// <summary>Whether the features so far let the sentence end, if each category that is still wanted came with all its features open.</summary>
    private bool CanEnd()
    {
        var states = new Stack<(State State, int Start)>(Unfinished());
        var categories = new Stack<(Completion Made, int Start)>();
        var seen = new HashSet<(bool IsState, int Label, int Start)>();
        while (seen.Count < MostImagined)
        {
            if (categories.TryPop(out var category))
            {
                var ((_, symbol, label), from) = category;
                if (from == 0 && symbol == _startSymbol && automaton.Fits(label, start))
                    return true;
                Step(automaton.Root, symbol, label, from);
                foreach (var position in (ReadOnlySpan<int>)[Edge.Anywhere, from])
                {
                    for (var next = _waiting.GetOrDefault(Pair.Key(position, symbol)) - 1; next >= 0; next = _waiters[next].Older)
                        Step(automaton[_edges[_waiters[next].Edge].Label], symbol, label, position == Edge.Anywhere ? from : _edges[_waiters[next].Edge].Start);
                }
            }
            else if (states.TryPop(out var open))
            {
                foreach (var symbol in Wanted(open))
                    Step(open.State, symbol, automaton.MostGeneral(symbol), open.Start);
            }
            else
            {
                return false;
            }
        }
        return true;

        void Step(State state, int symbol, int label, int from)
        {
            var (next, completions) = automaton.Step(state, symbol, label);
            if (next is not null && seen.Add((true, next.Number, from)))
                states.Push((next, from));
            foreach (var made in completions.Where(made => _allowed[from].Contains(made.Symbol) && seen.Add((false, made.Category, from))))
                categories.Push((made, from));
        }
    }

    private IEnumerable<(State State, int Start)> Unfinished() => Enumerable.Range(_first, _edges.Count - _first)
        .Where(edge => _edges[edge].Symbol == Edge.Unfinished).Select(edge => (automaton[_edges[edge].Label], _edges[edge].Start));

    private IEnumerable<int> Wanted((State State, int Start) edge) =>
        edge.State.Wants.Where(want => _allowed[edge.Start].ContainsAny(want.Mothers)).Select(want => want.Symbol);
}
