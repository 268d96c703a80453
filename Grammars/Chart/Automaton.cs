using System.Runtime.InteropServices;

namespace LogicNlp.Grammars;

/// <summary>A symbol that a state can take next, and the mothers of the rules that would take it.</summary>
internal sealed record Want(int Symbol, int[] Mothers);

/// <summary>All the rules that a sequence of categories leaves active. One edge of the chart stands for them all.</summary>
/// <param name="Number">Its place among the automaton's states.</param>
/// <param name="Range">The rules, by their daughters' names.</param>
/// <param name="Rests">With features, the form that is left of each rule of the range, or <see cref="Forms.Dead"/>.</param>
/// <param name="Wants">What it can take next.</param>
internal sealed record State(int Number, RuleRange Range, int[]? Rests, Want[] Wants);

/// <summary>A finished rule. Without features, the category is its symbol.</summary>
internal sealed record CompletedRule(int Rule, int Symbol, int Category);

/// <summary>What comes of a state and one more category.</summary>
internal sealed record Transition(State? Next, CompletedRule[] Completions);

/// <summary>
/// The rules as a deterministic automaton over categories, built as far as parsing has needed it. It depends on the
/// grammar alone, so it serves sentence after sentence, one at a time.
/// </summary>
internal sealed class Automaton : IDisposable
{
    /// <summary>An automaton that has grown larger is dropped after its sentence.</summary>
    public const long MostBytesKept = 128 << 20;

    private const int Unbuilt = -2;
    private static readonly Transition Nothing = new(null, []);

    private readonly ChartGrammar _grammar;
    private readonly IForms? _forms;
    private readonly List<State> _states = [];
    private readonly Dictionary<int[], State> _byKey = new(new KeyComparer());
    private readonly SymbolSet?[] _begunBy;
    private readonly SymbolSet?[] _followedBy;
    private CellTable<Transition> _transitions = new();
    private long _bytes;

    public Automaton(ChartGrammar grammar, IForms? forms = null)
    {
        _grammar = grammar;
        _forms = grammar.Layouts is null ? null : forms ?? new Forms(grammar);
        _begunBy = new SymbolSet[grammar.SymbolCount];
        _followedBy = new SymbolSet[grammar.SymbolCount];
        var rests = _forms is null ? null : new int[grammar.Rules.Count];
        rests?.AsSpan().Fill(Unbuilt);
        _states.Add(new State(0, grammar.Columns.All, rests, []));
        var empty = grammar.Columns.Split(Root.Range).Complete;
        EmptyRules = Complete(empty, RestsOf(Root, empty));
    }

    public State Root => _states[0];

    public CompletedRule[] EmptyRules { get; }

    public long Bytes => _bytes + (_forms?.Bytes ?? 0);

    public State this[int number] => _states[number];

    public void Dispose() => _forms?.Dispose();

    public bool Fits(int category, RuleSymbol wanted) => _forms?.Fits(category, wanted) ?? true;

    public FeatureList? Read(int category) => _forms?.Read(category);

    public int Label(RuleSymbol category) => _forms?.OfCategory(category) ?? _grammar.SymbolOfCategory(category.Name);

    /// <summary>See <see cref="ComputedValues.Open"/>.</summary>
    public int Opened(int category) => _forms?.Opened(category) ?? category;

    /// <summary>The category that fits wherever the symbol is wanted.</summary>
    public int MostGeneral(int symbol) => _grammar.IsWord(symbol) ? ~symbol : _forms?.MostGeneral(symbol) ?? symbol;

    public SymbolSet BegunBy(int word)
    {
        _bytes += _begunBy[word] is null ? 64 + (_grammar.Names.Count / 8) : 0;
        return _begunBy[word] ??= _grammar.Corners.BegunBy(word, []);
    }

    public SymbolSet FollowedBy(int word)
    {
        _bytes += _followedBy[word] is null ? 64 + (_grammar.Names.Count / 8) : 0;
        return _followedBy[word] ??= _grammar.Corners.FollowedBy(word, BegunBy(word), _grammar.Rules);
    }

