namespace LogicNlp.Logic.FiniteDomains;

/// <summary>
/// A constraint on a list of variables. The arguments are <c>Goal-Shown</c>, which the propagators of one goal share; a term of the
/// kind's own; and the variables.
/// </summary>
internal abstract class GlobalPropagator(string name, Change watched) : Propagator
{
    protected const int Data = First + 1;
    protected const int FirstVariable = First + 2;

    private const int Source = First;

    public Cell Name { get; } = new Atom(name).Cell;

    public Change Watched => watched;

    public sealed override Cell Describe(Solver s, Cell self)
    {
        var (m, source) = (s.Machine, s.Part(self, Source));
        var shown = m.Dereference(s.Part(source, 1));
        if (!shown.IsVariable)
            return Cell.None;
        m.Bind(shown, Known.True);
        return s.Part(source, 0);
    }

    protected static int CountOf(Solver s, Cell self) => s.Parts(self).Length - FirstVariable;

    protected static Cell VariableAt(Solver s, Cell self, int index) => s.Part(self, FirstVariable + index);
}

/// <summary><c>zcompare/3</c>: binds its term to the order of two variables, once that is known.</summary>
internal sealed class Ordering() : GlobalPropagator("order", Change.Bounds)
{
    public override bool Propagate(Solver s, Cell self)
    {
        var (x, y, order) = (VariableAt(s, self, 0), VariableAt(s, self, 1), s.Machine.Dereference(s.Part(self, Data)));
        var (a, b) = (s.Range(x), s.Range(y));
        if (!order.IsVariable)
            return s.Entail(self);
        if (x == y || (a.IsFixed && a == b))
            return Decide(Known.Equal);
        if (a.Max < b.Min)
            return Decide(Known.Less);
        return a.Min <= b.Max || Decide(Known.Greater);

        bool Decide(Cell found) => s.Entail(self) && s.Machine.Unify(order, found);
    }
}

/// <summary>A program's own propagator, whose only argument is its term. It runs in Prolog, once the others have come to rest.</summary>
internal sealed class Custom : Propagator
{
    public Custom() => IsCostly = true;

    public override bool Propagate(Solver s, Cell self)
    {
        var m = s.Machine;
        m.Postpone(m.Qualify(m.NewAtom("$clpfd"), m.NewTerm("run_custom", s.Part(self, First), self)));
        return true;
    }

    public override Cell Describe(Solver s, Cell self) => s.Part(self, First);
}
