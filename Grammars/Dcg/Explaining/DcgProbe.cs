namespace LogicNlp.Grammars;

/// <summary>The start of a sentence: some items of an input and perhaps one more, or without an input any items.</summary>
internal sealed record Prefix(DcgInput? Source, int Count, IReadOnlyList<Term> Others)
{
    public static Prefix Of(IReadOnlyList<Term> items) => new(null, 0, items);

    public Prefix With(Term item) => this with { Others = [.. Others, item] };
}

/// <summary>
/// Finds out what a DCG can take next, without changing it. The grammar is run on a list whose tail is a frozen
/// variable: a rule that looks at the tail shows what it hoped for, and then fails as it would on a wrong word.
/// </summary>
internal sealed class DcgProbe(IListProgram program, Func<Term, Term, Term> phrase, QueryOptions options)
{
    public static readonly Atom Stranger = "qzxv";
    public static readonly Term[] SampleNumbers = [1, 0, 2, 7, 12, 50, 100, 1000, 2020, 1.5, -1];

    private static readonly Atom Freeze = "freeze";
    private static readonly Atom CurrentLabel = "$current_label";

    private readonly Budget _budget = Budget.Of(options);

    // A word that the user did not write may lead the grammar into a loop, so trying one may cost only so much.
    private long? _allowance;

    public bool Ends(Prefix prefix) => Run(prefix, isOpen: false, (list, _) => phrase(list, Atoms.Nil));

    /// <summary>Whether a derivation takes all these items, which may be variables, and looks for more.</summary>
    public bool LooksBeyond(Prefix prefix) => GetsPast(prefix, mayEnd: false);

    /// <summary>The items that can follow, in order or at random. A few samples stand for all numbers.</summary>
    public IEnumerable<Term> Next(Prefix prefix, Random? random = null)
    {
        var hopes = HopesAfter(prefix);
        var named = hopes.Items.ToHashSet();
        if (hopes.IsOpen)
        {
            if (GetsPast(prefix.With(Stranger)))
                named.Add(program.AnyItem);
            else
                named.UnionWith(Asked(prefix) is { Count: > 0 } asked ? asked : program.Items.Concat(SampleNumbers));
        }

        // A set's order differs from process to process, and the seed alone must decide.
        IEnumerable<Term> items = named.OrderBy(program.Spell, StringComparer.Ordinal);
        return (random is null ? items : items.InRandomOrder(random)).Where(item => GetsPast(prefix.With(item)));
    }

    public Hopes HopesAfter(Prefix prefix)
    {
        var hopes = new Hopes();
        var note = Host.Test((Term label, Term pattern) =>
        {
            hopes.Add((label as StringTerm)?.Value, pattern);
            return false;
        });
        var current = new Variable();
        Watch(prefix, tail => program.HasLabels ? Goals.And(CurrentLabel[current], note[current, tail]) : note[Atoms.Nil, tail]);
        _allowance = 200_000 + (10 * _budget.Inferences);
        return hopes;
    }

    /// <summary>The values that the grammar gives to an open next item, as a lexicon of facts does.</summary>
    public HashSet<Term> Asked(Prefix prefix)
    {
        var found = new HashSet<Term>();
        Variable item = new(), rest = new();
        var note = Refusal(value => found.Add(value));
        Watch(prefix, tail => Goals.And(Goals.Unify(tail, Atoms.Dot[item, rest]), Freeze[item, note[item]], Freeze[rest, Atoms.Fail]));
        found.RemoveWhere(value => value is Compound or ObjectTerm);
        return found;
    }

    /// <summary>Whether a derivation takes all these items, and then ends or looks for more.</summary>
    public bool GetsPast(Prefix prefix, bool mayEnd = true)
    {
        var looked = false;
        var stop = Refusal(_ =>
        {
            looked = true;
            throw new HaltException(0);
        });
        return Watch(prefix, tail => stop[tail], endsAtTail: mayEnd) || looked;
    }

    private static HostPredicate Refusal(Action<Term> note) => Host.Test((Term value) =>
    {
        note(value);
        return false;
    });

    private bool Watch(Prefix prefix, Func<Term, Term> onLook, bool endsAtTail = false) => Run(prefix, isOpen: true, (list, tail) =>
    {
        var rest = new Variable();
        return Goals.And(Freeze[tail, onLook(tail)], phrase(list, rest), endsAtTail ? new Compound("==", rest, tail) : Atoms.Fail);
    });

    // A word tried in the wrong place can cause an arithmetic error, which counts as a refusal.
    private bool Run(Prefix prefix, bool isOpen, Func<Term, Term, Term> goalOf)
    {
        var budget = new Budget(new QueryOptions { InferenceLimit = _allowance }, _budget) { IsProbe = true };
        Term tail = isOpen ? LoadedInput.Tail : Atoms.Nil;
        var input = prefix.Source is { } source
            ? new LoadedInput(program, source) { Limit = prefix.Count, Trial = prefix.Others.SingleOrDefault(), IsOpen = isOpen }
            : null;
        var goal = goalOf(input is null ? Term.List(prefix.Others, tail) : LoadedInput.List, tail);
        try
        {
            return program.Engine.State.Solve(goal, Atoms.Nil, machine =>
            {
                machine.NestIn(HostCalls.Caller, budget, isOwnQuery: true);
                machine.Input = input;
            }).Any();
        }
        catch (Exception error)
            when (error is HaltException or PrologException { IsOutOfSpace: false } or LimitException { Kind: LimitKind.Inferences })
        {
            _budget.Check();
            return false;
        }
    }
}
