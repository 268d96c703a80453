namespace LogicNlp.Grammars;

/// <summary>Turns the nodes that <see cref="Derivations"/> recorded into a tree. The words are the gaps between them.</summary>
internal sealed class DerivationReader(DcgInput input)
{
    // The remainders are tails of one list, so remembering their lengths keeps the whole linear.
    private readonly Dictionary<Term, int> _lengths = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// How many items have been read when this list, or this many, are left. Pushback can make the remainder longer than the input.
    /// </summary>
    public int Position(Term remainder)
    {
        if (remainder is IntegerTerm(var left))
            return Math.Max(0, input.Length - (int)left);
        var unmeasured = new Stack<Term>();
        int length;
        for (; !_lengths.TryGetValue(remainder, out length) && remainder.Is(Atoms.Dot, 2); remainder = ((Compound)remainder)[1])
            unmeasured.Push(remainder);
        while (unmeasured.TryPop(out var cell))
            _lengths[cell] = ++length;
        return Math.Max(0, input.Length - length);
    }

    public Tree Read(string label, int end, Term parts) => Recursion.Run<Node, Tree>(new Node(label, 0, end, parts), node =>
    {
        if (node.Parts is Compound(".", [ObjectTerm { Value: Tree called }, _]))
            return new(input.Locate(Callee.Graft(node.Label, called), node.From, node.To));
        var children = new List<Node>();
        foreach (var part in Visible(node.Label, node.Parts))
        {
            var from = Math.Clamp(Position(part[1]), children.Count > 0 ? children[^1].To : node.From, node.To);
            children.Add(new Node(part[0].GoalName.Name, from, Math.Clamp(Position(part[2]), from, node.To), part[3]));
        }
        return new(children, trees => new Tree(node.Label, WithWords(node, children, trees))
        {
            Span = input.SourceSpan(node.From, node.To),
        });
    });

    /// <summary>A repetition's nonterminal is the builder's own, so its parts stand in its place.</summary>
    private static IEnumerable<Term[]> Visible(string label, Term parts)
    {
        var pending = new Stack<Term>([OperatorRules.Regroup(label, parts)]);
        while (pending.TryPop(out var list))
        {
            if (list is not Compound(".", [Compound node, var rest]))
                continue;
            pending.Push(rest);
            if (node[0].GoalName.Name.StartsWith('$'))
                pending.Push(node[3]);
            else
                yield return node.Items;
        }
    }

    private List<Tree> WithWords(Node parent, List<Node> children, Tree[] trees)
    {
        var all = new List<Tree>();
        var position = parent.From;
        for (var i = 0; i < trees.Length; i++)
        {
            all.AddRange(input.Leaves(position, children[i].From));
            all.Add(trees[i]);
            position = children[i].To;
        }
        all.AddRange(input.Leaves(position, parent.To));
        return all;
    }

    private sealed record Node(string Label, int From, int To, Term Parts);
}
