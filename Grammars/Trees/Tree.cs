using System.Collections.Immutable;
using System.Text;

namespace LogicNlp.Grammars;

/// <summary>An immutable derivation tree: a word, or a category over its parts. It may be of any depth.</summary>
public sealed class Tree
{
    /// <summary>Makes a node for a category. It has no children if it covers no words.</summary>
    public Tree(string label, params IEnumerable<Tree> children)
    {
        Label = label;
        Children = [.. children];
    }

    /// <summary>The word, or the category in the formalism's notation.</summary>
    public string Label { get; }

    /// <summary>The parts, from left to right.</summary>
    public ImmutableArray<Tree> Children { get; }

    /// <summary>In a feature grammar, the category as the whole tree resolves it.</summary>
    public FeatureStructure? Features { get; init; }

    /// <summary>Whether this is a word of the input rather than a category.</summary>
    public bool IsWord { get; private init; }

    /// <summary>What it covers of the text. It is null if the grammar was given words, and no text.</summary>
    public InputSpan? Span { get; internal init; }

    /// <summary>In a feature grammar, the rule that made it.</summary>
    internal Production? Rule { get; init; }

    /// <summary>What ends its label, to tell it from the same category as another rule makes it.</summary>
    internal string Note { get; init; } = "";

    /// <summary>Makes a leaf for a word of the input.</summary>
    public static Tree Word(string word) => new(word) { IsWord = true };

    /// <summary>The tree of a proof, for drawing. Each label is a goal, with the place of its clause.</summary>
    public static Tree From(Proof proof) => Recursion.Run<Proof, Tree>(proof, step =>
        step.Premises.Count == 0 ? new(Word(step.Label)) : new(step.Premises, premises => new Tree(step.Label, premises)));

    /// <summary>Several trees in one SVG picture, one beneath another.</summary>
    /// <exception cref="LimitException">It would take hundreds of megabytes.</exception>
    public static string ToSvg(IEnumerable<Tree> trees) => SvgDrawing.Of(trees);

    /// <summary>An SVG picture, with features as matrices.</summary>
    public string ToSvg() => ToSvg([this]);

    /// <summary>A drawing in lines of text, for a terminal.</summary>
    /// <exception cref="LimitException">It would take tens of millions of characters.</exception>
    public string ToDrawing() => TextDrawing.Of(this);

    /// <summary>An environment for LaTeX's package <c>forest</c>, with features as matrices.</summary>
    public string ToLatex() => TreeMarkup.Latex(this);

    /// <summary>A graph in Graphviz's language.</summary>
    public string ToDot() => TreeMarkup.Dot(this);

    /// <summary>
    /// The tree in brackets on one line, such as <c>(s (np john) (vp sleeps))</c>. A word with a bracket or space in it is quoted.
    /// </summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        var pending = new Stack<Tree?>([this]);
        while (pending.TryPop(out var tree))
        {
            if (tree is null)
            {
                text.Append(')');
                continue;
            }
            text.Append(text.Length > 0 ? " " : "");
            if (tree.IsWord)
            {
                text.Append(
                    tree.Label.Any(c => c is '(' or ')' or '"' || char.IsWhiteSpace(c)) ? Spelling.Quote(tree.Label, '"') : tree.Label);
                continue;
            }
            text.Append('(').Append(tree.Label);
            pending.Push(null);
            for (var i = tree.Children.Length - 1; i >= 0; i--)
                pending.Push(tree.Children[i]);
        }
        return text.ToString();
    }

    internal static Tree Word(string word, InputSpan? span) => new(word) { IsWord = true, Span = span };

    /// <summary>Every node, each before its parts.</summary>
    internal IEnumerable<Tree> Nodes()
    {
        var pending = new Stack<Tree>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            foreach (var child in node.Children.Reverse())
                pending.Push(child);
        }
    }

    internal IEnumerable<Tree> Leaves() => Nodes().Where(node => node.IsWord);

    internal Tree At(InputSpan span, Tree[] children) =>
        new(Label, children) { Features = Features, IsWord = IsWord, Rule = Rule, Note = Note, Span = span };

    internal Tree With(Tree[] children, string note = "") =>
        new(Label + note, children) { Features = Features, Rule = Rule, Note = Note + note, Span = Span };
}