    /// <summary>A word's category is the complement of its symbol, so that it is like no other.</summary>
    public Transition Step(State state, int symbol, int category)
    {
        var key = Pair.Key(state.Number, category);
        if (_transitions.GetOrDefault(key) is { } known)
            return known;
        var transition = Compute(state, symbol, category);
        _transitions.Set(key, transition);
        _bytes += 48 + (transition == Nothing ? 0 : 64 + (40 * transition.Completions.Length));
        return transition;
    }

    private Transition Compute(State state, int symbol, int category)
    {
        var range = _grammar.Columns.Advance(state.Range, symbol);
        var rests = RestsOf(state, range);
        if (!_grammar.IsWord(symbol))
            _forms?.Advance(rests, category, rests);
        if (range.Count == 0 || (_forms is not null && !rests.ContainsAnyExcept(Forms.Dead)))
            return Nothing;
        var (complete, open) = _grammar.Columns.Split(range);
        return new Transition(StateOf(open, _forms is null ? [] : rests[complete.Count..]), Complete(complete, rests));
    }

    /// <summary>A copy of the state's forms for part of its range. A whole rule's form is made on first use.</summary>
    private Span<int> RestsOf(State state, RuleRange range)
    {
        if (state.Rests is null)
            return [];
        var rests = state.Rests.AsSpan(range.From - state.Range.From, range.Count);
        for (var i = 0; state.Number == 0 && i < rests.Length; i++)
            rests[i] = rests[i] == Unbuilt ? _forms!.OfRule(_grammar.Rules[range.From + i]) : rests[i];
        return rests.ToArray();
    }

    private CompletedRule[] Complete(RuleRange range, ReadOnlySpan<int> rests)
    {
        var completions = new List<CompletedRule>();
        HashSet<int>? instances = null;
        for (var i = 0; i < range.Count; i++)
        {
            var rule = _grammar.Rules[range.From + i];
            if (_forms is null)
                completions.Add(new CompletedRule(range.From + i, rule.Mother, rule.Mother));
            else if (rests[i] != Forms.Dead && (!rule.Overlaps || IsNewInstance(_forms.InstanceOf(rests[i]))))
                completions.Add(new CompletedRule(range.From + i, rule.Mother, _forms.MotherOf(rests[i])));
        }
        return [.. completions];

        bool IsNewInstance(int instance) => (instances ??= []).Add(instance);
    }

    private State? StateOf(RuleRange range, ReadOnlySpan<int> rests)
    {
        if (_forms is not null)
        {
            var first = Math.Max(0, rests.IndexOfAnyExcept(Forms.Dead));
            rests = rests[first..(rests.LastIndexOfAnyExcept(Forms.Dead) + 1)];
            range = new RuleRange(range.Depth, range.From + first, range.From + first + rests.Length);
        }
        if (range.Count == 0)
            return null;
        int[] key = [range.Depth, range.From, .. rests];
        if (_byKey.TryGetValue(key, out var state))
            return state;
        state = new State(_states.Count, range, _forms is null ? null : rests.ToArray(), WantsOf(range, rests));
        _states.Add(state);
        _bytes += 256 + (8 * rests.Length) + (80 * state.Wants.Length);
        return _byKey[key] = state;
    }

    private Want[] WantsOf(RuleRange range, ReadOnlySpan<int> rests)
    {
        var wants = new List<Want>();
        var mothers = new List<int>();
        for (var i = 0; i < range.Count; i++)
        {
            var rule = _grammar.Rules[range.From + i];
            if ((rests.IsEmpty || rests[i] != Forms.Dead) && !mothers.Contains(rule.Mother))
                mothers.Add(rule.Mother);
            var symbol = rule.Daughters[range.Depth];
            if (mothers.Count == 0 || (i + 1 < range.Count && _grammar.Rules[range.From + i + 1].Daughters[range.Depth] == symbol))
                continue;
            wants.Add(new Want(symbol, [.. mothers]));
            mothers.Clear();
        }
        return [.. wants];
    }

    private sealed class KeyComparer : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj)
        {
            var hash = new HashCode();
            hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
