namespace LogicNlp.Logic;

/// <summary>The checks between a term on the heap and a clause in a predicate, for loading and for <c>assert/1</c> alike.</summary>
internal static class Clauses
{
    /// <summary>Splits a clause, checks it, and stores it. The module becomes that of its head. The caller has its atoms kept.</summary>
    public static Clause Store(Machine m, Cell term, ref Module module, out Cell functor)
    {
        term = m.StripModule(term, ref module);
        var bodyModule = module;
        var isRule = m.Has(term, Known.Rule);
        var head = isRule ? m.StripModule(m.Argument(term, 0), ref module) : term;
        functor = m.CallableFunctor(head);
        var body = isRule ? m.Argument(term, 1) : Known.True;
        if (body != Known.True)
        {
            body = Bodies.Convert(m, body, m.EmptyCells());
            head = m.NewStructure(Known.Rule, head, module == bodyModule ? body : m.Qualify(bodyModule.Name.Cell, body));
        }
        var stored = m.Save(head);
        return !StoredTerm.SharesParts(stored.Cells) || m.IsAcyclic(head)
            ? new Clause(stored)
            : throw Errors.Representation("acyclic_term");
    }

    /// <summary>The module's own predicate. If a file is being loaded, it takes the predicate over.</summary>
    public static Predicate Declare(Machine m, Module module, Cell functor)
    {
        if (module.IsShared)
            throw Refusal(functor);
        if (!module.Has(functor))
            m.RetainName(functor);
        var predicate = module.Declare(functor);
        m.CurrentLoad?.Claim(predicate);
        return predicate;
    }

    /// <summary>The predicate that a change from this module applies to: its own, an imported or inherited one, or a new one.</summary>
    public static Predicate Dynamic(Machine m, Module module, Cell functor)
    {
        var predicate = module.Local(functor);
        if (predicate is { IsDynamic: true })
            return predicate;

        // Another thread may have made it dynamic meanwhile, which it does before it adds a clause.
        if (module.IsShared || (predicate?.Table.Count > 0 && !predicate.IsDynamic))
            throw Refusal(functor);
        if (!module.Has(functor))
            m.RetainName(functor);
        predicate = module.Declare(functor);
        predicate.MakeDynamic();
        return predicate;
    }

    public static PrologException Refusal(Cell functor) => Errors.Permission("modify", "static_procedure", Errors.Indicator(functor));
}
