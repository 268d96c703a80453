namespace LogicNlp.Logic;

// Plans cuts, and moves disjunctions and negations into auxiliary predicates, whose guards make the choice.
internal sealed partial class Planner
{
    private static readonly Atom AuxiliaryName = "$branch";

    // Goals that only auxiliary clauses have: the end of a condition, hard or soft, and a goal that cuts stay inside.
    public static readonly Atom Commit = "$commit";
    private static readonly Atom SoftCommit = "$soft_commit";
    private static readonly Atom Opaque = "$opaque";

    private bool PlanControl(Term goal)
    {
        var auxiliary = _predicate.Auxiliary is not null;
        switch (goal)
        {
            case Atom { Name: "!" } when _predicate.Auxiliary is { TakesCutLevel: true }:
                EndGuard(commits: true);
                Add(new CutTo(Mention(_parameters[^1])));
                return true;
            case Atom { Name: "!" }:
            case Atom when auxiliary && goal.Equals(Commit):
                if (!_inGuard)
                    Add(new CutTo(Mention(_level)));
                EndGuard(commits: true);
                return true;
            case Atom when auxiliary && goal.Equals(SoftCommit):
                Add(new CallBuiltin(Predefined.SoftCut, [Mention(_level)]));
                return true;
            case Compound { Items: [var inner] } when auxiliary && goal.Is(Opaque, 1):
                CallAuxiliary(goal, [inner], passesCut: false);
                return true;
            case Compound { Name: "\\+", Items: [var negated] } when !ClauseShape.HasNonGoal(negated):
                CallAuxiliary(goal, [Branch(Atoms.Arrow[negated, Atoms.Fail]), Atoms.True], passesCut: false);
                return true;
            case Compound when ClauseShape.IsConnective(goal) && ClauseShape.HasNonGoal(goal):
                PlanCall(Atoms.Call[goal]);
                return true;
            case Compound when ClauseShape.IsConnective(goal):
                CallAuxiliary(goal, Branches(goal), ClauseShape.HasCut(goal));
                return true;
            default:
                return false;
        }
    }

    private static List<Term> Branches(Term goal)
    {
        var branches = new List<Term>();
        for (; goal is Compound { Name: ";" or "|", Items: [var first, var rest] }; goal = rest)
            branches.Add(Branch(first));
        branches.Add(Branch(goal));

        // A soft commit looks for its predicate's choice point, so there must be one.
        if (goal.Is(Atoms.SoftArrow, 2))
            branches.Add(Atoms.Fail);
        return branches;
    }

    private static Term Branch(Term branch) => branch switch
    {
        Compound { Name: "->", Items: [var test, var then] } =>
            Callable.Chain(Atoms.Comma, [ClauseShape.HasCut(test) ? Opaque[test] : test, Commit, then]),
        Compound { Name: "*->", Items: [var test, var then] } => Callable.Chain(Atoms.Comma, [Opaque[test], SoftCommit, then]),
        _ => branch,
    };

    private void CallAuxiliary(Term goal, List<Term> bodies, bool passesCut)
    {
        var shared = new List<Term>();
        foreach (var (variable, count) in Occurrences.In(goal))
        {
            if (count < _occurrences[variable])
                shared.Add(variable);
        }
        var arguments = shared.ConvertAll(Build);
        if (passesCut)
        {
            shared.Add(new Variable());
            arguments.Add(Mention(_predicate.Auxiliary is { TakesCutLevel: true } ? _parameters[^1] : _level));
        }
        var head = AuxiliaryName.Apply([.. shared]);
        var auxiliary = new Predicate(_predicate.Module, head.GoalFunctor)
        {
            Auxiliary = new Auxiliary(passesCut),
            IsDynamic = _predicate.IsDynamic,
            Context = _predicate.Context,
        };
        foreach (var body in bodies)
            auxiliary.Add(Clause.From(head, body));
        EndChunk(auxiliary, [.. arguments]);
    }
}
