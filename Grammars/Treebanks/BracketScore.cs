namespace LogicNlp.Grammars;

/// <summary>Labelled precision and recall of constituents (PARSEVAL), for one sentence or summed over many.</summary>
/// <param name="Matched">The constituents that are in both trees.</param>
/// <param name="Gold">Those of the right trees.</param>
/// <param name="Found">Those of the parser's.</param>
public readonly record struct BracketScore(long Matched, long Gold, long Found)
{
    // What Collins's settings for the scorer evalb leave out.
    private static readonly string[] Punctuation = [",", ":", "``", "''", "."];

    /// <summary>The share of the parser's constituents that are right; or 0 if it has none.</summary>
    public double Precision => Share(Matched, Found);

    /// <summary>The share of the right constituents that it found; or 0 if there are none.</summary>
    public double Recall => Share(Matched, Gold);

    /// <summary>The harmonic mean of the two.</summary>
    public double F1 => Share(2 * Matched, Gold + Found);

    /// <summary>
    /// Compares two trees over the same words. Tags, punctuation and a root called TOP or ROOT do not count, and PRT is ADVP. NLTK's
    /// labels for binarised, collapsed and annotated nodes count as the nodes that they stand for.
    /// </summary>
    /// <param name="gold">The right tree, as <see cref="Treebank.Simplify"/> gives it.</param>
    /// <param name="parsed">The parser's, or null if it has none.</param>
    /// <exception cref="ArgumentException">They have different numbers of words.</exception>
    public static BracketScore Of(Tree gold, Tree? parsed)
    {
        if (parsed is not null && parsed.Leaves().Count() != gold.Leaves().Count())
            throw new ArgumentException("The trees must have the same words.", nameof(parsed));
        var marks = gold.Nodes().Where(node => IsTag(node) && Punctuation.Contains(node.Label)).Select(tag => tag.Children[0]).ToHashSet();
        List<bool> counts = [.. gold.Leaves().Select(word => !marks.Contains(word))];
        var (right, found) = (Brackets(gold, counts), parsed is null ? [] : Brackets(parsed, counts));
        var matched = right.Sum(each => Math.Min(each.Value, found.GetValueOrDefault(each.Key)));
        return new BracketScore(matched, right.Values.Sum(), found.Values.Sum());
    }

    /// <summary>The score of both together.</summary>
    public BracketScore Add(BracketScore other) => new(Matched + other.Matched, Gold + other.Gold, Found + other.Found);

    private static double Share(long part, long whole) => whole == 0 ? 0 : (double)part / whole;

    private static bool IsTag(Tree node) => node.Children is [{ IsWord: true }];

    private static Dictionary<(string Label, int Start, int End), int> Brackets(Tree tree, List<bool> counts)
    {
        List<(string, int, int)> found = [];
        var (word, position) = (0, 0);
        Recursion.Run<Tree, Tree>(tree, node =>
        {
            var start = position;
            if (node.IsWord && counts[word++])
                position++;
            return new(node.Children, _ =>
            {
                if (position > start && !node.IsWord)
                    found.AddRange(LabelsOf(node).Select(label => (label, start, position)));
                return node;
            });
        });
        return found.CountBy(bracket => bracket).ToDictionary();
    }

    private static IEnumerable<string> LabelsOf(Tree node)
    {
        var label = (node.Features?.Type ?? node.Label).Split("^<")[0];
        var labels = node.Label.Contains("|<", StringComparison.Ordinal) ? [] : label.Split('+');
        return labels.SkipLast(IsTag(node) ? 1 : 0)
            .Where(each => each is not (Treebank.Top or "ROOT")).Select(each => each == "PRT" ? "ADVP" : each);
    }
}
