using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>Prolog sees text as Unicode code points, where .NET sees UTF-16 units.</summary>
internal static class CodePoints
{
    public const int Max = 0x10FFFF;

    public static bool IsValid(long code) => code is >= 0 and <= Max and not (>= 0xD800 and <= 0xDFFF);

    public static string ToText(int code) => code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32(code);

    public static void AppendCode(this System.Text.StringBuilder text, int code)
    {
        if (code <= char.MaxValue)
            text.Append((char)code);
        else
            text.Append(char.ConvertFromUtf32(code));
    }

    /// <summary>The UTF-16 index after this many code points. It is outside the text if they are.</summary>
    public static int IndexAfter(ReadOnlySpan<char> text, long count)
    {
        if (count < 0 || count > text.Length)
            return -1;
        if (!HasSurrogate(text[..(int)count]))
            return (int)count;
        var index = 0;
        for (; count > 0 && index < text.Length; count--)
            index += Width(At(text, index));
        return index;
    }

    public static int Width(int code) => code > char.MaxValue ? 2 : 1;

    /// <summary>The code point at a UTF-16 index. A lone surrogate stands for itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At(ReadOnlySpan<char> text, int index) =>
        char.IsHighSurrogate(text[index]) && index + 1 < text.Length && char.IsLowSurrogate(text[index + 1])
            ? char.ConvertToUtf32(text[index], text[index + 1])
            : text[index];

    public static List<int> Of(string text) => [.. Each(text)];

    public static IEnumerable<int> Each(string text)
    {
        for (var i = 0; i < text.Length; i += Width(At(text, i)))
            yield return At(text, i);
    }

    public static int Count(ReadOnlySpan<char> text)
    {
        if (!HasSurrogate(text))
            return text.Length;
        var count = 0;
        for (var i = 0; i < text.Length; i += Width(At(text, i)))
            count++;
        return count;
    }

    /// <summary>The text, or its first code points and an ellipsis.</summary>
    public static string Excerpt(ReadOnlySpan<char> text, int most) =>
        IndexAfter(text, most) is >= 0 and var end && end < text.Length ? $"{text[..end]}..." : text.ToString();

    public static int Compare(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        var same = left.CommonPrefixLength(right);
        return same == left.Length || same == right.Length
            ? left.Length.CompareTo(right.Length)
            : At(left, same).CompareTo(At(right, same));
    }

    public static Term CodeList(string text, Term? tail = null) =>
        Term.List(Of(text).ConvertAll(code => (Term)code), tail);

    public static Term CharList(string text) => Term.List(Of(text).ConvertAll(code => (Term)ToText(code)));

    private static bool HasSurrogate(ReadOnlySpan<char> text) => text.ContainsAnyInRange('\uD800', '\uDFFF');
}
