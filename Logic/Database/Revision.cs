namespace LogicNlp.Logic;

/// <summary>
/// One version of an engine's program, and the changes that made it from the one before. A query keeps to one version.
/// While older queries run, the changed predicates are guarded: they have no switch, so each call picks the clauses of its own version.
/// </summary>
internal sealed class Revision(long number)
{
    private readonly Lock _lock = new();
    private readonly HashSet<Predicate> _changed = [];
    private readonly Dictionary<(Origin, Versions), Origin> _origins = [];
    private readonly Stack<Action> _undo = new();
    private volatile bool _isGuarded;
    private int _readers;

    public long Number { get; private set; } = number;

    /// <summary>Whether its load is still under way, so that only the load's own queries see it.</summary>
    public bool IsOpen { get; set; }

    /// <summary>Whether a load within its own was given up. That cannot be undone alone, so all of it will be.</summary>
    public bool HasFailedPart { get; set; }

    public Revision? Next { get; set; }

    /// <summary>Changes the count of the machines that use it, and gives the new one.</summary>
    public int CountReader(int change) => Interlocked.Add(ref _readers, change);

    /// <summary>Comes before every change to a predicate.</summary>
    public void Change(Predicate predicate)
    {
        if (_changed.Contains(predicate))
            return;
        lock (_lock)
        {
            _changed.Add(predicate);
            predicate.RememberDeclarations(Number);
            if (_isGuarded)
                predicate.Guard(1);
        }
    }

    /// <summary>Comes before any older query goes on. Until one does, the load's own directives run at full speed.</summary>
    public void Guard()
    {
        if (_isGuarded)
            return;
        lock (_lock)
        {
            if (_isGuarded)
                return;
            foreach (var predicate in _changed)
                predicate.Guard(1);
            _isGuarded = true;
        }
    }

    public void OnRollback(Action undo) => _undo.Push(undo);

    public void Admit(Clause clause) => Stamp(clause, new Versions(Number, Versions.Never));

    public void Retire(Clause clause) => Stamp(clause, (clause.Origin ?? Origin.Unknown).Versions with { Until = Number });

    public void Reinstate(Clause clause) => Stamp(clause, clause.Origin!.Versions with { Until = Versions.Never });

    public void Commit()
    {
        foreach (var predicate in _changed)
            predicate.Commit(Number);
    }

    /// <summary>
    /// Leaves a version that is like the one before. It takes a new number, since tables may have been made under the old.
    /// </summary>
    public void RollBack()
    {
        foreach (var predicate in _changed)
            predicate.RollBack(this);
        while (_undo.TryPop(out var undo))
            undo();
        Number++;
    }

    /// <summary>Once no older query is left: lets go of what only those could see.</summary>
    public void Settle()
    {
        foreach (var predicate in _changed)
        {
            predicate.Settle(Number);
            if (_isGuarded)
                predicate.Guard(-1);
        }
        _changed.Clear();
        _origins.Clear();
        _undo.Clear();
    }

    private void Stamp(Clause clause, Versions versions)
    {
        var origin = clause.Origin ?? Origin.Unknown;
        if (origin.Versions == versions)
            return;
        if (!_origins.TryGetValue((origin, versions), out var stamped))
            _origins[(origin, versions)] = stamped = origin with { Versions = versions };
        clause.Origin = stamped;
    }
}
