namespace LogicNlp.Grammars;

/// <summary>A node's box. Its subtree has the columns from <see cref="Left"/> to itself, so no two boxes overlap.</summary>
internal sealed class Placed<T>(Tree tree, T label, int width, int height)
{
    public Tree Tree { get; } = tree;

    public T Label { get; } = label;

    public int Width { get; } = width;

    public int Height { get; } = height;

    public List<Placed<T>> Children { get; } = [];

    public long Left { get; set; }

    public long Span { get; set; }

    public long Centre { get; set; }

    public long X => Centre - (Width / 2);
}

internal static class TreeLayout
{
    /// <summary>
    /// The boxes, level by level and from left to right. Each stands over the middle of its children, as far as its columns allow.
    /// </summary>
    public static List<List<Placed<T>>> Levels<T>(Tree tree, Func<Tree, Placed<T>> measure, int gap, bool isMirrored = false)
    {
        List<List<Placed<T>>> levels = [[measure(tree)]];
        while (levels[^1].Exists(node => !node.Tree.Children.IsEmpty))
        {
            levels[^1].ForEach(node => node.Children.AddRange(node.Tree.Children.Select(measure)));
            if (isMirrored)
                levels[^1].ForEach(node => node.Children.Reverse());
            levels.Add([.. levels[^1].SelectMany(node => node.Children)]);
        }
        var downwards = levels.SelectMany(level => level).ToList();
        foreach (var node in Enumerable.Reverse(downwards))
            node.Span = Math.Max(node.Width, Beneath(node));
        foreach (var node in downwards)
        {
            var left = node.Left + ((node.Span - Beneath(node)) / 2);
            foreach (var child in node.Children)
                (child.Left, left) = (left, left + child.Span + gap);
        }
        foreach (var node in Enumerable.Reverse(downwards))
        {
            var middle = node.Children.Count == 0 ? node.Left + (node.Span / 2) : (node.Children[0].Centre + node.Children[^1].Centre) / 2;
            node.Centre = Math.Clamp(middle, node.Left + (node.Width / 2), node.Left + node.Span - node.Width + (node.Width / 2));
        }
        return levels;

        long Beneath(Placed<T> node) => Math.Max(0, node.Children.Sum(child => child.Span + gap) - gap);
    }
}
