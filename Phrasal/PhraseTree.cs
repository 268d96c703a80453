namespace LogicNlp.Phrasal;

/// <summary>What came of parsing a sentence, or of generating one.</summary>
public sealed class PhraseTree
{
    private const int MostFragments = 20, DeepestIndent = 60;

    internal PhraseTree(PhraseNode[] roots, Memory memory) => (Roots, Memory) = (roots, memory);

    /// <summary>The nodes of the top level. There are several if the words did not reduce to one concept.</summary>
    public IReadOnlyList<PhraseNode> Roots { get; }

    /// <summary>The concept of the whole, or null if there is none.</summary>
    public Frame? Concept => Roots is [{ Concept: { } concept }] && Memory.Grammar.IsStart(concept) ? concept : null;

    /// <summary>The words at its leaves.</summary>
    public IReadOnlyList<string> Words => [.. Walk().Select(node => node.Word).OfType<string>()];

    /// <summary>The fragments and the unknown words, if there is no concept.</summary>
    public ParseFailure? Failure => Concept is null ? new ParseFailure(Memory.Grammar, Words, FindObstacle()) : null;

    internal Memory Memory { get; }

    internal int End { get; init; }

    /// <summary>Every node, depth first.</summary>
    public IEnumerable<PhraseNode> Walk() => Roots.SelectMany(root => root.Walk());

    /// <summary>What the function makes of each node, depth first.</summary>
    public IReadOnlyList<T> Map<T>(Func<PhraseNode, T> function) => [.. Walk().Select(function)];

    /// <summary>Every node on a line of its own, indented by its depth.</summary>
    public string Dump() =>
        string.Concat(
            Roots
                .SelectMany(root => root.WithDepths())
                .Select(each => $"{new string(' ', 2 * Math.Min(each.Depth, DeepestIndent))}{each.Node}\n"));

    /// <summary>The words, with a space between each two.</summary>
    public override string ToString() => string.Join(' ', Words);

    internal Analysis ToAnalysis(bool buildsTree)
    {
        var concept = Concept!;
        var tree = buildsTree ? TreeOf(Roots[0]) : new Tree(concept.Class, Words.Select(Tree.Word));
        return new Analysis(End, concept.ToTerm(), tree) { WriteValue = _ => concept.ToString() };
    }

    private static string Label(PhraseNode node) =>
        (node.Concept?.Class ?? Values.Show(node.Value)) + (node.Phrase is null ? "" : $"/{node.Phrase}");

    private static Tree TreeOf(PhraseNode root) => Recursion.Run<PhraseNode, Tree>(root, node => node switch
    {
        { Word: { } word } => new(Tree.Word(word)),
        { Called: { } called } => new(Callee.Graft(Label(node), called)),
        _ => new(node.Children, parts => new Tree(Label(node), parts)),
    });

    internal Obstacle FindObstacle()
    {
        if (Concept is not null)
            return new Obstacle(End, new Expectation([]) { AllowsEnd = true });
        var fragments = new List<Fragment>();
        foreach (var root in Roots.TakeWhile(_ => fragments.Count < MostFragments))
        {
            var words = new PhraseTree([root], Memory).Words;
            var label = root.Word is not null || root.Concept is not null ? root.Value.Class! : Values.Show(root.Value);
            fragments.Add(new Fragment(label, string.Join(' ', words), (fragments.LastOrDefault()?.End ?? 0) + words.Count));
        }
        return new Obstacle(fragments.FirstOrDefault()?.End ?? 0, new Expectation([])) { Fragments = fragments };
    }

    /// <summary>A copy that shares no frame with this, and so stays as it is while the parser goes on or back.</summary>
    internal PhraseTree Copy()
    {
        var copier = new FrameCopier();
        var root = Recursion.Run<PhraseNode, PhraseNode>(Roots[0], node => new(node.Children, children => new PhraseNode(
                node.Number,
                copier.Copy(node.Value))
        {
            Word = node.Word,
            Phrase = node.Phrase,
            Called = node.Called,
            Children = children,
        }));
        return new PhraseTree([root], Memory.Copy(copier)) { End = End };
    }
}
