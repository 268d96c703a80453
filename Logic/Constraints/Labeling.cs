namespace LogicNlp.Logic.FiniteDomains;

/// <summary>Chooses the next variable to label.</summary>
internal static class Labeling
{
    /// <summary>Gives false if all are bound. The rest of the list starts at the first that is not.</summary>
    public static bool Select(Solver s, string strategy, Cell list, Cell chosen, Cell rest)
    {
        var m = s.Machine;
        while (m.Has(list, Cells.ListFunctor) && !m.Argument(list, 0).IsVariable)
            list = m.Argument(list, 1);
        if (!m.Has(list, Cells.ListFunctor))
            return false;
        var best = m.Argument(list, 0);
        if (strategy != "leftmost")
            best = Best(s, strategy, list);
        return m.Unify(chosen, best) && m.Unify(rest, list);
    }

    private static Cell Best(Solver s, string strategy, Cell list)
    {
        var m = s.Machine;
        var (bySize, byDegree, byMin) = (strategy is "ff" or "ffc", strategy is "ffc", strategy is "min");
        var (best, lowest, mostWatchers) = (Cell.None, Bound.Infinity, 0);
        for (; m.Has(list, Cells.ListFunctor); list = m.Argument(list, 1))
        {
            m.Poll();
            var variable = m.Argument(list, 0);
            if (!variable.IsVariable)
                continue;
            var record = Solver.FindRecord(m, variable);
            var rank = (bySize, byMin) switch
            {
                (true, _) => s.Size(record),
                (_, true) => s.Min(record),
                _ => -s.Max(record),
            };
            var watchers = byDegree && rank <= lowest ? s.WatchersOf(record).Count : 0;
            if (best == Cell.None || rank < lowest || (rank == lowest && watchers > mostWatchers))
                (best, lowest, mostWatchers) = (variable, rank, watchers);
        }
        return best;
    }
}
