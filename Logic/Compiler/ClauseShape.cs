namespace LogicNlp.Logic;

/// <summary>Questions about a clause that are answered before it is planned, without recursion.</summary>
internal static class ClauseShape
{
    /// <summary>A ground term larger than this is copied whole rather than built or matched cell by cell.</summary>
    public const int LargestInlineGround = 32;

    // These keep a chunk within the heap's margin and the registers, and the compiler's recursion shallow.
    public const int MaxCells = 3000;
    private const int MaxDepth = 100;
    private const int MaxVariables = 500;

    public static bool IsConnective(Term goal) => goal is Compound { Arity: 2, Name: "," or ";" or "|" or "->" or "*->" };

    public static bool IsLoadedWhole(Term term) =>
        term is Compound compound ? compound is { IsGround: true, Size: > LargestInlineGround }
        : term is not Variable && StoredTerm.Immediate(term) == Cell.None;

    /// <summary>Whether the clause is small enough to compile. A larger one is run as a term.</summary>
    public static bool IsCompilable(Term head, Term body)
    {
        var cells = 0;
        var variables = new HashSet<Term>(ReferenceEqualityComparer.Instance);
        var goals = new Stack<Term>([head, body]);
        while (goals.TryPop(out var goal) && cells <= MaxCells)
        {
            cells++;
            if (IsConnective(goal) || goal.Is(Atoms.Not, 1) || goal.Is(Atoms.Colon, 2))
                ((Compound)goal).PushArguments(goals);
            else if (goal is Compound compound)
                MeasureArguments(compound, 0);
            else
                Measure(goal, 0);
        }
        return cells <= MaxCells && variables.Count <= MaxVariables;

        void Measure(Term term, int depth)
        {
            if (term is Variable)
                variables.Add(term);
            else if (term is Compound compound && !IsLoadedWhole(term))
                MeasureArguments(compound, depth + 1);
        }

        void MeasureArguments(Compound compound, int depth)
        {
            cells += depth > MaxDepth || compound.Arity > Predicate.MaxArity ? MaxCells : 1 + compound.Arity;
            for (var i = 0; i < compound.Arity && cells <= MaxCells; i++)
                Measure(compound[i], depth);
        }
    }

    /// <summary>Whether the goal has a cut that would reach the clause that it stands in.</summary>
    public static bool HasCut(Term body) => Any(body, Atoms.Cut.Equals, inConditions: false);

    /// <summary>Whether a number or string stands where a goal should.</summary>
    public static bool HasNonGoal(Term body) => Any(body, goal => !goal.IsCallable && goal is not Variable, inConditions: true);

    private static bool Any(Term body, Func<Term, bool> test, bool inConditions)
    {
        var pending = new Stack<Term>([body]);
        while (pending.TryPop(out var goal))
        {
            if (goal is Compound { Name: ":", Items: [Atom, var inner] })
                pending.Push(inner);
            else if (!inConditions && goal is Compound { Name: "->" or "*->", Items: [_, var then] })
                pending.Push(then);
            else if (IsConnective(goal))
                ((Compound)goal).PushArguments(pending);
            else if (test(goal))
                return true;
        }
        return false;
    }
}
