namespace LogicNlp.Grammars;

/// <summary>
/// What every formalism offers: from a position in the input, the analyses that start there, each with
/// its end, a term and a tree. A grammar is immutable, and safe to share between threads.
/// </summary>
public abstract class Grammar
{
    /// <summary>The words that the grammar names, with those of the grammars that it calls, in no particular order.</summary>
    public IEnumerable<string> Vocabulary => Callees.All.Aggregate(OwnWords, (words, callee) => words.Union(callee.Grammar.Vocabulary));

    /// <summary>How it cuts a text into tokens. See <see cref="GrammarExtensions.WithTokeniser"/>.</summary>
    public Tokeniser Tokeniser { get; private protected set; } = Tokeniser.Default;

    internal virtual Callees Callees => Callees.None;

    /// <summary>Whether its rules see the characters of the words.</summary>
    internal virtual bool ReadsCharacters => false;

    /// <summary>Whether some rule takes names or text that it does not list.</summary>
    internal virtual bool TakesFreeText => false;

    internal virtual KnownWords KnownWords => field ??= new KnownWords(IsSpelling, () => Vocabulary);

    /// <summary>Whether it tries its callees at every word, wanted there or not.</summary>
    internal virtual bool IsBottomUp => false;

    /// <summary>The words that its own rules name.</summary>
    protected abstract IEnumerable<string> OwnWords { get; }

    /// <summary>Whether the word, exactly as written, can occur in a sentence of the grammar.</summary>
    public bool Knows(string word) => IsOwnWord(word) || Array.Exists(Callees.All, callee => callee.Grammar.Knows(word));

    /// <summary>The same rules with another start category, written in the formalism's own notation.</summary>
    /// <exception cref="SourceException">The text is malformed, or names nothing in the grammar.</exception>
    public abstract Grammar WithStart(string start);

