namespace LogicNlp.Logic;

/// <summary>The checks between a term on the heap and a clause in a predicate, for loading and for <c>assert/1</c> alike.</summary>
internal static class Clauses
{
    /// <summary>Splits a clause, checks it, and stores it. The module becomes that of its head. The caller has its atoms kept.</summary>
    public static Clause Store(Machine m, Cell term, ref Module module, out Cell functor)
    {
        term = m.StripModule(term, ref module);
        if (m.Has(term, SingleSided.Functor) && !UsesArrowAsData(m, module))
            return StoreSingleSided(m, term, ref module, out functor);
        var bodyModule = module;
        var isRule = m.Has(term, Known.Rule);
        var head = isRule ? m.StripModule(m.Argument(term, 0), ref module) : term;
        functor = m.CallableFunctor(head);
        var body = isRule ? m.Argument(term, 1) : Known.True;
        if (body != Known.True)
        {
            body = Bodies.Convert(m, body, m.EmptyCells());
            if (module != bodyModule)
            {
                body = module.Local(functor) is { IsTransparent: true }
                    ? Bodies.QualifyOwnGoals(m, body, bodyModule)
                    : m.Qualify(bodyModule.Name.Cell, body);
            }
            head = m.NewStructure(Known.Rule, head, body);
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
        var predicate = module.Declare(functor, m.OpenRevision);
        m.CurrentLoad?.Claim(predicate);
        return predicate;
    }

    /// <summary>The predicate that a change from this module applies to: its own, an imported or inherited one, or a new one.</summary>
    public static Predicate Dynamic(Machine m, Module module, Cell functor)
    {
        var predicate = module.Local(functor, m.Version);
        if (predicate?.DeclaredIn(m.Version).IsDynamic == true)
        {
            predicate.RequireCurrent(m.Version);
            return m.OwnClausesOf(predicate);
        }
        if (module.IsShared || IsStatic(predicate, m.Version) || IsStatic(module.Local(functor), Versions.Newest))
            throw Refusal(functor);
        if (!module.Has(functor))
            m.RetainName(functor);
        predicate = module.Declare(functor, m.OpenRevision);
        if (m.OpenRevision is null)
            predicate.MakeDynamicForAll();
        else
            predicate.MakeDynamic();
        return m.OwnClausesOf(predicate);
    }

    /// <summary>Gives a predicate the wrapper as its only clause. Its own clauses, old and new, go to a worker of this name.</summary>
    public static void Wrap(Machine m, Cell wrapper, Cell workerName)
    {
        var module = m.Engine.Database.User;
        var clause = Store(m, wrapper, ref module, out var functor);
        m.RetainAtoms(clause.Stored.Cells, isData: false);
        var predicate = Declare(m, module, functor);
        m.CurrentLoad?.NoteDeclaration(predicate, UnitDeclaration.Wrapper);
        if (predicate.Worker?.Functor.NameCell == m.RequireAtom(workerName))
            return;
        predicate.Unwrap(m.OpenRevision);
        predicate.Wrap(clause, Declare(m, module, Cell.Functor(workerName, functor.Arity)), m.OpenRevision);
    }

    public static PrologException Refusal(Cell functor) => Errors.Permission("modify", "static_procedure", Errors.Indicator(functor));

    // Another thread may be making it dynamic, which it does before it adds a clause.
    private static bool IsStatic(Predicate? predicate, long version) =>
        predicate is not null && predicate.HasClausesIn(version) && !predicate.DeclaredIn(version).IsDynamic;

    /// <summary>Older programs have <c>=&gt;</c> as a connective of their own, and say so by declaring it.</summary>
    private static bool UsesArrowAsData(Machine m, Module module) => module.Inherited(SingleSided.Functor) is not null
        || m.Engine.SyntaxIn(module).Operators.Find("=>", Fixity.Infix) is not { Priority: Operators.MaxPriority };

    private static Clause StoreSingleSided(Machine m, Cell rule, ref Module module, out Cell functor)
    {
        if (!m.IsAcyclic(rule))
            throw Errors.Representation("acyclic_term");
        var headModule = module;
        var left = m.StripModule(m.Argument(rule, 0), ref headModule);
        var hasGuard = m.Has(left, Known.And);
        var head = hasGuard ? m.StripModule(m.Argument(left, 0), ref headModule) : left;
        _ = m.CallableFunctor(head);
        var parts = m.NewStructure(Atoms.Tuple.Cell, head, hasGuard ? m.Argument(left, 1) : Known.True, m.Argument(rule, 1));
        var terms = (Compound)m.Export(m.RequireDecodable(parts), out _);
        var translated = (Compound)SingleSided.Translate(terms[0], hasGuard ? terms[1] : null, terms[2], m.NewAllowance());
        var clause = Store(m, m.Load(Atoms.Neck[Atoms.Colon[headModule.Name, translated[0]], translated[1]]), ref module, out functor);
        var written = m.NewStructure(SingleSided.Functor, hasGuard ? left : head, m.Argument(rule, 1));
        return new Clause(clause.Stored) { Rule = m.Save(written).Cells };
    }
}
