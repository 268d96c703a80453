using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Phrasal;

/// <summary>A slot or a link of a frame.</summary>
internal readonly record struct Part(string Name, Term Value, bool IsLink = false);

/// <summary>
/// A concept: a class, slots with one value each, and links, of which several may have one name. A frame is the same as
/// another only if it is that very object. Only the phrases of a text that is being parsed change its frames.
/// </summary>
public sealed class Frame
{
    internal const string AmbiguousWord = "ambiguous-word";

    private readonly ObjectTerm _pointer;

    /// <summary>Makes a frame. A value may be any term, or another frame. In a phrase, <c>"nil"</c> is an empty slot.</summary>
    /// <exception cref="ArgumentException">A slot is given twice.</exception>
    public Frame(string className, params IEnumerable<(string Slot, Term Value)> slots)
        : this(className, 0)
    {
        Parts = [.. slots.Select(slot => new Part(slot.Slot, slot.Value))];
        if (Parts.DistinctBy(part => part.Name).Count() < Parts.Length)
            throw new ArgumentException("A frame has each slot once.", nameof(slots));
    }

    internal Frame(string className, int number)
    {
        Class = className;
        Number = number;
        _pointer = new ObjectTerm(this);
    }

    /// <summary>The name of its class.</summary>
    public string Class { get; }

    /// <summary>The slots that it has.</summary>
    public IEnumerable<(string Slot, Term Value)> Slots => Parts.Where(part => !part.IsLink).Select(part => (part.Name, part.Value));

    /// <summary>Its links, in the order in which they were made.</summary>
    public IEnumerable<(string Link, Term Target)> Links => Parts.Where(part => part.IsLink).Select(part => (part.Name, part.Value));

    /// <summary>The array is replaced and never changed, so that an undo needs only the old one.</summary>
    internal Part[] Parts { get; set; } = [];

    /// <summary>Its place among the frames of its text, which labels it in print; or 0.</summary>
    internal int Number { get; }

    /// <summary>In a phrase, the name by which tests and procedures can ask for it.</summary>
    internal string? Name { get; init; }

    internal bool IsAmbiguous => Class == AmbiguousWord;

    /// <summary>The value of a slot, or null if it has none. For a frame, use <see cref="Get"/>.</summary>
    public Term? this[string slot] => IndexOf(slot) is >= 0 and var index ? Parts[index].Value : null;

    /// <summary>The frame as a constant that unifies only with itself: how slots and variables hold it.</summary>
    public static implicit operator Term(Frame frame) => frame._pointer;

    /// <summary>The concept of a word with several senses. The pattern that matches chooses among them.</summary>
    public static Frame Ambiguous(params IEnumerable<Frame> senses) =>
        new(AmbiguousWord, senses.Select((sense, i) => ($"sense{i}", (Term)sense)));

    /// <summary>Reads what <see cref="ToString"/> writes. The labels are optional.</summary>
    /// <exception cref="SourceException">The text is not one concept.</exception>
    public static Frame Parse(string text) => new ConceptReader().Read(new SourceText(text, "concept"));

    /// <summary>The reverse of <see cref="ToTerm"/>. Parts with the same class and identifier become one frame.</summary>
    /// <exception cref="PrologException">The term is no frame.</exception>
    public static Frame FromTerm(Term term) => new FrameTerms().Import(term).AsFrame ?? throw Errors.Type("frame", term);

    /// <summary>The value of a slot, as by <see cref="Term.As"/>.</summary>
    /// <exception cref="KeyNotFoundException">It has no such slot.</exception>
    /// <exception cref="InvalidCastException">The value does not fit the type.</exception>
    public T Get<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(string slot) =>
        (this[slot] ?? throw new KeyNotFoundException($"This {Class} has no slot {slot}.")).As<T>();

    /// <summary>A new frame that has one more link.</summary>
    public Frame WithLink(string link, Term target) => new(Class, 0) { Parts = [.. Parts, new Part(link, target, IsLink: true)] };

    /// <summary>Whether the two have the same classes and values throughout, and share their parts in the same way.</summary>
    public bool IsVariantOf(Frame other) => ToTerm().IsVariantOf(other.ToTerm());

    /// <summary>
    /// The term <c>frame(Class, Id, [slot=Value, link->Target, ...])</c>, sorted by name. Identifiers count from 1,
    /// and a frame within itself has an empty list.
    /// </summary>
    public Term ToTerm() => new FrameTerms().Export(this);

    /// <summary>
    /// The frame on one line, such as <c>(human &amp;human.1 name john)</c>. Where a frame comes again, its label stands alone.
    /// </summary>
    public override string ToString() => new FrameWriter().Write(this);

    internal int IndexOf(string slot)
    {
        for (var i = 0; i < Parts.Length; i++)
        {
            if (!Parts[i].IsLink && Parts[i].Name == slot)
                return i;
        }
        return -1;
    }

    /// <summary>Whether the other is the value of one of its own slots or links.</summary>
    internal bool Holds(Frame other) => Array.Exists(Parts, part => part.Value.AsFrame == other);

    /// <summary>The frames that these lead to, themselves included, the nearest first.</summary>
    internal static IEnumerable<Frame> Reachable(params IEnumerable<Term?> values)
    {
        var seen = new HashSet<Frame>();
        var pending = new Queue<Frame>(values.Select(value => value.AsFrame).OfType<Frame>().Where(seen.Add));
        while (pending.TryDequeue(out var frame))
        {
            yield return frame;
            foreach (var part in frame.Parts)
            {
                if (part.Value.AsFrame is { } inner && seen.Add(inner))
                    pending.Enqueue(inner);
            }
        }
    }
}
