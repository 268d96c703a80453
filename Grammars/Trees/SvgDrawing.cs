using static LogicNlp.Grammars.SvgCanvas;

namespace LogicNlp.Grammars;

/// <summary>Draws trees as SVG, one beneath another.</summary>
internal sealed class SvgDrawing
{
    private const int Bracket = 6, Gap = 16, Drop = 28;

    private readonly SvgCanvas _canvas = new();

    public static string Of(IEnumerable<Tree> trees)
    {
        var drawing = new SvgDrawing();
        long width = 0, top = 0;
        foreach (var levels in trees.Select(tree => TreeLayout.Levels(tree, Measure, Gap, IsRightToLeft(tree))))
        {
            width = Math.Max(width, levels[0][0].Span);
            foreach (var level in levels)
                top = drawing.Draw(level, top);
        }
        return drawing._canvas.Finish(width, top - Drop);
    }

    /// <summary>As Unicode does for a paragraph, this goes by the first letter of the words.</summary>
    private static bool IsRightToLeft(Tree tree)
    {
        var first = tree.Leaves().SelectMany(word => word.Label.EnumerateRunes()).FirstOrDefault(System.Text.Rune.IsLetter).Value;
        return first is (>= 0x590 and <= 0x8FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFF)
            or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF);
    }

    private static Placed<Matrix> Measure(Tree node)
    {
        var matrix = Matrix.Of(node);
        var (width, height) = Size(matrix);
        return new(node, matrix, Math.Max(Column, width), height);
    }

    private static int NamesWidth(Matrix matrix) => matrix.Rows.Max(row => Width(row.Name)) + Column;

    private static int HeadHeight(Matrix matrix) => matrix.Head == "" ? 0 : LineHeight;

    /// <summary>The head stands above the brackets.</summary>
    private static (int Width, int Height) Size(Matrix matrix)
    {
        if (matrix.Rows.Count == 0)
            return (Width(matrix.Head), LineHeight);
        var values = matrix.Rows.ConvertAll(row => Size(row.Value));
        return (
            Math.Max(Width(matrix.Head), (2 * Bracket) + NamesWidth(matrix) + values.Max(value => value.Width)),
            HeadHeight(matrix) + values.Sum(value => value.Height) + Bracket);
    }

    /// <summary>Gives the top of the next level. Branches start beneath the level's tallest box, so that they cross none.</summary>
    private long Draw(List<Placed<Matrix>> level, long top)
    {
        var bottom = top + level.Max(node => node.Height);
        foreach (var node in level)
        {
            Draw(node.Label, node.X, top, node.Tree.IsWord ? " fill=\"#06c\" font-style=\"italic\"" : " font-weight=\"bold\"");
            if (node.Children.Count > 0 && top + node.Height < bottom)
                _canvas.Line($"M{node.Centre} {top + node.Height}V{bottom}");
            foreach (var child in node.Children)
                _canvas.Line($"M{node.Centre} {bottom}L{child.Centre} {bottom + Drop - 1}");
        }
        return bottom + Drop;
    }

    private void Draw(Matrix matrix, long x, long y, string style = "")
    {
        var (width, height) = Size(matrix);
        _canvas.Write(matrix.Head, x + ((width - Width(matrix.Head)) / 2), y, style);
        if (matrix.Rows.Count == 0)
            return;
        var (top, bottom) = (y + HeadHeight(matrix) + 1, y + height - 1);
        _canvas.Line($"M{x + 4} {top}h-4V{bottom}h4M{x + width - 4} {top}h4V{bottom}h-4");
        y = top - 1 + (Bracket / 2);
        var indent = Bracket + NamesWidth(matrix);
        foreach (var (name, value) in matrix.Rows)
        {
            _canvas.Write(name, x + Bracket, y, " fill=\"#555\"");
            Draw(value, x + indent, y);
            y += Size(value).Height;
        }
    }
}
