namespace LogicNlp.Grammars.Gde;

/// <summary>The words that have just the same categories. The chart sees each such class as one word.</summary>
internal sealed record WordClass(string Token, Category[] Categories, List<string> Words);

/// <summary>Every form of every word, in classes.</summary>
internal sealed class Lexicon
{
    private readonly string _rules;
    private readonly List<WordEntry> _entries;
    private readonly Dictionary<string, (string Text, LexicalCategory Category)[]> _forms = [];
    private readonly Dictionary<string, WordClass> _classOf = [];

    private Lexicon(string rules, List<WordEntry> entries) => (_rules, _entries) = (rules, entries);

    public List<WordClass> Classes { get; } = [];

    public IEnumerable<string> Words => _classOf.Keys;

    public static Lexicon Of(Resolution statements, Lexicon? earlier, Draft draft, Budget budget)
    {
        var rules = string.Concat(
            statements.All<Statement>().Where(each => each is CategoryRule or Paradigm or Respelling).Select(each => each.Key));
        var lexicon = new Lexicon(rules, statements.All<WordEntry>());
        earlier = earlier?._rules == rules ? earlier : null;
        if (earlier?._entries.Select(entry => entry.Key).SequenceEqual(lexicon._entries.Select(entry => entry.Key)) == true)
            return earlier;
        var inflect = Inflector(statements, draft);
        foreach (var entry in lexicon._entries)
        {
            budget.Check();
            lexicon._forms[entry.Key] = earlier?._forms.GetValueOrDefault(entry.Key) ?? [.. entry.Roots.SelectMany(inflect)];
        }
        lexicon.Classify();
        return lexicon;
    }

    public WordClass? ClassOf(string word) => _classOf.GetValueOrDefault(word);

    public IEnumerable<(string Text, Category Category)> FormsOf(WordEntry entry) =>
        _forms[entry.Key].Select(form => (form.Text, form.Category.Complete));

    /// <summary>There are few distinct categories, so each is combined with an affix and fleshed out only once.</summary>
    private static Func<Root<Category>, IEnumerable<(string, LexicalCategory)>> Inflector(Resolution statements, Draft draft)
    {
        var byKey = new Dictionary<string, LexicalCategory>();
        var combined = new Dictionary<(LexicalCategory, LexicalCategory), LexicalCategory>();
        var morphology = new Morphology<LexicalCategory>(
            [],
            statements.All<Paradigm>().SelectMany(paradigm => paradigm.Affixes)
                .Select(affix => new Affix<LexicalCategory>(affix.Paradigm, affix.Name, affix.Form, Intern(affix.Features), affix.Next)),
            statements.All<Respelling>().Select(each => each.Rule),
            (stem, affix) => combined.TryGetValue((stem, affix), out var known)
                ? known
                : combined[(stem, affix)] = Intern(stem.Written.Fresh().Take(affix.Written.Fresh())));
        return root => morphology.Inflect(new(root.Text, Intern(root.Features), root.Paradigm) { Irregular = root.Irregular })
            .Where(form => form.Text != "")
            .Select(form => (form.Text, form.Features));

        LexicalCategory Intern(Category category)
        {
            var key = CategoryWriter.Key(category);
            if (byKey.TryGetValue(key, out var known))
                return known;
            var complete = category.Copy();
            draft.Declare(complete);
            return byKey[key] = new LexicalCategory(category, complete);
        }
    }

    private void Classify()
    {
        // A word's class is found step by step: a class and one more category lead to the next.
        var numbers = new Dictionary<string, int>();
        var numberOf = new Dictionary<LexicalCategory, int>();
        var categories = new List<Category>();
        List<int[]> sets = [[]];
        var steps = new Dictionary<(int Set, int Category), int>();
        var setOf = new Dictionary<string, int>();
        foreach (var (text, category) in _forms.Values.SelectMany(forms => forms))
        {
            if (!numberOf.TryGetValue(category, out var number))
            {
                if (numbers.TryAdd(category.Key, categories.Count))
                    categories.Add(category.Complete);
                number = numberOf[category] = numbers[category.Key];
            }
            var set = setOf.GetValueOrDefault(text);
            if (steps.TryAdd((set, number), sets.Count))
                sets.Add([.. sets[set].Append(number).Distinct()]);
            setOf[text] = steps[(set, number)];
        }
        var classes = new WordClass?[sets.Count];
        foreach (var (text, set) in setOf)
        {
            if (classes[set] is null)
                Classes.Add(
                    classes[set] = new WordClass($"{Classes.Count}", Array.ConvertAll(sets[set], number => categories[number]), []));
            (_classOf[text] = classes[set]!).Words.Add(text);
        }
    }

    private sealed class LexicalCategory(Category written, Category complete)
    {
        public Category Written => written;

        public Category Complete => complete;

        public string Key { get; } = CategoryWriter.Key(complete);
    }
}
