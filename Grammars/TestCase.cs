using System.Globalization;
using System.Numerics;

namespace LogicNlp.Grammars;

/// <summary>A line of a test suite: a sentence, and how many analyses it should have.</summary>
/// <param name="Line">Its line in the suite, from 1.</param>
/// <param name="Words">The words, as they stand.</param>
/// <param name="Expected">The exact number of analyses, or null for "at least one".</param>
public sealed record TestCase(int Line, IReadOnlyList<string> Words, AnalysisCount? Expected)
{
    /// <summary>The sentence as it was written, for a grammar that has a tokeniser of its own.</summary>
    private string? Sentence { get; init; }

    /// <summary>
    /// Lazily reads a suite in NLTK's format. A line is <c>COUNT: sentence</c>, <c>true: sentence</c> or
    /// <c>false: sentence</c>; <c>*sentence</c> must not parse, and a bare sentence must. <c>#</c>, <c>%</c> and <c>;</c> start comments.
    /// </summary>
    /// <param name="suite">The text.</param>
    /// <param name="name">What errors call it.</param>
    /// <exception cref="SourceException">A count is malformed.</exception>
    public static IEnumerable<TestCase> ReadAll(TextReader suite, string name)
    {
        foreach (var (text, number) in TextFile.Lines(suite, name))
        {
            var line = text.Trim();
            if (line is ['#' or '%' or ';', ..])
                continue;
            var colon = line.IndexOf(':', StringComparison.Ordinal);
            var label = colon < 0 ? "" : line[..colon].TrimEnd().ToLowerInvariant();
            if (BigInteger.TryParse(label, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
                yield return Case(line[(colon + 1)..], count);
            else if (label is "true" or "false" or "infinite")
            {
                yield return Case(line[(colon + 1)..], label switch
                {
                    "true" => null,
                    "false" => 0,
                    _ => AnalysisCount.Infinite,
                });
            }
            else if (label.Any(char.IsAsciiDigit) && label.All(c => char.IsAsciiDigit(c) || c is '-' or '+' or '.' or ','))
                throw Malformed(text, number, label);
            else
                yield return line[0] == '*' ? Case(line[1..], 0) : Case(line, null);

            TestCase Case(string sentence, AnalysisCount? expected) =>
                new(number, Grammars.Words.Split(sentence), expected) { Sentence = sentence.Trim() };
        }

        SourceException Malformed(string text, int number, string label) => new(new Diagnostic(
            Severity.Error,
            $"expected a count in plain digits, `true` or `false` before the colon, found `{label}`",
            name,
            number,
            text.Length - text.TrimStart().Length + 1,
            text));
    }

    /// <summary>Parses the sentence, and says how the result differs from what was expected; or gives null if it does not.</summary>
    public string? Check(Grammar grammar, ParseOptions? options = null)
    {
        var words = grammar.Tokeniser.IsDefault ? Words : grammar.Split(Sentence ?? string.Join(' ', Words), exact: true);
        var result = grammar.Parse(words, (options ?? ParseOptions.Default) with { BuildTrees = false, Exact = true });
        if (Expected is not { } expected)
            return result.Any() ? null : $"expected a parse, found none ({result.Explain()?.Summary})";
        var found = result.CountAll();
        if (found == expected)
            return null;
        var reason = found.IsZero ? $" ({result.Explain()?.Summary})" : "";
        return $"expected {expected} {(expected == 1 ? "parse" : "parses")}, found {found}{reason}";
    }
}
