namespace LogicNlp.Logic.FiniteDomains;

/// <summary>Two tasks do not overlap. The variables are the start and the fixed duration of each.</summary>
internal sealed class Disjunctive() : GlobalPropagator("disjunctive", Change.Bounds)
{
    public override bool Propagate(Solver s, Cell self)
    {
        var (x, y) = (VariableAt(s, self, 0), VariableAt(s, self, 2));
        var (first, second) = (s.Min(VariableAt(s, self, 1)), s.Min(VariableAt(s, self, 3)));
        var (a, b) = (s.Range(x), s.Range(y));
        if (a.Max + first <= b.Min || b.Max + second <= a.Min)
            return s.Entail(self);
        return s.Remove(y, a.Max - second + 1, a.Min + first - 1) && s.Remove(x, b.Max - first + 1, b.Min + second - 1);
    }
}

/// <summary>
/// Keeps tasks within a limit, by the times at which each must be running. The variables are the limit, and then each task's start,
/// duration, end and use.
/// </summary>
internal sealed class Cumulative : GlobalPropagator
{
    private const int PerTask = 4;

    public Cumulative()
        : base("cumulative", Change.Bounds) => IsCostly = true;

    public override bool Propagate(Solver s, Cell self)
    {
        var (limit, isFixed) = (s.Max(VariableAt(s, self, 0)), true);
        List<Job> jobs = [];
        List<(Bound Time, Bound Change)> events = [];
        for (var i = 1; i < CountOf(s, self); i += PerTask)
        {
            var (start, end, use) = (VariableAt(s, self, i), VariableAt(s, self, i + 2), VariableAt(s, self, i + 3));
            var job = new Job(start, s.Min(VariableAt(s, self, i + 1)), s.Min(use), s.Max(start), s.Min(end));
            isFixed &= s.IsFixed(start) && s.IsFixed(end) && s.IsFixed(use);
            jobs.Add(job);
            if (job.LatestStart < job.EarliestEnd)
                events.AddRange((job.LatestStart, job.Use), (job.EarliestEnd, -job.Use));
        }
        events.Sort((a, b) => a.Time.CompareTo(b.Time));
        Bound load = 0;
        for (var i = 0; i + 1 < events.Count; i++)
        {
            s.Step();
            load += events[i].Change;
            var (from, until) = (events[i].Time, events[i + 1].Time);
            if (from < until && (load > limit || !KeepOut(s, jobs, from, until, limit - load)))
                return false;
        }
        return !isFixed || s.Entail(self);
    }

    /// <summary>Keeps a time free of the tasks that need more than is left then, unless they are a part of its load.</summary>
    private static bool KeepOut(Solver s, List<Job> jobs, Bound from, Bound until, Bound left)
    {
        foreach (var job in jobs)
        {
            var isCounted = job.LatestStart <= from && until <= job.EarliestEnd;
            if (job.Use > left && !isCounted && !s.Remove(job.Start, from - job.Duration + 1, until - 1))
                return false;
        }
        return true;
    }

    private readonly record struct Job(Cell Start, Bound Duration, Bound Use, Bound LatestStart, Bound EarliestEnd);
}
