namespace LogicNlp.Grammars;

/// <summary>How far a text agrees with a name that may have several words. Any run of white space counts as one space.</summary>
/// <param name="TextLength">How much of the text agrees.</param>
/// <param name="NameLength">How much of the name does.</param>
internal readonly record struct NameMatch(int TextLength, int NameLength)
{
    public static NameMatch Of(ReadOnlySpan<char> text, ReadOnlySpan<char> name, bool ignoresCase)
    {
        var (read, matched) = (0, 0);
        while (read < text.Length && matched < name.Length)
        {
            if (char.IsWhiteSpace(text[read]) && char.IsWhiteSpace(name[matched]))
            {
                (read, matched) = (text.Length - text[read..].TrimStart().Length, name.Length - name[matched..].TrimStart().Length);
                continue;
            }
            var (typedLength, wantedLength) = (LetterLength(text[read..]), LetterLength(name[matched..]));
            if (!AreAlike(text.Slice(read, typedLength), name.Slice(matched, wantedLength), ignoresCase))
                break;
            (read, matched) = (read + typedLength, matched + wantedLength);
        }
        return new NameMatch(read, matched);
    }

    public static char Fold(char character) => character switch
    {
        '’' => '\'',
        'ς' => 'σ',
        'İ' => 'i',
        _ => char.ToLowerInvariant(character),
    };

    /// <summary>The length of the first code point, with the marks that form C could join to it.</summary>
    public static int LetterLength(ReadOnlySpan<char> text)
    {
        var length = CodePoints.Width(CodePoints.At(text, 0));
        while (length < text.Length && FormC.IsUnstable(CodePoints.At(text, length)))
            length += CodePoints.Width(CodePoints.At(text, length));
        return length;
    }

    private static bool AreAlike(ReadOnlySpan<char> left, ReadOnlySpan<char> right, bool ignoresCase)
    {
        if (left.Length > 1 || right.Length > 1)
        {
            var comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            return FormC.Of(left.ToString()).Equals(FormC.Of(right.ToString()), comparison);
        }
        return left[0] == right[0] || (ignoresCase && Fold(left[0]) == Fold(right[0]));
    }
}
