namespace LogicNlp.Grammars;

/// <summary>Two values that a lenient copy of a DCG or a network let pass.</summary>
/// <param name="Site">Where, in terms that the copy chose.</param>
/// <param name="Wanted">The one that was there.</param>
/// <param name="Found">The one that came.</param>
/// <param name="Places">Positions in the sentence, as the copy chose them.</param>
internal sealed record PassedClash(Term Site, Term Wanted, Term Found, int[] Places);

/// <summary>Runs a copy of a grammar that lets one clash pass. The same two values may meet again, for one wrong word.</summary>
internal static class ClashSearch
{
    /// <summary>The clause by which a copy lets a clash pass. Each of its places is what is left of the input there.</summary>
    public const string Pass = """
        '$lenient pass'(Clash, Site, Wanted, Found, Places) :-
            (   var(Clash) -> Clash = clash(Site, Wanted, Found, Places)
            ;   \+ Clash \= clash(_, Wanted, Found, _)
            ).
        """;

    private const int MostCompared = 50;
    private const long MostInferences = 500_000;

    public static List<PassedClash> Run(IListProgram program, DcgInput input, Term goal, Variable clash, ParseOptions options)
    {
        var outer = Budget.Of(options);
        var budget = new Budget(new QueryOptions { InferenceLimit = MostInferences }, outer) { IsProbe = true };
        var answers = new LoadedInput(program, input).Solve(goal, Atoms.Tuple[clash], new ParseOptions { Within = budget });
        List<PassedClash> found = [];
        try
        {
            foreach (var values in answers.Take(MostCompared).Select(Solutions.Values))
            {
                if (values[0] is Compound("clash", [var site, var wanted, var came, var places]))
                    found.Add(new PassedClash(site, wanted, came, [.. places.ListItems(out _).Select(PositionOf)]));
            }
        }
        catch (Exception error) when (error is HaltException or PrologException or LimitException { Kind: LimitKind.Inferences })
        {
            // A value that was let pass may lead the grammar into a loop or an error.
            outer.Check();
        }
        return found;

        int PositionOf(Term rest) => Math.Max(0, input.Length - rest.ListItems(out _).Count);
    }

    /// <summary>The first parts of the two terms that do not unify.</summary>
    public static (Term Wanted, Term Found) Narrow(Term wanted, Term found)
    {
        using var unifier = new Unifier(occursCheck: false);
        while (wanted is Compound left && found.Is(left.Functor, left.Items.Length))
        {
            var index = Enumerable.Range(0, left.Items.Length).TakeWhile(i => unifier.Unify(left[i], found.GoalArguments[i])).Count();
            if (index == left.Items.Length)
                break;
            (wanted, found) = (left[index], found.GoalArguments[index]);
        }
        return (wanted, found);
    }
}
