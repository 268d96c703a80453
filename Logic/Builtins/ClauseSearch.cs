namespace LogicNlp.Logic;

/// <summary>The solutions of <c>clause/2</c> and <c>retract/1</c>.</summary>
internal sealed class ClauseSearch(ClauseIndex index, ClauseCursor start, bool erases) : Search
{
    private ClauseCursor _cursor = start;

    public override bool HasMore => _cursor.FindMore(index);

    public static ClauseSearch? Start(Machine m, bool erases)
    {
        var head = Split(m, erases, out var module, out var body);
        var functor = m.CallableFunctor(head);
        if (!erases && (body.IsInteger || body.IsBox))
            throw m.Expected("callable", body);
        if (module.Resolve(functor) is not { } predicate)
            return null;
        if (erases && !predicate.IsDynamic)
            throw Errors.Permission("modify", "static_procedure", Errors.Indicator(functor));
        if (predicate.Module == Library.System)
            throw Errors.Permission("access", "private_procedure", Errors.Indicator(functor));
        var index = predicate.Select(m, head.IsAtom ? [] : m.Arguments(head), out var cursor);
        return new ClauseSearch(index, cursor, erases);
    }

    public override bool TryNext(Machine machine)
    {
        var clause = _cursor.Next(index)!;
        var head = Split(machine, erases, out _, out var body);
        var copy = machine.Load(clause.Stored.Cells);
        var matches = clause.IsFact
            ? machine.Unify(head, copy) && machine.Unify(body, Atoms.True.Cell)
            : machine.Unify(head, machine.Argument(copy, 0)) && machine.Unify(body, machine.Argument(copy, 1));

        // A clause that is gone already is no solution, so two threads never both retract the same one.
        return matches && (!erases || index.Table.Owner.Erase(clause));
    }

    private static Cell Split(Machine m, bool isWholeClause, out Module module, out Cell body)
    {
        module = m.Engine.Database.User;
        var term = m.StripModule(m[0], ref module);
        var isRule = isWholeClause && m.Has(term, Clause.RuleFunctor);
        body = isRule ? m.Argument(term, 1) : isWholeClause ? Atoms.True.Cell : m[1];
        return isRule ? m.StripModule(m.Argument(term, 0), ref module) : term;
    }
}
