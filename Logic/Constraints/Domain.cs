namespace LogicNlp.Logic.FiniteDomains;

/// <summary>A set of integers apart from any variable, as intervals in order with gaps between them.</summary>
internal sealed class Domain(List<Interval> intervals)
{
    public List<Interval> Intervals => intervals;

    public bool IsEmpty => intervals.Count == 0;

    /// <summary>The union of any intervals. It takes the list over.</summary>
    public static Domain Union(List<Interval> parts)
    {
        parts.RemoveAll(part => part.IsEmpty);
        parts.Sort((a, b) => a.Min.CompareTo(b.Min));
        var kept = 0;
        for (var i = 0; i < parts.Count; i++)
        {
            if (kept > 0 && parts[i].Min <= parts[kept - 1].Max + 1)
                parts[kept - 1] = parts[kept - 1].Hull(parts[i]);
            else
                parts[kept++] = parts[i];
        }
        parts.RemoveRange(kept, parts.Count - kept);
        return new(parts);
    }

    public Domain Intersect(Domain other)
    {
        List<Interval> common = [];
        for (int i = 0, j = 0; i < intervals.Count && j < other.Intervals.Count;)
        {
            var (a, b) = (intervals[i], other.Intervals[j]);
            if (new Interval(Bound.Max(a.Min, b.Min), Bound.Min(a.Max, b.Max)) is { IsEmpty: false } overlap)
                common.Add(overlap);
            if (a.Max < b.Max)
                i++;
            else
                j++;
        }
        return new(common);
    }

    public Domain Complement()
    {
        List<Interval> gaps = [];
        var from = Bound.NegativeInfinity;
        foreach (var interval in intervals)
        {
            if (interval.Min.IsFinite)
                gaps.Add(new(from, interval.Min - 1));
            from = interval.Max + 1;
        }
        if (from != Bound.Infinity)
            gaps.Add(new(from, Bound.Infinity));
        return new(gaps);
    }

    /// <summary>Replaces each member <c>v</c> by <c>sign * v + offset</c>.</summary>
    public Domain Move(int sign, Bound offset)
    {
        for (var i = 0; i < intervals.Count; i++)
            intervals[i] = intervals[i].Moved(sign, offset);
        if (sign < 0)
            intervals.Reverse();
        return this;
    }
}
