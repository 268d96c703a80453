using System.Collections.Immutable;

namespace LogicNlp.Phrasal;

/// <summary>What a text carries from one sentence to the next. It is a value, so a search goes back by keeping the old one.</summary>
/// <param name="Grammar">The grammar, with the phrases that were added on the way.</param>
/// <param name="Lists">What has been mentioned, the most recent first.</param>
/// <param name="Frames">How many frames have been made.</param>
internal readonly record struct Memory(PhrasalGrammar Grammar, ImmutableDictionary<string, ImmutableArray<Frame>> Lists, int Frames)
{
    /// <summary>Searching a list must not get ever slower in a long text.</summary>
    private const int MostReferents = 1000;

    public ImmutableArray<Frame> this[string list] => Lists.GetValueOrDefault(list, []);

    public Memory With(string list, ImmutableArray<Frame> referents) => this with { Lists = Lists.SetItem(list, referents) };

    public Memory Mention(string list, Frame frame) =>
        this[list].Remove(frame) is var others && others.Length < MostReferents
            ? With(list, others.Insert(0, frame))
            : With(list, [frame, .. others.AsSpan(0, MostReferents - 1)]);

    public Memory Replace(Frame old, Frame now) => Lists.Where(list => list.Value.Contains(old))
        .Aggregate(this, (memory, list) => memory.With(list.Key, [.. list.Value.Replace(old, now).Distinct()]));

    public Memory Copy(FrameCopier copier) =>
        this with
        {
            Lists = Lists.ToImmutableDictionary(
                list => list.Key,
                list => ImmutableArray.CreateRange(list.Value, frame => copier.Copy(frame).AsFrame!)),
        };
}
