using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>A procedure and its clauses. Changes take <see cref="Lock"/>; a call does only if it meets one.</summary>
internal sealed partial class Predicate
{
    public const int MaxArity = 1024;

    // A chain this short is not worth looking for a better index.
    private const int FewClauses = 8;

    private SelectorSurvey _survey;
    private volatile ClauseTable _table;
    private long _generation;
    private List<Predicate>? _copies;
    private Predicate? _original;
    private Clause? _noMatch;
    private volatile bool _isDefined;

    // Odd during a change. A call that overlaps one could see half of it, so it chooses again under the lock.
    private int _version;

    public Predicate(Module module, Cell functor, Builtin? builtin = null)
    {
        if (functor.Arity > MaxArity)
            throw Errors.Representation("max_procedure_arity");
        Context = Module = module;
        Functor = functor;
        Name = functor.Name;
        Builtin = builtin;
        MetaArguments = builtin?.MetaArguments ?? 0;
        IsDefined = builtin is not null;
        _survey = new SelectorSurvey(Arity);
        _table = new ClauseTable(this, [], 0, 1);
        Entry = new EntryPoint(this);
    }

    public Lock Lock { get; } = new();

    public Module Module { get; }

    /// <summary>The module that its clauses hand to meta-predicates. It differs only in a copy of a transparent predicate.</summary>
    public Module Context { get; init; }

    public Cell Functor { get; }

    /// <summary>Also keeps the functor's symbol alive.</summary>
    public Atom Name { get; }

    public int Arity => Functor.Arity;

    public Builtin? Builtin { get; }

    public EntryPoint Entry { get; }

    public ClauseTable Table => _table;

    public SelectorSurvey Survey => _survey;

    /// <summary>False for a name that has only been called so far. See also <see cref="IsDefinedIn"/>.</summary>
    public bool IsDefined
    {
        get => _isDefined;
        set
        {
            if (_isDefined == value)
                return;
            _isDefined = value;
            CallCache.NoteChange();
        }
    }

    /// <summary>Whether clauses come and go. Their code is then freed with them, and never becomes IL.</summary>
    public bool IsDynamic { get; set; }

    /// <summary>How often its facts have been matched as stored since a clause was added. It is only a hint.</summary>
    public int MatchesSinceChange { get; set; }

    /// <summary>Whether it was written as grammar rules.</summary>
    public bool IsNonterminal { get; set; }

    /// <summary>Whether it works in its caller's module.</summary>
    public bool IsTransparent { get; set => (field, _losesTransparency) = (value, false); }

    /// <summary>Whether incremental tables must follow its changes.</summary>
    public bool IsIncremental { get; set; }

    /// <summary>Whether its clauses are <c>=&gt;</c> rules. Then a hidden last one reports that no rule matched.</summary>
    public bool IsSingleSided => _noMatch is not null;

    /// <summary>Whether each thread has clauses of its own, which are in <see cref="ThreadLocals"/>.</summary>
    public bool IsThreadLocal { get; set; }

    /// <summary>For a library's relation between two expressions: the arithmetic comparison that it is when they are known.</summary>
    public Atom? OnIntegers { get; set; }

    public bool IsMultifile { get; set; }

    public bool IsDiscontiguous { get; set; }

    /// <summary>The load that defined it.</summary>
    public SourceFile? Source { get; set; }

    /// <summary>For a predicate that is tabled or declared <c>det</c>, the one that has its clauses.</summary>
    public Predicate? Worker { get; set; }

    /// <summary>Whether the engine made it for its own use, so that listings and suggestions leave it out.</summary>
    public bool IsHidden => Functor.Text.StartsWith('$');

    public Term? MetaDeclaration { get; private set; }

    /// <summary>Set for a predicate that stands for a disjunction or negation in another's body.</summary>
    public Auxiliary? Auxiliary { get; init; }

    /// <summary>A bit for each argument that callers must qualify with their module.</summary>
    public ulong MetaArguments { get; private set; }

    /// <summary>The indicator as users write it, qualified unless its module needs no mention.</summary>
    public Term Indicator =>
        Module.IsShared || Module.IsUser ? Errors.Indicator(Functor) : Atoms.Colon[Module.Name, Errors.Indicator(Functor)];

