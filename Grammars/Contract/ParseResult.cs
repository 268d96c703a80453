using System.Collections;

namespace LogicNlp.Grammars;

/// <summary>
/// The analyses of a sentence, found as they are asked for. The first 64 are kept. An enumeration that needs more than an earlier one
/// found searches again, but no C# action runs twice.
/// </summary>
/// <param name="grammar">The grammar.</param>
/// <param name="words">The words that were parsed.</param>
/// <param name="options">The options of the parse.</param>
/// <param name="analyses">The analyses, lazily.</param>
/// <param name="count">Counts them without listing them, if the formalism can.</param>
public sealed class ParseResult(
    Grammar grammar, IReadOnlyList<string> words, ParseOptions? options, IEnumerable<Analysis> analyses, Func<AnalysisCount>? count = null)
    : IEnumerable<Analysis>
{
    private const int MostKept = 64;
    private const int MostWordsDiagnosed = 100;

    private readonly List<Analysis> _kept = [];

    // How many steps of the search have been taken: one for each analysis, and one that found no more.
    private long _stepsTaken;
    private long? _total;

    /// <summary>The words that were parsed.</summary>
    public IReadOnlyList<string> Words { get; } = words;

    /// <summary>The same, with their values and their places in the text.</summary>
    public IReadOnlyList<InputToken> Tokens => field ??= TokenList.Of(Words).ToTokens();

    /// <summary>Set by a formalism that knows where it stopped, and need not run again.</summary>
    internal Func<Obstacle>? FindObstacle { get; init; }

    internal Lazy<double>? TotalScore { get; init; }

    /// <summary>
    /// For a probabilistic grammar, the natural logarithm of the sentence's probability: the sum over all its analyses, even infinitely
    /// many. It is negative infinity if there are none. Any other grammar gives null.
    /// </summary>
    public double? TotalLogProbability() => TotalScore?.Value;

    /// <summary>Counts the analyses. A chart counts them in its forest, so even billions take no time.</summary>
    public AnalysisCount CountAll()
    {
        if (count is null || _total is not null)
            return _total ?? this.LongCount();
        var counted = Step(count, isReplay: _stepsTaken > 0);
        lock (_kept)
            _stepsTaken = _stepsTaken > 0 ? _stepsTaken : long.MaxValue;
        return counted;
    }

    /// <summary>Says where a sentence without an analysis went wrong. For one that has an analysis, gives null.</summary>
    /// <remarks>This runs the grammar several more times, without its output and its C# actions.</remarks>
    public ParseFailure? Explain()
    {
        var given = options ?? ParseOptions.Default;
        var obstacle = grammar.ObstacleIn(Words, given, FindObstacle?.Invoke());
        var failure = new ParseFailure(grammar, Words, obstacle);
        if (failure is { Found: null, Expected.AllowsEnd: true })
            return null;
        if (failure.UnknownWords.Count > 0 || !grammar.Callees.IsEmpty || Words.Count > MostWordsDiagnosed)
            return failure;
        try
        {
            return new ParseFailure(grammar, Words, grammar.Diagnose(obstacle, Words, given));
        }
        catch (Exception error) when (error is LimitException or PrologException or OperationCanceledException)
        {
            // The plain explanation still holds.
            return failure;
        }
    }

    /// <inheritdoc/>
    public IEnumerator<Analysis> GetEnumerator()
    {
        var given = 0;
        for (; Kept(given) is { } kept; given++)
            yield return kept;
        if (given == _total)
            yield break;
        using var search = analyses.GetEnumerator();
        var moveNext = search.MoveNext;
        for (long index = 0; ; index++)
        {
            var analysis = Step(moveNext, isReplay: index < _stepsTaken) ? Located(search.Current) : null;
            Note(index, analysis);
            if (analysis is null)
                yield break;
            if (index >= given)
                yield return analysis;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static T Step<T>(Func<T> work, bool isReplay)
    {
        var wasReplaying = HostCalls.IsReplaying;
        HostCalls.IsReplaying |= isReplay;
        try
        {
            return work();
        }
        finally
        {
            HostCalls.IsReplaying = wasReplaying;
        }
    }

    private Analysis Located(Analysis analysis) => Words is TokenList tokens ? analysis.In(tokens) : analysis;

    private Analysis? Kept(int index)
    {
        lock (_kept)
            return _kept.ElementAtOrDefault(index);
    }

    private void Note(long index, Analysis? analysis)
    {
        lock (_kept)
        {
            _stepsTaken = Math.Max(_stepsTaken, index + 1);
            if (analysis is null)
                _total = index;
            else if (index == _kept.Count && index < MostKept)
                _kept.Add(analysis);
        }
    }
}
