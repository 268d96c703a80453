namespace LogicNlp.Logic;

/// <summary>Korean syllables, which Unicode composes and names by arithmetic.</summary>
internal static class Hangul
{
    private const int FirstSyllable = 0xAC00;
    private const int LeadCount = 19;
    private const int VowelCount = 21;

    /// <summary>The first of the tails is to have none.</summary>
    private const int TailCount = 28;

    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int NoTail = 0x11A7;

    /// <summary>A lead with a vowel, or an open syllable with a tail; or null.</summary>
    public static int? Compose(int first, int second) => (first, second) switch
    {
        ( >= FirstLead and < FirstLead + LeadCount, >= FirstVowel and < FirstVowel + VowelCount) =>
            Syllable(first - FirstLead, second - FirstVowel, 0),
        ( >= FirstSyllable and < FirstSyllable + (LeadCount * VowelCount * TailCount), > NoTail and < NoTail + TailCount)
            when (first - FirstSyllable) % TailCount == 0 => first + second - NoTail,
        _ => null,
    };

    public static int Syllable(int lead, int vowel, int tail) => FirstSyllable + (((lead * VowelCount) + vowel) * TailCount) + tail;
}
