namespace LogicNlp.Phrasal;

/// <summary>
/// PGEN. It replaces each concept by the pattern of the most specific phrase that expresses it, depth first, and never goes back.
/// Bindings stay, so that two items of a pattern that share a variable agree.
/// </summary>
internal sealed class Generator : Work
{
    private const int Deepest = 100_000;

    private readonly PhraseNode _root;

    public Generator(Memory memory, Frame concept, QueryOptions? options)
        : base(memory, options) => _root = NewNode(concept);

    public override PhraseTree Tree => new([_root], Memory);

    /// <exception cref="PrologException">No phrase expresses some concept.</exception>
    public PhraseTree Generate()
    {
        using var clock = Budget.Run();
        var pending = new Stack<(PhraseNode Node, int Depth)>([(_root, 0)]);
        while (pending.TryPop(out var next))
        {
            var (node, depth) = next;
            node.Value = Unifier.Resolve(node.Value);
            if (node.Value.AsWord is { } word)
            {
                node.Word = word;
                Trace?.Output(word);
                continue;
            }
            if (depth > Deepest)
            {
                throw new LimitException(
                    LimitKind.Size, $"generation does not end: it is {Deepest} levels deep in {Culprits(node.Ancestors)}");
            }
            Expand(node);
            for (var i = node.Children.Length - 1; i >= 0; i--)
                pending.Push((node.Children[i], depth + 1));
        }
        return Tree;
    }

    private void Expand(PhraseNode node)
    {
        Trace?.Generating(node.Value, Unifier);
        List<(Phrase Phrase, string Reason)> refusals = [];
        foreach (var (entry, _, _) in node.Value is Variable ? [] : Memory.Grammar.Lexicon.ByConcept(node.Value, Unifier))
        {
            var phrase = entry.Phrase;
            var attempt = new Attempt(this, phrase, entry.Steps, [node.Value]);
            var context = new PhraseContext(this, attempt, node);
            var matched = false;
            Trace?.Trying(phrase);
            while (attempt.Next())
            {
                matched = true;
                var point = Save();
                if (Within(context, phrase.GenerateTest) && HasItems(context))
                {
                    node.Phrase = phrase;
                    node.Children = [.. attempt.Build(phrase.Compiled.Pattern).Select(NewNode)];
                    Trace?.Applying(phrase);
                    Within(context, null, phrase.GenerateProcedure);
                    return;
                }
                Restore(point);
            }
            refusals.Add((phrase, context.Refusal(matched)));
            Trace?.Refused(phrase, refusals[^1].Reason);
        }
        if (CalleeFrames.Express(node.Value, this) is { } text)
        {
            node.Children = [.. Words.Split(text).Select(WordNode)];
            return;
        }
        const int named = 3;
        throw Errors.Grammar(
            $"no phrase expresses {Phrases.Excerpt(new FrameWriter { Resolve = Unifier.Resolve }.Write(node.Value), 300)}"
            + (node.Parent?.Phrase is { } above ? $", which the phrase {above.Describe()} needs" : "")
            + string.Concat(refusals.Take(named).Select(each => $"; {each.Phrase} does not apply: {each.Reason}")));
    }

    /// <summary>A variable that is an item of the pattern must have something to say, unless a procedure may yet give it that.</summary>
    private static bool HasItems(PhraseContext context)
    {
        var phrase = context.Phrase;
        if (phrase.GenerateProcedure is not null && phrase.Products is null)
            return true;
        if (phrase.Pattern.FirstOrDefault(item => item.AsFrame is null && context[item] is Variable) is not { } empty)
            return true;
        context.Reason = $"?{CompiledPhrase.NameOf(empty)} has no value";
        return false;
    }
}
