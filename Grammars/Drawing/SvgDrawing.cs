using System.Security;
using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Draws trees as SVG, one beneath another. The font has a fixed width, so that text can be measured without it.</summary>
internal sealed class SvgDrawing
{
    // In pixels. A character of the usual fixed-width fonts is 0.6 of the font's size wide.
    private const int FontSize = 13, Column = 8, Line = 18, Baseline = 13, Bracket = 6, Gap = 16, Drop = 28, Margin = 12;
    private const int LongestText = 256 << 20;

    private readonly StringBuilder _texts = new();
    private readonly StringBuilder _lines = new();

    public static string Of(IEnumerable<Tree> trees)
    {
        var drawing = new SvgDrawing();
        long width = 0, top = Margin;
        foreach (var tree in trees)
        {
            var levels = TreeLayout.Levels(tree, Measure, Gap);
            width = Math.Max(width, levels[0][0].Span);
            foreach (var level in levels)
                top = drawing.Draw(level, top);
        }
        (width, var height) = (width + (2 * Margin), Math.Max(Margin, top - Drop + Margin));
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" xml:space="preserve">
            <rect width="100%" height="100%" fill="white"/>
            <g transform="translate({Margin})" font-family="'DejaVu Sans Mono', Menlo, 'Liberation Mono', monospace" font-size="{FontSize}">
            <path fill="none" stroke="#555" d="{drawing._lines}"/>
            {drawing._texts}</g>
            </svg>

            """.ReplaceLineEndings("\n");
    }

    private static Placed<Matrix> Measure(Tree node)
    {
        var matrix = Matrix.Of(node);
        var (width, height) = Size(matrix);
        return new(node, matrix, Math.Max(Column, width), height);
    }

    private static int Width(string text) => Column * Matrix.Columns(text);

    private static int NamesWidth(Matrix matrix) => matrix.Rows.Max(row => Width(row.Name)) + Column;

    private static int HeadHeight(Matrix matrix) => matrix.Head == "" ? 0 : Line;

    /// <summary>The head stands above the brackets.</summary>
    private static (int Width, int Height) Size(Matrix matrix)
    {
        if (matrix.Rows.Count == 0)
            return (Width(matrix.Head), Line);
        var values = matrix.Rows.ConvertAll(row => Size(row.Value));
        return (Math.Max(Width(matrix.Head), (2 * Bracket) + NamesWidth(matrix) + values.Max(value => value.Width)), HeadHeight(matrix) + values.Sum(value => value.Height) + Bracket);
    }

    /// <summary>Gives the top of the next level. Branches start beneath the level's tallest box, so that they cross none.</summary>
    private long Draw(List<Placed<Matrix>> level, long top)
    {
        var bottom = top + level.Max(node => node.Height);
        foreach (var node in level)
        {
            Draw(node.Label, node.X, top, node.Tree.IsWord ? " fill=\"#06c\" font-style=\"italic\"" : " font-weight=\"bold\"");
            if (node.Children.Count > 0 && top + node.Height < bottom)
                _lines.Append(null, $"M{node.Centre} {top + node.Height}V{bottom}");
            foreach (var child in node.Children)
                _lines.Append(null, $"M{node.Centre} {bottom}L{child.Centre} {bottom + Drop - 1}");
        }
        return _texts.Length > LongestText ? throw new LimitException(LimitKind.Size, "the trees are too many for one picture") : bottom + Drop;
    }

    private void Draw(Matrix matrix, long x, long y, string style = "")
    {
        var (width, height) = Size(matrix);
        Write(matrix.Head, x + ((width - Width(matrix.Head)) / 2), y, style);
        if (matrix.Rows.Count == 0)
            return;
        var (top, bottom) = (y + HeadHeight(matrix) + 1, y + height - 1);
        _lines.Append(null, $"M{x + 4} {top}h-4V{bottom}h4M{x + width - 4} {top}h4V{bottom}h-4");
        y = top - 1 + (Bracket / 2);
        var indent = Bracket + NamesWidth(matrix);
        foreach (var (name, value) in matrix.Rows)
        {
            Write(name, x + Bracket, y, " fill=\"#555\"");
            Draw(value, x + indent, y);
            y += Size(value).Height;
        }
    }

    private void Write(string text, long x, long y, string style)
    {
        if (Width(text) > 0)
            _texts.Append(null, $"<text x=\"{x}\" y=\"{y + Baseline}\" textLength=\"{Width(text)}\"{style}>{SecurityElement.Escape(text)}</text>\n");
    }
}
