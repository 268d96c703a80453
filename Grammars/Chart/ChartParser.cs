namespace LogicNlp.Grammars;

/// <summary>
/// Parses one sentence bottom-up, a word at a time. A category is built only where some edge wants it or one that it
/// can begin, and an edge waits only for what the next word can begin.
/// </summary>
internal sealed partial class ChartParser(ChartGrammar grammar, Automaton automaton, ChartGoal goal, Budget budget)
{
    // Only a rule that feeds on its own result piles up this many categories over the same words.
    private const int TallestPile = 1000;
    private const int NoWaiter = -1;
    private const int StepsBetweenChecks = 256;

    // Follow sets and Leo's optimisation cost more than they save below this many words.
    private const int ShortSentence = 50;

    private readonly Edges _edges = new();
    private readonly int _startSymbol = grammar.SymbolOfCategory(goal.Start.Name);
    private readonly List<Root> _roots = [];
    private readonly List<int> _emptyCategories = [];
    private readonly List<int> _wanted = [];

    // The rules of words in open classes and of callees, numbered after the grammar's own.
    private readonly List<Production> _openRules = [];

    // For each position so far, the categories that may start there.
    private readonly List<SymbolSet> _allowed = [];

    // Linked lists of the edges that wait, by position and symbol. The tables hold an index plus one.
    private readonly List<Waiter> _waiters = [];
    private CellTable<int> _waiting = new();

    // The edges that end at the current position, by label and start.
    private CellTable<int> _categories = new();
    private CellTable<int> _states = new();

    // The categories that the next word can follow.
    private SymbolSet? _followed;
    private int _first;
    private int _steps;

    public static LimitException OutOfMemory() => new(LimitKind.Memory, "the chart outgrew the memory limit");

    /// <summary>With <paramref name="isWhole"/>, analyses that end before the last word may be left out.</summary>
    public Forest Parse(IReadOnlyList<string> words, int position, bool isWhole)
    {
        var looksAhead = isWhole && goal.OpenClasses is null && grammar.Called.Length == 0;
        Begin(position);
        _sentence = words;
        for (var next = position; next < words.Count; next++)
        {
            var peeks = looksAhead && next >= ShortSentence && next + 1 < words.Count;
            _followed = peeks && grammar.SymbolOfWord(words[next + 1]) is { } after ? automaton.FollowedBy(after) : null;
            _skipsChains = next >= ShortSentence;
            if (!Read(words[next], position))
                break;
        }
        if (_hasSkipped)
            FillInChains();
        return new Forest(_edges, _roots, budget);
    }

    public Production RuleNumbered(int rule) =>
        rule < grammar.Rules.Count ? grammar.Rules[rule].Production : _openRules[rule - grammar.Rules.Count];

    private void Begin(int position)
    {
        BuildEmptyEdges();
        NoteRoots(0, position, Edge.Anywhere);
        _first = _edges.Count;
    }

    /// <summary>Adds the next word and all that it completes. Gives false if nothing can use it.</summary>
    private bool Read(string text, int origin)
    {
        var word = grammar.SymbolOfWord(text) ?? grammar.SymbolCount;
        var open = goal.OpenClasses?.Invoke(text) ?? [];
        var possible = open.Length + grammar.Called.Length == 0 && word < grammar.SymbolCount ? automaton.BegunBy(word)
            : grammar.Corners.BegunBy(
                word, open.Select(category => grammar.SymbolOfCategory(category.Name)).Concat(grammar.Called.Select(each => each.Symbol)));
        var here = _allowed.Count;
        if (here == 0)
            _wanted.Add(_startSymbol);
        var isWanted = Expect(here, word, possible);
        var canOpenSentence = here == 0 && _allowed[0].Contains(_startSymbol);
        if (!isWanted && !canOpenSentence && !_isUnfiltered && !IsInsideCall(here))
            return false;
        _first = _edges.Add(word, Edge.LabelOfWord(word), here, 0);
        _categories.Clear();
        _states.Clear();
        foreach (var category in open.Where(category => _allowed[here].Contains(grammar.SymbolOfCategory(category.Name))))
            AddOpen(new Production(category, [new RuleSymbol(text, null)], 0), here);
        if (grammar.Called.Length > 0)
        {
            Call(origin, here);
            CompleteCalls(here + 1);
        }
        for (var edge = _first; edge < _edges.Count; edge++)
            Extend(edge);
        if (_followed is null)
            NoteRoots(_first, origin + here + 1, 0);
        return true;
    }

    /// <summary>Adds a category that no rule of the grammar made, and that ends with the newest word.</summary>
    private void AddOpen(Production rule, int from)
    {
        _openRules.Add(rule);
        var number = grammar.Rules.Count + _openRules.Count - 1;
        var completion = new CompletedRule(number, grammar.SymbolOfCategory(rule.Mother.Name), automaton.Label(rule.Mother));
        AddCategory(completion, from, Edge.None, _first);
    }

    /// <summary>Closes the empty rules under the grammar. Each pair meets once, when the later of the two is taken up.</summary>
    private void BuildEmptyEdges()
    {
        foreach (var completion in automaton.EmptyRules)
            AddCategory(completion, Edge.Anywhere, Edge.None, Edge.None);
        for (var edge = 0; edge < _edges.Count; edge++)
        {
            Extend(edge);
            if (_edges[edge].Symbol != Edge.Active)
            {
                _emptyCategories.Add(edge);
                continue;
            }
            foreach (var want in automaton[_edges[edge].Label].Wants)
                Wait(edge, Edge.Anywhere, want.Symbol);
        }
    }

