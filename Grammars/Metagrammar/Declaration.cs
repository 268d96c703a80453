using LogicNlp.Grammars.Gde;

namespace LogicNlp.Grammars;

/// <summary>What a declaration of a metagrammar declares. Its keyword is the name in capitals.</summary>
public enum DeclarationKind
{
    /// <summary>A feature and its values.</summary>
    Feature,

    /// <summary>A name for some features.</summary>
    Set,

    /// <summary>A name for a category, or for part of one.</summary>
    Alias,

    /// <summary>The features that some categories have.</summary>
    Category,

    /// <summary>Features that a category lacks unless it is given them.</summary>
    Extension,

    /// <summary>A mother and her daughters, in no order.</summary>
    IdRule,

    /// <summary>An order of sisters.</summary>
    LpRule,

    /// <summary>A mother and her daughters, in order.</summary>
    PsRule,

    /// <summary>Features that some categories of a rule share.</summary>
    PropRule,

    /// <summary>A value for features that have none.</summary>
    DefRule,

    /// <summary>Rules made from other rules.</summary>
    Metarule,

    /// <summary>The categories of a whole sentence.</summary>
    Top,

    /// <summary>The affixes that some words take.</summary>
    Paradigm,

    /// <summary>A change of spelling where an affix is added.</summary>
    Spelling,

    /// <summary>Words and their categories.</summary>
    Word,
}

/// <summary>One declaration of a <see cref="Metagrammar"/>, as it was written.</summary>
public sealed class Declaration
{
    internal Declaration(DeclarationKind kind, Body body, string text, int start) => (Kind, Body, Text, Start) = (kind, body, text, start);

    /// <summary>What it declares.</summary>
    public DeclarationKind Kind { get; }

    /// <summary>Its name; its words, with a comma between each two; or nothing, if it has no name.</summary>
    public string Name => field ??= string.Join(", ", Names);

    /// <summary>Its text, from the keyword on.</summary>
    public string Text { get; }

    internal IEnumerable<string> Names => Body is WordBody entry ? entry.Words.Select(word => word.Root.Text) : [Body.Name?.Text ?? ""];

    internal Body Body { get; }

    /// <summary>Where it began in the text that it was read from, which is what its parts' positions count in.</summary>
    internal int Start { get; }

    /// <summary>The comments and space before it, and the rest of its last line.</summary>
    internal (string Before, string After) Layout { get; init; }

    /// <summary>The text.</summary>
    public override string ToString() => Text;

    internal Declaration WithLayout(string before, string after) => new(Kind, Body, Text, Start) { Layout = (before, after) };

    /// <summary>Names differ in more than case, but words may differ in case alone. There is one TOP.</summary>
    internal bool HasNameOf(Declaration other) => Kind == other.Kind && (Name != "" || Kind == DeclarationKind.Top || Text == other.Text)
        && Name.Equals(other.Name, Kind == DeclarationKind.Word ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>The text of a WORD for only some of its words; or null, if none is left.</summary>
    internal string? Keeping(Func<string, bool> keeps)
    {
        var words = (Body as WordBody)?.Words ?? [];
        var kept = words
            .Where(word => keeps(word.Root.Text))
            .Select(word => Text[(word.Root.Position - Start)..(word.End - Start)])
            .ToList();
        return kept.Count == 0
            ? null
            : Text[..(words[0].Root.Position - Start)] + string.Join(", ", kept) + Text[(words[^1].End - Start)..];
    }
}
