namespace LogicNlp.Grammars;

/// <summary>Where words end, in scripts with spaces and without.</summary>
internal static class Scripts
{
    /// <summary>Whether the character is of Thai, Lao, Tibetan, Myanmar, Khmer, kana or Han.</summary>
    public static bool HasNoSpaces(ReadOnlySpan<char> text, int index) => index < text.Length && CodePoints.At(text, index)
        is (>= 0x0E00 and <= 0x109F) or (>= 0x1780 and <= 0x17FF) or 0x3005 or (>= 0x3040 and <= 0x30FF) or (>= 0x3400 and <= 0x9FFF)
        or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF66 and <= 0xFF9F) or (>= 0x20000 and <= 0x3FFFF);

    /// <summary>Whether the character can be part of a word that has spaces around it.</summary>
    public static bool IsSpacedLetter(ReadOnlySpan<char> text, int index) =>
        Literals.IsWordCharacter(text, index) && !HasNoSpaces(text, index);

    /// <summary>Whether the characters before and at the index belong to one word.</summary>
    public static bool IsInsideWord(ReadOnlySpan<char> text, int index) =>
        index > 0 && IsSpacedLetter(text, index) && IsSpacedLetter(text, Previous(text, index));

    public static int Previous(ReadOnlySpan<char> text, int index) =>
        index > 1 && char.IsSurrogatePair(text[index - 2], text[index - 1]) ? index - 2 : index - 1;
}
