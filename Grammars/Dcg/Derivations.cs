namespace LogicNlp.Grammars;

/// <summary>
/// Gives each static nonterminal a twin with one more argument, which lists the nonterminals that the rule used as
/// <c>$(Name, From, To, Parts)</c>. Parsing without trees runs the originals, and so pays nothing.
/// </summary>
internal static class Derivations
{
    public const string WorkerPrefix = "$tabled tree ";

    private static readonly Atom Same = "$same";
    private static readonly Atom TreeGoal = "$tree_goal";

    public static void AddTwins(Database database)
    {
        var nonterminals = database.Modules.SelectMany(module => module.Own).Where(CanHaveTwin).ToList();
        foreach (var predicate in nonterminals)
        {
            var twin = Declare(predicate, Twins.Prefix, 1);
            twin.DeclareMeta(predicate.MetaDeclaration);
            Twins.Set(predicate, twin);
        }
        foreach (var predicate in nonterminals)
            CopyClauses(predicate, predicate.Worker is null ? Twins.Of(predicate)! : Table(predicate), onChart: false);
    }

    /// <summary>Gives the target the nonterminal's clauses, made to record their parts. On the chart they also pass on a forest.</summary>
    public static void CopyClauses(Predicate nonterminal, Predicate target, bool onChart)
    {
        foreach (var clause in (nonterminal.Worker ?? nonterminal).Table.Live())
        {
            var (head, body) = clause.ToTerms();
            Term parts = clause.IsFact ? Atoms.Nil : new Variable();
            Term[] forest = onChart ? [new Variable()] : [];
            var recording = clause.IsFact ? body : Record(nonterminal.Module, new Part(body, parts, Atoms.Nil, forest.FirstOrDefault()));
            target.Add(Clause.From(target.Name[[.. head.GoalArguments, .. forest, parts]], recording));
        }
    }

    /// <summary>The goal that parses with the start term and binds its parts; or null if it has no twin.</summary>
    public static Term? Goal(Module module, Term start, Term from, Term to, Term parts) =>
        TwinGoal(module, start.WithMore(from, to), parts) is { } goal ? Atoms.Colon[module.Name, goal] : null;

    // A table with modes merges derivations, so no one of them is its answer's.
    private static bool CanHaveTwin(Predicate predicate) =>
        predicate is { IsNonterminal: true, IsDynamic: false, Arity: < Predicate.MaxArity }
        && (predicate.Worker is null || predicate.Table.Live()[0].ToTerms().Body.GoalArguments.Length == 1);

    public static Predicate Declare(Predicate original, string prefix, int moreArguments)
    {
        var name = new Atom(prefix + original.Name.Name).Symbol;
        var predicate = original.Module.Declare(Cell.Functor(name.Cell, original.Arity + moreArguments));
        GC.KeepAlive(name);
        return predicate;
    }

    /// <summary>Tables the twin so that it keeps the first derivation of each answer, and gives its worker.</summary>
    private static Predicate Table(Predicate predicate)
    {
        var worker = Declare(predicate, WorkerPrefix, 1);
        var arguments = Variable.Fresh(predicate.Arity);
        Variable found = new(), parts = new();
        var module = predicate.Module.Name;
        var body = new Compound(
            "$moded",
            Atoms.Colon[module, worker.Name[arguments]],
            Atoms.Colon[module, worker.Name[[.. arguments, found]]],
            Term.List(["first"]),
            Term.List([found]),
            Term.List([parts]));
        var twin = Twins.Of(predicate)!;
        twin.Add(Clause.From(twin.Name[[.. arguments, parts]], body));
        return worker;
    }

    private static Compound? TwinGoal(Module module, Term goal, Term parts)
    {
        if (Twins.Of(module.Resolve(goal.GoalFunctor)) is not { } twin)
            return null;
        var call = twin.Name[[.. goal.GoalArguments, parts]];
        if (twin.Module == module)
            return call;
        return twin.MetaArguments == 0 ? Atoms.Colon[twin.Module.Name, call] : null;
    }

    private static Term Record(Module module, Part body) => Recursion.Run<Part, Term>(body, part =>
        {
            var (goal, before, after, forest) = part;
            Variable own = new(),
                other = new();
            var unrecorded = Atoms.Comma[Same[before, after], goal];
            switch (goal)
            {
                case Compound("," or "->" or "*->", [var first, var second]):
                    // Which answer a cut keeps depends on their order, so what comes before one runs top-down.
                    var isCommitted = goal.GoalName.Name == "->" || ClauseShape.HasCut(second);
                    return new([new(first, before, other, isCommitted ? null : forest), new(second, other, after, forest)], goals =>
                        goal.GoalName[goals]);
                case Compound(";" or "|", [var left, var right]):
                    return new([part with { Goal = left }, part with { Goal = right }], goals => goal.GoalName[goals]);
                case Compound(CalleeGoals.Called, [_, _, var tree, _, _]):
                    return new(Atoms.Comma[Same[before, Atoms.Dot[tree, after]], goal]);
                case Compound("call" or "phrase", [var closure, _, _, ..]):
                    var known = Goals.And(Same[before, Atoms.Dot[own, after]], Atoms.Call[other]);
                    return new(Goals.If(TreeGoal[closure, Term.List(goal.GoalArguments[1..]), own, other], known, unrecorded));
                case Compound when forest is not null && DcgForest.Goal(module, goal, forest, own) is { } tabled:
                    return new(Atoms.Comma[Same[before, Atoms.Dot[own, after]], tabled]);
                case Compound(_, [.., var from, var to]) when module.Resolve(goal.GoalFunctor) is { IsNonterminal: true }:
                    return new(
                        Atoms.Comma[
                            Same[before, Atoms.Dot[Atoms.Tuple[goal.GoalName, from, to, own], after]],
                            TwinGoal(module, goal, own) ?? goal
                        ]);
                default:
                    return new(unrecorded);
            }
        });

    private sealed record Part(Term Goal, Term Before, Term After, Term? Forest);
}
