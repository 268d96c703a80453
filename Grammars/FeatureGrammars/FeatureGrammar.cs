namespace LogicNlp.Grammars;

/// <summary>
/// A context-free grammar in NLTK's notation: plain, with probabilities or with features. It is parsed on a chart, so left
/// recursion, empty rules and heavy ambiguity need no rewriting, and the analyses can be counted without being listed.
/// </summary>
public sealed class FeatureGrammar : Grammar
{
    private readonly ChartGrammar _rules;
    private readonly ChartGoal _goal;
    private readonly Notation _notation;
    private readonly bool _startIsImplied;

    private FeatureGrammar(ChartGrammar rules, ChartGoal goal, Notation notation, bool startIsImplied) =>
        (_rules, _goal, _notation, _startIsImplied) = (rules, goal, notation, startIsImplied);

    internal FeatureGrammar(ChartGrammar rules, RuleSymbol start)
        : this(rules, new ChartGoal(start), Notation.Fcfg, startIsImplied: false)
    {
    }

    internal override Callees Callees => _rules.Callees;

    /// <inheritdoc/>
    protected override IEnumerable<string> OwnWords =>
        _rules.Variants.Pieces.Count == 0 ? _rules.Words : _rules.Words.Union(_rules.Variants.Pieces);

    // A stand-in fits any word, but must not keep one from being found in another letter case.
    internal override KnownWords KnownWords => field ??= new KnownWords(
        word => _goal.StandIn is null ? IsSpelling(word) : HasEntry(word) || Array.Exists(Callees.All, callee => callee.Names(word)),
        () => Vocabulary);

    /// <summary>
    /// Reads a file: as plain rules if its name ends in .cfg, with probabilities if in .pcfg, and otherwise with features.
    /// </summary>
    /// <exception cref="SourceException">The file is unreadable or has errors.</exception>
    public static FeatureGrammar LoadFile(string path, GrammarOptions? options = null) =>
        Read(
            SourceText.FromFile(path),
            Path.GetExtension(path).ToLowerInvariant() switch
            {
                ".cfg" => Notation.Cfg,
                ".pcfg" => Notation.Pcfg,
                _ => Notation.Fcfg,
            },
            options);

    /// <summary>Reads the notation of .fcfg files, in which categories may have features.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static FeatureGrammar LoadFcfg(SourceText source, GrammarOptions? options = null) => Read(source, Notation.Fcfg, options);

    /// <summary>Reads the notation of .cfg files, in which a category is just a name.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static FeatureGrammar LoadCfg(SourceText source, GrammarOptions? options = null) => Read(source, Notation.Cfg, options);

    /// <summary>Reads the notation of .pcfg files, in which a rule has a probability. The likeliest analyses come first.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static FeatureGrammar LoadPcfg(SourceText source, GrammarOptions? options = null) => Read(source, Notation.Pcfg, options);

    /// <inheritdoc/>
    protected override bool IsOwnWord(string word) => HasEntry(word) || (_goal.StandIn?.Invoke(word) is { } standIn && HasEntry(standIn));

    /// <inheritdoc/>
    public override FeatureGrammar WithStart(string start) =>
        With(_goal with { Start = ReadCategory(new SourceText(start, "start")) }, startIsImplied: false);

    /// <summary>The same rules with open word classes, such as numbers or names.</summary>
    /// <param name="categoriesOf">
    /// Gives the categories that a word has besides those of the rules, such as <c>N[NUM=pl]</c>. It may be asked about
    /// a word often, and on any thread. A category or feature that no rule mentions is a <see cref="SourceException"/> when parsing.
    /// </param>
    public FeatureGrammar WithOpenClasses(Func<string, IEnumerable<string>> categoriesOf) =>
        With(
            _goal with
            {
                OpenClasses = word =>
                    [.. categoriesOf(word).Distinct().Select(text => ReadCategory(new SourceText(text, "category")))],
            },
            _startIsImplied);

