using System.Collections;

namespace LogicNlp.Grammars;

/// <summary>The analyses of a sentence. They are found as they are asked for, and again on each enumeration.</summary>
/// <param name="grammar">The grammar.</param>
/// <param name="words">The words that were parsed.</param>
/// <param name="options">The options of the parse.</param>
/// <param name="analyses">The analyses, lazily.</param>
/// <param name="count">Counts them without listing them, if the formalism can.</param>
public sealed class ParseResult(
    Grammar grammar, IReadOnlyList<string> words, ParseOptions? options, IEnumerable<Analysis> analyses, Func<AnalysisCount>? count = null)
    : IEnumerable<Analysis>
{
    /// <summary>The words that were parsed.</summary>
    public IReadOnlyList<string> Words { get; } = words;

    /// <summary>Set by a formalism that knows where it stopped, and need not run again.</summary>
    internal Func<Obstacle>? FindObstacle { get; init; }

    /// <summary>Counts the analyses. A chart counts them in its forest, so even billions take no time.</summary>
    public AnalysisCount CountAll() => count?.Invoke() ?? analyses.LongCount();

    /// <summary>Says where a sentence without an analysis went wrong. For one that has an analysis, gives null.</summary>
    /// <remarks>This runs the grammar several more times, without its output and its C# actions.</remarks>
    public ParseFailure? Explain()
    {
        var failure = new ParseFailure(grammar, Words, grammar.ObstacleIn(Words, options ?? ParseOptions.Default, FindObstacle?.Invoke()));
        return failure is { Found: null, Expected.AllowsEnd: true } ? null : failure;
    }

    /// <inheritdoc/>
    public IEnumerator<Analysis> GetEnumerator() => analyses.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
