namespace LogicNlp.Grammars;

/// <summary>Turns a sentence as people type it into the words that a grammar knows.</summary>
internal static class Words
{
    // More marks than this on one side of a word are not tried as part of it, which bounds the search.
    private const int MostMarksKept = 3;

    public static string[] Split(string sentence) => FormC.Of(sentence).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether a sentence can hold this text as one word.</summary>
    internal static bool IsOne(string text) => Split(text) is [var only] && only == text;

    public static List<string> Fit(string sentence, Func<string, bool> knows, bool isWhole = true)
    {
        var words = new List<string>();
        foreach (var chunk in Split(sentence))
        {
            if (InKnownCase(chunk, knows) is { } known)
                words.Add(known);
            else
                SplitMarks(chunk, knows, words);
        }
        while (isWhole && words.Count > 0 && words[^1].All(char.IsPunctuation) && !knows(words[^1]))
            words.RemoveAt(words.Count - 1);
        return words;
    }

    /// <summary>Prefers the known word that keeps the most marks, such as "p.m." in "(p.m.)".</summary>
    private static void SplitMarks(string chunk, Func<string, bool> knows, List<string> words)
    {
        var start = chunk.TakeWhile(char.IsPunctuation).Count();
        var end = chunk.Length - chunk[start..].Reverse().TakeWhile(char.IsPunctuation).Count();
        var best = (Start: start, End: end, Word: chunk[start..end]);
        for (var from = start; from >= Math.Max(0, start - MostMarksKept); from--)
        {
            for (var to = end; to <= Math.Min(chunk.Length, end + MostMarksKept); to++)
            {
                if (to - from >= best.Word.Length && to > from && InKnownCase(chunk[from..to], knows) is { } known)
                    best = (from, to, known);
            }
        }
        words.AddRange(chunk[..best.Start].Select(char.ToString));
        if (best.Word.Length > 0)
            words.Add(best.Word);
        words.AddRange(chunk[best.End..].Select(char.ToString));
    }

    public static string? InKnownCase(string word, Func<string, bool> knows)
    {
        if (knows(word))
            return word;
        return LetterCase.Variants(word).FirstOrDefault(knows)
            ?? (word.Contains('’', StringComparison.Ordinal) ? InKnownCase(word.Replace('’', '\''), knows) : null);
    }
}
