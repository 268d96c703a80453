using System.Collections;

namespace LogicNlp.Grammars;

/// <summary>The analyses of a sentence. They are found as they are asked for, and again on each enumeration.</summary>
/// <param name="words">The words that were parsed.</param>
/// <param name="analyses">The analyses, lazily.</param>
/// <param name="count">Counts them without listing them, if the formalism can.</param>
public sealed class ParseResult(IReadOnlyList<string> words, IEnumerable<Analysis> analyses, Func<AnalysisCount>? count = null)
    : IEnumerable<Analysis>
{
    /// <summary>The words that were parsed.</summary>
    public IReadOnlyList<string> Words { get; } = words;

    /// <summary>Counts the analyses. A chart counts them in its forest, so even billions take no time.</summary>
    public AnalysisCount CountAll() => count?.Invoke() ?? analyses.LongCount();

    /// <inheritdoc/>
    public IEnumerator<Analysis> GetEnumerator() => analyses.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
