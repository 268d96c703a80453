namespace LogicNlp.Grammars;

/// <summary>A word as a dictionary lists it.</summary>
/// <typeparam name="T">Whatever stands for features.</typeparam>
/// <param name="Text">The form that affixes are added to.</param>
/// <param name="Features">What all its forms have.</param>
/// <param name="Paradigm">Names the affixes that it takes, one at a time. Without one, it is a word as it stands.</param>
public sealed record Root<T>(string Text, T Features, string? Paradigm = null)
{
    /// <summary>
    /// By an affix's name, the forms that take the place of the regular one; none, if there is no such form.
    /// One that ends in <c>+</c> is another stem, to which the affix is still added.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Irregular { get; init; }
}

/// <summary>One way to inflect the roots of a paradigm.</summary>
/// <typeparam name="T">Whatever stands for features.</typeparam>
/// <param name="Paradigm">The paradigm that it belongs to.</param>
/// <param name="Name">What irregular forms call it. Several affixes may share a name.</param>
/// <param name="Form">Its letters, with <c>+</c> for the stem: <c>+s</c>, <c>un+</c>, <c>ge+t</c>, or <c>+</c> alone.</param>
/// <param name="Features">What it adds.</param>
/// <param name="Next">A paradigm from which the result must take one more affix.</param>
public sealed record Affix<T>(string Paradigm, string Name, string Form, T Features, string? Next = null);

/// <summary>A word of a text, and how it is made.</summary>
/// <typeparam name="T">Whatever stands for features.</typeparam>
/// <param name="Text">The word.</param>
/// <param name="Root">Its root.</param>
/// <param name="Affixes">Its affixes, from the root outwards.</param>
/// <param name="Features">Those of the root and the affixes together.</param>
public sealed record WordForm<T>(string Text, Root<T> Root, IReadOnlyList<Affix<T>> Affixes, T Features);

/// <summary>Changes the spelling where a stem meets an affix.</summary>
/// <param name="pattern">A regular expression. It sees the stem and the affix with a <c>+</c> between them: <c>([^aeiou])y\+s</c>.</param>
/// <param name="replacement">What the match becomes: <c>$1ies</c>.</param>
/// <exception cref="ArgumentException">The pattern is malformed.</exception>
public sealed class SpellingRule(string pattern, string replacement)
{
    private readonly UserPattern _pattern = new(pattern);

    internal string Apply(string word) => _pattern.Replace(word, replacement);
}
