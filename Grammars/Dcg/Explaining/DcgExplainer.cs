namespace LogicNlp.Grammars;

/// <summary>Finds where a DCG or a network stops in its input, and what it would take there.</summary>
internal sealed class DcgExplainer(IListProgram program, Func<Term, Term, Term> phrase, DcgInput input, QueryOptions options)
{
    // With more words than this, trying each in turn is too slow, and only the grammar's own lexicon is asked.
    private const int MostTried = 2000;
    private const int LongestCall = 50;
    private const int LongestKeyword = 24;

    private static readonly (string Label, Term Sample)[] SampleValues =
        [(QuotedPart.Name, new StringTerm("a")), (DatePart.Name, Literals.TermOf(new DateOnly(2020, 1, 1)))];

    private readonly DcgProbe _probe = new(program, phrase, options);

    public Obstacle FindObstacle(bool hasCallees)
    {
        var reached = Furthest();

        // A callee reads several words in one step, so a longer prefix may be reached where a shorter one is not.
        for (var count = reached + 1; hasCallees && count <= Math.Min(input.Length, reached + LongestCall); count++)
            reached = _probe.GetsPast(First(count)) ? count : reached;
        var hopes = _probe.HopesAfter(First(reached));
        if (hopes.Wishes(onlyUnlabelled: false).Max(wish => wish.Read) is var (from, to))
            return Refusal(from, to);
        return input.IsOfCharacters ? InCharacters(reached, hopes) : new Obstacle(input.WordOf(reached), AfterWords(First(reached), hopes));
    }

    private static bool IsNumber(Term item) => item is IntegerTerm or RationalTerm or FloatTerm;

    private static Expectation Expect(Hopes hopes, Expectation plain, IEnumerable<string> words, IEnumerable<string> unlabelled)
    {
        List<string> all = [.. words, .. hopes.Wishes(onlyUnlabelled: false).SelectMany(wish => wish.Phrases)];
        return new Expectation(all)
        {
            Labelled = [.. all.Except(unlabelled).Except(hopes.Wishes(onlyUnlabelled: true).SelectMany(wish => wish.Phrases))],
            Labels = [.. hopes.Labels.Where(label => label != Wish.Number).Union(plain.Labels)],
            AllowsNumber = plain.AllowsNumber || hopes.Labels.Contains(Wish.Number),
            AllowsAnyWord = plain.AllowsAnyWord,
            AllowsEnd = plain.AllowsEnd,
            HasUnlisted = plain.HasUnlisted,
        };
    }

    private Prefix First(int count) => new(input, count, []);

