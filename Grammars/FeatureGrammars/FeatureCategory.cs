namespace LogicNlp.Grammars;

/// <summary>
/// A daughter in a rule of a <see cref="FeatureGrammarBuilder"/>: a <see cref="FeatureCategory"/>, or from a string, words.
/// </summary>
public class FeatureSymbol
{
    private protected FeatureSymbol(string text) => Text = text;

    /// <summary>The words, or the category's name.</summary>
    internal string Text { get; }

    /// <summary>A word, or several with spaces between them.</summary>
    public static implicit operator FeatureSymbol(string words) => new(words);
}

/// <summary>A category with features, written in C#. Index it to add some: <c>np[("NUM", n)]</c>.</summary>
public sealed class FeatureCategory : FeatureSymbol
{
    private FeatureCategory(string name, IEnumerable<(string Name, Term Value)> features)
        : base(name) => Features = [.. features];

    /// <summary>One without a name, as the value of a feature such as AGR is. As a pattern it matches a category of any name.</summary>
    public static FeatureCategory Any { get; } = new("", []);

    internal (string Name, Term Value)[] Features { get; }

    /// <summary>
    /// The same category with these features too. A value is a name, an integer, a variable, a list, another category, or
    /// <c>Term.From</c> of a truth value or a <see cref="Formula"/>. In a formula, <c>?x</c> is the variable whose name is "x".
    /// </summary>
    /// <exception cref="ArgumentException">It would have a feature twice.</exception>
    public FeatureCategory this[params ReadOnlySpan<(string Name, Term Value)> features]
    {
        get
        {
            var more = new FeatureCategory(Text, [.. Features, .. features]);
            return more.Features.CountBy(feature => feature.Name).FirstOrDefault(each => each.Value > 1).Key is { } twice
                ? throw new ArgumentException($"A category has each feature once, but this has {twice} again.", nameof(features))
                : more;
        }
    }

    /// <summary>The category with this name, and no features.</summary>
    public static implicit operator FeatureCategory(string name) => new(name, []);

    /// <summary>
    /// The pattern <c>features([Name = Value, ...])</c>. As the argument of a grammar that a DCG calls, it matches the category whatever
    /// other features that has.
    /// </summary>
    public static implicit operator Term(FeatureCategory category) =>
        OpenPattern.Of(category.Text == "" ? category.Features : category.Features.Prepend((FeatureName.Type.Text, category.Text)));

    /// <summary>The same category with a gap, as in <c>VP/NP</c>. A variable stands for the gap's name, as in <c>VP/?x</c>.</summary>
    public FeatureCategory Slash(Term gap) => this[(FeatureName.Slash.Text, gap is Variable ? Any[(FeatureName.Type.Text, gap)] : gap)];
}
