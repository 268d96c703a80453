namespace LogicNlp.Grammars;

/// <summary>What a part would have taken where the input ran out.</summary>
/// <param name="Label">What to call that, if there are no phrases.</param>
/// <param name="Phrases">The names that it knows, or what is left of them.</param>
/// <param name="Read">The items that it does take of the whole input, if any. Then something else has refused them.</param>
internal sealed record Wish(string? Label, IReadOnlyList<string> Phrases, (int From, int To)? Read)
{
    /// <summary>This label is <see cref="Expectation.AllowsNumber"/>.</summary>
    public const string Number = "a number";
}

/// <summary>What the rules looked for after the start of a sentence.</summary>
internal sealed class Hopes
{
    private readonly List<(string? Label, Term Pattern)> _all = [];

    /// <summary>The items that they name.</summary>
    public IEnumerable<Term> Items => Runs(onlyUnlabelled: false).Select(run => run[0]);

    /// <summary>Whether some rule takes whatever is there.</summary>
    public bool IsOpen => _all.Exists(hope => hope.Pattern is Compound(".", [Variable, _]));

    /// <summary>Whether one that has no label does.</summary>
    public bool IsPlainlyOpen => _all.Exists(hope => hope is (null, Compound(".", [Variable, _])));

    /// <summary>Those of the rules, and those of the parts that are in no labelled rule.</summary>
    public IEnumerable<string> Labels => _all.Select(hope => hope.Label ?? WishOf(hope.Pattern)?.Label).OfType<string>().Distinct();

    public void Add(string? label, Term pattern) => _all.Add((label, pattern));

    /// <summary>The items that each rule names in a row.</summary>
    public IEnumerable<List<Term>> Runs(bool onlyUnlabelled) => Patterns(onlyUnlabelled)
        .Where(pattern => WishOf(pattern) is null)
        .Select(pattern => pattern.ListItems(out _).TakeWhile(item => item.IsGround).ToList())
        .Where(run => run.Count > 0);

    public IEnumerable<Wish> Wishes(bool onlyUnlabelled) => Patterns(onlyUnlabelled).Select(WishOf).OfType<Wish>();

    private static Wish? WishOf(Term pattern) => pattern is Compound(".", [ObjectTerm(Wish wish), _]) ? wish : null;

    private IEnumerable<Term> Patterns(bool onlyUnlabelled) =>
        _all.Where(hope => !onlyUnlabelled || hope.Label is null).Select(hope => hope.Pattern);
}
