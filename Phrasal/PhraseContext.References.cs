namespace LogicNlp.Phrasal;

// The paper's package lexref: what has been mentioned, and what pronouns mean.
public sealed partial class PhraseContext
{
    /// <summary>Puts the node's concept at the front of a list of referents, such as <see cref="Discourse.People"/>.</summary>
    public void SaveReferent(string list) => _work.Memory = _work.Memory.Mention(list, FrameOf(Node.Value));

    /// <summary>Replaces the node's concept by the most recent one of the list that matches it, or that matches the matcher.</summary>
    /// <returns>Whether there is one.</returns>
    public bool SearchForReferent(string list, Frame? matcher = null)
    {
        if (Latest(list, matcher is null ? FrameOf(Node.Value) : Instantiate(matcher)) is not { } referent)
            return false;
        _work.SetValue(Node, referent);
        return true;
    }

    /// <summary>Whether the value is the most recent frame of the list that matches the matcher.</summary>
    public bool IsMostRecent(Term value, Frame matcher, string list) =>
        this[value].AsFrame is { } frame && IsMentioned(frame, list) && Latest(list, Instantiate(matcher)) == frame;

    /// <summary>Whether the list has the value.</summary>
    public bool IsMentioned(Term value, string list) => this[value].AsFrame is { } frame && _work.Memory[list].Contains(frame);

    /// <summary>In a parse procedure, the concept of one of these classes that is nearest before the node; or null.</summary>
    public Frame? SearchTree(params IEnumerable<string> classes)
    {
        var pending = new Stack<PhraseNode>();
        for (var node = Node.Below; node is not null; node = node.Below)
        {
            for (pending.Push(node); pending.TryPop(out var next);)
            {
                if (next.Concept is { } concept && classes.Contains(concept.Class))
                    return concept;
                Array.ForEach(next.Children, pending.Push);
            }
        }
        return null;
    }

    /// <summary>
    /// In a parse procedure, has a demon find what the frame stands for, and put that in its place. Demons run at the end
    /// of the sentence. <see cref="Discourse.People"/> and <see cref="Discourse.Things"/> name two that are built in.
    /// </summary>
    public void SpawnDemon(Term pronoun, string demon) => Parser.Demons.Spawn(
        _work.Memory.Grammar.Code.Demons.GetValueOrDefault(demon) ?? throw Errors.Grammar($"there is no demon {demon}"),
        FrameOf(pronoun),
        Node,
        FirstFrame!.Value);

    /// <summary>In a parse procedure, runs the waiting demons now: at the end of a clause, say.</summary>
    public void RunDemons() => Parser.Demons.Run();

    private Frame? Latest(string list, Term matcher) =>
        _work.Memory[list] is { IsEmpty: false } frames
            ? frames.Select(_work.Matcher(matcher)).FirstOrDefault(found => found is not null)
            : null;
}
