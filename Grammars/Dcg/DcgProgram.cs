using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LogicNlp.Grammars;

/// <summary>The loaded rules of a DCG, which all its start symbols share.</summary>
[SuppressMessage("Design", "CA1001", Justification = "An idle engine holds little, and its machines have finalizers.")]
internal sealed class DcgProgram : IListProgram
{
    private static readonly ConditionalWeakTable<EngineState, DcgProgram> ByEngine = [];

    private readonly Lazy<HashSet<string>> _vocabulary;
    private readonly Lazy<bool> _hasTwins;
    private readonly Lazy<bool> _hasChart;
    private readonly Lazy<DcgOutline> _outline;
    private readonly Lazy<bool> _hasWriter;
    private readonly Lazy<LenientRules> _lenient;
    private bool? _hasTables;
    private bool? _changesTerms;
    private int _firstDepth = int.MaxValue;
    private bool _hasWords;
    private bool _hasText;

    public DcgProgram(string source, GrammarOptions? options, Action<Loader> load, QueryOptions? limits, DcgBuilder? builder = null)
    {
        Source = source;
        Tokeniser = builder?.Tokeniser ?? Tokeniser.Default;
        Engine = new Engine(options?.Engine);
        Module = Engine.Database.User;
        Engine.Load(loader =>
        {
            loader.RuleAdded = (rule, predicate) => Note(rule, predicate, loader);
            loader.TokeniserChosen = (name, settings) => Tokeniser = TokeniserNames.Read(name, settings);
            if (options is { Functions.Count: > 0 })
                DefineFunctions(options, loader);
            load(loader);
            foreach (var callee in Callees.Of(options).All.Where(callee => !HasNonterminal(callee.Name)))
                loader.Noting(() => CalleeGoals.Define(Engine, loader, callee), () => new Diagnostic(Severity.Error, "", source));
            builder?.CheckCalls(loader);
        }, limits);
        Callees = options is null ? Callees.None : FindCallees();
        Loaded = options is null ? [] : [.. CalleeGoals.In(Engine).Where(callee => !options.Grammars.ContainsKey(callee.Name))];
        _vocabulary = new(FindVocabulary);
        _hasTwins = new(() =>
        {
            Derivations.AddTwins(Engine.Database);
            return true;
        });
        _hasChart = new(() =>
        {
            _ = _hasTwins.Value;
            DcgForest.Define(Engine.Database, Outline);
            return true;
        });
        _outline = new(() => new DcgOutline(Rules.Where(rule => !OperatorRules.IsForWriting(rule.Predicate))));
        _lenient = new(() => new LenientRules(this));
        _hasWriter = new(() =>
        {
            WritingRules.Define(Rules);
            return true;
        });
        if (builder is not null)
            ByEngine.Add(Engine.State, this);
    }

    public string Source { get; }

    public Engine Engine { get; }

    public Callees Callees { get; }

    /// <summary>The one that its text or builder has chosen.</summary>
    public Tokeniser Tokeniser { get; private set; }

    public KnownWords? KnownWords { get; set; }

    public DcgSurvey Survey => field ??= new DcgSurvey(Rules);

    public bool HasLabels => ByEngine.TryGetValue(Engine.State, out _) && Survey.HasLabels;

    public bool InternsTables => (_hasChart.IsValueCreated || HasTables) && !ChangesTerms;

    /// <summary>The grammars that its text loads.</summary>
    public Callee[] Loaded { get; }

    /// <summary>The module of the first rule, in which start symbols are sought.</summary>
    public Module Module { get; private set; }

    /// <summary>That of the first rule in the main file, or failing that in the files that it loads.</summary>
    public Term? FirstNonterminal { get; private set; }

    public List<DcgRule> Rules { get; } = [];

    public LenientRules Lenient => _lenient.Value;

    public DcgOutline Outline => _outline.Value;

    public Term AnyItem => ReadsCharacters ? (Term)(int)'_' : "_";

