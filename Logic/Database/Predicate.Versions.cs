namespace LogicNlp.Logic;

/// <summary>What has been declared of a predicate.</summary>
internal readonly record struct Declarations(
    bool IsDynamic, PredicateTraits Traits, Term? Meta, SourceFile? Source, Predicate? Worker, Clause? NoMatch);

/// <summary>The declarations that are simply on or off.</summary>
internal readonly record struct PredicateTraits(
    bool IsNonterminal, bool IsTransparent, bool IsIncremental, bool IsMultifile, bool IsDiscontiguous, bool IsThreadLocal);

// How a predicate serves several versions of the program at once. See Revision.
internal sealed partial class Predicate
{
    // The versions in which it is not defined, oldest first.
    private volatile Versions[] _gaps = [];

    // The declarations that each load found, for the queries that are older than it. The oldest come first.
    private volatile (long Until, Declarations Declarations)[] _earlier = [];
    private int _guards;

    // Older queries need a declaration that changes how it is called until the load has ended without repeating it.
    private bool _losesTransparency;

    /// <summary>Whether some queries must see other clauses of it than the newest.</summary>
    public bool IsGuarded => _guards > 0 || _original?.IsGuarded == true;

    private Declarations Declarations => new(IsDynamic, Traits, MetaDeclaration, Source, Worker, _noMatch);

    private PredicateTraits Traits
    {
        get => new(IsNonterminal, IsTransparent, IsIncremental, IsMultifile, IsDiscontiguous, IsThreadLocal);
        set => (IsNonterminal, IsTransparent, IsIncremental, IsMultifile, IsDiscontiguous, IsThreadLocal) = value;
    }

    public Declarations DeclaredIn(long version)
    {
        // In this order, as a load notes what it found before it changes anything.
        var newest = Declarations;
        Volatile.ReadBarrier();
        foreach (var (until, declarations) in _earlier)
        {
            if (version < until)
                return declarations;
        }
        return newest;
    }

    public bool IsThreadLocalIn(long version)
    {
        var isThreadLocal = IsThreadLocal;
        Volatile.ReadBarrier();
        return _earlier.Length == 0 ? isThreadLocal : DeclaredIn(version).Traits.IsThreadLocal;
    }

    /// <summary>The predicate that has its clauses as they were written: its worker, or else itself.</summary>
    public Predicate HolderIn(long version) => DeclaredIn(version).Worker ?? this;

    public bool HasClausesIn(long version) => _table.Kept().Exists(clause => clause.IsIn(version));

    /// <summary>Refuses a change that the newest version would lose, since a load has moved the clauses or made them static.</summary>
    public void RequireCurrent(long version)
    {
        if (_earlier.Length > 0 && DeclaredIn(version) is var own && (own.Worker != Worker || own.IsDynamic != IsDynamic))
            throw Errors.Permission("modify", "redeclared_procedure", Indicator);
    }

    /// <summary>Comes before a load first changes it.</summary>
    public void RememberDeclarations(long version)
    {
        lock (Lock)
            _earlier = [.. _earlier, (version, Declarations)];
    }

    /// <summary>For a query that asserts its first clause. That is for all versions, and no load takes it back.</summary>
    public void MakeDynamicForAll()
    {
        lock (Lock)
        {
            _earlier = Array.ConvertAll(_earlier, each => (each.Until, each.Declarations with { IsDynamic = true }));
            Gaps = [];
        }
        MakeDynamic();
    }

    public bool IsDefinedIn(long version)
    {
        // In this order, as the two are written in the other.
        var isDefined = IsDefined;
        foreach (var gap in Gaps)
            isDefined &= !gap.Contain(version);
        return isDefined && IsDefined;
    }

    public void Define(Revision? revision)
    {
        revision?.Change(this);
        lock (Lock)
        {
            if (!IsDefined && revision is not null)
                Gaps = [new Versions(0, revision.Number)];
            else if (Gaps is [.. var earlier, { IsOpen: true } last])
                Gaps = [.. earlier, last with { Until = revision?.Number ?? last.From }];
            IsDefined = true;
        }
    }