    /// <summary>The same rules, for text with words that they lack. Trees keep the words of the text.</summary>
    /// <param name="standIn">
    /// Gives the word of the grammar, such as <c>&lt;unk&gt;</c>, that takes the place of an unknown one; or null to leave that to the
    /// file's <c>% unknown</c> lines. It may be asked on any thread.
    /// </param>
    public FeatureGrammar WithUnknownWords(Func<string, string?> standIn) =>
        With(_goal with { StandIn = word => standIn(word) ?? _goal.StandIn?.Invoke(word) }, _startIsImplied);

    /// <inheritdoc/>
    /// <exception cref="LimitException">The chart outgrew its memory, or a rule builds ever larger categories.</exception>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null)
    {
        var input = new ChartInput(_rules, _goal, words);
        if (options?.Trace is not null)
            Report(words, ChartNames.Plain, words, options).Trace();
        if (_notation == Notation.Pcfg)
        {
            var parse = new ProbableParse(input.Rules, _goal, input.Words, options);
            var builder = new TreeBuilder(input, 0, _goal.Start, hasProbabilities: true);
            var trees = parse.Trees().Select(rules => builder.Build(rules, words.Count));
            return new ParseResult(this, words, options, trees, parse.Count) { TotalScore = new(parse.TotalScore) };
        }
        var (forest, analyses) = Fill(input, 0, isWhole: true, options);
        var all = _rules.Layouts is null ? analyses(words.Count) : LookAlikes.TellApart(analyses(words.Count), _rules);
        return new ParseResult(this, words, options, all, () => forest.Count(words.Count));
    }

    /// <summary>Parses words that a tagger has been over. One that the grammar lacks gets its tag as its category.</summary>
    /// <exception cref="LimitException">The chart outgrew its memory, or a rule builds ever larger categories.</exception>
    public ParseResult ParseTagged(IEnumerable<(string Word, string Tag)> words, ParseOptions? options = null) =>
        Parse(new TaggedWords([.. words]), options);

