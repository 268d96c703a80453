using System.Text;

namespace LogicNlp.Atn;

/// <summary>Draws each level of a network as a row of states. A ? after an arc's title means that it has a test.</summary>
internal static class NetworkDrawing
{
    private const int Lane = 24, BoxHeight = 26, Padding = 10, Port = 6;

    public static string Dot(Compiler compiler)
    {
        var text = new StringBuilder("digraph {\n  rankdir=LR;\n");
        foreach (var state in compiler.Definition.States)
        {
            text.Append(null, $"  s{state.Number} [label=\"{TreeMarkup.EscapeDot(Matrix.Printable(state.Name))}\"];\n");
            foreach (var (index, arc) in state.Arcs.Index())
            {
                var target = arc.Next is { } next ? $"s{compiler.Definition.State(next).Number}" : $"p{state.Number}_{index}";
                text.Append(arc.Next is null ? $"  {target} [shape=point];\n" : "")
                    .Append(null, $"  s{state.Number} -> {target} [label=\"{TreeMarkup.EscapeDot(Title(arc, index))}\"];\n");
            }
        }
        return text.Append("}\n").ToString();
    }

    public static string Svg(Compiler compiler)
    {
        var canvas = new SvgCanvas();
        long width = 0, top = 0;
        foreach (var level in compiler.Levels)
        {
            var (right, bottom) = Draw(canvas, level, compiler.Definition, top);
            (width, top) = (Math.Max(width, right), bottom + Lane);
        }
        return canvas.Finish(width, top - Lane);
    }

    private static string Title(ArcDefinition arc, int index) =>
        Matrix.Printable($"{index + 1} {Phrases.Excerpt(arc.Title, 40)}{(arc.Test is null ? "" : " ?")}");

    /// <summary>
    /// Arcs that go back run beneath the row, and the others above it, each in a lane. A title lies in the gap after its
    /// arc's leftmost state, and uprights stand only at states, so no line crosses a title.
    /// </summary>
    private static (long Right, long Bottom) Draw(SvgCanvas canvas, Level level, Definition definition, long top)
    {
        var columns = level.States.Index().ToDictionary(each => each.Item.Number, each => each.Index);
        var links = level.States.SelectMany((state, from) => state.Arcs.Select((arc, i) =>
        {
            if (arc.Next is not { } next)
                return new Link(from, null, Title(arc, i));
            var target = definition.State(next);
            return new Link(from, columns[target.Number], Title(arc, i) + (target == state ? " (loop)" : ""));
        })).ToList();
        var names = level.States.ConvertAll(state => Matrix.Printable(state.Name));
        var byColumn = links.ToLookup(link => link.Left);
        var centres = new long[names.Count + 1];
        centres[0] = Half(0);
        for (var i = 0; i < names.Count; i++)
            centres[i + 1] =
                centres[i]
                + Math.Max(
                    Half(i) + Half(i + 1) + Lane,
                    byColumn[i].Select(link => SvgCanvas.Width(link.Title)).DefaultIfEmpty().Max() + (2 * Lane));
        var (above, below) = (Lanes(links.Where(link => !link.IsBack)), Lanes(links.Where(link => link.IsBack)));
        var row = top + (Lane * (above.Values.DefaultIfEmpty().Max() + 1));
        foreach (var (i, name) in names.Index())
        {
            canvas.Line($"M{centres[i] - Half(i)} {row}h{2 * Half(i)}v{BoxHeight}h{-2 * Half(i)}z");
            canvas.Write(name, centres[i] - (SvgCanvas.Width(name) / 2), row + 4, " font-weight=\"bold\"");
        }
        foreach (var (link, lane) in above.Concat(below))
        {
            var (edge, sign) = link.IsBack ? (row + BoxHeight, 1) : (row, -1);
            var y = edge + (sign * Lane * lane);
            canvas.Line($"M{centres[link.From] - (sign * Port)} {edge}V{y}" + (link.To is { } to
                ? $"H{centres[to] + (sign * Port)}V{edge}m-4 {sign * 7}l4 {-sign * 7}l4 {sign * 7}"
                : $"h{SvgCanvas.Width(link.Title) + Lane}m-7 -4l7 4l-7 4"));
            canvas.Write(link.Title, centres[link.Left] + (2 * Port), y - SvgCanvas.LineHeight, " fill=\"#06c\"");
        }
        return (centres[^1], row + BoxHeight + (Lane * below.Values.DefaultIfEmpty().Max()));

        int Half(int column) => column < names.Count ? (SvgCanvas.Width(names[column]) / 2) + Padding : 0;
    }

    /// <summary>Short arcs get the lanes nearest to the row, counted from 1.</summary>
    private static Dictionary<Link, int> Lanes(IEnumerable<Link> links)
    {
        var heights = new Dictionary<int, int>();
        var lanes = new Dictionary<Link, int>();
        foreach (var link in links.OrderBy(link => link.Gaps))
        {
            // A loop reaches back across its own state.
            var back = link.To == link.From ? 1 : 0;
            var gaps = Enumerable.Range(link.Left - back, link.Gaps + back).ToList();
            lanes[link] = gaps.Max(heights.GetValueOrDefault) + 1;
            gaps.ForEach(gap => heights[gap] = lanes[link]);
        }
        return lanes;
    }

    private sealed record Link(int From, int? To, string Title)
    {
        public bool IsBack => To < From;

        public int Left => Math.Min(From, To ?? From);

        public int Gaps => Math.Max(1, Math.Abs((To ?? From) - From));
    }
}
