using System.Diagnostics.CodeAnalysis;

namespace LogicNlp.Grammars;

/// <summary>
/// An immutable feature structure in NLTK's notation, such as <c>NP[AGR=(1)[NUM=sg], HEAD=[AGR-&gt;(1)]]</c>.
/// Two are equal if they have the same values and share the same parts, whatever their variables are called.
/// </summary>
public sealed class FeatureStructure : IEquatable<FeatureStructure>
{
    internal FeatureStructure(FeatureList root) => Root = root;

    /// <summary>The name before the bracket, if there is one.</summary>
    public string? Type => (Root[FeatureName.Type.Text] as FeatureConstant)?.Text;

    /// <summary>The names of the features, in alphabetical order. What follows a slash is the feature <c>*slash*</c>.</summary>
    public IReadOnlyList<string> Names =>
        [.. Root.Features.Select(feature => feature.Name.Text).Where(name => name != FeatureName.Type.Text).Order(StringComparer.Ordinal)];

    internal FeatureList Root { get; }

    private string Canonical => field ??= FeatureWriter.Write(Alone().Root, FeatureStyle.Canonical);

    /// <summary>Reads a structure.</summary>
    /// <exception cref="SourceException">The text is malformed.</exception>
    public static FeatureStructure Parse(string text) =>
        new FeatureStructure(
            new NltkReader(new SourceText(text.ReplaceLineEndings(" "), "features"), Notation.Fcfg).ReadLoneStructure()
        ).Alone();

    /// <summary>
    /// The value at a path of features: a <see cref="FeatureStructure"/>, a <see cref="Formula"/>, a string, number or
    /// truth value, or an array of these for a list, tuple or set.
    /// </summary>
    /// <exception cref="KeyNotFoundException">There is no such feature.</exception>
    /// <exception cref="PrologException">The value has another type, or is a variable.</exception>
    public T Get<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(params IEnumerable<string> path) =>
        FeatureTerms
            .Of(At(path) ?? throw new KeyNotFoundException($"There is no feature {string.Join('.', path)}."), asObjects: true)
            .As<T>();

    /// <summary>The most general structure that says all that both do, or null if they disagree. Their variables are kept apart.</summary>
    public FeatureStructure? Unify(FeatureStructure other) => FeatureUnification.Of(Root, other.Root) is { } both ? new(both) : null;

    /// <summary>Whether the other says all that this one does.</summary>
    public bool Subsumes(FeatureStructure other) => other.Equals(Unify(other));

    /// <summary>A list of <c>Name=Value</c>; or with a type, a term such as <c>'NP'('AGR'=['NUM'=sg], 'WH'=true)</c>.</summary>
    public Term ToTerm() => FeatureTerms.Of(Root) is var pairs && Type is { } type
        ? new Atom(type).Apply([.. pairs.ListItems(out _).Where(pair => pair.GoalArguments[0] != FeatureName.Type.Text)])
        : pairs;

    /// <inheritdoc/>
    public bool Equals(FeatureStructure? other) => other is not null && Canonical == other.Canonical;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as FeatureStructure);

    /// <inheritdoc/>
    public override int GetHashCode() => Canonical.GetHashCode(StringComparison.Ordinal);

    /// <summary>The structure as NLTK prints it.</summary>
    public override string ToString() => FeatureWriter.Write(Root);

    internal FeatureValue? At(IEnumerable<string> path) =>
        path.Aggregate((FeatureValue?)Root, (value, name) => (value as FeatureList)?[name]);

    /// <summary>With its values worked out, and no marks for what it shares only with the rest of a larger structure.</summary>
    private FeatureStructure Alone() => new(FeatureUnification.Of(Root)!);
}
