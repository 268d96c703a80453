using System.Collections.Immutable;

namespace LogicNlp.Phrasal;

/// <summary>What a demon is asked: whether a pronoun can mean something that was mentioned before it.</summary>
/// <param name="Pronoun">The frame that stands for the pronoun so far.</param>
/// <param name="Candidate">A frame that has all the slots that the pronoun was made with.</param>
/// <param name="Context">The frame that has the pronoun in a slot, such as its action; or null.</param>
/// <param name="Concept">The top-level concept that the pronoun has become a part of.</param>
public sealed record Reference(Frame Pronoun, Frame Candidate, Frame? Context, Frame Concept)
{
    /// <summary>Whether the candidate has a role of its own in the context, as John has in "John hit him".</summary>
    public bool IsCoArgument => Context?.Holds(Candidate) == true;
}

/// <summary>A way to resolve pronouns: it takes the most recent frame of a list that it accepts.</summary>
internal sealed record Demon(string List, Func<Parser, PhraseNode, Reference, bool> Accepts)
{
    public static ImmutableDictionary<string, Demon> BuiltIn { get; } = new[] { Discourse.People, Discourse.Things }
        .ToImmutableDictionary(list => list, list => new Demon(list, (_, _, reference) => !reference.IsCoArgument));
}

/// <summary>The demons of one sentence. Each waits until the pronoun's context has been parsed.</summary>
internal sealed class Demons(Parser parser)
{
    private ImmutableList<Waiting> _waiting = [];

    /// <summary>The pronoun is itself a mention: it marks its place in the list, and stays there if nothing earlier fits.</summary>
    public void Spawn(Demon demon, Frame pronoun, PhraseNode node, int firstFrame)
    {
        var isNew =
            parser.Frames.IndexOf(pronoun, firstFrame) >= 0 && pronoun.Number > parser.Memory.Frames - (parser.Frames.Count - firstFrame);
        parser.Memory = parser.Memory.Mention(demon.List, pronoun);
        var (frames, nodes) = isNew ? (firstFrame, node.Number - 1) : (0, 0);
        Become(_waiting.Add(new Waiting(demon, pronoun, parser.Matcher(pronoun), node, frames, nodes)));
    }

    public void Run()
    {
        var waiting = _waiting;
        if (waiting.IsEmpty)
            return;
        Become([]);
        waiting.ForEach(Resolve);
    }

    private void Become(ImmutableList<Waiting> waiting)
    {
        var old = _waiting;
        parser.OnUndo(() => _waiting = old);
        _waiting = waiting;
    }

    private void Resolve(Waiting waiting)
    {
        var (demon, pronoun) = (waiting.Demon, waiting.Pronoun);
        var concept = waiting.Node.Ancestors.Prepend(waiting.Node).Last().Value.AsFrame ?? pronoun;
        var context = Frame.Reachable(concept).FirstOrDefault(frame => frame.Holds(pronoun));
        var list = parser.Memory[demon.List];
        var (mention, referent) = list.Skip(list.IndexOf(pronoun) + 1)
            .Select(each => (Mention: each, Sense: waiting.Match(each)))
            .FirstOrDefault(each =>
                each.Sense is not null && demon.Accepts(parser, waiting.Node, new Reference(pronoun, each.Sense, context, concept)));
        parser.Trace?.Resolved(pronoun, referent);
        if (referent is null)
            return;

        // What the sentence said of the pronoun now holds of the referent.
        if (Array.FindAll(pronoun.Parts, part => part.IsLink || (!part.Value.IsEmpty && referent[part.Name].IsEmpty)) is [_, ..] news)
            parser.SetParts(referent, [.. referent.Parts.Where(old => old.IsLink || !news.Any(part => part.Name == old.Name)), .. news]);
        foreach (var frame in parser.Frames[waiting.FirstFrame..].Where(frame => frame.Holds(pronoun)))
            parser.SetParts(
                frame,
                Array.ConvertAll(frame.Parts, part => part.Value.AsFrame == pronoun ? part with { Value = referent } : part));
        foreach (var node in parser.Nodes[waiting.FirstNode..].Where(node => node.Value.AsFrame == pronoun))
            parser.SetValue(node, referent);
        parser.Memory = parser.Memory.Replace(mention, referent).Replace(pronoun, referent);
    }

    /// <summary>Only the frames and nodes from the two first ones on can hold the pronoun.</summary>
    private sealed record Waiting(Demon Demon, Frame Pronoun, Func<Frame, Frame?> Match, PhraseNode Node, int FirstFrame, int FirstNode);
}
