namespace LogicNlp.Logic;

/// <summary>Reads predicate indicators: <c>Name/Arity</c> and <c>Name//Arity</c>, alone, in lists or between commas.</summary>
internal static class Indicators
{
    private const int BytesPerPending = 64;

    private static readonly Cell As = Cell.Functor(new Atom("as").Cell, 2);

    /// <summary>The options after <c>as</c> are left out, but for whether they have <c>incremental</c>.</summary>
    public static void Each(Machine m, Cell names, Action<Module, Cell> action, Action<Module, Cell>? ifIncremental = null)
    {
        if (!m.IsAcyclic(names))
            throw Errors.Representation("acyclic_term");
        var pending = new Stack<(Cell Term, Module Module, bool IsIncremental)>();
        pending.Push((names, m.Engine.Database.User, false));
        while (pending.TryPop(out var next))
        {
            m.Poll();
            m.Reserve((long)pending.Count * BytesPerPending);
            var term = m.StripModule(next.Term, ref next.Module);
            if (term.IsStructure && m.FunctorOf(term) is { Arity: 2, Name.Name: "." or "," })
            {
                pending.Push(next with { Term = m.Argument(term, 1) });
                pending.Push(next with { Term = m.Argument(term, 0) });
            }
            else if (m.Has(term, As))
            {
                var options = m.RequireTerm(m.Argument(term, 1)).Operands(Atoms.Comma);
                pending.Push((m.Argument(term, 0), next.Module, next.IsIncremental || options.Exists(IsIncremental)));
            }
            else if (term != Cells.Nil)
            {
                var functor = Parse(m, term, ref next.Module);
                action(next.Module, functor);
                if (next.IsIncremental)
                    ifIncremental?.Invoke(next.Module, functor);
            }
        }
    }

    public static Cell Parse(Machine m, Cell term, ref Module module)
    {
        term = m.StripModule(term, ref module);
        if (!term.IsStructure || m.FunctorOf(term) is not { Arity: 2, Name.Name: "/" or "//" } slash)
            throw m.Expected("predicate_indicator", term);
        var name = m.StripModule(m.Argument(term, 0), ref module);
        if (name.IsVariable)
            throw Errors.Instantiation();
        var arity = m.RequireNatural(m.Argument(term, 1)) + (slash.Name.Name == "//" ? 2 : 0);
        return arity > Cells.MaxArity ? throw Errors.Representation("max_arity") : Cell.Functor(m.RequireAtom(name), (int)arity);
    }

    private static bool IsIncremental(Term option) => option is Atom("incremental" or "monotonic");
}