    public IEnumerable<Term> Items =>
        ReadsCharacters ? Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (Term)code) : Words.Select(word => (Term)word);

    public bool RunsBackwards => Outline.IsPure;

    public bool ReadsCharacters => (_hasText || Tokeniser.KeepsSpace) && !_hasWords && Callees.IsEmpty;

    public IReadOnlyCollection<string> Words => ReadsCharacters ? [] : _vocabulary.Value;

    private bool HasTables => _hasTables ??= Engine.Database.Predicates.Any(predicate => predicate.Worker is not null);

    // Interned terms are shared, so none may be assigned to.
    private bool ChangesTerms => _changesTerms ??= Vocabulary.Called(Engine.Database).Any(name =>
        name.EndsWith("setarg", StringComparison.Ordinal) || name.Contains("nb_", StringComparison.Ordinal) || name is ['h', 't', '_', ..]);

    /// <summary>The program of a builder that the engine runs, if it was built as a grammar.</summary>
    public static DcgProgram? Of(EngineState engine) => ByEngine.TryGetValue(engine, out var program) ? program : null;

    /// <summary>The goal that lists the items for the start's value, if the start symbol can.</summary>
    public Term? WritingGoal(Term start, Term items) => _hasWriter.Value ? WritingRules.Goal(Module, start, items) : null;

    /// <summary>The goal that also records a derivation, if the start symbol can.</summary>
    public Term? TreeGoal(Term start, Term from, Term to, Term parts) =>
        _hasTwins.Value ? Derivations.Goal(Module, start, from, to, parts) : null;

    /// <summary>The goal that parses on the chart, if the start symbol can.</summary>
    public Term? ChartGoal(Term start, Term from, Term to, Term forest, Term edge) =>
        _hasChart.Value ? DcgForest.Goal(Module, start.WithMore(from, to), forest, edge) : null;

    public string Spell(Term item) =>
        ReadsCharacters && item is IntegerTerm(var code) && code <= CodePoints.Max && CodePoints.IsValid((long)code)
            ? CodePoints.ToText((int)code)
            : Literals.Spell(item);

    public bool Knows(string word) => ReadsCharacters || _vocabulary.Value.Contains(word) || NumberWords.ValueOf(word) is not null;

    public DcgInput Input(IReadOnlyList<string> words, int position)
    {
        if (ReadsCharacters)
            return DcgInput.OfCharacters(words, position);
        if (words is TokenList { Tokeniser.GivesValues: true })
            return DcgInput.OfWords(words, position, null);
        return DcgInput.OfWords(words, position, word =>
            NumberWords.ValueOf(word) is { } number && !_vocabulary.Value.Contains(word) ? number : word);
    }

    public Term FindStart(string text)
    {
        var source = new SourceText(text, "start");
        var start = Engine.Parse(text, source.Name);
        if (start is Compound { Name: "//", Items: [Atom name, IntegerTerm arity] } && arity.Value >= 0 && arity.Value < Predicate.MaxArity)
            start = MostGeneral(name, (int)arity.Value);
        if (!start.IsCallable || start.Is(Atoms.Slash, 2))
            throw new SourceException(source.At(0, "expected a nonterminal, such as s(Meaning) or s//1"));
        if (
            Module.Resolve(start.WithMore(Atoms.Nil, Atoms.Nil).GoalFunctor) is not null
            || GrammarRules.IsControl(start.GoalName.Name, start.GoalArguments.Length))
            return start;
        var namesakes = Module.Own.Where(predicate => predicate.IsNonterminal && predicate.Functor.Name.Equals(start.GoalName)).ToList();
        if (start is Atom && namesakes is [var only])
            return MostGeneral(start.GoalName, only.Arity - 2);
        var others = string.Join(", ", namesakes.Select(predicate => $"{start.GoalName}//{predicate.Arity - 2}").Order());
        var message = $"the grammar has no nonterminal {start.GoalName}//{start.GoalArguments.Length}";
        throw new SourceException(source.At(0, others == "" ? message : $"{message}, but it has {others}"));
    }

    private static Term MostGeneral(Atom name, int arity) => name.Apply(Variable.Fresh(arity));

    private static bool IsTextLibrary(Module module, Term nonterminal) =>
        module.Local(Cell.Functor(nonterminal.GoalName.Cell, nonterminal.GoalArguments.Length + 2))?.Module.Name.Name == "$dcg_basics";

    private static void DefineFunctions(GrammarOptions options, Loader loader)
    {
        var functions = new ProgramBuilder();
        foreach (var (name, function) in options.Functions)
            functions.Define(name, function);
        functions.LoadInto(loader);
        loader.SetCheck("discontiguous", true);
    }

    /// <summary>An atom of a meaning, such as <c>and</c>, must not keep its text from being read as the terminal <c>AND</c>.</summary>
    private HashSet<string> FindVocabulary()
    {
        var words = Vocabulary.Of(Engine.Database);
        if (Tokeniser == Tokeniser.Default)
            return words;
        var lexicon = Vocabulary.OfFacts(Engine.Database);
        words.RemoveWhere(word =>
            Grammars.Words.InKnownCase(word, Survey.Terminals.Contains) is { } terminal && terminal != word && !lexicon.Contains(word));
        return words;
    }

    private bool HasNonterminal(string name) => Module.Own.Any(predicate => predicate.IsNonterminal && predicate.Name.Name == name);

    /// <summary>Those that the clauses name. A file that only loads grammars starts from the last.</summary>
    private Callees FindCallees()
    {
        var all = CalleeGoals.In(Engine);
        if (all.Length == 0)
            return Callees.None;
        if (FirstNonterminal is null)
        {
            FirstNonterminal = MostGeneral(all[^1].Name, 1);
            return new(all);
        }
        var named = Vocabulary.Called(Engine.Database);
        return new(all.Where(callee => named.Contains(callee.Name)));
    }

    private void Note(Compound rule, Predicate predicate, Loader loader)
    {
        if (rule[1].Is(CalleeGoals.Called, 3))
            return;
        var depth = loader.Depth;
        var needsNoPlace = Rules.Count > 0 && Rules[^1].Predicate == predicate && rule[1].Is(Atoms.Dot, 2);
        Rules.Add(new DcgRule(rule, predicate, needsNoPlace ? null : loader.Place));
        if (depth < _firstDepth)
            (FirstNonterminal, Module, _firstDepth) = (MostGeneral(predicate.Functor.Name, predicate.Arity - 2), predicate.Module, depth);
        if (_hasWords)
            return;
        var pending = new Stack<Term>([rule[1]]);
        while (pending.TryPop(out var part))
        {
            _hasText |= part is StringTerm || (part.IsCallable && IsTextLibrary(predicate.Module, part));
            _hasWords |= part.ListItems(out _).Exists(item => item is Atom);
            if (ClauseShape.IsConnective(part) || part.Is(Atoms.Not, 1))
                ((Compound)part).PushArguments(pending);
        }
    }
}
