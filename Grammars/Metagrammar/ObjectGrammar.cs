using LogicNlp.Grammars.Gde;
using Sprache;

namespace LogicNlp.Grammars;

/// <summary>A rule of an <see cref="ObjectGrammar"/>.</summary>
public sealed class ObjectRule
{
    private readonly Rule _rule;
    private readonly FeatureSystem _system;

    internal ObjectRule(string source, Rule rule, FeatureSystem system) => (Source, _rule, _system) = (source, rule, system);

    /// <summary>Tells where it comes from, as <c>VP/TAKES_NP(PASS/+)</c> does.</summary>
    public string Name => _rule.Name;

    /// <summary>The name of the ID or PS rule that it comes from.</summary>
    public string Source { get; }

    /// <summary>The names of the metarules that made it, in order.</summary>
    public IReadOnlyList<string> Metarules => [.. _rule.Steps.Select(step => step.Metarule)];

    /// <summary>The rule in the metagrammar's notation, without the features that are simply open.</summary>
    public override string ToString() => $"{Name} : {CategoryWriter.Write(_rule, _system)}";
}

/// <summary>
/// What a <see cref="Metagrammar"/> expands to: a unification grammar, which is parsed on the chart. A tree's nodes are
/// labelled with the names of their rules. An analysis's value is its top category, as a list of <c>Feature=Value</c>.
/// </summary>
public sealed class ObjectGrammar : Grammar
{
    private readonly Expansion _expansion;
    private readonly Category[] _tops;
    private readonly bool _showsFeatures;
    private readonly Lazy<(ChartEncoding Encoding, FeatureGrammar Chart)> _compiled;

    internal ObjectGrammar(Expansion expansion, Category[]? tops = null)
    {
        _expansion = expansion;
        _tops = tops ?? [.. expansion.Statements.All<Tops>().SelectMany(each => each.Categories).DefaultIfEmpty(new Category())];
        _compiled = new(() =>
        {
            var encoding = new ChartEncoding(expansion, _tops);
            return (encoding, encoding.ToGrammar(hasRealWords: false));
        });
    }

    private ObjectGrammar(ObjectGrammar other) =>
        (_expansion, _tops, _compiled, _showsFeatures) = (other._expansion, other._tops, other._compiled, true);

    /// <summary>The ID rules, fleshed out, with those that metarules made of them.</summary>
    public IReadOnlyList<ObjectRule> IdRules => field ??= RulesOf(family => family.Unordered);

    /// <summary>The rules that it parses with.</summary>
    public IReadOnlyList<ObjectRule> Rules => field ??= RulesOf(family => family.Ordered);

    /// <inheritdoc/>
    protected override IEnumerable<string> OwnWords => Lexicon.Words;

    internal Expansion Expansion => _expansion;

    private ObjectNames Names => field ??= new ObjectNames(_compiled.Value.Encoding, _expansion.System);

    private Lexicon Lexicon => _expansion.Lexicon;

    private FeatureGrammar Chart => _compiled.Value.Chart;

    /// <inheritdoc/>
    protected override bool IsOwnWord(string word) => Lexicon.ClassOf(word) is not null;

    /// <summary>The categories of a word, in the metagrammar's notation.</summary>
    public IReadOnlyList<string> CategoriesOf(string word) => [.. Lexicon.ClassOf(word)?.Categories.Select(Show) ?? []];

    /// <inheritdoc/>
    public override ObjectGrammar WithStart(string start)
    {
        var source = new SourceText(start, "start");
        try
        {
            var grammar = new ObjectGrammar(_expansion, [_expansion.System.Category(DeclarationReader.ReadCategory(source), [])]);
            return Derived(_showsFeatures ? grammar.WithFeatures() : grammar);
        }
        catch (ParseException error)
        {
            throw new SourceException(source.At(error.Position.Pos, error.Message));
        }
    }

    /// <summary>The same rules, with trees whose nodes show their categories too, and have <see cref="Tree.Features"/>.</summary>
    public ObjectGrammar WithFeatures() => Derived(new ObjectGrammar(this));

