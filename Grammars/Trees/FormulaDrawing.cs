using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Draws formulas, with their discourse representation structures as boxes.</summary>
public static class FormulaDrawing
{
    private const int Padding = 2;
    private const long MostCells = 1 << 24;

    /// <summary>A drawing in lines of text, for a terminal.</summary>
    /// <exception cref="LimitException">It would take tens of millions of characters.</exception>
    public static string ToDrawing(this Formula formula)
    {
        var figure = Lay(formula.Body);
        var text = new StringBuilder();
        foreach (var row in figure.Texts.Concat(figure.Boxes.SelectMany(Outline)).GroupBy(each => each.Y).OrderBy(row => row.Key))
        {
            var column = 0;
            foreach (var (x, _, piece) in row.OrderBy(each => each.X))
            {
                text.Append(' ', x - column).Append(piece);
                column = x + Matrix.Columns(piece);
            }
            text.Append('\n');
        }
        return text.ToString();
    }

    /// <summary>An SVG picture.</summary>
    /// <exception cref="LimitException">It would be far too large to look at.</exception>
    public static string ToSvg(this Formula formula) => ToSvg([formula]);

    /// <summary>Several formulas in one SVG picture, one beneath another.</summary>
    /// <exception cref="LimitException">It would be far too large to look at.</exception>
    public static string ToSvg(IEnumerable<Formula> formulas)
    {
        const int column = SvgCanvas.Column, row = SvgCanvas.LineHeight;
        var (figure, canvas) = (Stack([.. formulas.Select(formula => Lay(formula.Body))]), new SvgCanvas());
        foreach (var (x, y, text) in figure.Texts)
            canvas.Write(text, x * column, y * row, "");
        foreach (var box in figure.Boxes)
        {
            var (left, top, width) = ((box.X * column) + (column / 2), (box.Y * row) + (row / 2), (box.Width - 1) * column);
            canvas.Line($"M{left} {top}h{width}v{(box.Height - 1) * row}H{left}zM{left} {top + (2 * row)}h{width}");
        }
        return canvas.Finish(figure.Width * column, figure.Height * row);
    }

    private static Figure Lay(Term term)
    {
        Layouts.RequireStack();
        if (Drs.Parts(term) is var (referents, conditions))
            return Framed(Line(string.Join(' ', Drs.InOrder(referents).Select(FormulaWriter.Write))), Stack(conditions.ConvertAll(Lay)));
        if (term is not Compound node || !HasBox(node) || node.Name == Lambda.Apply)
            return Line(FormulaWriter.Write(term));
        if (FormulaWriter.Connective(node) is { } sign)
            return Row(Line("("), Lay(node[0]), Line(sign), Lay(node[1]), Line(")"));
        if (!Lambda.IsBinder(node))
            return Row(Line("- "), Lay(node[0]));
        var (written, taken) = (node[0].GoalName.Name, Lambda.FreeNames(node[1]));
        var name = Enumerable.Range(1, int.MaxValue).Select(number => $"{written[0]}{number}").Prepend(written).First(taken.Add);
        var body = Lambda.Map(node[1], (leaf, depth) => leaf is IntegerTerm(var index) && index == depth ? name : leaf);
        return Row(Line(node.Name == Lambda.Abstraction ? $"\\{name}." : $"{node.Name} {name}."), Lay(body));
    }

    private static bool HasBox(Term formula) => Recursion.Run<Term, bool>(formula, term =>
        term is Compound { Name: not Drs.Box } node ? new(node.Items, parts => parts.Contains(true)) : new(term.Is(Drs.Box, 2)));

    private static Figure Line(string text) => new(Matrix.Columns(Matrix.Printable(text)), 1, [new(0, 0, Matrix.Printable(text))], []);

    private static Figure Framed(Figure referents, Figure conditions)
    {
        // The top, the referents and the line beneath them.
        const int above = 3;
        var (width, height) = (Math.Max(referents.Width, conditions.Width) + (2 * Padding), above + conditions.Height + 1);
        var frame = new Figure(width, height, [], [new(0, 0, width, height)]);
        return Join([(frame, 0, 0), (referents, Padding, 1), (conditions, Padding, above)]);
    }

    private static Figure Row(params Figure[] parts)
    {
        var (height, x) = (parts.Max(part => part.Height), 0);
        return Join([.. parts.Select(part => (part, (x += part.Width) - part.Width, (height - part.Height) / 2))]);
    }

    private static Figure Stack(List<Figure> parts)
    {
        var y = 0;
        return Join([.. parts.Select(part => (part, 0, (y += part.Height) - part.Height))]);
    }

    private static Figure Join(List<(Figure Part, int X, int Y)> placed)
    {
        var width = placed.Select(each => each.X + each.Part.Width).DefaultIfEmpty().Max();
        var height = placed.Select(each => each.Y + each.Part.Height).DefaultIfEmpty().Max();
        if ((long)width * height > MostCells)
            throw new LimitException(LimitKind.Size, "the formula is too large to draw");
        return new Figure(
            width,
            height,
            [.. placed.SelectMany(each => each.Part.Texts.Select(text => text with { X = text.X + each.X, Y = text.Y + each.Y }))],
            [.. placed.SelectMany(each => each.Part.Boxes.Select(box => box with { X = box.X + each.X, Y = box.Y + each.Y }))]);
    }

    private static IEnumerable<Label> Outline(Frame box)
    {
        var line = new string('─', box.Width - 2);
        return Enumerable.Range(0, box.Height).SelectMany<int, Label>(row => row switch
        {
            0 => [new(box.X, box.Y, $"┌{line}┐")],
            2 => [new(box.X, box.Y + row, $"├{line}┤")],
            _ when row == box.Height - 1 => [new(box.X, box.Y + row, $"└{line}┘")],
            _ => [new(box.X, box.Y + row, "│"), new(box.X + box.Width - 1, box.Y + row, "│")],
        });
    }

    // All is measured in columns and lines.
    private sealed record Figure(int Width, int Height, List<Label> Texts, List<Frame> Boxes);

    private sealed record Label(int X, int Y, string Text);

    private sealed record Frame(int X, int Y, int Width, int Height);
}
