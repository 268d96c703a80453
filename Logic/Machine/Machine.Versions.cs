namespace LogicNlp.Logic;

// Which clauses a query sees: those of one version of the program, and of one thread.
internal sealed partial class Machine
{
    private Revision? _revision;
    private LocalScope? _scope;

    /// <summary>The version of the program that the query keeps to.</summary>
    public long Version { get; private set; }

    /// <summary>The version that is being made, if the query is part of its load. Then its changes are too.</summary>
    public Revision? OpenRevision => _revision is { IsOpen: true } ? _revision : null;

    private LocalScope Scope => _scope ??= Parent?.Scope ?? (MayWait ? new LocalScope() : LocalScope.OfThread);

    /// <summary>The predicate itself, or for a <c>thread_local</c> one that which has this query's clauses.</summary>
    public Predicate OwnClausesOf(Predicate predicate)
    {
        if (!predicate.IsThreadLocalIn(Version))
            return predicate;
        KeepTablesPrivate();
        return Engine.Database.ThreadLocals.Of(predicate, Scope);
    }

    /// <summary>The tables being filled, here and in the queries that this one serves, depend on what others do not see.</summary>
    public void KeepTablesPrivate()
    {
        for (var machine = this; machine is not null; machine = machine.Parent)
            machine.OpenTables?.KeepPrivate();
    }

    /// <summary>Gives false if another query has left records in the engine under a name that this one uses for another type.</summary>
    public bool TryPublishRecordNames() => (_hostValues ?? Parent?.NearestOn(Engine)?._hostValues)?.TryPublish() ?? true;

    /// <summary>Comes before the query leaves terms in the engine.</summary>
    public void PublishRecordNames()
    {
        if (!TryPublishRecordNames())
            throw Errors.Permission("store", "record", "another type has just taken its name");
    }

    /// <summary>Moves to this version, or to the latest.</summary>
    public void See(Revision? revision)
    {
        var old = _revision;
        _revision = Engine.Database.Revisions.Enter(revision);
        Version = _revision.Number;
        if (old is not null)
            Engine.Database.Revisions.Leave(old);
    }

    /// <summary>This machine or the nearest that it serves which runs on that engine.</summary>
    public Machine? NearestOn(EngineState engine)
    {
        var machine = this;
        while (machine is not null && machine.Engine != engine)
            machine = machine.Parent;
        return machine;
    }

    private void LeaveVersion()
    {
        if (_revision is not null)
            Engine.Database.Revisions.Leave(_revision);
        (_revision, _scope) = (null, null);
    }
}
