namespace LogicNlp.Grammars;

/// <summary>
/// Analyses and generates the forms of words, from roots, affixes and spelling rules. Analysis looks a word up among all
/// the forms that can be generated, so the two always agree. It is immutable, and safe to share between threads.
/// </summary>
/// <typeparam name="T">Whatever stands for features, such as a <see cref="FeatureStructure"/>.</typeparam>
public sealed class Morphology<T>
    where T : class
{
    private const int MostAffixes = 20, MostForms = 100_000, LongestWord = 1000;

    // Stands in for a plus sign that is a letter of the word, while the rules run.
    private const char Plus = '\uFFFF';

    private readonly ILookup<string, Affix<T>> _affixes;
    private readonly SpellingRule[] _spelling;
    private readonly Func<T, T, T?> _combine;
    private readonly ILookup<string, WordForm<T>> _byText;
    private readonly ILookup<string, WordForm<T>> _byRoot;

    /// <summary>Works out all the forms.</summary>
    /// <param name="roots">The roots.</param>
    /// <param name="affixes">The affixes of all paradigms.</param>
    /// <param name="spelling">Each applies in turn, whenever an affix with letters is added.</param>
    /// <param name="combine">Gives the features of a stem with those of an affix, or null if the affix does not fit it.</param>
    /// <exception cref="ArgumentException">An affix's form does not have exactly one <c>+</c>.</exception>
    /// <exception cref="LimitException">A root has endlessly many forms.</exception>
    public Morphology(IEnumerable<Root<T>> roots, IEnumerable<Affix<T>> affixes, IEnumerable<SpellingRule> spelling, Func<T, T, T?> combine)
    {
        _affixes = affixes.ToLookup(affix => affix.Form.Count('+') == 1
            ? affix.Paradigm
            : throw new ArgumentException($"The affix {affix.Name} needs one + for the stem.", nameof(affixes)));
        (_spelling, _combine) = ([.. spelling], combine);
        var forms = roots.SelectMany(Inflect).ToList();
        (_byText, _byRoot) = (forms.ToLookup(form => form.Text), forms.ToLookup(form => form.Root.Text));
    }

    /// <summary>Every form of every root, each once.</summary>
    public IEnumerable<string> Words => _byText.Select(group => group.Key);

    /// <summary>The ways in which the word, exactly as written, is made.</summary>
    public IEnumerable<WordForm<T>> Analyse(string word) => _byText[word];

    /// <summary>The forms of the roots that are written so.</summary>
    public IEnumerable<WordForm<T>> Generate(string root) => _byRoot[root];

    /// <summary>The forms of any root, even one that was not given.</summary>
    /// <exception cref="LimitException">It has endlessly many.</exception>
    public IReadOnlyList<WordForm<T>> Inflect(Root<T> root)
    {
        var forms = new List<WordForm<T>>();
        var pending = new Queue<(WordForm<T> Form, string? Paradigm)>([(new(root.Text, root, [], root.Features), root.Paradigm)]);
        while (pending.TryDequeue(out var next))
        {
            var (stem, paradigm) = next;
            if (stem.Affixes.Count > MostAffixes || forms.Count + pending.Count > MostForms)
            {
                throw new LimitException(
                    LimitKind.Size,
                    $"{Phrases.Quote(root.Text)} has too many forms; does the paradigm {stem.Affixes[^1].Paradigm} lead back to itself?");
            }
            if (paradigm is null)
                forms.Add(stem);
            foreach (var affix in paradigm is null ? [] : _affixes[paradigm])
            {
                if (_combine(stem.Features, affix.Features) is not { } features)
                    continue;
                foreach (var text in Spellings(stem, affix))
                    pending.Enqueue((new(text, root, [.. stem.Affixes, affix], features), affix.Next));
            }
        }
        return forms;
    }

    /// <summary>A form can be irregular as long as the stem is still the root.</summary>
    private IEnumerable<string> Spellings(WordForm<T> stem, Affix<T> affix)
    {
        if (stem.Text == stem.Root.Text && stem.Root.Irregular?.GetValueOrDefault(affix.Name) is { } forms)
            return forms.Select(form => form is [_, .., '+'] ? Attach(form[..^1], affix.Form) : form);
        return [Attach(stem.Text, affix.Form)];
    }

    private string Attach(string stem, string affix)
    {
        if (affix.Length == 1)
            return stem;
        var split = affix.IndexOf('+', StringComparison.Ordinal);
        var prefix = split > 0 ? affix[..(split + 1)] : "";
        var suffix = split < affix.Length - 1 ? affix[split..] : "";
        var word = prefix + stem.Replace('+', Plus) + suffix;
        foreach (var rule in _spelling)
        {
            word = rule.Apply(word) is { Length: <= LongestWord } respelt
                ? respelt
                : throw new LimitException(LimitKind.Size, $"a form of {Phrases.Quote(stem)} has more than {LongestWord} letters");
        }
        return word.Replace("+", "", StringComparison.Ordinal).Replace(Plus, '+');
    }
}
