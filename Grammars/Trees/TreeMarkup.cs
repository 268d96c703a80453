using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Writes trees for programs that lay them out: LaTeX's forest package, and Graphviz.</summary>
internal static class TreeMarkup
{
    // So that a deep tree's text stays linear in its size.
    private const int DeepestIndent = 40;

    public static string Latex(Tree tree)
    {
        var text = new StringBuilder("\\begin{forest}");
        var pending = new Stack<(Tree? Node, int Depth)>([(tree, 0)]);
        while (pending.TryPop(out var next))
        {
            if (next.Node is not { } node)
            {
                text.Append(']');
                continue;
            }
            var label = Latex(Matrix.Of(node));
            text.Append('\n')
                .Append(' ', 2 * Math.Min(next.Depth, DeepestIndent))
                .Append(node.IsWord ? $"[{{\\textit{{{label}}}}}" : $"[{{{label}}}");
            pending.Push((null, 0));
            foreach (var child in node.Children.Reverse())
                pending.Push((child, next.Depth + 1));
        }
        return text.Append("\n\\end{forest}\n").ToString();
    }

    public static string Dot(Tree tree)
    {
        var text = new StringBuilder("digraph {\n  ordering=out; node [shape=plaintext]; edge [arrowhead=none];\n");
        List<Tree> nodes = [tree];
        for (var i = 0; i < nodes.Count; i++)
        {
            var lines = Matrix.Of(nodes[i]).Lines().Select(EscapeDot).ToList();
            var label = lines.Count == 1 ? lines[0] : $"{lines[0]}\\n{string.Concat(lines.Skip(1).Select(line => line + "\\l"))}";
            text.Append(null, $"  n{i} [label=\"{label}\"{(nodes[i].IsWord ? ", fontcolor=blue" : "")}];\n");
            foreach (var child in nodes[i].Children)
            {
                text.Append(null, $"  n{i} -> n{nodes.Count};\n");
                nodes.Add(child);
            }
        }
        return text.Append("}\n").ToString();
    }

    public static string EscapeDot(string text) =>
        string.Concat(
            text.Select(c =>
                c switch
                {
                    '\\' or '"' => $"\\{c}",
                    '&' => "&amp;",
                    _ => c.ToString(),
                }));

    private static string Latex(Matrix matrix)
    {
        if (matrix.Rows.Count == 0)
            return Escape(matrix.Head);
        var rows = string.Join(@"\\", matrix.Rows.Select(row => $@"\mbox{{{Escape(row.Name)}}}&\mbox{{{Latex(row.Value)}}}"));
        return Escape(matrix.Head) + @"$\left[\begin{array}{@{}ll@{}}" + rows + @"\end{array}\right]$";
    }

    private static string Escape(string text) => string.Concat(text.Select(c => c switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{c}",
        '\\' => "\\textbackslash{}",
        '^' => "\\textasciicircum{}",
        '~' => "\\textasciitilde{}",
        '<' => "\\textless{}",
        '>' => "\\textgreater{}",
        '|' => "\\textbar{}",
        '-' or '`' or '\'' => $"{c}{{}}",
        _ => c.ToString(),
    }));
}
