using System.Text.RegularExpressions;
using Match = System.Text.RegularExpressions.Match;

namespace LogicNlp.Grammars;

/// <summary>A regular expression from a user's grammar, which may not take for ever.</summary>
/// <exception cref="ArgumentException">The pattern is malformed.</exception>
internal sealed class UserPattern(string pattern)
{
    private readonly Regex _regex = new(pattern, RegexOptions.CultureInvariant, TimeSpan.FromSeconds(1));

    public string Text => pattern;

    public Match Match(string word) => Within(word, _regex.Match);

    public string Replace(string word, string replacement) => Within(word, text => _regex.Replace(text, replacement));

    private T Within<T>(string word, Func<string, T> work)
    {
        try
        {
            return work(word);
        }
        catch (RegexMatchTimeoutException)
        {
            throw new LimitException(LimitKind.Time, $"the pattern {Phrases.Quote(pattern)} takes too long on {Phrases.Quote(word)}");
        }
    }
}