    /// <summary>Starts a cursor on the index that best narrows the clauses for these arguments.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ClauseIndex Select(Store store, ReadOnlySpan<Cell> arguments, out ClauseCursor cursor)
    {
        var version = Volatile.Read(ref _version);
        var index = Choose(store, arguments, out cursor);
        Volatile.ReadBarrier();
        return version == _version && int.IsEvenInteger(version) ? index : SelectLocked(store, arguments, out cursor);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ClauseIndex SelectLocked(Store store, ReadOnlySpan<Cell> arguments, out ClauseCursor cursor)
    {
        lock (Lock)
            return Choose(store, arguments, out cursor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ClauseIndex Choose(Store store, ReadOnlySpan<Cell> arguments, out ClauseCursor cursor)
    {
        cursor.Generation = _generation;
        var table = _table;
        cursor.End = table.End;
        cursor.Keyed = ClauseIndex.None;
        var best = table.All;
        var fewest = int.MaxValue;
        foreach (var selector in _survey.Ranked)
        {
            var key = selector.KeyOf(store, arguments[selector.Argument]);
            if (key == Cell.None)
                continue;
            var index = table.IndexOn(selector);
            var first = index.First(key, out var candidates);
            if (candidates >= fewest)
                continue;
            best = index;
            fewest = candidates;
            cursor.Keyed = first;
            if (candidates <= FewClauses)
                break;
        }
        cursor.Keyless = best.FirstKeyless;
        cursor.Length = Math.Min(fewest, table.Count);
        return best;
    }

    /// <summary>Takes the head of a <c>meta_predicate</c> declaration, or null for none.</summary>
    public void DeclareMeta(Term? declaration)
    {
        ulong arguments = 0;
        for (var i = 0; i < Math.Min(declaration?.GoalArguments.Length ?? 0, 64); i++)
            arguments |= declaration!.GoalArguments[i] is IntegerTerm or Atom { Name: ":" or "^" or "//" } ? 1UL << i : 0;
        (MetaDeclaration, MetaArguments) = (declaration, arguments);
    }

    public void MakeDynamic()
    {
        if (IsDynamic)
            return;
        IsDynamic = true;
        _table.Live().ForEach(clause => Charge(clause, 1));
        DiscardCode();
        Worker?.MakeDynamic();
    }

    /// <summary>Adds a clause as the program wrote it. Gives it as it was stored, in the worker if there is one.</summary>
    public Clause AddOwn(Clause clause, Revision? revision, bool atEnd = true)
    {
        var holder = Worker ?? this;
        clause = Worker is null ? clause : clause.Renamed(Worker.Functor);
        var isSingleSided = clause.Rule is not null;
        if (!isSingleSided && !holder.IsSingleSided)
        {
            holder.Add(clause, revision, atEnd);
            return clause;
        }
        revision?.Change(holder);
        lock (holder.Lock)
        {
            if (holder._noMatch is { } last)
                holder.Erase(last, revision);
            var isMixed = holder.Table.Count > 0 && isSingleSided != holder.IsSingleSided;
            if (!isMixed)
                holder.Add(clause, revision, atEnd);
            holder._noMatch = isSingleSided != isMixed ? SingleSided.NoMatch(this).Renamed(holder.Functor) : null;
            if (holder._noMatch is not null)
                holder.Add(holder._noMatch, revision);
            return isMixed ? throw Errors.Permission("mix_arrows_in", "procedure", Indicator) : clause;
        }
    }

    /// <summary>Moves its clauses to a worker, and makes the wrapper its only one.</summary>
    public void Wrap(Clause wrapper, Predicate worker, Revision? revision)
    {
        (worker.IsDynamic, worker.IsIncremental) = (IsDynamic, IsIncremental);
        Worker = worker;
        MoveClausesTo(worker, revision);
        Add(wrapper, revision);
    }

    public void Unwrap(Revision? revision)
    {
        if (Worker is not { } worker)
            return;
        revision?.Change(this);
        Worker = null;
        Clear(revision);
        worker.MoveClausesTo(this, revision);
        worker.Undefine(revision);
    }

    /// <summary>A copy that follows the clauses of this one, and has another context.</summary>
    public Predicate CopyFor(Module context)
    {
        var copy = new Predicate(Module, Functor) { Context = context, IsDefined = true, _original = this };
        copy.DeclareMeta(MetaDeclaration);
        lock (Lock)
        {
            copy.Mirror(this);
            if (!Module.IsShared)
                (_copies ??= []).Add(copy);
        }
        return copy;
    }

    // A change that is part of a revision is for that version and later ones. Any other is for all queries at once.
    public void Add(Clause clause, Revision? revision = null, bool atEnd = true)
    {
        revision?.Change(this);
        revision?.Admit(clause);
        lock (Lock)
        {
            using var change = new Change(this);
            IsDefined = true;
            MatchesSinceChange = 0;
            Charge(clause, 1);
            _survey.Add(clause);
            if (!_table.TryAdd(clause, atEnd))
            {
                Rebuild(prepending: !atEnd);
                _table.TryAdd(clause, atEnd);
            }
            NoteChange();
        }
    }

    /// <summary>Gives false if the clause was erased already.</summary>
    public bool Erase(Clause clause, Revision? revision)
    {
        revision?.Change(this);
        lock (Lock)
        {
            if (clause.IsErased || (revision is not null && clause.IsRetired))
                return false;
            if (revision is null)
                Remove(clause);
            else
                Retire(clause, revision);
            NoteChange();
            return true;
        }
    }

    public void Clear(Revision? revision = null)
    {
        revision?.Change(this);
        lock (Lock)
        {
            if (revision is null)
                RemoveAll();
            else
                _table.Live().ForEach(clause => Retire(clause, revision));
            _noMatch = null;
            NoteChange();
        }
    }

    /// <summary>Has the clauses compiled afresh, because a name in them now means something else.</summary>
    public void DiscardCode()
    {
        lock (Lock)
        {
            foreach (var clause in _table.Kept())
                clause.Code = null;
            Entry.Reset();
        }
    }

    private void NoteChange()
    {
        Entry.Reset();
        if (IsIncremental)
            Module.Database!.NoteIncrementalChange();
        MirrorInCopies();
    }

    private void MirrorInCopies()
    {
        for (var i = 0; i < _copies?.Count; i++)
            _copies[i].Mirror(this);
    }

    private void Mirror(Predicate original)
    {
        var clauses = original._table.Kept().ConvertAll(clause => new Clause(clause.Stored) { Origin = clause.Origin, Line = clause.Line });
        lock (Lock)
        {
            using var change = new Change(this);
            _survey = original._survey;
            _table = new ClauseTable(this, clauses, 0, 1);
            NoteChange();
        }
    }

    private void Remove(Clause clause)
    {
        using var change = new Change(this);
        Charge(clause, clause.IsRetired ? 0 : -1);
        clause.ErasedAt = ++_generation;
        _table.NoteErased(clause);
        if (_table.IsWasteful)
            Rebuild(prepending: false);
    }

    private void RemoveAll()
    {
        using var change = new Change(this);
        _generation++;
        foreach (var clause in _table.Kept())
        {
            Charge(clause, clause.IsRetired ? 0 : -1);
            clause.ErasedAt = _generation;
        }
        _survey = new SelectorSurvey(Arity);
        _table = new ClauseTable(this, [], 0, 1);
    }

    private void MoveClausesTo(Predicate other, Revision? revision)
    {
        foreach (var clause in _table.Live())
        {
            var moved = clause.Renamed(other.Functor);
            other.Add(moved, revision);
            clause.Origin?.File?.NoteMove(this, other);
            other._noMatch = clause.IsHidden ? moved : null;
        }
        Clear(revision);
    }

    private void Charge(Clause clause, int sign)
    {
        if (IsDynamic && Auxiliary is null)
            Module.Database!.Charge(sign * clause.Bytes);
    }

    private void Rebuild(bool prepending)
    {
        var kept = _table.Kept();
        var room = kept.Count + (IsDynamic ? 16 : 2);
        _table = new ClauseTable(this, kept, prepending || _table.HasPrepended ? room : 0, room);
    }

    /// <summary>Keeps the version odd while it lasts. The predicate's lock is held.</summary>
    private readonly ref struct Change
    {
        private readonly Predicate _predicate;

        public Change(Predicate predicate)
        {
            _predicate = predicate;
            predicate._version++;
            Volatile.WriteBarrier();
        }

        public void Dispose() => Volatile.Write(ref _predicate._version, _predicate._version + 1);
    }
}

/// <summary>Says of an auxiliary predicate whether its last argument is the level that <c>!</c> cuts back to.</summary>
internal sealed record Auxiliary(bool TakesCutLevel);
