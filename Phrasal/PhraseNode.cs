namespace LogicNlp.Phrasal;

/// <summary>A node of a parse tree or a generation tree: a word, or a concept over the items of a pattern.</summary>
public sealed class PhraseNode
{
    private int _index;

    internal PhraseNode(int number, Term value) => (Number, Value) = (number, value);

    /// <summary>Tells it from the other nodes of its tree. Later nodes have higher numbers.</summary>
    public int Number { get; }

    /// <summary>A frame, or an atom or a number for a word.</summary>
    public Term Value { get; internal set; }

    /// <summary>The value, if it is a frame.</summary>
    public Frame? Concept => Value.AsFrame;

    /// <summary>The word, if it is one of the input or the output.</summary>
    public string? Word { get; internal set; }

    /// <summary>The phrase that gave it its constituents.</summary>
    public Phrase? Phrase { get; internal set; }

    /// <summary>The nodes beneath it, from left to right.</summary>
    public IReadOnlyList<PhraseNode> Constituents => Children;

    /// <summary>The node above it, or null at the top level.</summary>
    public PhraseNode? Parent { get; private set; }

    /// <summary>The node before it in its phrase or at the top level; for the first of a phrase, its parent.</summary>
    public PhraseNode? Previous
    {
        get
        {
            if (Parent is null)
                return Below;
            return _index > 0 ? Parent.Children[_index - 1] : Parent;
        }
    }

    /// <summary>The node that is generated after it: its first constituent, or else the next one to its right.</summary>
    public PhraseNode? Next
    {
        get
        {
            if (Children is [var first, ..])
                return first;
            if (Ancestors.Prepend(this).FirstOrDefault(node => node._index + 1 < node.Parent?.Children.Length) is { } turn)
                return turn.Parent!.Children[turn._index + 1];
            return null;
        }
    }

    /// <summary>If another grammar found it, that grammar's tree.</summary>
    internal Tree? Called { get; set; }

    /// <summary>The node that was before it at the top level.</summary>
    internal PhraseNode? Below { get; set; }

    internal PhraseNode[] Children
    {
        get;
        set
        {
            foreach (var old in field)
                old.Parent = null;
            field = value;
            for (var i = 0; i < value.Length; i++)
                (value[i].Parent, value[i]._index) = (this, i);
        }
    } = [];

    internal IEnumerable<PhraseNode> Ancestors
    {
        get
        {
            for (var node = Parent; node is not null; node = node.Parent)
                yield return node;
        }
    }

    /// <summary>This node and all beneath it, depth first.</summary>
    public IEnumerable<PhraseNode> Walk() => WithDepths().Select(each => each.Node);

    /// <summary>Its value, with only the labels of the frames within, and its phrase.</summary>
    public override string ToString() =>
        Word ?? new FrameWriter { IsShallow = true }.Write(Value) + (Phrase is null ? "" : $" by {Phrase}");

    internal IEnumerable<(PhraseNode Node, int Depth)> WithDepths()
    {
        var pending = new Stack<(PhraseNode Node, int Depth)>([(this, 0)]);
        while (pending.TryPop(out var next))
        {
            yield return next;
            for (var i = next.Node.Children.Length - 1; i >= 0; i--)
                pending.Push((next.Node.Children[i], next.Depth + 1));
        }
    }
}
