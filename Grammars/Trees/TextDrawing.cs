using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Draws a tree with box-drawing characters.</summary>
internal sealed class TextDrawing
{
    private const long MostCells = 1 << 26;

    private readonly StringBuilder _text = new();
    private long _column;

    public static string Of(Tree tree)
    {
        var levels = TreeLayout.Levels(tree, Measure, gap: 2);
        if (levels[0][0].Span * levels.Sum(level => level.Max(node => node.Height) + 1L) > MostCells)
            throw new LimitException(LimitKind.Size, "the tree is too large to draw as text");
        var drawing = new TextDrawing();
        levels.ForEach(drawing.Draw);
        return drawing._text.ToString();
    }

    private static Placed<List<string>> Measure(Tree node)
    {
        var lines = Matrix.Of(node).Lines().ToList();

        // An odd width has a middle column, so that a branch to an only child is straight.
        return new(node, lines, lines.Max(Matrix.Columns) | 1, lines.Count);
    }

    private void Draw(List<Placed<List<string>>> level)
    {
        var height = level.Max(node => node.Height);
        for (var row = 0; row < height; row++, EndLine())
        {
            foreach (var node in level)
            {
                if (row < node.Height)
                    Put(row == 0 ? node.Centre - (Matrix.Columns(node.Label[0]) / 2) : node.X, node.Label[row]);
                else if (node.Children.Count > 0)
                    Put(node.Centre, "│");
            }
        }
        var parents = level.FindAll(node => node.Children.Count > 0);
        parents.ForEach(Connect);
        if (parents.Count > 0)
            EndLine();
    }

    private void Connect(Placed<List<string>> node)
    {
        var below = node.Children.Select(child => child.Centre).ToHashSet();
        var (from, to) = (Math.Min(node.Centre, below.Min()), Math.Max(node.Centre, below.Max()));
        for (var x = from; x <= to; x++)
        {
            var (opensLeft, opensRight) = (x > from, x < to);
            var shapes = (opensLeft, opensRight) switch
            {
                (false, false) => "││││",
                (false, true) => " ┌└├",
                (true, false) => " ┐┘┤",
                (true, true) => "─┬┴┼",
            };
            var up = x == node.Centre ? 2 : 0;
            var down = below.Contains(x) ? 1 : 0;
            Put(x, shapes[up + down].ToString());
        }
    }

    private void Put(long column, string text)
    {
        _text.Append(' ', (int)(column - _column)).Append(text);
        _column = column + Matrix.Columns(text);
    }

    private void EndLine()
    {
        _text.Append('\n');
        _column = 0;
    }
}
