using System.Runtime.InteropServices;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>
/// Unicode's normalization form C, which gives one spelling to all texts that are canonically equivalent.
/// <see cref="string.Normalize()"/> needs ICU, which some systems lack and which takes longer to load than most runs of the tool.
/// </summary>
internal static class FormC
{
    private const char FirstUnstable = '\u0300';

    /// <summary>Whether form C may move the character, take it apart, or join it to the one before it.</summary>
    public static bool IsUnstable(int code) =>
        code >= FirstUnstable && code < NormalizationTable.Unstable.Length && NormalizationTable.Unstable[code];

    public static bool Holds(string text) => Of(text) == text;

    public static string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstUnstable, char.MaxValue))
            return text;
        StringBuilder? result = null;
        var (copied, start) = (0, 0);
        for (var i = 0; i < text.Length;)
        {
            // Only a stable character with the unstable ones after it can change.
            var end = EndOfUnstable(text, i);
            if (end == i)
            {
                start = i;
                i += CodePoints.Width(CodePoints.At(text, i));
                continue;
            }
            result ??= new StringBuilder(text.Length);
            result.Append(text.AsSpan(copied..start));
            AppendNormalized(text[start..end], result);
            copied = i = end;
        }
        return result is null ? text : result.Append(text.AsSpan(copied)).ToString();
    }

    private static int EndOfUnstable(string text, int index)
    {
        while (index < text.Length && IsUnstable(CodePoints.At(text, index)))
            index += CodePoints.Width(CodePoints.At(text, index));
        return index;
    }

    private static void AppendNormalized(string segment, StringBuilder result)
    {
        var table = NormalizationTable.Instance;
        var codes = new List<int>();
        foreach (var code in CodePoints.Each(segment))
            table.Decompose(code, codes);
        OrderMarks(codes, table);
        foreach (var code in Composed(codes, table))
            result.AppendCode(code);
    }

    private static void OrderMarks(List<int> codes, NormalizationTable table)
    {
        for (int start = 0, end; start < codes.Count; start = end + 1)
        {
            end = start;
            while (end < codes.Count && table.CombiningClass(codes[end]) != 0)
                end++;
            if (end - start > 1)
                codes[start..end].OrderBy(table.CombiningClass).ToArray().CopyTo(CollectionsMarshal.AsSpan(codes)[start..]);
        }
    }

    /// <summary>A character joins the last starter, unless one between them has its combining class or a higher one.</summary>
    private static List<int> Composed(List<int> codes, NormalizationTable table)
    {
        var composed = new List<int>(codes.Count);
        int? starter = null;
        foreach (var code in codes)
        {
            var ownClass = table.CombiningClass(code);
            if (starter is { } place
                && (place == composed.Count - 1 || table.CombiningClass(composed[^1]) < ownClass)
                && table.Compose(composed[place], code) is { } composite)
            {
                composed[place] = composite;
                continue;
            }
            if (ownClass == 0)
                starter = composed.Count;
            composed.Add(code);
        }
        return composed;
    }
}
