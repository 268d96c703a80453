using System.Text.RegularExpressions;

namespace LogicNlp.Grammars;

/// <summary>A user's regular expression, which is tried at one place and for a bounded time.</summary>
internal sealed class TextPattern
{
    private static readonly TimeSpan LongestMatch = TimeSpan.FromSeconds(1);

    private readonly Regex _anchored;

    public TextPattern(string pattern)
    {
        // By itself first, since a stray bracket could pair with those around it.
        _ = new Regex(pattern, RegexOptions.CultureInvariant, LongestMatch);
        _anchored = new Regex($@"\G(?:{pattern})", RegexOptions.CultureInvariant, LongestMatch);
    }

    /// <summary>The length of the match that starts there, or null.</summary>
    public int? LengthAt(ReadOnlySpan<char> text, int start)
    {
        try
        {
            var matches = _anchored.EnumerateMatches(text, start);
            return matches.MoveNext() ? matches.Current.Length : null;
        }
        catch (RegexMatchTimeoutException)
        {
            throw new LimitException(LimitKind.Time, $"a pattern takes too long on {Phrases.Quote(text[start..].ToString())}");
        }
    }
}
