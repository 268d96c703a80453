namespace LogicNlp.Grammars;

/// <summary>
/// A context-free grammar, with or without features, in NLTK's notation. It is parsed on a chart, so left recursion,
/// empty rules and heavy ambiguity need no rewriting, and the analyses can be counted without being listed.
/// </summary>
public sealed class FeatureGrammar : Grammar
{
    private readonly ChartGrammar _rules;
    private readonly RuleSymbol _start;

    private FeatureGrammar(ChartGrammar rules, RuleSymbol start)
    {
        _rules = rules;
        _start = start;
    }

    /// <inheritdoc/>
    public override IEnumerable<string> Vocabulary => _rules.Words;

    /// <summary>Reads a file: as plain context-free rules if its name ends in .cfg, and otherwise with features.</summary>
    /// <exception cref="SourceException">The file is unreadable or has errors.</exception>
    public static FeatureGrammar LoadFile(string path, ChartOptions? options = null) =>
        Read(SourceText.FromFile(path), withFeatures: !path.EndsWith(".cfg", StringComparison.OrdinalIgnoreCase), options);

    /// <summary>Reads the notation of .fcfg files, in which categories may have features.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static FeatureGrammar FromFcfg(SourceText source, ChartOptions? options = null) => Read(source, withFeatures: true, options);

    /// <summary>Reads the notation of .cfg files, in which a category is just a name.</summary>
    /// <exception cref="SourceException">The text has errors.</exception>
    public static FeatureGrammar FromCfg(SourceText source, ChartOptions? options = null) => Read(source, withFeatures: false, options);

    /// <inheritdoc/>
    public override bool Knows(string word) => _rules.SymbolOfWord(word) >= 0;

    /// <inheritdoc/>
    public override FeatureGrammar WithStart(string start)
    {
        var source = new SourceText(start, "start");
        var reader = new NltkReader(source, _rules.Layouts is not null) { FeatureNames = new(_rules.FeatureNames) };
        return new FeatureGrammar(_rules, _rules.CheckStart(reader.ReadLoneCategory(), source, 0));
    }

    /// <inheritdoc/>
    /// <exception cref="LimitException">The chart outgrew its memory, or a rule builds ever larger categories.</exception>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null)
    {
        var forest = _rules.OnChart(_start, options, chart => chart.Parse(words, 0));
        return new ParseResult(this, words, options, forest.Analyses(words.Count), () => forest.Count(words.Count));
    }

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)position, (uint)words.Count, nameof(position));
        var forest = _rules.OnChart(_start, options, chart => chart.Parse(words, position));
        return Enumerable.Range(position, words.Count - position + 1).SelectMany(forest.Analyses);
    }

    /// <inheritdoc/>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options) =>
        _rules.OnChart(_start, options, chart => chart.FindObstacle(words));

    private static FeatureGrammar Read(SourceText source, bool withFeatures, ChartOptions? options)
    {
        var reader = new NltkReader(source, withFeatures);
        reader.ReadAll();
        var rules = new ChartGrammar(source, reader.Productions, withFeatures ? reader.FeatureNames : null, options ?? new ChartOptions());
        var (start, position) = reader.Start ?? (reader.Productions[0].Mother, reader.Productions[0].Position);
        return new FeatureGrammar(rules, rules.CheckStart(start, source, position));
    }
}
