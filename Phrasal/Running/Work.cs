namespace LogicNlp.Phrasal;

/// <summary>What the parser and the generator share: bindings, the text's memory, limits, the trace, and a way to undo.</summary>
internal abstract class Work(Memory memory, QueryOptions? options) : IDisposable
{
    // About what a node or a frame costs, with its bindings.
    private const int BytesEach = 400;

    private readonly List<Action> _undo = [];
    private long _textKept;

    public Unifier Unifier { get; } = new();

    public Budget Budget { get; } = Budget.Of(options);

    public PhraseTrace? Trace { get; } = options?.Trace is { } trace ? new PhraseTrace(trace, memory.Grammar.ShowsSteps) : null;

    public Memory Memory { get; set; } = memory;

    /// <summary>The nodes in the order in which they were made, and again when one gets another value.</summary>
    public List<PhraseNode> Nodes { get; } = [];

    /// <summary>Likewise the frames.</summary>
    public List<Frame> Frames { get; } = [];

    public abstract PhraseTree Tree { get; }

    public void Dispose() => Unifier.Dispose();

    public Frame NewFrame(string className)
    {
        Memory = Memory with { Frames = Memory.Frames + 1 };
        Frames.Add(new Frame(className, Memory.Frames));
        return Frames[^1];
    }

    public PhraseNode NewNode(Term value)
    {
        Budget.Check();
        if (((long)BytesEach * (Nodes.Count + Frames.Count)) + _textKept > (Budget.MemoryLimit ?? Store.DefaultMemoryLimit))
            throw new LimitException(LimitKind.Memory, "the memory limit was reached");
        Nodes.Add(new PhraseNode(Nodes.Count + 1, value));
        return Nodes[^1];
    }

    public PhraseNode WordNode(string word)
    {
        var node = NewNode(word);
        node.Word = word;
        return node;
    }

    public void SetValue(PhraseNode node, Term value)
    {
        var old = node.Value;
        _undo.Add(() => node.Value = old);
        node.Value = value;
        Nodes.Add(node);
    }

    public void SetParts(Frame frame, Part[] parts)
    {
        var old = frame.Parts;
        _undo.Add(() => frame.Parts = old);
        frame.Parts = parts;
        Frames.Add(frame);
    }

    public void SetConstituents(PhraseNode node, PhraseNode[] constituents)
    {
        var old = node.Children;
        _undo.Add(() => node.Children = old);
        node.Children = constituents;
    }

    /// <summary>Gives a frame, or the sense of it, that has what the matcher asks for; or null. This binds nothing.</summary>
    public Func<Frame, Frame?> Matcher(Term matcher)
    {
        var phrase = new Phrase("", [matcher]);
        var steps = phrase.Compiled.Pattern;
        return frame =>
        {
            var mark = Unifier.Mark();
            var attempt = new Attempt(this, phrase, steps, [frame]);
            var found = attempt.Next() ? attempt.Resolve(matcher).AsFrame : null;
            Unifier.Undo(mark);
            return found;
        };
    }

    /// <summary>Runs a phrase's own code, and names the phrase in its errors.</summary>
    public static bool Within(PhraseContext context, Func<PhraseContext, bool>? test, Action<PhraseContext>? procedure = null)
    {
        try
        {
            procedure?.Invoke(context);
            return test?.Invoke(context) ?? true;
        }
        catch (PrologException error) when (error.Ball is Compound("error", [var formal, Variable or Compound("context", [_, Variable])]))
        {
            throw new PrologException(
                Atoms.Error[formal, new Compound("context", new Variable(), $"in the phrase {context.Phrase.Describe()}")]);
        }
    }

    /// <summary>The end of the error for rewriting that does not stop, from the phrases that were applied last.</summary>
    protected static string Culprits(IEnumerable<PhraseNode> latestFirst)
    {
        const int lookedAt = 100, named = 5;
        var phrases = latestFirst.Select(node => node.Phrase).OfType<Phrase>().Take(lookedAt).Distinct().Take(named).Reverse().ToList();
        return $"the phrase{(phrases.Count > 1 ? "s" : "")} {string.Join(", ", phrases.Select(phrase => phrase.Describe()))}";
    }

    protected void Keep(string text) => _textKept += sizeof(char) * text.Length;

    protected Checkpoint Save() => new(Memory, _undo.Count, Nodes.Count, Frames.Count);

    protected void Restore(Checkpoint point)
    {
        for (var i = _undo.Count - 1; i >= point.Changes; i--)
            _undo[i]();
        _undo.RemoveRange(point.Changes, _undo.Count - point.Changes);
        Nodes.RemoveRange(point.Nodes, Nodes.Count - point.Nodes);
        Frames.RemoveRange(point.Frames, Frames.Count - point.Frames);
        Memory = point.Memory;
    }

    public void OnUndo(Action undo) => _undo.Add(undo);

    protected readonly record struct Checkpoint(Memory Memory, int Changes, int Nodes, int Frames);
}
