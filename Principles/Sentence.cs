namespace LogicNlp.Principles;

/// <summary>How a grammar parses, besides its language.</summary>
internal readonly record struct Settings(string Start, bool ChecksLate = false, bool ShowsSteps = false);

/// <summary>The parsing of some words: their analyses, or why they have none.</summary>
internal sealed class Sentence
{
    public const string QuestionMark = "?";

    // Explaining lets bad phrases live, so it needs a bound of its own.
    private const int MostViolations = 3, MostItemsToExplain = 200_000;

    private readonly Language _language;
    private readonly Settings _settings;
    private readonly List<Token> _tokens;
    private readonly List<Violation> _slips;
    private readonly int _count;
    private readonly bool _hasMark;

    public Sentence(Language language, Settings settings, IReadOnlyList<string> words, int position)
    {
        (_language, _settings, _count) = (language, settings, words.Count);
        _hasMark = position < words.Count && words[^1] == QuestionMark && settings.Start == Cat.Sentence;
        (_tokens, _slips) = language.Orthography.Read(words, position, words.Count - (_hasMark ? 1 : 0));
        _slips.RemoveAll(slip => !language.Enforces(slip.Principle));
    }

    /// <summary>How many items the last parse built.</summary>
    public long Items { get; private set; }

    /// <summary>Of those that end at one place, the likeliest come first.</summary>
    public List<Analysis> Analyse(QueryOptions? options, bool endsAnywhere)
    {
        using var module = new ConstraintModule(_language, Budget.Of(options)) { HasQuestionMark = _hasMark && !endsAnywhere };
        using var clock = module.Budget.Run();
        var trace = options?.Trace is { } report ? new Snapshots(report, module, _settings.ShowsSteps) : null;
        var builder = new StructureBuilder(module, _tokens, _settings.Start, _settings.ChecksLate, trace);
        var found = builder.Run(endsAnywhere).Where(phrase => phrase.Gaps.Count == 0 || phrase.Category == Cat.Sentence).ToList();
        trace?.Flush();
        Items = builder.Count;
        return
        [
            .. from phrase in found
               let end = endsAnywhere ? _tokens[phrase.Length - 1].End : _count
               where end is not null && !_slips.Exists(slip => slip.Position < end)
               orderby end, Cost(phrase)
               let tree = Trees.Of(phrase, module, _tokens)
               select new Analysis(end.Value, Interlingua.Of(phrase, module), tree, tree.ToString),
        ];
    }

    /// <summary>Parses again, letting each analysis break one principle, then two, and so on.</summary>
    public Obstacle Explain(QueryOptions options)
    {
        var budget = Budget.Of(options);
        using var clock = budget.Run();
        var reached = _tokens.FindIndex(token => token.Forms.Count == 0);
        for (var (tolerance, isKnown) = (0, reached < 0); isKnown && tolerance <= MostViolations; tolerance++)
        {
            using var module = new ConstraintModule(_language, budget) { HasQuestionMark = _hasMark, Tolerance = tolerance };
            var builder = new StructureBuilder(module, _tokens, _settings.Start, checksLate: false, null)
            {
                MostItems = tolerance == 0 ? long.MaxValue : MostItemsToExplain,
            };
            if (
                builder.Run(endsAnywhere: false).Where(phrase => phrase.Gaps.Count == 0 || phrase.Category == Cat.Sentence).MinBy(Rank) is
                { } best)
                return Refusal([.. _slips, .. best.Violations.Select(each => each with { Position = WordAt(each.Position) })]);
            reached = builder.Count < builder.MostItems ? builder.Reached : reached;
            isKnown = builder.Count < builder.MostItems;
        }
        var word = reached >= 0 && reached < _tokens.Count ? _tokens[reached].Text : null;
        return Refusal([new Violation(
            "x-bar",
            word ?? string.Join(' ', _tokens.Select(token => token.Text)),
            word is null ? "no template makes a whole of this" : "no template has a place for it here",
            WordAt(Math.Max(reached, 0)))]);
    }

    /// <summary>An empty category, a subject after its verb and a doubled direct object each make a reading less likely.</summary>
    private static int Cost(Constituent phrase) => phrase.Empties + phrase.Walk().SelectMany(node => node.Links)
        .Count(link => link.Slot.Kind == SlotKind.Subject || (link is { Clitic: not null, Filler: not null } && link.Slot.IsObject(F.Acc)));

    /// <summary>To leave a phrase without a role explains least, since it hides whatever else is wrong with it.</summary>
    private (int Strays, int Empties, int Order) Rank(Constituent phrase) => (
        phrase.Walk().Sum(node => node.Strays.Count + (node.Adjunct?.Entry?.Marks is null ? 0 : 1)),
        phrase.Empties,
        phrase.Violations.Sum(violation => _language.Principles.TakeWhile(each => each.Name != violation.Principle).Count()));

    private int WordAt(int token) => _tokens.Take(token).LastOrDefault(each => each.End is not null)?.End ?? 0;

    private Obstacle Refusal(List<Violation> violations) =>
        violations.Count == 0
            ? new Obstacle(_count, new Expectation([]) { AllowsEnd = true })
            : new Obstacle(violations.Min(each => each.Position), new Expectation([]))
            {
                Violations = [.. violations.OrderBy(each => each.Position)],
            };
}