    /// <summary>Lazily gives each analysis that starts at the position, wherever it ends.</summary>
    public abstract IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null);

    /// <summary>
    /// Likewise, those whose value unifies with the one that is wanted. A DCG starts with it, so its goals see its bindings.
    /// A value with features is also matched by <c>features([Name = Value, ...])</c>, whatever others it has.
    /// </summary>
    public virtual IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, Term wanted, ParseOptions? options = null) =>
        Match(words, position, options).Where(analysis => Unified(OpenPattern.View(analysis.Value, wanted), wanted, wanted) is not null);

    /// <summary>Gives the analyses of the whole of the words, which are taken as they stand.</summary>
    public virtual ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null) =>
        new(this, words, options, Match(words, 0, options).Where(analysis => analysis.End == words.Count));

    /// <summary>Splits a sentence into words, as <see cref="Split"/> does, and gives its analyses.</summary>
    public ParseResult Parse(string sentence, ParseOptions? options = null) => Parse(Read(sentence, options?.Exact ?? false), options);

    /// <summary>
    /// Splits a sentence by the <see cref="Tokeniser"/>. The default one splits at white space. Unless <paramref name="exact"/>, it tries
    /// an unknown word again in another letter case and with its outer punctuation split off, and drops unknown punctuation at the end.
    /// </summary>
    public virtual IReadOnlyList<string> Split(string sentence, bool exact = false) => Tokeniser.Read(sentence, KnownWords, exact);

    /// <summary>The words that <see cref="Split"/> gives, with their values and their places in the text.</summary>
    public IReadOnlyList<InputToken> Tokenise(string text, bool exact = false) => Read(text, exact).ToTokens();

    /// <summary>What can come after these words. It is empty if no sentence begins so.</summary>
    public Expectation Expect(IReadOnlyList<string> words, ParseOptions? options = null) =>
        ObstacleIn(words, options ?? ParseOptions.Default) is var obstacle && obstacle.Position >= words.Count
            ? obstacle.Expected
            : new Expectation([]);

    /// <summary>
    /// The words to offer someone who has typed this much: after a space, all that can come next,
    /// and otherwise those that the last word could become.
    /// </summary>
    public IReadOnlyList<string> Complete(string typed, ParseOptions? options = null) =>
        [.. Completions(typed, null, options).Select(completion => completion.Text).Distinct()];

    /// <summary>Likewise, each with what it replaces.</summary>
    /// <param name="text">All that has been typed.</param>
    /// <param name="caret">The index at which the person is typing; by default, the end.</param>
    /// <param name="options">The limits of each time that the grammar is asked, which is up to five.</param>
    public IReadOnlyList<Completion> Completions(string text, int? caret = null, ParseOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)(caret ?? 0), (uint)text.Length, nameof(caret));
        return new Completer(this, text, caret ?? text.Length, options ?? ParseOptions.Default).Run();
    }

    /// <summary>
    /// Lazily gives the grammar's sentences, each once and the shortest first; or at random. Every one of them parses.
    /// The sequence ends if the language is finite.
    /// </summary>
    public abstract IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null);

    /// <summary>Lazily puts a value, such as an analysis has, into words.</summary>
    /// <remarks>A network or a chart tries all its sentences in turn, so without a limit it may never end.</remarks>
    /// <exception cref="PrologException">Phrases, ENCODING rules or a language cannot express it.</exception>
    public virtual IEnumerable<string> Express(Term meaning, QueryOptions? options = null)
    {
        var budget = Budget.Of(options);
        return budget.Timed(
            from words in Generate(new GenerationOptions { Within = budget })
            where Match(words, 0, meaning, new ParseOptions { Within = budget }).Any(analysis => analysis.End == words.Count)
            select string.Join(Tokeniser.KeepsSpace ? "" : " ", words));
    }

    /// <summary>Looks for what is undefined, unreachable, unproductive or cyclic.</summary>
    public abstract IReadOnlyList<Diagnostic> Check();

    /// <summary>The same grammar for another system.</summary>
    /// <exception cref="SourceException">The format cannot express some rule.</exception>
    public abstract string Export(ExportFormat format);

    private protected static SourceException NoPicture(string source) =>
        new(new Diagnostic(Severity.Error, "only a network can be drawn", source));

    /// <summary>The result as it is once the other two are unified, or null if they cannot be.</summary>
    private protected static Term? Unified(Term left, Term right, Term result)
    {
        using var unifier = new Unifier();
        return unifier.Unify(left, right) ? unifier.Resolve(result) : null;
    }

    /// <summary>The options of a parse that runs as Prolog, whose callees need the words as they were written.</summary>
    private protected ParseOptions For(IReadOnlyList<string> words, ParseOptions? options) =>
        Callees.IsEmpty ? options ?? ParseOptions.Default : (options ?? ParseOptions.Default) with { Words = words };

    /// <summary>A rule that calls another grammar cannot be run backwards, or written for another system.</summary>
    private protected void RefuseCallees(string source, string what)
    {
        if (Callees.All is [var first, ..])
            throw new SourceException(new Diagnostic(Severity.Error, $"a grammar that calls another, here {first.Name}, {what}", source));
    }

    /// <summary>Gives a grammar that was made from this one its tokeniser.</summary>
    private protected TGrammar Derived<TGrammar>(TGrammar other)
        where TGrammar : Grammar
    {
        other.Tokeniser = Tokeniser;
        return other;
    }

    internal Grammar CopyWith(Tokeniser tokeniser)
    {
        var copy = (Grammar)MemberwiseClone();
        copy.Tokeniser = tokeniser;
        return copy;
    }

    internal TokenList Read(string text, bool exact)
    {
        var words = Split(text, exact);
        if (words is TokenList tokens)
            return tokens;

        // A formalism that splits in its own way may keep a word's punctuation on it.
        var (chunks, fitted) = (Tokeniser.Read(text, KnownWords, isExact: true), Tokeniser.Read(text, KnownWords, exact, isPartial: true));
        return (words.Except(fitted, StringComparer.OrdinalIgnoreCase).Any() ? chunks : fitted).Locate(words);
    }

    /// <summary>The tokens of a text that is still being typed.</summary>
    internal TokenList ReadStart(string text, bool exact) => Tokeniser.Read(text, KnownWords, exact, isPartial: true);

    /// <summary>The words of the names in collections that may change, as they are now.</summary>
    internal virtual IEnumerable<string> LiveWords() => [];

    internal Obstacle ObstacleIn(IReadOnlyList<string> words, ParseOptions options, Obstacle? own = null) =>
        CalleeObstacles.Join(this, own ?? FindObstacle(words, options), words, options);

    /// <summary>Adds what takes a further search to find, such as clashes. Completion does without it.</summary>
    internal virtual Obstacle Diagnose(Obstacle obstacle, IReadOnlyList<string> words, ParseOptions options) => obstacle;

    /// <summary>Whether its own rules can take the word, exactly as written.</summary>
    protected abstract bool IsOwnWord(string word);

    /// <summary>
    /// Finds how many of the words begin some sentence, and what could follow those. Explanations and completion rest on it.
    /// </summary>
    protected abstract Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options);

    // A callee may know words in any case, or any word at all, which must not keep them from its caller.
    private protected bool IsSpelling(string word) => IsOwnWord(word) || Array.Exists(Callees.All, callee => callee.Names(word));
}
