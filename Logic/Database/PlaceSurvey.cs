namespace LogicNlp.Logic;

/// <summary>A place in a head, among others that are listed depth first.</summary>
/// <param name="Depth">0 for an argument of the head.</param>
/// <param name="Index">Which argument it is of the place above it.</param>
/// <param name="Lane">Its lane in a <see cref="Signature"/>, or null if it only leads to others.</param>
/// <param name="End">Where the places that are not beneath it go on.</param>
internal readonly record struct Place(short Depth, short Index, byte? Lane, short End);

/// <summary>Finds the places, at any depth, at which the heads of some clauses differ most.</summary>
internal sealed class PlaceSurvey
{
    public const int MostDepth = 48;

    private const int MostHeads = 256;
    private const int MostPlacesInHead = 256;

    private readonly Node _root = new(null);
    private readonly List<Node> _nodes = [];

    public static Place[] Choose(List<Clause> clauses)
    {
        var survey = new PlaceSurvey();
        for (var i = 0; i < clauses.Count; i += 1 + (clauses.Count / MostHeads))
            survey.Add(clauses[i]);
        var lanes = 0;
        foreach (var best in survey._nodes.Where(node => node.Keys.Count > 1).OrderByDescending(node => node.Clashes).Take(Signature.Lanes))
        {
            best.Lane = (byte)lanes++;
            for (var node = best; node is not null; node = node.Parent)
                node.IsNeeded = true;
        }
        var places = new List<Place>();
        List(survey._root, 0, places);
        return [.. places];
    }

    private static void List(Node parent, short depth, List<Place> places)
    {
        foreach (var (index, node) in parent.Children.Where(child => child.Value.IsNeeded))
        {
            var at = places.Count;
            places.Add(default);
            List(node, (short)(depth + 1), places);
            places[at] = new Place(depth, index, node.Lane, (short)places.Count);
        }
    }

    private void Add(Clause clause)
    {
        var stored = clause.Stored;
        var pending = new Queue<(Node Node, Cell Term, int Depth)>([(_root, clause.Head, 0)]);
        var room = MostPlacesInHead;
        while (pending.TryDequeue(out var next))
        {
            var arguments = next.Term.IsStructure && next.Depth < MostDepth ? stored.Arguments(next.Term) : [];
            for (short i = 0; i < arguments.Length && room > 0; i++, room--)
            {
                if (arguments[i].IsVariable)
                    continue;
                if (!next.Node.Children.TryGetValue(i, out var child))
                    _nodes.Add(next.Node.Children[i] = child = new Node(next.Node));
                var key = Signature.Of(arguments[i].IsStructure ? stored.FunctorOf(arguments[i]) : arguments[i]);
                child.Keys[key] = child.Keys.GetValueOrDefault(key) + 1;
                pending.Enqueue((child, arguments[i], next.Depth + 1));
            }
        }
    }

    private sealed class Node(Node? parent)
    {
        public Node? Parent => parent;

        public Dictionary<short, Node> Children { get; } = [];

        /// <summary>How many heads have each value here.</summary>
        public Dictionary<byte, int> Keys { get; } = [];

        public byte? Lane { get; set; }

        public bool IsNeeded { get; set; }

        /// <summary>How many pairs of heads it tells apart.</summary>
        public int Clashes => (Keys.Values.Sum() * Keys.Values.Sum()) - Keys.Values.Sum(count => count * count);
    }
}
