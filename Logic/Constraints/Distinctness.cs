namespace LogicNlp.Logic.FiniteDomains;

/// <summary>Takes each fixed value from the other variables. Those that are done with stand first, and its term counts them.</summary>
internal sealed class AllDifferent : GlobalPropagator
{
    public AllDifferent()
        : base("all_different", Change.Fixed) => IsIdempotent = true;

    public override bool Propagate(Solver s, Cell self)
    {
        var (count, before) = (CountOf(s, self), (int)s.Part(self, Data).IntegerValue);
        var done = before;
        for (var i = done; i < count; i++)
        {
            var variable = VariableAt(s, self, i);
            if (!s.IsFixed(variable))
                continue;
            s.Step();
            if (i != done)
            {
                s.Set(self, FirstVariable + i, VariableAt(s, self, done));
                s.Set(self, FirstVariable + done, variable);
            }
            var value = s.Min(variable);
            for (var other = done + 1; other < count; other++)
            {
                if (!s.Remove(VariableAt(s, self, other), value))
                    return false;
            }
            i = done++;
        }
        if (done != before)
            s.Set(self, Data, Cell.Integer(done));
        return done < count - 1 || s.Entail(self);
    }
}

/// <summary>
/// Removes each value that no matching of variables to values uses, after Régin (1994). A variable with as many values as there are
/// open variables can always be matched, so only the others are. Fixed values are left to <see cref="AllDifferent"/>.
/// </summary>
internal sealed class AllDistinct : GlobalPropagator
{
    [ThreadStatic]
    private static Matching? _spare;

    public AllDistinct()
        : base("all_distinct", Change.Domain) => (IsCostly, IsIdempotent) = (true, true);

    public override bool Propagate(Solver s, Cell self)
    {
        var open = new List<Cell>(CountOf(s, self));
        foreach (var variable in s.Parts(self)[FirstVariable..])
        {
            if (!s.IsFixed(variable))
                open.Add(variable);
        }
        if (open.Count < 2)
            return s.Entail(self);
        var matching = _spare ?? new Matching();
        _spare = open.Count <= Matching.MostKept ? matching : null;
        return matching.Prune(s, open);
    }
}

/// <summary>Forbids a circuit that leaves out a node. The variables are the successors of the nodes, counted from 1.</summary>
internal sealed class Circuit() : GlobalPropagator("circuit", Change.Fixed)
{
    public override bool Propagate(Solver s, Cell self)
    {
        var count = CountOf(s, self);
        var (next, isEntered) = (new int?[count], new bool[count]);
        for (var node = 0; node < count; node++)
        {
            if (!s.IsFixed(VariableAt(s, self, node)))
                continue;
            var target = s.Min(VariableAt(s, self, node)).Small - 1;
            if (target < 0 || target >= count || isEntered[target])
                return false;
            (next[node], isEntered[target]) = ((int)target, true);
        }
        var onPaths = 0;
        for (var start = 0; start < count; start++)
        {
            if (isEntered[start])
                continue;
            var (end, length) = Follow(next, start);
            onPaths += length;
            if (length < count && !s.Remove(VariableAt(s, self, end), start + 1))
                return false;
        }
        return onPaths == count || (onPaths == 0 && Follow(next, 0).Length == count);
    }

    /// <summary>The last node of the path or cycle, and the number of its nodes.</summary>
    private static (int End, int Length) Follow(int?[] next, int start)
    {
        var (end, length) = (start, 1);
        for (; next[end] is { } node && node != start; length++)
            end = node;
        return (end, length);
    }
}

/// <summary>Counts values. Its term is the number of keys. The variables are the keys, their counts, and the counted.</summary>
internal sealed class Cardinality : GlobalPropagator
{
    public Cardinality()
        : base("cardinality", Change.Domain) => IsCostly = true;

    public override bool Propagate(Solver s, Cell self)
    {
        var (keys, end) = ((int)s.Part(self, Data).IntegerValue, CountOf(s, self));
        for (var key = 0; key < keys; key++)
        {
            s.Step();
            var (value, count) = (s.Min(VariableAt(s, self, key)), VariableAt(s, self, keys + key));
            var (sure, possible) = (0, 0);
            for (var i = 2 * keys; i < end; i++)
            {
                if (s.Contains(VariableAt(s, self, i), value))
                    (sure, possible) = (sure + (s.IsFixed(VariableAt(s, self, i)) ? 1 : 0), possible + 1);
            }
            if (!s.Restrict(count, new Interval(sure, possible)))
                return false;

            // The count may itself be counted, so it is settled by what was seen before it was narrowed.
            var (isFull, needsAll) = (s.Max(count) == sure, s.Min(count) == possible);
            if (sure < possible && (isFull || needsAll) && !Settle(s, self, 2 * keys, value, needsAll))
                return false;
        }
        return true;
    }

    private static bool Settle(Solver s, Cell self, int first, Bound value, bool takesValue)
    {
        for (var i = first; i < CountOf(s, self); i++)
        {
            var variable = VariableAt(s, self, i);
            if (!s.IsFixed(variable) && s.Contains(variable, value) && !(takesValue ? s.Fix(variable, value) : s.Remove(variable, value)))
                return false;
        }
        return true;
    }
}
