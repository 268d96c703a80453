namespace LogicNlp.Phrasal;

/// <summary>
/// A lexicon of phrases that both parses and generates, after Reeves's PPARSE and PGEN. Here each sentence stands alone;
/// for a text, and for frames and nodes, make a <see cref="Discourse"/>. An analysis's value is as by <see cref="Frame.ToTerm"/>.
/// </summary>
/// <remarks>In a trace, <c>phrase(Name)</c> is tried at <see cref="TracePort.Call"/> and applied at <see cref="TracePort.Exit"/>.</remarks>
public sealed class PhrasalGrammar : Grammar
{
    private readonly Settings _settings;

    internal PhrasalGrammar(Lexicon lexicon, Code code, Settings settings = default) =>
        (Lexicon, Code, _settings) = (lexicon, code, settings);

    /// <summary>The phrases, in the order in which they were defined.</summary>
    public IEnumerable<Phrase> Phrases => Lexicon.Phrases;

    /// <inheritdoc/>
    protected override IEnumerable<string> OwnWords => Lexicon.Words;

    /// <summary>Those whose names are classes that a pattern asks for, and that no phrase's concept has.</summary>
    internal override Callees Callees => field ??= Code.Options.Grammars.Count == 0 ? Callees.None : CalleeFrames.Used(this);

    internal override bool IsBottomUp => true;

    internal Lexicon Lexicon { get; }

    internal Code Code { get; }

    internal bool FindsAllReadings => _settings.FindsAllReadings;

    internal bool ShowsSteps => _settings.ShowsSteps;

    /// <summary>Loads the notation of .phr files. The text can load others only if the engine's options allow files.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static PhrasalGrammar Load(SourceText source, GrammarOptions? options = null, QueryOptions? limits = null) =>
        Load(source, options, limits, options?.Engine?.AllowFiles ?? false);

    /// <summary>Loads a .phr file.</summary>
    /// <exception cref="SourceException">The file is unreadable or has errors.</exception>
    public static PhrasalGrammar LoadFile(string path, GrammarOptions? options = null, QueryOptions? limits = null) =>
        Load(SourceText.FromFile(path), options, limits, mayLoad: true);

    /// <summary>A grammar with these phrases too. One with the name of an earlier phrase replaces it.</summary>
    public PhrasalGrammar With(params IEnumerable<Phrase> phrases) => With(Lexicon.With([.. phrases]), Code, _settings);

    /// <summary>Likewise, with what a text in the notation of .phr files defines.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public PhrasalGrammar With(SourceText source, QueryOptions? limits = null) =>
        With(source, limits, Code.Options.Engine?.AllowFiles ?? false);

    /// <summary>The same phrases, with a parser that goes back to find every distinct reading.</summary>
    public PhrasalGrammar WithAllReadings() => With(Lexicon, Code, _settings with { FindsAllReadings = true });

    /// <summary>The same phrases, with a trace that also shows each candidate, and why it was refused.</summary>
    public PhrasalGrammar WithSteps() => With(Lexicon, Code, _settings with { ShowsSteps = true });

    /// <summary>The same phrases, for concepts of one class only.</summary>
    /// <exception cref="SourceException">No phrase has a frame of that class.</exception>
    public override PhrasalGrammar WithStart(string start)
    {
        var classes = Frame
            .Reachable(
                Phrases.SelectMany(phrase =>
                    phrase.Pattern.Append(phrase.Concept).Concat(phrase.Products?.Select(frame => (Term)frame) ?? [])))
            .Select(frame => frame.Class)
            .ToHashSet();
        var name = classes.Contains(start) ? start : start.TrimStart('&').ToLowerInvariant();
        return classes.Contains(name)
            ? With(Lexicon, Code, _settings with { Start = name })
            : throw new SourceException(
                new SourceText(start, "start").At(0, $"no phrase has the class {name}{Suggestions.Hint(name, classes)}"));
    }

    /// <summary>Whether a pattern has the word, as it is or in lower case; or it is a number.</summary>
    protected override bool IsOwnWord(string word) =>
        Lexicon.Knows(word) || Lexicon.Knows(word.ToLowerInvariant()) || Values.NumberOf(word, isExact: false) is not null;

    /// <inheritdoc/>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null) =>
        new Discourse(this).Analyse(words, options);

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        return new Discourse(this).Search(words, position, options, FindsAllReadings, endsAnywhere: true)
            .Select(tree => tree.ToAnalysis(options?.BuildTrees ?? true));
    }

    /// <summary>Puts a concept into words, as a text of its own.</summary>
    /// <exception cref="PrologException">No phrase expresses the concept, or one within it.</exception>
    /// <exception cref="LimitException">Rewriting does not end, or a limit of the options was reached.</exception>
    public string Generate(Frame concept, QueryOptions? options = null) => new Discourse(this).Generate(concept, options).ToString();

    /// <inheritdoc/>
    public override IEnumerable<string> Express(Term meaning, QueryOptions? options = null) => [Generate(Frame.FromTerm(meaning), options)];

    /// <summary>Phrases make sentences only from concepts.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null) =>
        throw Refusal("phrases generate only from a concept");

    /// <inheritdoc/>
    public override IReadOnlyList<Diagnostic> Check() => new PhrasalChecks(this).Warnings();

    /// <summary>No other format can express frames with identity.</summary>
    /// <exception cref="SourceException">Always.</exception>
    public override string Export(ExportFormat format) => throw Refusal("phrases cannot be exported");

    internal bool IsStart(Frame concept) => _settings.Start is null || concept.Class == _settings.Start;

    /// <summary>The nodes that are left at the top level.</summary>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options)
    {
        var quiet = options with { Trace = null };
        var reading = FindsAllReadings
            ? new Discourse(this).Search(words, 0, quiet, goesBack: true, endsAnywhere: false).FirstOrDefault()
            : null;
        return (reading ?? new Discourse(this).Parse(words, quiet)).FindObstacle();
    }

    private static PhrasalGrammar Load(SourceText source, GrammarOptions? options, QueryOptions? limits, bool mayLoad)
    {
        var grammar = new PhrasalGrammar(Lexicon.Empty, new Code(options ?? new()), new Settings { Source = source.Name }).With(
            source,
            limits,
            mayLoad);
        return grammar.Phrases.Any()
            ? grammar
            : throw grammar.Refusal("expected at least one (phrase:define NAME (pattern ...) (concept ...))");
    }

    private PhrasalGrammar With(SourceText source, QueryOptions? limits, bool mayLoad)
    {
        var (phrases, code) = new FileReader(Code, limits, mayLoad).Read(source);
        return With(Lexicon.With(phrases), code, _settings);
    }

    private PhrasalGrammar With(Lexicon lexicon, Code code, Settings settings) => Derived(new PhrasalGrammar(lexicon, code, settings));

    private SourceException Refusal(string message) =>
        new(new Diagnostic(Severity.Error, message, _settings.Source ?? nameof(PhrasalBuilder)));

    internal readonly record struct Settings(string? Source, string? Start, bool FindsAllReadings, bool ShowsSteps);
}
