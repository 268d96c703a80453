namespace LogicNlp.Principles;

/// <summary>The kinds of empty category.</summary>
public enum EmptyKind
{
    /// <summary>It is a word or a phrase.</summary>
    None,

    /// <summary>The null subject of a finite clause, pro.</summary>
    Pro,

    /// <summary>The subject of an infinitive, PRO.</summary>
    Controlled,

    /// <summary>What a passive or raised subject leaves.</summary>
    NpTrace,

    /// <summary>What a wh-phrase leaves.</summary>
    WhTrace,

    /// <summary>What an auxiliary leaves when it moves to C.</summary>
    HeadTrace,

    /// <summary>An I or a C that has no word.</summary>
    Silent,
}

/// <summary>An argument place of a head, and what fills it: a phrase, a clitic, both or neither.</summary>
internal sealed record Link(Slot Slot, Constituent? Filler, Constituent? Clitic = null);

/// <summary>
/// An empty category that has no antecedent yet, and how many bounding nodes it lies within since it could last have stopped.
/// </summary>
internal readonly record struct Gap(Constituent Trace, int Crossed = 0);

/// <summary>
/// A word, an empty category or a phrase, as a principle sees it. Its features are read through the <see cref="PrincipleContext"/>.
/// </summary>
public sealed class Constituent
{
    private readonly Template? _template;
    private readonly Dictionary<string, Term> _features;

    internal Constituent(Lexeme form, int position = 0)
    {
        (Category, Form, Start, Length, Head, Core, _features) = (form.Entry.Category, form, position, 1, this, this, []);
        IsWh = form.Is(F.Wh);
    }

    /// <summary>The trace of a head has that head's form and features.</summary>
    internal Constituent(string category, EmptyKind kind, int position = 0, Constituent? moved = null)
    {
        (Category, Empty, Start, Head, Core, Moved) = (category, kind, position, this, this, moved);
        Form = moved?.Form;
        _features = moved?._features ?? [];
        HeadTraces = moved is null ? 0 : 1;
        Empties = kind == EmptyKind.Silent ? 0 : 1;
        Gaps = kind is EmptyKind.Pro or EmptyKind.Silent ? [] : [new Gap(this)];
    }

    internal Constituent(Template template, Constituent[] parts)
    {
        (Category, _template, Children, Start) = (template.Result, template, parts, parts[0].Start);
        Core = Part(Function.Host)?.Core ?? this;
        Head = (Part(Function.Host) ?? Part(Function.Head))!.Head;
        _features = Head._features;
        foreach (var part in parts)
            (Length, HeadTraces, Empties) = (Length + part.Length, HeadTraces + part.HeadTraces, Empties + part.Empties);
        IsWh = Core != this ? Core.IsWh
            : Category is not (Cat.IP or Cat.CP or Cat.VP or Cat.Sentence) && Array.Exists(parts, part => part.IsWh);
    }

    /// <summary>Such as <c>N</c>, <c>N-MAX</c> or <c>DET</c>. Above the top clause there is one of the category <c>SENTENCE</c>.</summary>
    public string Category { get; }

    /// <summary>Its parts, from left to right.</summary>
    public IReadOnlyList<Constituent> Children { get; } = [];

    /// <summary>What kind of empty category it is.</summary>
    public EmptyKind Empty { get; }

    /// <summary>The word or the empty category that it is a projection of.</summary>
    public Constituent Head { get; }

    /// <summary>The dictionary's form of its head, or null if that has none.</summary>
    public string? Root => Head.Form?.Entry.Root;

    /// <summary>Its specifier, or null.</summary>
    public Constituent? Specifier => Part(Function.Specifier);

    /// <summary>Its complements, from left to right.</summary>
    public IEnumerable<Constituent> Complements => Children.Where((_, i) => _template!.Parts[i].Function == Function.Complement);

    /// <summary>If it was made by adjunction, what was adjoined; otherwise null.</summary>
    public Constituent? Adjunct => Part(Function.Adjunct);

    /// <summary>Its words, with a space between each two.</summary>
    public string Text =>
        string.Join(' ', Walk().Where(each => each is { Form: not null, Empty: EmptyKind.None }).Select(each => each.Form!.Text));

    internal Lexeme? Form { get; }

    internal Entry? Entry => Head.Form?.Entry;

    internal Template? Template => _template;

    /// <summary>Itself without what is adjoined to it.</summary>
    internal Constituent Core { get; }

    internal Constituent? Moved { get; }

    internal int Start { get; }

    internal int Length { get; }

    internal int HeadTraces { get; }

    internal int Empties { get; }

    internal bool IsWh { get; }

    /// <summary>What is adjoined to it, the innermost first.</summary>
    internal IEnumerable<Constituent> Adjuncts => Layers.Select(layer => layer.Adjunct).OfType<Constituent>().Reverse();

    /// <summary>In a verb phrase, the auxiliary or else the verb, with its clitics and its negation.</summary>
    internal Constituent Verb => Core.Specifier ?? Core.Part(Function.Head)!;

    /// <summary>The head with what is adjoined to it.</summary>
    internal Constituent HeadPart => Core.Part(Function.Head) ?? this;

    internal Constituent Complement => Core.Complements.First();

    // The rest is what the constraint module adds.
    internal IReadOnlyList<Link> Links { get; set; } = [];

    /// <summary>The complements and clitics that the head has no place for.</summary>
    internal IReadOnlyList<Constituent> Strays { get; set; } = [];

    internal IReadOnlyList<Gap> Gaps { get; set; } = [];

    /// <summary>The empty categories that find their antecedent in this phrase.</summary>
    internal IReadOnlyList<(Constituent Trace, Constituent Antecedent)> Bound { get; set; } = [];

    internal IReadOnlyList<(Term Left, Term Right)> Equations { get; set; } = [];

    /// <summary>Those within it too. There are any only while a refusal is being explained.</summary>
    internal IReadOnlyList<Violation> Violations { get; set; } = [];

    private IEnumerable<Constituent> Layers
    {
        get
        {
            for (var layer = this; layer is not null; layer = layer.Part(Function.Host))
                yield return layer;
        }
    }

    /// <summary>A feature that its head leaves open is a variable.</summary>
    internal Term this[string feature] =>
        _features.TryGetValue(feature, out var known) ? known : _features[feature] = Head.Initial(feature);

    /// <summary>Its category and its words.</summary>
    public override string ToString() => $"[{Category} {Text}]";

    internal bool Is(string flag) => Head.Form?.Is(flag) == true;

    internal Constituent? Part(Function function)
    {
        for (var i = 0; i < Children.Count; i++)
        {
            if (_template!.Parts[i].Function == function)
                return Children[i];
        }
        return null;
    }

    /// <summary>Itself and all within it, from left to right.</summary>
    internal IEnumerable<Constituent> Walk()
    {
        var pending = new Stack<Constituent>([this]);
        while (pending.TryPop(out var next))
        {
            yield return next;
            for (var i = next.Children.Count - 1; i >= 0; i--)
                pending.Push(next.Children[i]);
        }
    }

    private Term Initial(string feature) => (feature, Form?.Entry) switch
    {
        (F.Marker, { } entry) => entry.Marks?.Case ?? F.None,
        (F.Preposition, { } entry) => entry.Root,
        (F.Person, { Category: Cat.N }) => Form![feature] ?? "3",

        // A preposition has these from its object.
        (F.Human or F.Expletive, { Category: Cat.P }) => new Variable(),
        _ => Form?[feature] is { } value ? value : new Variable(),
    };
}