    /// <summary>Has the edges that end here wait for what the word can begin. Gives false if none can use it.</summary>
    private bool Expect(int here, int word, SymbolSet possible)
    {
        var waiters = _waiters.Count;
        for (var edge = _first; edge < _edges.Count; edge++)
        {
            if (_edges[edge].Symbol != Edge.Active)
                continue;
            var allowed = _allowed[_edges[edge].Start];
            foreach (var want in automaton[_edges[edge].Label].Wants)
            {
                var isWord = grammar.IsWord(want.Symbol);
                if ((isWord ? want.Symbol == word : possible.Contains(want.Symbol)) && allowed.ContainsAny(want.Mothers)
                    && Wait(edge, here, want.Symbol) && !isWord)
                {
                    _wanted.Add(want.Symbol);
                }
            }
        }

        // A long sentence repeats itself, and a set for each word would keep the collector busy.
        var predicted = grammar.Corners.Predict(_wanted, possible);
        if (_isUnfiltered)
            predicted = possible;
        _allowed.Add(_allowed is [.., var last] && last.IsSameAs(predicted) ? last : predicted);
        return _waiters.Count > waiters;
    }

    /// <summary>Gives true if the edge is the first to wait for the symbol there.</summary>
    private bool Wait(int edge, int position, int symbol)
    {
        var older = NewestWaiter(position, symbol);
        _waiting.Set(Pair.Key(position, symbol), _waiters.Count);
        _waiters.Add(new Waiter(edge, symbol, older));
        return older == NoWaiter;
    }

    private int NewestWaiter(int position, int symbol) => _waiting.GetOrDefault(Pair.Key(position, symbol), NoWaiter);

    private void Extend(int edge)
    {
        var (symbol, from) = (_edges[edge].Symbol, _edges[edge].Start);
        if (symbol == Edge.Active)
        {
            foreach (var empty in _emptyCategories)
                Combine(edge, empty);
            return;
        }
        if (_skipsChains && TrySkipChain(edge))
            return;
        Combine(Edge.None, edge);
        CombineWaiters(Edge.Anywhere, symbol, edge);
        if (from != Edge.Anywhere)
            CombineWaiters(from, symbol, edge);
    }

    private void CombineWaiters(int position, int symbol, int daughter)
    {
        for (var next = NewestWaiter(position, symbol); next != NoWaiter; next = _waiters[next].Older)
            Combine(_waiters[next].Edge, daughter);
    }

    /// <summary>Reads a daughter after an active edge, or as the first of its rules if there is none.</summary>
    private void Combine(int before, int daughter)
    {
        if (++_steps % StepsBetweenChecks == 0)
            CheckLimits();
        var state = before == Edge.None ? automaton.Root : automaton[_edges[before].Label];
        var (next, completions) = automaton.Step(state, _edges[daughter].Symbol, _edges[daughter].Label);
        var from = before == Edge.None || _edges[before].Start == Edge.Anywhere ? _edges[daughter].Start : _edges[before].Start;
        if (next is not null)
            _edges.Derive(Find(ref _states, Edge.Active, next.Number, from, before, daughter), before, daughter, Derivation.NoRule);
        foreach (var completion in completions)
        {
            if (from == Edge.Anywhere || (_allowed[from].Contains(completion.Symbol) && _followed?.Contains(completion.Symbol) != false))
                AddCategory(completion, from, before, daughter);
        }
    }

    private void AddCategory(CompletedRule completion, int from, int before, int daughter)
    {
        var edge = Find(ref _categories, completion.Symbol, completion.Category, from, before, daughter);
        _edges.Derive(edge, before, daughter, completion.Rule);
        if (_edges[edge].Height > TallestPile + grammar.Names.Count)
            throw new LimitException(
                LimitKind.Size,
                $"{grammar.Describe(completion.Rule)} builds ever larger categories over the same words");
    }

    private int Find(ref CellTable<int> table, int symbol, int label, int from, int before, int daughter)
    {
        var key = Pair.Key(from, label);
        if (table.TryGet(key, out var known))
            return known;
        var beneath = daughter != Edge.None && _edges[daughter].Start == from ? _edges[daughter].Height : 0;
        if (before != Edge.None && _edges[daughter].Start == Edge.Anywhere)
            beneath = Math.Max(beneath, _edges[before].Height);
        var edge = _edges.Add(symbol, label, from, beneath + (symbol == Edge.Active ? 0 : 1));
        table.Set(key, edge);
        return edge;
    }

    private void NoteRoots(int first, int end, int from)
    {
        for (var edge = first; edge < _edges.Count; edge++)
        {
            if (_edges[edge].Symbol == _startSymbol && _edges[edge].Start == from && automaton.Fits(_edges[edge].Label, goal.Start))
                _roots.Add(new Root(edge, end));
        }
    }

    private void CheckLimits()
    {
        budget.Check();

        // The arrays double, so half the limit now may be all of it next; and they are indexed by 32 bits.
        var bytes = _edges.Bytes + ((_waiters.Count + _linkNumbers.Count + _links.Count) * 48L) + automaton.Bytes + _calledBytes;
        if (bytes > Math.Min(budget.MemoryLimit ?? grammar.MemoryLimit, 16L << 30) / 2)
            throw OutOfMemory();
    }

    private readonly record struct Waiter(int Edge, int Symbol, int Older);
}
