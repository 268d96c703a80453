namespace LogicNlp.Logic;

/// <summary>The solutions of <c>clause/2</c> and <c>retract/1</c>.</summary>
internal sealed class ClauseSearch(Predicate predicate, ClauseIndex index, ClauseCursor start, long version, bool erases) : Search
{
    private ClauseCursor _cursor = start;
    private ClauseSieve _sieve;
    private bool _hasSucceeded;

    public override bool HasMore => _cursor.FindMore(index, version);

    public override IStoredTerms Reachable => index.Table;

    private bool WithHidden { get; init; }

    /// <summary>Whether the third argument is the clause's reference.</summary>
    private bool Refers { get; init; }

    public static ClauseSearch? Start(Machine m, bool erases, bool asWritten = true, bool refers = false, bool withHidden = false)
    {
        var head = Split(m, erases, out var module, out var body);
        var functor = m.CallableFunctor(head);
        if (!erases && (body.IsInteger || body.IsBox))
            throw m.Expected("callable", body);
        if (module.Resolve(functor, m.Version) is not { } predicate)
        {
            if (!Predefined.IsProtected(functor))
                return null;
            throw erases ? Clauses.Refusal(functor) : Private(functor);
        }

        // The program may yet assert a predicate of its own under the name of a library's.
        if (erases && predicate.Builtin is null && module.MayDefine(functor) && module.Inherited(functor, m.Version) is null)
            return null;
        if (erases && !predicate.DeclaredIn(m.Version).IsDynamic)
            throw Clauses.Refusal(functor);
        if (erases)
            predicate.RequireCurrent(m.Version);
        if (predicate.Module == Predefined.System || (predicate.Module.IsShared && Predefined.IsProtected(functor)))
            throw Private(functor);
        predicate = m.OwnClausesOf(predicate);
        var holder = asWritten ? predicate.HolderIn(m.Version) : predicate;
        var index = holder.Select(m, head.IsAtom ? [] : m.Arguments(head), out var cursor);
        var search =
            new ClauseSearch(predicate, index, cursor, m.Version, erases) { WithHidden = withHidden || !asWritten, Refers = refers };
        search._sieve.Start(m, head.IsAtom ? [] : m.Arguments(head), index, cursor);
        return search;
    }

    /// <summary>Heads are matched by their arguments alone, since a tabled predicate's clauses bear its worker's name.</summary>
    public static bool Matches(Machine m, Clause clause, Cell head, Cell body)
    {
        var copy = m.Load(clause.Stored.Cells);
        var own = clause.IsFact ? copy : m.Argument(copy, 0);
        for (var i = 0; head.IsStructure && i < m.FunctorOf(head).Arity; i++)
        {
            if (!m.Unify(m.Argument(head, i), m.Argument(own, i)))
                return false;
        }
        return m.Unify(body, clause.IsFact ? Known.True : m.Argument(copy, 1));
    }

    public override bool TryNext(Machine machine)
    {
        if (_sieve.Next(ref _cursor, index, version) is not { } clause)
            return false;
        var head = Split(machine, erases, out _, out var body);
        if ((clause.IsHidden && !WithHidden) || (Refers && !machine.Unify(machine[2], new ClauseReference(predicate, clause).Term)))
            return false;

        // ISO has a retract/1 that is backtracked into succeed on a clause that has gone since. A first answer
        // must win its clause, so that two threads never both take the same one.
        var matches = Matches(machine, clause, head, body) && (!erases || machine.Erase(index.Table.Owner, clause) || _hasSucceeded);
        _hasSucceeded |= matches;
        if (!matches)
            index.Table.NoteMiss();
        return matches;
    }

    private static PrologException Private(Cell functor) => Errors.Permission("access", "private_procedure", Errors.Indicator(functor));

    private static Cell Split(Machine m, bool isWholeClause, out Module module, out Cell body)
    {
        module = m.Engine.Database.User;
        var term = m.StripModule(m[0], ref module);
        var isRule = isWholeClause && m.Has(term, Known.Rule);
        if (isRule)
            body = m.Argument(term, 1);
        else
            body = isWholeClause ? Known.True : m[1];
        return isRule ? m.StripModule(m.Argument(term, 0), ref module) : term;
    }
}
