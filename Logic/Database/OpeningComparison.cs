namespace LogicNlp.Logic;

/// <summary>
/// An arithmetic comparison that is a body's first goal, of integers, arguments or the first items of lists.
/// If a call has integers there, its outcome is known before any clause is tried. Other structures may be assigned to meanwhile.
/// </summary>
internal sealed record OpeningComparison(Comparand Left, Comparand Right, Outcomes Accepted, bool Commits)
{
    /// <summary>Finds a comparison whose success would otherwise leave a choice point for a clause that must then fail.</summary>
    public static bool TryFindFilter(List<Clause> clauses, out OrderFilter filter)
    {
        filter = default;
        var openings = clauses.ConvertAll(Of);
        for (var i = 0; i < openings.Count - 1; i++)
        {
            if (openings[i] is not { Commits: false } first || openings.FindIndex(i + 1, first.Excludes) < 0)
                continue;
            (filter.Left, filter.Right) = (first.Left, first.Right);
            for (var j = 0; j < openings.Count; j++)
            {
                var accepted = first.AcceptedBy(openings[j]);
                filter.Less |= (accepted & Outcomes.Less) != 0 ? 1UL << j : 0;
                filter.Equal |= (accepted & Outcomes.Equal) != 0 ? 1UL << j : 0;
                filter.Greater |= (accepted & Outcomes.Greater) != 0 ? 1UL << j : 0;
            }
            return true;
        }
        return false;
    }

    private static OpeningComparison? Of(Clause clause)
    {
        if (clause.IsFact)
            return null;
        var stored = clause.Stored;
        var (goal, rest) = Split(stored, stored.Argument(stored.Root, 1));
        var next = Split(stored, rest).First;
        return goal.IsStructure
            && Predefined.OutcomesOf(stored.FunctorOf(goal)) is not 0 and var accepted
            && Find(clause, stored.Argument(goal, 0)) is { } left
            && Find(clause, stored.Argument(goal, 1)) is { } right
                ? new OpeningComparison(left, right, accepted, next == Atoms.Cut.Cell || next == Planner.Commit.Cell)
                : null;
    }

    private static (Cell First, Cell Others) Split(StoredTerm stored, Cell body) =>
        body.IsStructure && stored.FunctorOf(body) == Known.And ? (stored.Argument(body, 0), stored.Argument(body, 1)) : (body, Cells.Nil);

    private static Comparand? Find(Clause clause, Cell operand)
    {
        if (operand.IsInteger)
            return new Comparand(-1, Constant: operand);
        var stored = clause.Stored;
        var arity = operand.IsVariable && clause.Head.IsStructure ? stored.FunctorOf(clause.Head).Arity : 0;
        for (var i = 0; i < arity; i++)
        {
            var argument = stored.Argument(clause.Head, i);
            if (argument == operand)
                return new Comparand(i);
            if (argument.IsStructure && stored.FunctorOf(argument) == Cells.ListFunctor && stored.Argument(argument, 0) == operand)
                return new Comparand(i, InList: true);
        }
        return null;
    }

    private bool Excludes(OpeningComparison? other) => (Accepted & ~AcceptedBy(other)) != 0;

    /// <summary>The outcomes of this comparison with which the other clause can pass its own.</summary>
    private Outcomes AcceptedBy(OpeningComparison? other)
    {
        if (other?.Left == Left && other.Right == Right)
            return other.Accepted;
        if (other?.Left != Right || other.Right != Left)
            return Outcomes.Less | Outcomes.Equal | Outcomes.Greater;
        var mirrored = other.Accepted & Outcomes.Equal;
        if ((other.Accepted & Outcomes.Less) != 0)
            mirrored |= Outcomes.Greater;
        if ((other.Accepted & Outcomes.Greater) != 0)
            mirrored |= Outcomes.Less;
        return mirrored;
    }
}
