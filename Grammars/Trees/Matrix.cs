using System.Globalization;
using System.Text;

namespace LogicNlp.Grammars;

/// <summary>What a node shows: a text, and for a feature structure its rows.</summary>
internal sealed record Matrix(string Head, List<(string Name, Matrix Value)> Rows)
{
    // Deeper structures are shown on one line.
    private const int DeepestMatrix = 8;

    public static Matrix Of(Tree node)
    {
        if (node.Features is not { } features)
            return new(Printable(node.Label), []);
        var matrix = Of(features.Root, new FeatureWriter(FeatureStyle.Display), 0);
        return matrix with { Head = matrix.Head + node.Note };
    }

    /// <summary>The columns that the text takes in a fixed-width font.</summary>
    public static int Columns(string text) => text.EnumerateRunes().Sum(Columns);

    private static int Columns(Rune rune)
    {
        if (Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format)
            return 0;
        var isWide = rune.Value is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
            or (>= 0xF900 and <= 0xFAFF) or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF00 and <= 0xFF60)
            or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD);
        return isWide ? 2 : 1;
    }

    /// <summary>The head, and a line for each feature, with those of a nested structure indented.</summary>
    public IEnumerable<string> Lines() =>
        Rows.SelectMany(row => row.Value.Lines().Select((line, i) => i == 0 ? $"{row.Name}={line}" : "  " + line)).Prepend(Head);

    private static Matrix Of(FeatureValue value, FeatureWriter writer, int depth)
    {
        if (value is not FeatureList list || depth == DeepestMatrix)
        {
            var text = value switch
            {
                FeatureConstant { IsString: false, Text: "True" } => "+",
                FeatureConstant { IsString: false, Text: "False" } => "-",
                FeatureConstant constant => constant.Text,
                _ => writer.Text(value),
            };
            return new(Printable(text), []);
        }
        var (mark, isFirst) = writer.Mark(list);
        if (!isFirst)
            return new("->" + mark, []);
        var type = list[FeatureName.Type.Text] is { } name ? Of(name, writer, DeepestMatrix).Head : "";
        List<(string, Matrix)> rows =
        [
            .. list
                .Named.Concat(list.Features.Where(feature => feature.Name.Number == FeatureName.Slash.Number))
                .Select(feature =>
                    (
                        feature.Name.Number == FeatureName.Slash.Number ? "SLASH" : Printable(feature.Name.Text),
                        Of(feature.Value, writer, depth + 1))),
        ];
        return new(mark + (type == "" && rows.Count == 0 ? "[]" : type), rows);
    }

    /// <summary>Control characters would command a terminal, and XML has no way to hold them.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));
}
