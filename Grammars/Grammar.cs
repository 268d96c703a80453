namespace LogicNlp.Grammars;

/// <summary>
/// What every formalism offers: from a position in the input, the analyses that start there, each with
/// its end, a term and a tree. A grammar is immutable, and safe to share between threads.
/// </summary>
public abstract class Grammar
{
    /// <summary>The words that the grammar names, in no particular order.</summary>
    public abstract IEnumerable<string> Vocabulary { get; }

    /// <summary>Whether the word, exactly as written, can occur in a sentence of the grammar.</summary>
    public abstract bool Knows(string word);

    /// <summary>The same rules with another start category, written in the formalism's own notation.</summary>
    /// <exception cref="SourceException">The text is malformed, or names nothing in the grammar.</exception>
    public abstract Grammar WithStart(string start);

    /// <summary>Lazily gives each analysis that starts at the position, wherever it ends.</summary>
    public abstract IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null);

    /// <summary>Gives the analyses of the whole of the words, which are taken as they stand.</summary>
    public virtual ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null) =>
        new(this, words, options, Match(words, 0, options).Where(analysis => analysis.End == words.Count));

    /// <summary>Splits a sentence into words, as <see cref="Split"/> does, and gives its analyses.</summary>
    public ParseResult Parse(string sentence, ParseOptions? options = null) =>
        Parse(Split(sentence, options?.Exact ?? false), options);

    /// <summary>
    /// Splits a sentence at white space. Unless <paramref name="exact"/>, an unknown word is tried again in another
    /// letter case and with its outer punctuation split off, and unknown punctuation at the end is dropped.
    /// </summary>
    public virtual IReadOnlyList<string> Split(string sentence, bool exact = false) =>
        exact ? Words.Split(sentence) : Words.Fit(sentence, Knows);

    /// <summary>What can come after these words. It is empty if no sentence begins so.</summary>
    public Expectation Expect(IReadOnlyList<string> words, ParseOptions? options = null) =>
        FindObstacle(words, options ?? ParseOptions.Default) is var obstacle && obstacle.Position >= words.Count
            ? obstacle.Expected
            : new Expectation([]);

    /// <summary>
    /// The words to offer someone who has typed this much: after a space, all that can come next,
    /// and otherwise those that the last word could become.
    /// </summary>
    public IReadOnlyList<string> Complete(string typed, ParseOptions? options = null)
    {
        var start = typed.Length - typed.Reverse().TakeWhile(c => !char.IsWhiteSpace(c)).Count();
        var words =
            options?.Exact == true ? Words.Split(typed[..start]) : (IReadOnlyList<string>)Words.Fit(typed[..start], Knows, isWhole: false);
        return [.. Expect(words, options).Words.Where(word => word.StartsWith(typed[start..], StringComparison.OrdinalIgnoreCase))];
    }

    /// <summary>
    /// Lazily gives the grammar's sentences, each once and the shortest first; or at random. Every one of them parses.
    /// The sequence ends if the language is finite.
    /// </summary>
    public abstract IEnumerable<IReadOnlyList<string>> Generate(GenerationOptions? options = null);

    /// <summary>Looks for what is undefined, unreachable, unproductive or cyclic.</summary>
    public abstract IReadOnlyList<Diagnostic> Check();

    /// <summary>The same grammar for another system.</summary>
    /// <exception cref="SourceException">The format cannot express some rule.</exception>
    public abstract string Export(ExportFormat format);

    private protected static SourceException NoPicture(string source) =>
        new(new Diagnostic(Severity.Error, "only a network can be drawn", source));

    internal ParseFailure Explain(IReadOnlyList<string> words, ParseOptions? options) =>
        new(this, words, FindObstacle(words, options ?? ParseOptions.Default));

    internal Obstacle ObstacleIn(IReadOnlyList<string> words, ParseOptions options) => FindObstacle(words, options);

    /// <summary>Finds how many of the words begin some sentence, and what could follow those. Explanations and completion rest on it.</summary>
    protected abstract Obstacle FindObstacle(IReadOnlyList<string> words, ParseOptions options);
}
