namespace LogicNlp.Grammars;

/// <summary>What a grammar can take next, after the start of a sentence.</summary>
/// <param name="words">The words, in any order.</param>
public sealed class Expectation(IEnumerable<string> words)
{
    private const int MostNamed = 12;

    /// <summary>The words that the grammar names and can take here, in alphabetical order.</summary>
    public IReadOnlyList<string> Words { get; } = [.. words.Distinct().Order(StringComparer.Ordinal)];

    /// <summary>Whether a word that the grammar does not name will do as well.</summary>
    public bool AllowsAnyWord { get; init; }

    /// <summary>Whether a number that the grammar does not name can stand here.</summary>
    public bool AllowsNumber { get; init; }

    /// <summary>Whether a test decides on the next word, so that words which cannot be listed may do.</summary>
    public bool HasUnlisted { get; init; }

    /// <summary>The names of called grammars that could start here, but cannot list their words.</summary>
    public IReadOnlyList<string> Constituents { get; init; } = [];

    /// <summary>What else can stand here, such as "a date"; and the labels that messages show in place of some of the words.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>Whether the sentence can end here.</summary>
    public bool AllowsEnd { get; init; }

    /// <summary>Whether no sentence begins so.</summary>
    public bool IsEmpty =>
        Words.Count + Constituents.Count + Labels.Count == 0 && !AllowsAnyWord && !AllowsNumber && !HasUnlisted && !AllowsEnd;

    /// <summary>The words for which a label stands.</summary>
    internal IReadOnlyCollection<string> Labelled { get; init; } = [];

    /// <summary>The choices in words, such as "`door`, `window` or the end"; with at most a dozen words named.</summary>
    public override string ToString()
    {
        var shown = Words.Except(Labelled).ToList();
        var choices = shown.Take(shown.Count > MostNamed ? MostNamed - 1 : MostNamed).Select(Phrases.Quote).ToList();
        if (shown.Count > MostNamed)
            choices.Add($"one of {shown.Count - choices.Count} other words");
        choices.AddRange(Constituents.Select(name => $"<{name}>"));
        if (AllowsNumber)
            choices.Add("a number");
        choices = [.. choices.Union(Labels)];
        if (AllowsAnyWord)
            choices.Add("any word");
        if (HasUnlisted)
            choices.Add("a word that passes the rule's test");
        if (AllowsEnd)
            choices.Add("the end");
        return choices.Count == 0 ? "nothing" : Phrases.Or(choices);
    }

    internal static Expectation Union(List<Expectation> all) => new(all.SelectMany(each => each.Words))
    {
        Constituents = [.. all.SelectMany(each => each.Constituents).Distinct()],
        Labels = [.. all.SelectMany(each => each.Labels).Distinct()],
        Labelled = [.. all.SelectMany(each => each.Labelled)],
        AllowsAnyWord = all.Exists(each => each.AllowsAnyWord),
        AllowsNumber = all.Exists(each => each.AllowsNumber),
        HasUnlisted = all.Exists(each => each.HasUnlisted),
        AllowsEnd = all.Exists(each => each.AllowsEnd),
    };

    internal Expectation Without(bool end = false, bool constituents = false) => new(Words)
    {
        Constituents = constituents ? [] : Constituents,
        Labels = Labels,
        Labelled = Labelled,
        AllowsAnyWord = AllowsAnyWord,
        AllowsNumber = AllowsNumber,
        HasUnlisted = HasUnlisted,
        AllowsEnd = AllowsEnd && !end,
    };

    /// <summary>The same; but if its words are many, its message has their categories in their place.</summary>
    internal Expectation ByCategory(Func<string, IEnumerable<string>> categoriesOf)
    {
        if (Words.Count <= MostNamed)
            return this;
        var commonest = Words.SelectMany(word => categoriesOf(word).Distinct()).CountBy(name => name).OrderByDescending(each => each.Value);
        var labels = commonest.Select(each => $"<{each.Key}>").ToList();
        if (labels.Count > MostNamed)
            labels = [.. labels[..(MostNamed - 1)], $"one of {labels.Count - MostNamed + 1} other categories"];
        return Union([this, new Expectation([]) { Labels = labels, Labelled = [.. Words.Where(word => categoriesOf(word).Any())] }]);
    }

    /// <summary>The same, but its message leaves these words out.</summary>
    internal Expectation Hiding(IEnumerable<string> words) => Union([this, new Expectation([]) { Labelled = [.. words] }]);
}
