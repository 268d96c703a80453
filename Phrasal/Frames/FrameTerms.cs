namespace LogicNlp.Phrasal;

/// <summary>Turns frames into terms and back. A frame that went out comes back as itself.</summary>
internal sealed class FrameTerms(Func<string, Frame>? make = null)
{
    private static readonly Atom Functor = "frame", Arrow = "->";

    private readonly Dictionary<Frame, Term> _exported = [];
    private readonly Dictionary<(string Class, Term Id), Frame> _byId = [];
    private readonly Dictionary<Term, Frame> _imported = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Frame> _unfilled = [];

    /// <summary>The order in which two equal frames have their parts, however they were written.</summary>
    public static Part[] Sorted(Frame frame) =>
        [.. frame.Parts.OrderBy(part => part.IsLink).ThenBy(part => part.Name, StringComparer.Ordinal)];

    public Term Export(Term value, Func<Term, Term>? resolve = null) => Recursion.Run<Term, Term>(value, item =>
    {
        item = resolve?.Invoke(item) ?? item;
        if (item.AsFrame is not { } frame)
            return new(item);
        if (_exported.TryGetValue(frame, out var known))
            return new(known);
        Term id = _exported.Count + 1;
        _byId[(frame.Class, id)] = frame;
        _exported[frame] = Functor[frame.Class, id, Atoms.Nil];
        var parts = Sorted(frame);
        return new(Array.ConvertAll(parts, part => part.Value), values => _exported[frame] = Functor[
            frame.Class, id, Term.List(parts.Zip(values, (part, inner) => (part.IsLink ? Arrow : Atoms.Equal)[part.Name, inner]))]);
    });

    /// <exception cref="PrologException">A frame's list is malformed.</exception>
    public Term Import(Term value) => Recursion.Run<Term, Term>(value, item =>
    {
        if (item is not Compound("frame", [Atom(var className), var id, var list]))
            return new(item);
        if (_imported.TryGetValue(item, out var frame))
            return new(frame);
        if (!_byId.TryGetValue((className, id), out frame))
            _unfilled.Add(_byId[(className, id)] = frame = make?.Invoke(className) ?? new Frame(className, 0));
        _imported[item] = frame;
        var parts = PartsOf(list);
        if (parts.Length == 0 || !_unfilled.Remove(frame))
            return new(frame);
        return new(Array.ConvertAll(parts, part => part.Value), values =>
        {
            frame.Parts = [.. parts.Zip(values, (part, inner) => part with { Value = inner })];
            return frame;
        });
    });

    private static Part[] PartsOf(Term list)
    {
        var names = new HashSet<string>();
        if (!list.TryGetList(out var items))
            throw Errors.Type("list", list);
        return [
                .. items.Select(item =>
                    item is Compound(var sign and ("=" or "->"), [Atom(var name), var value]) && (sign != "=" || names.Add(name))
                        ? new Part(name, value, sign != "=")
                        : throw Errors.Domain("frame_slot", item)),
            ];
    }
}
