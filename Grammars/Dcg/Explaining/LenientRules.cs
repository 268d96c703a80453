namespace LogicNlp.Grammars;

/// <summary>
/// A copy of a DCG's nonterminals in which one call may give another value for an argument than it was asked for. Each has two more
/// arguments: the clash, and the tabled calls that it lies within.
/// </summary>
internal sealed class LenientRules
{
    public const string Prefix = "$lenient ";

    private const string Relax = """
        '$lenient relax'(Module, Goal, Sources, Site, From, To, Clash) :-
            functor(Sources, _, Count), between(1, Count, Index),
            arg(Index, Sources, Start-End), arg(Index, Goal, Wanted), nonvar(Wanted),
            ( var(Clash) -> true ; \+ Clash \= clash(_, Wanted, _, _) ),
            Goal =.. [Name|Arguments], lists:nth1(Index, Arguments, _, Others),
            lists:nth1(Index, Opened, Found, Others), Open =.. [Name|Opened],
            catch(Module:Open, error(_, _), fail),
            Wanted \= Found,
            '$lenient pass'(Clash, Site-Index, Wanted, Found, [Start, End, From, To]).
        """;

    private readonly Dictionary<Predicate, Predicate> _copies;
    private readonly List<Site> _sites = [];
    private readonly DcgProgram _program;

    public LenientRules(DcgProgram program)
    {
        _program = program;
        foreach (var helper in new[] { ClashSearch.Pass, Relax }.Select(text => (Compound)Term.Parse(text)))
            program.Engine.Database.User.Declare(helper[0].GoalFunctor).Add(Clause.From(helper[0], helper[1]));
        var rules = program.Rules.ToLookup(rule => rule.Predicate);
        _copies = rules.Select(same => same.Key)
            .Where(predicate => predicate is { IsDynamic: false, MetaArguments: 0, Arity: < Predicate.MaxArity - 1 })
            .ToDictionary(predicate => predicate, predicate => Derivations.Declare(predicate, Prefix, 2));
        foreach (var (original, copy) in _copies)
        {
            var written = rules[original].ToList();
            var number = 0;
            foreach (var clause in (original.Worker ?? original).Table.Live())
            {
                var (head, body) = clause.ToTerms();
                var caller = new Caller(original, written.ElementAtOrDefault(number++)?.Place ?? written[0].Place, new(), new(), []);
                copy.Add(Clause.From(copy.Name[[.. head.GoalArguments, caller.Clash, caller.Tabled]], Rewrite(body, caller)));
            }
        }
    }

    public IReadOnlyList<Clash> Find(Term start, DcgInput input, IReadOnlyList<string> words, ParseOptions options)
    {
        var call = start.WithMore(LoadedInput.List, Atoms.Nil);
        if (_program.Module.Resolve(call.GoalFunctor) is not { } original || !_copies.TryGetValue(original, out var copy))
            return [];
        var clash = new Variable();
        var goal = Atoms.Colon[copy.Module.Name, copy.Name[[.. call.GoalArguments, clash, Atoms.Nil]]];
        // The value is passed down through several rules. The outermost, which is found last, has the other constituent.
        var best = Enumerable.Reverse(ClashSearch.Run(_program, input, goal, clash, options))
            .MaxBy(each => (each.Places[0] < each.Places[1], each.Places[3] - each.Places[2]));
        return best is null ? [] : [Describe(best, words)];
    }

    private Clash Describe(PassedClash clash, IReadOnlyList<string> words)
    {
        var (caller, callee) = _sites[clash.Site.GoalArguments[0].As<int>()];
        var (wanted, found) = ClashSearch.Narrow(clash.Wanted, clash.Found);
        var (shown, places) = (ErrorMessages.Show(wanted), clash.Places);
        return new Clash(
            $"the rule for {caller.Predicate.Name}//{caller.Predicate.Arity - 2}",
            caller.Place?.Source ?? _program.Source,
            caller.Place?.Line ?? 0,
            $"argument {clash.Site.GoalArguments[1]} of {callee}",
            places[0] < places[1] ? ClashSide.Of(shown, words, places[0], places[1]) : ClashSide.OfRule(shown),
            ClashSide.Of(ErrorMessages.Show(found), words, places[2], Math.Max(places[2], places[3])));
    }

    /// <summary>A condition is left as it is, since a clash there would only choose the wrong branch.</summary>
    private Term Rewrite(Term body, Caller caller) => Recursion.Run<Term, Term>(body, goal => goal switch
    {
        Compound("," or ";" or "|", [var first, var second]) => new([first, second], goals => goal.GoalName[goals]),
        Compound("->" or "*->", [var condition, var then]) => new([then], goals => goal.GoalName[condition, goals[0]]),
        Compound call when caller.Predicate.Module.Resolve(call.GoalFunctor) is { IsNonterminal: true } callee =>
            new(Lenient(call, callee, caller)),
        _ => new(goal),
    });

    private Term Lenient(Compound call, Predicate callee, Caller caller)
    {
        Term[] sources = [.. call.Items[..^2].Select(argument => SourceOf(argument, caller.Earlier))];
        caller.Earlier.Add(call);
        var strict = Strict(call, callee, caller);
        if (sources.Length == 0)
            return strict;
        _sites.Add(new Site(caller, call.Functor));
        var module = caller.Predicate.Module.Name;
        Term[] arguments = [module, call, new Atom("sources")[sources], _sites.Count - 1, call.Items[^2], call.Items[^1], caller.Clash];
        return Goals.Or(strict, new Atom(Prefix + "relax")[arguments]);
    }

    /// <summary>A tabled call within one of its kind at the same word is left to its table.</summary>
    private Term Strict(Compound call, Predicate callee, Caller caller)
    {
        if (callee.Module != caller.Predicate.Module || !_copies.TryGetValue(callee, out var copy))
            return call;
        if (callee.Worker is null)
            return copy.Name[[.. call.Items, caller.Clash, caller.Tabled]];
        var key = Atoms.Minus[call.Functor, call.Items[^2]];
        var inner = copy.Name[[.. call.Items, caller.Clash, Atoms.Dot[key, caller.Tabled]]];
        return Goals.If(new Compound("memberchk", key, caller.Tabled), call, inner);
    }

    /// <summary>The input before and after the first call that shares a variable with the argument.</summary>
    private static Compound SourceOf(Term argument, List<Compound> earlier) =>
        earlier.Find(call => call.Items[..^2].Any(other => other.Variables().Intersect(argument.Variables()).Any())) is { } source
            ? Atoms.Minus[source.Items[^2], source.Items[^1]]
            : Atoms.Minus[Atoms.Nil, Atoms.Nil];

    private sealed record Caller(Predicate Predicate, Diagnostic? Place, Variable Clash, Variable Tabled, List<Compound> Earlier);

    private sealed record Site(Caller Caller, Atom Callee);
}
