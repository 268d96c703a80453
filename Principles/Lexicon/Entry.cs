using System.Collections.Immutable;

namespace LogicNlp.Principles;

internal enum SlotKind
{
    /// <summary>A noun phrase that gets a Case, perhaps under a marker.</summary>
    Object,
    Oblique,
    Statement,
    Question,
    Infinitive,

    /// <summary>A phrase that says something of the subject.</summary>
    Predicate,

    /// <summary>The verb phrase under the auxiliary of the passive.</summary>
    Passive,

    /// <summary>A subject that stands after its verb.</summary>
    Subject,
}

/// <summary>An argument that a head takes.</summary>
/// <param name="Role">Its role.</param>
/// <param name="Kind">What fills it.</param>
/// <param name="Detail">An object's Case, an oblique's preposition, or a predicate's category.</param>
/// <param name="Features">What the filler must have.</param>
internal sealed record Slot(string Role, SlotKind Kind, string Detail, ImmutableDictionary<string, string> Features)
{
    public bool IsObject(string itsCase) => Kind == SlotKind.Object && Detail == itsCase;
}

/// <summary>A root of the dictionary, in one category and with one argument structure.</summary>
internal sealed class Entry(string root, string category)
{
    public string Root { get; } = root;

    public string Category => category;

    public Slot? External { get; set; }

    public List<Slot> Internal { get; } = [];

    /// <summary>The words of other languages that it translates as.</summary>
    public List<(string Language, string Root)> Links { get; } = [];

    /// <summary>What the interlingua calls it.</summary>
    public string Concept { get; set; } = root;

    /// <summary>For a preposition that only shows a Case: the rule that brings it in.</summary>
    public Rule.Mark? Marks { get; init; }

    public int Position { get; init; }
}

/// <summary>One form of an entry. A feature with the value <c>?</c> is open.</summary>
internal sealed record Lexeme(string Text, Entry Entry, ImmutableDictionary<string, string> Features)
{
    public const string Open = "?";

    public string? this[string feature]
    {
        get
        {
            if (Features.GetValueOrDefault(feature) is { } value)
                return value == Open ? null : value;
            return F.OffByDefault.Contains(feature) ? F.No : null;
        }
    }

    public bool Is(string flag) => Features.GetValueOrDefault(flag) == F.Yes;

    /// <summary>Whether it has the value, or leaves the feature open. No value asks nothing.</summary>
    public bool Allows(string feature, string? value) => value is null || (this[feature] ?? value) == value;
}

/// <summary>An idiosyncratic rule of a language.</summary>
internal abstract record Rule(string Name)
{
    /// <summary>An argument with this Case stands under a preposition, always or if it has a feature.</summary>
    public sealed record Mark(string Name, string Word, string Case, string? Condition) : Rule(Name);

    /// <summary>Only auxiliaries move or take negation, and one of this category steps in where there is none.</summary>
    public sealed record Support(string Name, string Category) : Rule(Name);

    /// <summary>This word is the subject where there is no role for one.</summary>
    public sealed record Expletive(string Name, string Word) : Rule(Name);

    /// <summary>Several words are written as one: always, or if the writer likes.</summary>
    public sealed record Contract(string Name, string Word, string[] Parts, bool IsRequired) : Rule(Name);

    /// <summary>A word is written otherwise before certain others.</summary>
    public sealed record Variant(string Name, string Word, string Written, UserPattern Before) : Rule(Name);

    /// <summary>A Prolog predicate that holds of bad phrases.</summary>
    public sealed record Refuse(string Name, Atom Predicate, Engine Engine) : Rule(Name);
}
