namespace LogicNlp.Phrasal;

/// <summary>
/// A text or a dialogue. It remembers what has been mentioned, in parsing and generating alike, so that pronouns reach
/// across sentences. Use it from one thread at a time.
/// </summary>
/// <param name="grammar">The grammar to start with.</param>
public sealed class Discourse(PhrasalGrammar grammar)
{
    /// <summary>The list <c>*lexref-people*</c>, and the demon that searches it.</summary>
    public const string People = "people";

    /// <summary>The list <c>*lexref-things*</c>, and the demon that searches it.</summary>
    public const string Things = "things";

    private readonly ConceptReader _reader = new();
    private Memory _memory = new(grammar, [], 0);

    /// <summary>The grammar, with the phrases that were added since.</summary>
    public PhrasalGrammar Grammar => _memory.Grammar;

    /// <summary>What a list holds, the most recent first; at most a thousand frames.</summary>
    public IReadOnlyList<Frame> Referents(string list) => _memory[list];

    /// <summary>Adds a phrase, or replaces the one of its name.</summary>
    public void Define(Phrase phrase) => _memory = _memory with { Grammar = Grammar.With(phrase) };

    /// <summary>Parses the next sentence by the longest match, without going back. One that fails mentions nothing.</summary>
    /// <exception cref="LimitException">Rewriting does not end, or a limit of the options was reached.</exception>
    public PhraseTree Parse(string sentence, ParseOptions? options = null) =>
        Parse(Grammar.Split(sentence, options?.Exact ?? false), options);

    /// <summary>
    /// Lazily gives every distinct reading of the next sentence. Each has its own copy of the frames,
    /// and the text stays as it is until one is <see cref="Accept">accepted</see>.
    /// </summary>
    public IEnumerable<PhraseTree> Readings(string sentence, ParseOptions? options = null) =>
        Search(Grammar.Split(sentence, options?.Exact ?? false), 0, options, goesBack: true, endsAnywhere: false);

    /// <summary>Goes on from one of the <see cref="Readings"/>.</summary>
    public void Accept(PhraseTree reading) => _memory = reading.Memory;

    /// <summary>Puts a concept into words, as the next sentence.</summary>
    /// <exception cref="PrologException">No phrase expresses the concept, or one within it.</exception>
    /// <exception cref="LimitException">Rewriting does not end, or a limit of the options was reached.</exception>
    public PhraseTree Generate(Frame concept, QueryOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(concept);
        using var generator = new Generator(_memory, concept, options);
        var tree = generator.Generate();
        Accept(tree);
        return tree;
    }

    /// <summary>Like <see cref="Frame.Parse"/>, but a label that this text has read before means the same frame.</summary>
    /// <exception cref="SourceException">The text is not one concept.</exception>
    public Frame ParseConcept(SourceText text)
    {
        _reader.Keep(_memory.Lists.SelectMany(list => list.Value));
        return _reader.Read(text);
    }

    /// <summary>The next sentence as the grammar contract gives it. With every reading, the text goes on from the first.</summary>
    internal ParseResult Analyse(IReadOnlyList<string> words, ParseOptions? options)
    {
        var buildsTrees = options?.BuildTrees ?? true;
        if (!Grammar.FindsAllReadings)
        {
            var tree = Parse(words, options);
            return new ParseResult(Grammar, words, options, tree.Concept is null ? [] : [tree.ToAnalysis(buildsTrees)])
            {
                FindObstacle = tree.FindObstacle,
            };
        }
        var readings = Search(words, 0, options, goesBack: true, endsAnywhere: false);
        var analyses = readings.Select((reading, i) =>
        {
            if (i == 0)
                Accept(reading);
            return reading.ToAnalysis(buildsTrees);
        });
        return new ParseResult(Grammar, words, options, analyses);
    }

    internal PhraseTree Parse(IReadOnlyList<string> words, QueryOptions? options)
    {
        using var parser = new Parser(_memory, words, 0, options);
        var tree = parser.Parse();
        _memory = tree.Concept is null ? _memory with { Frames = tree.Memory.Frames } : tree.Memory;
        return tree;
    }

    internal IEnumerable<PhraseTree> Search(
        IReadOnlyList<string> words,
        int position,
        QueryOptions? options,
        bool goesBack,
        bool endsAnywhere)
    {
        var memory = _memory.Copy(new FrameCopier());
        return Run();

        IEnumerable<PhraseTree> Run()
        {
            using var parser = new Parser(memory.Copy(new FrameCopier()), words, position, options);
            foreach (var tree in parser.Budget.Timed(parser.Search(goesBack, endsAnywhere)))
                yield return tree;
        }
    }
}
