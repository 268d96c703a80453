namespace LogicNlp.Logic.FiniteDomains;

/// <summary>The variables are an index, counted from 1, a value, and the items.</summary>
internal sealed class Element() : GlobalPropagator("element", Change.Domain)
{
    private const int BeforeItems = 1;

    public override bool Propagate(Solver s, Cell self)
    {
        var (index, value) = (VariableAt(s, self, 0), VariableAt(s, self, 1));
        if (!s.Restrict(index, new Interval(1, CountOf(s, self) - BeforeItems - 1)))
            return false;
        if (s.IsFixed(index))
            return s.Entail(self) && s.Machine.Unify(s.TermOf(value), s.TermOf(Item(s.Min(index).Small)));
        var wanted = s.DomainOf(value);
        List<Interval> places = [], values = [];
        foreach (var (first, last) in s.DomainOf(index).Intervals)
        {
            for (var place = first.Small; place <= last.Small; place++)
            {
                var (item, before) = (Item(place), values.Count);
                if (!s.IsFixed(item))
                    values.AddRange(s.DomainOf(item).Intersect(wanted).Intervals);
                else if (s.Contains(value, s.Min(item)))
                    values.Add(s.Range(item));
                if (values.Count > before)
                    places.Add(new(place, place));
            }
        }
        return s.Restrict(index, Domain.Union(places)) && s.Restrict(value, Domain.Union(values));

        Cell Item(long place) => VariableAt(s, self, BeforeItems + (int)place);
    }
}

/// <summary>The variables are one of the rows of a table. Its term lists the rows that are still possible.</summary>
internal sealed class Tuples() : GlobalPropagator("tuples", Change.Domain)
{
    public override bool Propagate(Solver s, Cell self)
    {
        var (m, width) = (s.Machine, CountOf(s, self));
        var rows = m.RequireList(s.Part(self, Data), width * Solver.BytesPerItem);
        var kept = Array.FindAll(rows, row => Fits(s, self, row));
        if (kept.Length == 0)
            return false;
        if (kept.Length < rows.Length)
            s.Set(self, Data, m.NewList(kept));
        var open = 0;
        foreach (var variable in s.Parts(self)[FirstVariable..])
            open += s.IsFixed(variable) ? 0 : 1;
        for (var column = 0; column < width; column++)
        {
            var values = new List<Interval>(kept.Length);
            for (var i = 0; i < kept.Length; kept[i] = m.Argument(kept[i], 1), i++)
            {
                var value = m.BoundOf(m.Argument(kept[i], 0));
                if (values is not [.., var last] || last.Min != value)
                    values.Add(new(value, value));
            }
            if (!s.Restrict(VariableAt(s, self, column), Domain.Union(values)))
                return false;
        }
        return open > 1 || s.Entail(self);
    }

    private static bool Fits(Solver s, Cell self, Cell row)
    {
        var m = s.Machine;
        m.Poll();
        foreach (var variable in s.Parts(self)[FirstVariable..])
        {
            if (!m.Has(row, Cells.ListFunctor) || !s.Contains(variable, m.RequireValue(m.Argument(row, 0))))
                return false;
            row = m.Argument(row, 1);
        }
        return row == Cells.Nil;
    }
}
