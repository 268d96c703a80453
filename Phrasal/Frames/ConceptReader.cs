namespace LogicNlp.Phrasal;

/// <summary>Reads concepts one after another. A label that comes again is the same frame, unless it contradicts the earlier one.</summary>
internal sealed class ConceptReader
{
    private readonly Dictionary<string, Frame> _earlier = [];

    /// <exception cref="SourceException">The text is not one concept.</exception>
    public Frame Read(SourceText source)
    {
        var scope = new Scope(source, _earlier);
        var items = Scope.Items(SExpressionReader.ReadAll(source));
        if (items.Count == 0)
            throw new SourceException(source.At(0, "expected a concept, such as (human name john)"));
        items.ForEach(scope.Declare);
        var frames = items.ConvertAll(item =>
            scope.Read(item).AsFrame ?? throw scope.Error(item, $"expected a concept in brackets, found {Scope.Describe(item)}"));
        var all = Frame.Reachable(frames[0]).ToHashSet();
        if (frames.FindIndex(frame => !all.Contains(frame)) is >= 0 and var stray)
            throw scope.Error(items[stray], "expected one concept, found another");
        var same = all.ToDictionary(frame => frame, Identify);
        foreach (var (frame, known) in same)
        {
            known.Parts = Array.ConvertAll(frame.Parts, part => part.Value switch
            {
                ObjectTerm(Frame inner) => part with { Value = same[inner] },
                ObjectTerm(PhrasalVariable) => throw scope.Error(items[0], "only a phrase can have a phrasal variable"),
                _ => part,
            });
        }
        return same[frames[0]];
    }

    /// <summary>Lets go of the frames that no pronoun can mean any more.</summary>
    public void Keep(IEnumerable<Frame> referents)
    {
        const int many = 10_000;
        if (_earlier.Count < many)
            return;
        var kept = referents.ToHashSet();
        foreach (var (label, _) in _earlier.Where(each => !kept.Contains(each.Value)))
            _earlier.Remove(label);
    }

    private Frame Identify(Frame frame)
    {
        if (frame.Name is null)
            return frame;
        if (_earlier.TryGetValue(frame.Name, out var known) && known.Class == frame.Class
            && known.Slots.All(slot => slot.Value is Variable or ObjectTerm || slot.Value == frame[slot.Slot]))
        {
            return known;
        }
        return _earlier[frame.Name] = frame;
    }
}
