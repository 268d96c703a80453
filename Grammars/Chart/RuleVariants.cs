namespace LogicNlp.Grammars;

/// <summary>
/// A grammar's rules as some inputs need them: with words such as <c>New York</c> in pieces, or with a word for each tag. Each variant
/// is made when it is first wanted.
/// </summary>
internal sealed class RuleVariants(ChartGrammar written)
{
    private readonly Dictionary<(bool SplitsWords, bool HasTags), ChartGrammar> _made = new() { [(false, false)] = written };

    /// <summary>Those of the words that have spaces.</summary>
    public HashSet<string> Pieces { get; } =
        [.. written.Productions.SelectMany(rule => rule.Daughters).Where(HasPieces).SelectMany(word => Words.Split(word.Name))];

    public static bool HasPieces(RuleSymbol symbol) =>
        symbol.IsWord && symbol.Name.Any(char.IsWhiteSpace) && !string.IsNullOrWhiteSpace(symbol.Name);

    /// <summary>The word that has this category and no other. No text has it.</summary>
    public static string WordOfTag(string tag) => SpecialAtoms.Mark + tag;

    public static bool IsTag(string word) => word.StartsWith(SpecialAtoms.Mark);

    public bool Knows(string word) => written.SymbolOfWord(word) is not null || Pieces.Contains(word);

    public ChartGrammar For(IReadOnlyList<string> words, bool areJoined, bool hasTags)
    {
        // Where the tokeniser joins the pieces, the rules fit as they are.
        var splitsWords = Pieces.Count > 0 && !areJoined && words.Any(Pieces.Contains) && !words.Any(word => word.Any(char.IsWhiteSpace));
        if (!splitsWords && !hasTags)
            return written;
        lock (_made)
        {
            if (!_made.TryGetValue((splitsWords, hasTags), out var variant))
                _made[(splitsWords, hasTags)] = variant = Make([.. written.Productions, .. hasTags ? TagRules() : []], splitsWords);
            return variant;
        }
    }

    /// <summary>The rules with a category that has none in place of each word that no text can hold.</summary>
    public ChartGrammar Without(Func<string, bool> isUnwritable)
    {
        if (!written.Words.Any(isUnwritable))
            return written;
        return Make(written.Productions.ConvertAll(rule => rule with { Daughters = Array.ConvertAll(rule.Daughters, Replace) }), false);

        RuleSymbol Replace(RuleSymbol symbol) => symbol.IsWord && isUnwritable(symbol.Name) ? new("''", FeatureList.Empty) : symbol;
    }

    private IEnumerable<Production> TagRules() =>
        written.Names.Select(name => new Production(new(name, FeatureList.Empty), [new RuleSymbol(WordOfTag(name), null)], 0));

    private ChartGrammar Make(List<Production> rules, bool splitsWords) =>
        new(written.Source, rules, written.Layouts is null ? null : written.FeatureNames, written.Options, splitsWords);
}
