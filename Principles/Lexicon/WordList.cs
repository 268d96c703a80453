using System.Collections.Immutable;

namespace LogicNlp.Principles;

/// <summary>All that a file says of one language's words: their forms, its spelling, and its idiosyncratic rules.</summary>
internal sealed class WordList
{
    private readonly ILookup<string, Lexeme> _byText;
    private readonly ILookup<string, Lexeme> _byCategory;

    public WordList(IEnumerable<Lexeme> forms, List<Rule> rules, List<SpellingRule> spelling)
    {
        (Rules, Spelling) = (rules, spelling);
        All = [.. forms, .. rules.Select(Inserted).OfType<Lexeme>()];
        (_byText, _byCategory) = (All.ToLookup(form => form.Text), All.ToLookup(form => form.Entry.Category));
    }

    public List<Lexeme> All { get; }

    public List<Rule> Rules { get; }

    public List<SpellingRule> Spelling { get; }

    private ILookup<string, Lexeme> ByConcept => field ??= All.Where(form => form.Entry.Marks is null).ToLookup(form => form.Entry.Concept);

    public bool Has(string word) => _byText.Contains(word);

    public IEnumerable<Lexeme> Analyse(string word) => _byText[word];

    public IEnumerable<Lexeme> OfCategory(string category) => _byCategory[category];

    public IEnumerable<Lexeme> Meaning(string concept, string category) =>
        ByConcept[concept].Where(form => form.Entry.Category == category);

    /// <summary>The word that a rule inserts.</summary>
    private static Lexeme? Inserted(Rule rule)
    {
        var none = ImmutableDictionary<string, string>.Empty;
        return rule switch
        {
            Rule.Mark mark => new Lexeme(
                mark.Word,
                new Entry(mark.Word, Cat.P) { Marks = mark, Internal = { new Slot("", SlotKind.Object, F.Obl, none) } },
                none),
            Rule.Expletive dummy => new Lexeme(
                dummy.Word, new Entry(dummy.Word, Cat.N), none.Add(F.Expletive, F.Yes).Add(F.Number, "sg").Add(F.Determined, F.No)),
            _ => null,
        };
    }
}