    /// <summary>Takes away the clauses and all declarations.</summary>
    public void Undefine(Revision? revision = null)
    {
        Worker?.Undefine(revision);
        Clear(revision);
        lock (Lock)
        {
            var staysTransparent = IsTransparent && revision is not null;
            (IsDynamic, Source, Worker) = (false, null, null);
            Traits = default(PredicateTraits) with { IsTransparent = staysTransparent };
            _losesTransparency = staysTransparent;
            if (revision is null)
            {
                IsDefined = false;
                DeclareMeta(null);
            }
            else if (IsDefinedIn(Versions.Newest))
            {
                Gaps = [.. Gaps, new Versions(revision.Number, Versions.Never)];
            }
        }
    }

    public void Guard(int change)
    {
        lock (Lock)
        {
            _guards += change;
            Entry.Reset();
            _copies?.ForEach(copy => copy.Guard(0));
        }
    }

    /// <summary>Drops the declarations about modules that a load has not repeated.</summary>
    public void Commit(long version)
    {
        var before = DeclaredIn(version - 1);
        var keptOldMeta = before.Meta is not null && ReferenceEquals(MetaDeclaration, before.Meta);
        var losesMeta = keptOldMeta && Array.Exists(Gaps, gap => gap.From == version);
        if (!losesMeta && !_losesTransparency)
            return;
        if (losesMeta)
            DeclareMeta(null);
        IsTransparent &= !_losesTransparency;
        Module.Database!.DiscardCode();
    }

    public void RollBack(Revision revision)
    {
        var before = DeclaredIn(revision.Number - 1);
        var hasOtherMeta = !ReferenceEquals(MetaDeclaration, before.Meta);
        lock (Lock)
        {
            foreach (var clause in _table.Kept())
            {
                if (clause.Origin?.Versions.From == revision.Number)
                    Remove(clause);
                else if (clause.Origin?.Versions.Until == revision.Number)
                    Reinstate(clause, revision);
            }
            _table.Live().ForEach(clause => Charge(clause, -1));
            (IsDynamic, Traits, _, Source, Worker, _noMatch) = DeclaredIn(revision.Number - 1);
            _table.Live().ForEach(clause => Charge(clause, 1));
            DeclareMeta(before.Meta);
            Gaps =
            [
                .. from gap in Gaps
                   where gap.From != revision.Number
                   select gap.Until == revision.Number ? gap with { Until = Versions.Never } : gap,
            ];
            NoteChange();
        }
        if (hasOtherMeta)
            Module.Database!.DiscardCode();
    }

    /// <summary>Forgets all that only versions before this one had.</summary>
    public void Settle(long version)
    {
        lock (Lock)
        {
            foreach (var clause in _table.RetiredCount > 0 ? _table.Kept() : [])
            {
                if (clause.Origin?.Versions.Until <= version)
                    Remove(clause);
            }
            var isGone = Gaps is [.., { IsOpen: true } last] && last.From <= version;
            if (isGone && _table.Count == 0)
                IsDefined = false;
            Gaps = isGone ? [] : Array.FindAll(Gaps, gap => gap.Until > version);
            _earlier = Array.FindAll(_earlier, each => each.Until > version);
            MirrorInCopies();
        }
    }

    private void Retire(Clause clause, Revision revision)
    {
        // No other query has seen a clause of the same load.
        if (clause.Origin?.Versions.From == revision.Number)
        {
            Remove(clause);
            return;
        }
        Charge(clause, -1);
        revision.Retire(clause);
        _table.RetiredCount++;
    }

    private void Reinstate(Clause clause, Revision revision)
    {
        revision.Reinstate(clause);
        _table.RetiredCount--;
        Charge(clause, 1);
    }

    private Versions[] Gaps
    {
        get => _gaps;
        set
        {
            _gaps = value;
            CallCache.NoteChange();
        }
    }
}
