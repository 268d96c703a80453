namespace LogicNlp.Grammars;

/// <summary>The other ways in which a word may be written in a grammar, whatever its language.</summary>
internal static class LetterCase
{
    /// <summary>In lower case, capitalised and in capitals: first by the rules that most languages share, then by those of some.</summary>
    public static IEnumerable<string> Variants(string word)
    {
        var lower = word.ToLowerInvariant();
        string[] common = [lower, Capitalised(lower, ToUpper), ToUpper(word)];
        return common.Concat(Special(word)).Select(FormC.Of).Where(variant => variant != word).Distinct();
    }

    private static IEnumerable<string> Special(string word)
    {
        // Turkish and Azeri have a dotted and a dotless i in both cases. A German ß in capitals is SS.
        var (plain, turkish) = (ToLower(word.Replace('İ', 'i')), ToLower(word.Replace('İ', 'i').Replace('I', 'ı')));
        var german = ToLower(word.Replace("SS", "ß", StringComparison.Ordinal));
        foreach (var lower in (string[])[plain, turkish, german])
        {
            yield return lower;
            yield return Capitalised(lower, ToUpper);
            yield return Capitalised(lower, ToTurkishUpper);
        }
        yield return ToTurkishUpper(word);
        yield return ToUpper(word.Replace("ß", "SS", StringComparison.Ordinal));
    }

    private static string ToUpper(string text) => text.ToUpperInvariant();

    private static string ToTurkishUpper(string text) => ToUpper(text.Replace('i', 'İ').Replace('ı', 'I'));

    /// <summary>A Greek capital sigma at the end of a word becomes the final one.</summary>
    private static string ToLower(string text)
    {
        var lower = text.ToLowerInvariant().ToCharArray();
        for (var i = 1; i < text.Length; i++)
        {
            var endsWord = i + 1 == text.Length || !char.IsLetter(text[i + 1]);
            if (text[i] == 'Σ' && endsWord && Characters.IsAlphanumeric(text[i - 1]))
                lower[i] = 'ς';
        }
        return new string(lower);
    }

    private static string Capitalised(string lower, Func<string, string> toUpper)
    {
        var first = lower == "" ? 0 : CodePoints.Width(CodePoints.At(lower, 0));
        return toUpper(lower[..first]) + lower[first..];
    }
}
