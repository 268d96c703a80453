namespace LogicNlp.Grammars;

/// <summary>Trees in the brackets of the Penn Treebank, and the probabilistic grammar that they imply.</summary>
public static class Treebank
{
    /// <summary>The label of an outer bracket that has none.</summary>
    internal const string Top = "TOP";

    private const string Trace = "-NONE-";

    /// <summary>Lazily reads trees such as <c>( (S (NNS Owls) (VBP hoot)) )</c>. An outer bracket without a label is TOP.</summary>
    /// <exception cref="SourceException">The text is malformed.</exception>
    public static IEnumerable<Tree> Read(SourceText source)
    {
        // This is not Lisp: quotes, bars and semicolons are words here.
        var (text, open) = (source.Text, new Stack<(int Position, string Label, List<Tree> Children)>());
        for (var at = SkipSpace(text, 0); at < text.Length; at = SkipSpace(text, at))
        {
            var start = at;
            if (text[start] == '(')
            {
                at = SkipSpace(text, at + 1);
                var label = TakeName(text, ref at);
                if (label == "" && open.Count > 0)
                    throw new SourceException(source.At(start, "expected a label after this `(`; does the tree before it lack a `)`?"));
                open.Push((start, label == "" ? Top : label, []));
                continue;
            }
            if (open.Count == 0)
                throw new SourceException(source.At(start, $"expected `(` to start a tree, found {Characters.Describe(text[start])}"));
            var word = TakeName(text, ref at);
            if (word != "")
            {
                open.Peek().Children.Add(Tree.Word(word));
                continue;
            }
            at++;
            var (_, name, children) = open.Pop();
            if (open.TryPeek(out var mother))
                mother.Children.Add(new Tree(name, children));
            else
                yield return new Tree(name, children);
        }
        if (open.Count > 0)
            throw new SourceException(source.At(open.Last().Position, "expected a closing `)` for the tree that starts here"));
    }

    /// <summary>
    /// The tree as parsers are trained and scored on it: without traces, function tags and indexes, so that <c>NP-SBJ-1</c> is
    /// <c>NP</c>; and without a node whose only child has its label.
    /// </summary>
    public static Tree Simplify(Tree tree) => Recursion.Run<Tree, Tree?>(tree, node =>
    {
        if (node.IsWord || node.Label == Trace)
            return new(node.IsWord ? node : null);
        return new(node.Children, parts => parts.OfType<Tree>().ToList() switch
        {
            [] => null,
            [{ IsWord: false } only] when only.Label == Bare(node.Label) => only,
            var children => new Tree(Bare(node.Label), children),
        });
    }) ?? new Tree(Bare(tree.Label));

    /// <summary>The text of a .pcfg file in which each rule has its relative frequency in the trees.</summary>
    /// <param name="trees">If their roots differ, each gets TOP above it.</param>
    /// <param name="rare">
    /// Words that occur at most this often become stand-ins for unknown words, by their digits, capitals and endings. With 0 none do.
    /// </param>
    /// <exception cref="PrologException">There is no tree, or the notation cannot hold some label or word.</exception>
    public static string Induce(IEnumerable<Tree> trees, int rare = 1) => Induction.Of([.. trees], rare);

    private static string Bare(string label) =>
        label is [not '-', ..] && !label.Contains('<', StringComparison.Ordinal) && label.AsSpan(1).IndexOfAny("-=|") is >= 0 and var end
            ? label[..(end + 1)]
            : label;

    private static int SkipSpace(string text, int at)
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
            at++;
        return at;
    }

    private static string TakeName(string text, ref int at)
    {
        var start = at;
        while (at < text.Length && text[at] is not ('(' or ')') && !char.IsWhiteSpace(text[at]))
            at++;
        return text[start..at];
    }
}
