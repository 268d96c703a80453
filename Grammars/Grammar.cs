namespace LogicNlp.Grammars;

/// <summary>
/// What every formalism offers: from a position in the input, the analyses that start there, each with
/// its end, a term and a tree. A grammar is immutable, and safe to share between threads.
/// </summary>
public abstract class Grammar
{
    /// <summary>Whether the word, exactly as written, can occur in a sentence of the grammar.</summary>
    public abstract bool Knows(string word);

    /// <summary>The same rules with another start category, written in the formalism's own notation.</summary>
    /// <exception cref="SourceException">The text is malformed, or names nothing in the grammar.</exception>
    public abstract Grammar WithStart(string start);

    /// <summary>Lazily gives each analysis that starts at the position, wherever it ends.</summary>
    public abstract IEnumerable<Analysis> Match(IReadOnlyList<string> words, int position, ParseOptions? options = null);

    /// <summary>Gives the analyses of the whole of the words, which are taken as they stand.</summary>
    public virtual ParseResult Parse(IReadOnlyList<string> words, ParseOptions? options = null) =>
        new(words, Match(words, 0, options).Where(analysis => analysis.End == words.Count));

    /// <summary>Splits a sentence into words, as <see cref="Split"/> does, and gives its analyses.</summary>
    public ParseResult Parse(string sentence, ParseOptions? options = null) =>
        Parse(Split(sentence, options?.Exact ?? false), options);

    /// <summary>
    /// Splits a sentence at white space. Unless <paramref name="exact"/>, an unknown word is tried again in another
    /// letter case and with its outer punctuation split off, and unknown punctuation at the end is dropped.
    /// </summary>
    public IReadOnlyList<string> Split(string sentence, bool exact = false) =>
        exact ? Words.Split(sentence) : Words.Fit(sentence, Knows);
}
