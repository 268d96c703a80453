namespace LogicNlp.Grammars;

/// <summary>Words as people type them.</summary>
internal static class Words
{
    public static string[] Split(string sentence) => FormC.Of(sentence).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether a sentence can hold this text as one word.</summary>
    internal static bool IsOne(string text) => Split(text) is [var only] && only == text;

    public static string? InKnownCase(string word, Func<string, bool> knows)
    {
        if (knows(word))
            return word;
        return LetterCase.Variants(word).FirstOrDefault(knows)
            ?? (word.Contains('’', StringComparison.Ordinal) ? InKnownCase(word.Replace('’', '\''), knows) : null);
    }
}
