namespace LogicNlp.Grammars;

/// <summary>
/// The base of a formalism of your own. It needs only <see cref="Grammar.OwnWords"/> and <see cref="Analyse"/>;
/// then it keeps its callers' limits, explains its failures, and can call and be called by the other formalisms.
/// </summary>
public abstract class CustomGrammar : Grammar
{
    private const int MostFragments = 20;

    // Each call takes CLR stack.
    private const int DeepestCalls = 100;

    private readonly Lazy<HashSet<string>> _words;
    private readonly string _source;
    private readonly long _memoryLimit;

    /// <summary>Takes the grammars that it may call, and its memory limit, from the options.</summary>
    /// <param name="source">The name of its file, or any other by which errors can name it.</param>
    /// <param name="options">The words of every grammar that these name become part of its vocabulary.</param>
    /// <exception cref="LimitException">The grammars would call each other more than 100 deep.</exception>
    protected CustomGrammar(string source, GrammarOptions? options = null)
    {
        _words = new(() => [.. OwnWords]);
        _source = source;
        _memoryLimit = options?.Engine?.MemoryLimit ?? Store.DefaultMemoryLimit;
        Callees = Callees.Of(options);
        if (Callees.Depth > DeepestCalls)
            throw new LimitException(LimitKind.Size, $"{source}: grammars may call each other at most {DeepestCalls} deep");
    }

    internal sealed override Callees Callees { get; }

    internal sealed override bool IsBottomUp => !IsTopDown;

    /// <summary>
    /// Whether it calls another grammar only where the words so far lead to that. Then explanations and completion go on inside
    /// the grammars that it calls. Unless this is overridden, it is false.
    /// </summary>
    protected virtual bool IsTopDown => false;

    /// <inheritdoc/>
    public sealed override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(position);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(position, words.Count);
        return WithinLimits(options ?? ParseOptions.Default, run => CheckedAnalyses(words, position, run));
    }

    /// <summary>Unless this is overridden, the start cannot be changed.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override Grammar WithStart(string start) => throw Refusal("has no other start");

    /// <summary>Unless this is overridden, the grammar cannot generate.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null) => throw Refusal("cannot generate");

    /// <summary>Unless this is overridden, nothing is checked.</summary>
    public override IReadOnlyList<Diagnostic> Check() => [];

    /// <summary>Unless this is overridden, the grammar cannot be exported.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override string Export(ExportFormat format) => throw Refusal("cannot be exported");

    /// <summary>Gives each analysis that starts at the position, wherever it ends. Several threads may call this at once.</summary>
    /// <param name="words">The sentence to its end. A grammar that calls this one may leave out the words before the position.</param>
    /// <param name="position">Where to start; at most the number of words.</param>
    /// <param name="run">The caller's limits, and the way to other grammars.</param>
    protected abstract IEnumerable<Analysis> Analyse(IReadOnlyList<string> words, int position, GrammarRun run);

    /// <summary>Lazily gives the work's results. Each enumeration is a run of its own, whose clock stops between results.</summary>
    protected IEnumerable<T> WithinLimits<T>(QueryOptions? options, Func<GrammarRun, IEnumerable<T>> work)
    {
        var budget = Budget.Of(options);
        foreach (var result in budget.Timed(Deferred()))
            yield return result;

        // Work that is not lazy must start only once the clock runs.
        IEnumerable<T> Deferred()
        {
            foreach (var result in work(new GrammarRun(budget, Callees, _memoryLimit)))
                yield return result;
        }
    }

    /// <summary>Unless this is overridden, whether it is one of <see cref="Grammar.OwnWords"/>.</summary>
    protected override bool IsOwnWord(string word) => _words.Value.Contains(word);

    /// <inheritdoc/>
    protected sealed override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options)
    {
        var quiet = options with { Trace = null, BuildTrees = true };
        var obstacle = WithinLimits<Obstacle>(quiet, run => [FindObstacle(words, run)]).Single();
        if (obstacle?.Expected is null || obstacle.Position < 0 || obstacle.Position > words.Count)
            throw Mistake($"FindObstacle must give an expectation at a position from 0 to {words.Count}");
        if (obstacle.Expected.Constituents.FirstOrDefault(name => Callees.Find(name) is null) is { } unknown)
            throw Mistake($"FindObstacle expects {unknown}, but the options name no such grammar");
        return obstacle;
    }

    /// <summary>
    /// Finds how many of the words begin some sentence, and what could follow those. Unless this is overridden, it gives the
    /// longest analyses from left to right as fragments, and knows of no next words, so <see cref="Grammar.Expect"/> offers none.
    /// </summary>
    protected virtual Obstacle FindObstacle(IReadOnlyList<string> words, GrammarRun run)
    {
        var longest = Longest(0);
        if (longest?.End == words.Count)
            return new Obstacle(words.Count, new Expectation([]) { AllowsEnd = true });
        var reach = longest?.End ?? 0;
        var fragments = new List<Fragment>();
        for (var at = 0; at < words.Count && fragments.Count < MostFragments; at = fragments[^1].End)
        {
            var found = at == 0 ? longest : Longest(at);
            var (label, end) = found?.End > at ? (found.Tree.Label, found.End) : ("word", at + 1);
            fragments.Add(new Fragment(label, string.Join(' ', words.Take(at..end)), end));
        }
        return new Obstacle(reach, new Expectation([])) { Fragments = fragments };

        Analysis? Longest(int position) => CheckedAnalyses(words, position, run).MaxBy(analysis => analysis.End);
    }

    // A mistake that is let through would surface in some caller, far from its cause.
    private IEnumerable<Analysis> CheckedAnalyses(IReadOnlyList<string> words, int position, GrammarRun run)
    {
        foreach (var analysis in Analyse(words, position, run) ?? throw Mistake("Analyse gave null"))
        {
            if (analysis?.Value is null || analysis.Tree is null)
                throw Mistake("Analyse must give analyses that have a value and a tree");
            if (analysis.End < position || analysis.End > words.Count)
                throw Mistake($"Analyse gave the end {analysis.End}, which is not from {position} to {words.Count}");
            yield return analysis;
        }
    }

    private InvalidOperationException Mistake(string what) => new($"{GetType().Name}, for {_source}: {what}.");

    private SourceException Refusal(string what) => new(new Diagnostic(Severity.Error, $"this kind of grammar {what}", _source));
}
