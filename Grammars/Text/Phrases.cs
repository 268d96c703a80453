namespace LogicNlp.Grammars;

/// <summary>Pieces of messages.</summary>
internal static class Phrases
{
    /// <summary>A user's word for a message: not too long, and with nothing that a terminal would obey.</summary>
    public static string Quote(string word) => $"`{Excerpt(word, 60)}`";

    public static string Quote(IEnumerable<string> words, int from, int to) => Quote(string.Join(' ', words.Take(from..to)));

    public static string Excerpt(string text, int longest)
    {
        var shown = string.Concat(text.Take(longest).Select(c => char.IsControl(c) && c != '\t' ? $"\\x{(int)c:x2}" : c.ToString()));
        return text.Length > longest ? shown + "..." : shown;
    }

    public static string Or(List<string> choices) =>
        choices.Count == 1 ? choices[0] : $"{string.Join(", ", choices[..^1])} or {choices[^1]}";
}