    /// <summary>Every edge that the words allow, whether a sentence could use it or not, in the order of their ends.</summary>
    /// <exception cref="LimitException">They outgrew the memory limit.</exception>
    public IReadOnlyList<ChartEdge> Edges(IReadOnlyList<string> words, ParseOptions? options = null) =>
        Report(words, ChartNames.Plain, words, options).Edges(isUnfiltered: true);

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        var (forest, analyses) = Fill(new ChartInput(_rules, _goal, words), position, isWhole: false, options);
        return forest.Ends.SelectMany(analyses);
    }

    /// <inheritdoc/>
    public override IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null)
    {
        RefuseCallees(_rules.Source.Name, "cannot generate");
        var budget = Budget.Of(options);
        var rules = _rules.Variants.Without(Tokeniser.KeepsSpace ? string.IsNullOrEmpty : string.IsNullOrWhiteSpace);
        using var automaton = new Automaton(rules);
        var byMother = rules.Productions.ToLookup(rule => rule.Mother.Name);
        var sentences = options?.Seed switch
        {
            null => NewChart().Generate(options?.MaxLength ?? int.MaxValue),
            { } seed when _notation == Notation.Pcfg =>
                RandomSentences.Repeat(seed, random => RandomSentences.Draw(byMother, _goal.Start, random, options.RandomLength, budget)),
            { } seed =>
                RandomSentences.Repeat(seed, random => RandomSentences.Follow(NewChart().StartWalk(random), random, options.RandomLength)),
        };
        foreach (var sentence in budget.Timed(sentences))
            yield return sentence;

        ChartParser NewChart() => new(rules, automaton, _goal, budget);
    }

    /// <inheritdoc/>
    public override IReadOnlyList<Diagnostic> Check() => FeatureChecks.Of(_rules, _goal, _startIsImplied);

    /// <inheritdoc/>
    public override string Export(ExportFormat format)
    {
        RefuseCallees(_rules.Source.Name, "cannot be exported");
        return format switch
        {
            ExportFormat.Fcfg => FeatureExport.ToFcfg(_rules.Productions, _goal.Start, rule => _rules.Source.At(rule.Position, "")),
            ExportFormat.Prolog => FeatureExport.ToProlog(_rules, _goal.Start),
            _ => throw NoPicture(_rules.Source.Name),
        };
    }

    internal IEnumerable<Diagnostic> Cycles() => FeatureChecks.Of(_rules, _goal, _startIsImplied, onlyCycles: true);

    internal ChartReport Report(IReadOnlyList<string> words, ChartNames names, IReadOnlyList<string> shown, ParseOptions? options) =>
        new(new ChartInput(_rules, _goal, words), _goal, names, shown, options);

    internal override Obstacle Diagnose(Obstacle obstacle, IReadOnlyList<string> words, ParseOptions options) =>
        Report(words, ChartNames.Plain, words, options).Diagnose(obstacle);

    /// <inheritdoc/>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options)
    {
        var input = new ChartInput(_rules, _goal, words);
        var obstacle = input.Rules.OnChart(_goal, options, chart => chart.FindObstacle(input.Words));
        return obstacle with { Expected = obstacle.Expected.ByCategory(word => obstacle.CategoriesOfWords![word]) };
    }

    private static FeatureGrammar Read(SourceText source, Notation notation, GrammarOptions? options)
    {
        var reader = new NltkReader(source, notation);
        reader.ReadAll();
        var (names, standIns) = (notation == Notation.Fcfg ? reader.FeatureNames : null, reader.StandIns);
        var grammar = Of(source, reader.Productions, names, reader.Start, notation, options);
        if (standIns.Find(each => !grammar.HasEntry(each.Word)) is { } missing)
            throw new SourceException(source.At(missing.Position, $"no rule has the word {Phrases.Quote(missing.Word)}"));
        return standIns.Count == 0 ? grammar : grammar.WithUnknownWords(word => StandIn.For(word, standIns));
    }

    internal static FeatureGrammar Of(
        SourceText source,
        List<Production> productions,
        Dictionary<string, FeatureName>? featureNames,
        (RuleSymbol Category, int Position)? chosenStart,
        Notation notation,
        GrammarOptions? options)
    {
        var rules = new ChartGrammar(source, productions, featureNames, options ?? new GrammarOptions());
        var (start, position) = chosenStart ?? (Implied(productions[0].Mother), productions[0].Position);
        return new FeatureGrammar(rules, new ChartGoal(rules.Check(start, source, position)), notation, chosenStart is null);
    }

    private bool HasEntry(string word) => _rules.Variants.Knows(word) || _goal.OpenClasses?.Invoke(word).Length > 0;

    private FeatureGrammar With(ChartGoal goal, bool startIsImplied) =>
        Derived(new FeatureGrammar(_rules, goal, _notation, startIsImplied));

    /// <summary>The first rule's mother, less the features that it computes, which no finished sentence would match.</summary>
    private static RuleSymbol Implied(RuleSymbol mother) =>
        mother with
        {
            Features = new FeatureList(
                Array.FindAll(mother.Features!.Features, feature => !feature.Value.Closure().Any(value => value.IsComputed))),
        };

    /// <summary>The forest, and a function that lists the analyses which end at a position.</summary>
    private (Forest Forest, Func<int, IEnumerable<Analysis>> Analyses) Fill(
        ChartInput input,
        int position,
        bool isWhole,
        ParseOptions? options)
    {
        var (chart, forest) = input.Rules.OnChart(_goal, options, chart => (chart, chart.Parse(input.Words, position, isWhole)));
        var builder = new TreeBuilder(input, position, _goal.Start, _notation == Notation.Pcfg);
        return (forest, end =>
            forest.Budget.Timed(Trees(end).Select(tree => builder.Build(tree.Rules.ConvertAll(chart.RuleNumbered), end))));

        IEnumerable<RuleSequence> Trees(int end) => _notation == Notation.Pcfg
            ? forest.LikeliestTrees(end, rule => chart.RuleNumbered(rule).Probability, forest.Budget.MemoryLimit ?? _rules.MemoryLimit)
            : forest.Trees(end);
    }

    /// <summary>Reads a category that is not in a rule.</summary>
    private RuleSymbol ReadCategory(SourceText source)
    {
        var notation = _rules.Layouts is null ? Notation.Cfg : Notation.Fcfg;
        var reader = new NltkReader(source, notation) { FeatureNames = new(_rules.FeatureNames), Labels = [.. _rules.Names] };
        return _rules.Check(reader.ReadLoneCategory(), source, 0);
    }
}