    /// <summary>How many of the items some derivation gets past.</summary>
    private int Furthest()
    {
        // Completion asks about a text that is right so far.
        if (input.Tokens.IsPartial && _probe.GetsPast(First(input.Length)))
            return input.Length;
        var (low, high) = (0, input.Length);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = _probe.GetsPast(First(middle)) ? (middle, high) : (low, middle - 1);
        }
        return low;
    }

    private Obstacle Refusal(int from, int to)
    {
        var hopes = _probe.HopesAfter(First(from));
        var expected = input.IsOfCharacters ? AfterCharacters(First(from), hopes) : AfterWords(First(from), hopes);
        return new Obstacle(input.WordOf(from), expected) { Place = (input.StartOf(from), input.EndOf(to - 1)), IsRefusal = true };
    }

    private Expectation AfterWords(Prefix prefix, Hopes hopes)
    {
        var (named, isOpen) = (hopes.Items.ToHashSet(), hopes.IsOpen);
        var anyWord = isOpen && Takes(DcgProbe.Stranger);
        var isTested = isOpen && !anyWord;
        var asked = isTested ? _probe.Asked(prefix) : [];
        var number = isTested
            && DcgProbe.SampleNumbers.Concat(asked.Where(IsNumber).Take(1)).Any(each => !named.Contains(each) && Takes(each));
        var values = isTested && input.Tokens.Tokeniser.GivesValues ? Array.FindAll(SampleValues, each => Takes(each.Sample)) : [];
        List<Term> tried = [.. asked.Where(item => !number || !IsNumber(item))];
        if (isTested && program.Words.Count <= MostTried)
            tried.AddRange(program.Items);
        var shown = hopes.Runs(onlyUnlabelled: true).Select(run => run[0]).Concat(hopes.IsPlainlyOpen ? tried.Except(named) : []).ToList();
        named.UnionWith(tried);
        List<string> words = [.. (named.Count > MostTried ? named : named.Where(Takes)).Select(program.Spell)];
        var plain = new Expectation([])
        {
            AllowsAnyWord = anyWord && hopes.IsPlainlyOpen,
            AllowsNumber = number && hopes.IsPlainlyOpen,
            Labels = hopes.IsPlainlyOpen ? [.. values.Select(each => each.Label)] : [],
            AllowsEnd = _probe.Ends(prefix),
            HasUnlisted = isTested && hopes.IsPlainlyOpen && !number && words.Count + values.Length == 0,
        };
        return Expect(hopes, plain, words, shown.Select(program.Spell));

        bool Takes(Term item) => _probe.GetsPast(prefix.With(item));
    }

    /// <summary>A keyword that goes wrong is reported from its start, unless something else could go on where it does.</summary>
    private Obstacle InCharacters(int reached, Hopes hopes)
    {
        var expected = AfterCharacters(First(reached), hopes);
        var isTyping = reached == input.Length && input.Tokens.IsPartial;
        var mayBeInKeyword = !isTyping && hopes.Items.Any();
        for (var start = Math.Max(0, reached - LongestKeyword); mayBeInKeyword && start < reached; start++)
        {
            var (begun, earlier) = (input.Spell(start, reached), _probe.HopesAfter(First(start)));
            var endings = Literal(earlier.Runs(onlyUnlabelled: false))
                .Where(text => text.Length > begun.Length && text.StartsWith(begun, StringComparison.Ordinal))
                .Select(text => text[begun.Length..])
                .ToList();
            if (endings.Count == 0)
                continue;
            if (expected is { Labels.Count: 0, AllowsEnd: false, AllowsNumber: false } && !expected.Words.Except(endings).Any())
                return AtCharacter(start, AfterCharacters(First(start), earlier));
            expected = expected.Hiding(endings.Where(ending => char.IsLetter(ending[0])));
        }
        return AtCharacter(reached, expected);
    }

    /// <summary>What was found is the word there, or else one character.</summary>
    private Obstacle AtCharacter(int index, Expectation expected)
    {
        var start = input.StartOf(index);
        var end = index < input.Length ? Math.Max(input.EndOf(index), start) : start;
        while (index < input.Length && Scripts.IsInsideWord(input.Text, end))
            end += CodePoints.Width(CodePoints.At(input.Text, end));
        return new Obstacle(input.WordOf(index), expected) { Place = (start, end) };
    }

    private IEnumerable<string> Literal(IEnumerable<List<Term>> runs) =>
        runs.Select(run => string.Concat(run.Select(program.Spell))).Distinct();

    /// <summary>A rule's own text is given whole, and the characters that pass a test by their class.</summary>
    private Expectation AfterCharacters(Prefix prefix, Hopes hopes)
    {
        var literals = Literal(hopes.Runs(onlyUnlabelled: false)).ToList();
        var passing = hopes.IsOpen
            ? program.Items.Where(item => _probe.GetsPast(prefix.With(item))).Select(item => program.Spell(item)[0]).ToHashSet()
            : [];
        var classes = CharacterClasses.Take(passing);
        List<string> singles =
            [.. passing.Select(char.ToString).Where(text => !literals.Exists(each => each.StartsWith(text, StringComparison.Ordinal)))];
        var shown = Literal(hopes.Runs(onlyUnlabelled: true)).Concat(hopes.IsPlainlyOpen ? singles : []).ToList();
        List<string> labels = [.. hopes.IsPlainlyOpen ? classes : [],
            .. shown.Where(string.IsNullOrWhiteSpace).Select(CharacterClasses.OfSpace)];
        var plain = new Expectation([])
        {
            Labels = labels,
            AllowsEnd = _probe.Ends(prefix),
            HasUnlisted = hopes.IsPlainlyOpen && classes.Count + passing.Count == 0,
        };
        return Expect(hopes, plain, literals.Concat(singles).Where(text => !string.IsNullOrWhiteSpace(text)), shown);
    }
}

/// <summary>Names for the sets of characters that a test lets through.</summary>
internal static class CharacterClasses
{
    private const int MostExceptions = 5;
    private const int Printable = '~' - ' ' + 1;

    public static string OfSpace(string space) => space.AsSpan().ContainsAny('\r', '\n') ? "the end of the line" : "a space";

    /// <summary>Takes each class that is there whole out of the set, and gives its name.</summary>
    public static List<string> Take(HashSet<char> characters)
    {
        if (characters.Count >= Printable - MostExceptions)
        {
            characters.Clear();
            return ["any character"];
        }
        List<string> names = [];
        foreach (var (name, first, last) in new[] { ("a digit", '0', '9'), ("a letter", 'a', 'z'), ("a letter", 'A', 'Z') })
        {
            var members = Enumerable.Range(first, last - first + 1).Select(code => (char)code).ToList();
            if (!characters.IsSupersetOf(members))
                continue;
            characters.ExceptWith(members);
            names.Add(name);
        }
        return names;
    }
}