    /// <inheritdoc/>
    public override ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null)
    {
        Report(words, options).Trace();
        var result = Chart.Parse(Tokens(words), options?.Trace is null ? options : options with { Trace = null });
        return new ParseResult(this, words, options, TranslateAll(result, words), result.CountAll);
    }

    /// <inheritdoc cref="FeatureGrammar.Edges"/>
    public IReadOnlyList<ChartEdge> Edges(IReadOnlyList<string> words, ParseOptions? options = null) =>
        Report(words, options).Edges(isUnfiltered: true);

    /// <inheritdoc/>
    public override IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null) =>
        Chart.Match(Tokens(words), position, options).Select(analysis => Translate(analysis, words, position));

    /// <inheritdoc/>
    public override IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null)
    {
        var random = options?.Seed is { } seed ? new Random(seed) : null;
        var budget = Budget.Of(options);
        var sentences = Chart.Generate((options ?? new()) with { Within = budget }).Select(tokens => tokens.Select(WordsOf).ToArray());
        foreach (var sentence in budget.Timed(sentences.SelectMany(choices =>
            random is null ? Combinations(choices) : [Array.ConvertAll(choices, words => words[random.Next(words.Count)])])))
        {
            yield return sentence;
        }
    }

    /// <inheritdoc/>
    public override IReadOnlyList<Diagnostic> Check() =>
        ObjectChecks.Of(_expansion, _compiled.Value.Encoding.Backbone, _tops, Chart.Cycles());

    /// <inheritdoc/>
    public override string Export(ExportFormat format) => _compiled.Value.Encoding.ToGrammar(hasRealWords: true).Export(format);

    /// <inheritdoc/>
    protected override Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options)
    {
        var obstacle = Chart.ObstacleIn(Tokens(words), options);
        var expected = new Expectation(obstacle.Expected.Words.SelectMany(WordsOf)) { AllowsEnd = obstacle.Expected.AllowsEnd };
        return new Obstacle(obstacle.Position, expected.ByCategory(CategoriesHere));

        IEnumerable<string> CategoriesHere(string word) =>
            obstacle.CategoriesOfWords![Lexicon.ClassOf(word)!.Token].Select(Names.Name).OfType<string>();
    }

    internal override Obstacle Diagnose(Obstacle obstacle, IReadOnlyList<string> words, ParseOptions options) =>
        Report(words, options).Diagnose(obstacle);

    private static IEnumerable<string[]> Combinations(List<string>[] choices)
    {
        var chosen = new int[choices.Length];
        for (var carry = 0; carry >= 0;)
        {
            yield return [.. choices.Select((words, i) => words[chosen[i]])];
            for (carry = chosen.Length - 1; carry >= 0 && ++chosen[carry] == choices[carry].Count; carry--)
                chosen[carry] = 0;
        }
    }

    private List<ObjectRule> RulesOf(Func<Family, List<Rule>> choose) =>
        [
            .. _expansion.Families.SelectMany(each =>
                choose(each.Family).Select(rule => new ObjectRule(each.Source.Name, rule, _expansion.System))),
        ];

    private string[] Tokens(IReadOnlyList<string> words) => [.. words.Select(word => Lexicon.ClassOf(word)?.Token ?? "")];

    private List<string> WordsOf(string token) => Lexicon.Classes[int.Parse(token, null)].Words;

    private string Show(Category category) => new CategoryWriter([category], _expansion.System).Write(category);

    private ChartReport Report(IReadOnlyList<string> words, ParseOptions? options) => Chart.Report(Tokens(words), Names, words, options);

    /// <summary>An analysis that has the rules of an earlier one shows its words' entries, in which it differs.</summary>
    private IEnumerable<Analysis> TranslateAll(IEnumerable<Analysis> analyses, IReadOnlyList<string> words)
    {
        const int mostKept = 10_000;
        HashSet<string> seen = [];
        foreach (var analysis in analyses)
        {
            var plain = Translate(analysis, words, 0);
            var isNew = seen.Count < mostKept ? seen.Add(plain.ToString()) : !seen.Contains(plain.ToString());
            yield return isNew ? plain : Translate(analysis, words, 0, showsEntries: true);
        }
    }

    /// <summary>Puts the words back, and leaves out the nodes that only the chart needs.</summary>
    private Analysis Translate(Analysis analysis, IReadOnlyList<string> words, int position, bool showsEntries = false)
    {
        var top = analysis.Tree.Children[0];
        var trees = Recursion.Run<Tree, Tree[]>(top, node => node.IsWord ? new([Tree.Word(words[position++])]) : new(node.Children, parts =>
                {
                    Tree[] children = [.. parts.SelectMany(part => part)];
                    var name = _compiled.Value.Encoding.Origins.GetValueOrDefault(node.Rule!)?.Name;
                    var isLexical = node.Children is [{ IsWord: true }];
                    var isShownEntry = isLexical && (_showsFeatures || showsEntries || node == top);
                    if (name is null && !isShownEntry)
                        return children;
                    if (!_showsFeatures && name is not null)
                        return [new Tree(name, children)];
                    var features = Visible(node);
                    var label = $"{name} {Show(ChartEncoding.Decode(features, []))}{(showsEntries ? node.Note : "")}".TrimStart();
                    return
                    [
                        new Tree(label, children)
                        {
                            Features = _showsFeatures ? new FeatureStructure(new RuleSymbol(name ?? "", features).Whole) : null,
                        },
                    ];
                }));
        var category = Visible(top);
        return new Analysis(analysis.End, FeatureTerms.Of(category), trees[0], trees[0].ToString)
        {
            WriteValue = _ => Show(ChartEncoding.Decode(category, [])),
        };

        static FeatureList Visible(Tree node) => ChartEncoding.Visible(node.Features!.Root);
    }
}
