namespace LogicNlp.Grammars;

/// <summary>
/// Finds out what a DCG can take next, without changing it. The grammar is run on a list whose tail is a frozen
/// variable: a rule that looks at the tail shows what it hoped for, and then fails as it would on a wrong word.
/// </summary>
internal sealed class DcgProbe(IListProgram program, Func<Term, Term, Term> phrase, QueryOptions options)
{
    // With more words than this, trying each in turn is too slow, and only the grammar's own lexicon is asked.
    private const int MostTried = 2000;
    private const int LongestCall = 50;

    private static readonly Atom Freeze = "freeze";
    private static readonly Atom Stranger = "qzxv";
    private static readonly Term[] SampleNumbers = [1, 0, 2, 7, 12, 50, 100, 1000, 2020, 1.5, -1];

    private readonly Budget _budget = Budget.Of(options);

    // A word that the user did not write may lead the grammar into a loop, so trying one may cost only so much.
    private long? _allowance;

    public Obstacle FindObstacle(DcgInput input, bool hasCallees)
    {
        var reached = Furthest(input.Items);

        // A callee reads several words in one step, so a longer prefix may be reached where a shorter one is not.
        for (var count = reached + 1; hasCallees && count <= Math.Min(input.Length, reached + LongestCall); count++)
            reached = GetsPast(input.Items[..count]) ? count : reached;
        var (word, before) = input.Locate(reached);
        return new Obstacle(word, After(input.Items[..reached], before));
    }

    /// <summary>How many of the items some derivation gets past.</summary>
    private int Furthest(List<Term> items)
    {
        var (low, high) = (0, items.Count);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = GetsPast([.. items.Take(middle)]) ? (middle, high) : (low, middle - 1);
        }
        return low;
    }

    public bool Ends(List<Term> items) => Run(phrase(Term.List(items), Atoms.Nil));

    /// <summary>Whether a derivation takes all these items, which may be variables, and looks for more.</summary>
    public bool LooksBeyond(List<Term> items) => GetsPast(items, mayEnd: false);

    /// <summary>The items that can follow, in order or at random. A few samples stand for all numbers.</summary>
    public IEnumerable<Term> Next(List<Term> prefix, Random? random = null)
    {
        var (named, isOpen) = Hopes(prefix);
        if (isOpen)
        {
            if (GetsPast([.. prefix, Stranger]))
                named.Add(program.AnyItem);
            else
                named.UnionWith(Asked(prefix) is { Count: > 0 } asked ? asked : program.Items.Concat(SampleNumbers));
        }

        // A set's order differs from process to process, and the seed alone must decide.
        IEnumerable<Term> items = named.OrderBy(program.Spell, StringComparer.Ordinal);
        return (random is null ? items : items.InRandomOrder(random)).Where(item => GetsPast([.. prefix, item]));
    }

    /// <summary>What can follow the items. The words are written after the given start.</summary>
    private Expectation After(List<Term> prefix, string start)
    {
        var end = Ends(prefix);
        var (named, isOpen) = Hopes(prefix);
        var anyWord = isOpen && Takes(Stranger);
        var asked = isOpen && !anyWord ? Asked(prefix) : [];
        var number = isOpen && !program.ReadsCharacters && !anyWord
            && SampleNumbers.Concat(asked.Where(IsNumber).Take(1)).Any(sample => !named.Contains(sample) && Takes(sample));
        if (isOpen && !anyWord)
            named.UnionWith(asked.Where(item => !number || !IsNumber(item)).Concat(program.Words.Count <= MostTried ? program.Items : []));
        List<string> words = [.. (named.Count > MostTried ? named : named.Where(Takes)).Select(item => start + program.Spell(item))];
        return new Expectation(words)
        {
            AllowsAnyWord = anyWord,
            AllowsNumber = number,
            AllowsEnd = end,
            HasUnlisted = isOpen && !anyWord && !number && words.Count == 0,
        };

        bool Takes(Term item) => GetsPast([.. prefix, item]);

        static bool IsNumber(Term item) => item is IntegerTerm or RationalTerm or FloatTerm;
    }

    /// <summary>The items that rules name after the prefix, and whether some rule takes whatever is there.</summary>
    private (HashSet<Term> Named, bool IsOpen) Hopes(List<Term> prefix)
    {
        var named = new HashSet<Term>();
        var isOpen = false;
        Watch(prefix, tail => Refusal(pattern =>
        {
            isOpen |= pattern is Compound(".", [Variable, _]);
            if (pattern is Compound(".", [var item, _]) && item.IsGround)
                named.Add(item);
        })[tail]);
        _allowance = 200_000 + (10 * _budget.Inferences);
        return (named, isOpen);
    }

    private static HostPredicate Refusal(Action<Term> note) => Host.Test((Term value) =>
    {
        note(value);
        return false;
    });

    /// <summary>The values that the grammar gives to an open next item, as a lexicon of facts does.</summary>
    private HashSet<Term> Asked(List<Term> prefix)
    {
        var found = new HashSet<Term>();
        Variable item = new(), rest = new();
        var note = Refusal(value => found.Add(value));
        Watch(prefix, tail => Goals.And(Goals.Unify(tail, Atoms.Dot[item, rest]), Freeze[item, note[item]], Freeze[rest, Atoms.Fail]));
        found.RemoveWhere(value => value is Compound);
        return found;
    }

    /// <summary>Whether a derivation takes all these items, and then ends or looks for more.</summary>
    private bool GetsPast(List<Term> items, bool mayEnd = true)
    {
        var looked = false;
        var stop = Refusal(_ =>
        {
            looked = true;
            throw new HaltException(0);
        });
        return Watch(items, tail => stop[tail], endsAtTail: mayEnd) || looked;
    }

    private bool Watch(List<Term> items, Func<Term, Term> onLook, bool endsAtTail = false)
    {
        Variable tail = new(), rest = new();
        var ending = endsAtTail ? new Compound("==", rest, tail) : (Term)Atoms.Fail;
        return Run(Goals.And(Freeze[tail, onLook(tail)], phrase(Term.List(items, tail), rest), ending));
    }

    // A word tried in the wrong place can cause an arithmetic error, which counts as a refusal.
    private bool Run(Term goal)
    {
        var budget = new Budget(new QueryOptions { InferenceLimit = _allowance }, _budget) { IsProbe = true };
        try
        {
            return program.Engine.State.Solve(goal, Atoms.Nil, machine => machine.NestIn(HostCalls.Caller, budget, isOwnQuery: true)).Any();
        }
        catch (Exception error)
            when (error is HaltException or PrologException { IsOutOfSpace: false } or LimitException { Kind: LimitKind.Inferences })
        {
            _budget.Check();
            return false;
        }
    }
}
