namespace LogicNlp.Logic;

/// <summary>What has been declared of a predicate, as a load found it.</summary>
internal sealed record Declarations(
    bool IsDynamic, PredicateTraits Traits, Term? Meta, SourceFile? Source, Predicate? Worker, Clause? NoMatch);

/// <summary>The declarations that are simply on or off.</summary>
internal readonly record struct PredicateTraits(
    bool IsNonterminal, bool IsTransparent, bool IsIncremental, bool IsMultifile, bool IsDiscontiguous, bool IsThreadLocal);

// How a predicate serves several versions of the program at once. See Revision.
internal sealed partial class Predicate
{
    // The versions in which it is not defined, oldest first.
    private volatile Versions[] _gaps = [];
    private int _guards;

    /// <summary>Whether some queries must see other clauses of it than the newest.</summary>
    public bool IsGuarded => _guards > 0 || _original?.IsGuarded == true;

    public Declarations Declarations => new(IsDynamic, Traits, MetaDeclaration, Source, Worker, _noMatch);

    private PredicateTraits Traits
    {
        get => new(IsNonterminal, IsTransparent, IsIncremental, IsMultifile, IsDiscontiguous, IsThreadLocal);
        set => (IsNonterminal, IsTransparent, IsIncremental, IsMultifile, IsDiscontiguous, IsThreadLocal) = value;
    }

    public bool IsDefinedIn(long version)
    {
        // In this order, as the two are written in the other.
        var isDefined = IsDefined;
        foreach (var gap in _gaps)
            isDefined &= !gap.Contain(version);
        return isDefined && IsDefined;
    }

    public void Define(Revision? revision)
    {
        revision?.Change(this);
        lock (Lock)
        {
            if (!IsDefined && revision is not null)
                _gaps = [new Versions(0, revision.Number)];
            else if (_gaps is [.. var earlier, { IsOpen: true } last])
                _gaps = [.. earlier, last with { Until = revision?.Number ?? last.From }];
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
            (IsDynamic, Traits, Source, Worker) = (false, default, null, null);
            if (revision is null)
            {
                IsDefined = false;
                DeclareMeta(null);
            }
            else if (IsDefinedIn(Versions.Newest))
            {
                _gaps = [.. _gaps, new Versions(revision.Number, Versions.Never)];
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

    /// <summary>
    /// Older queries have needed the <c>meta_predicate</c> declaration until now, when it is known not to have come back.
    /// </summary>
    public void Commit(long version, Declarations before)
    {
        if (before.Meta is null || !ReferenceEquals(MetaDeclaration, before.Meta) || !Array.Exists(_gaps, gap => gap.From == version))
            return;
        DeclareMeta(null);
        Module.Database!.DiscardCode();
    }

    public void RollBack(Revision revision, Declarations before)
    {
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
            (IsDynamic, Traits, _, Source, Worker, _noMatch) = before;
            _table.Live().ForEach(clause => Charge(clause, 1));
            DeclareMeta(before.Meta);
            _gaps =
            [
                .. from gap in _gaps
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
            var isGone = _gaps is [.., { IsOpen: true } last] && last.From <= version;
            if (isGone && _table.Count == 0)
                IsDefined = false;
            _gaps = isGone ? [] : Array.FindAll(_gaps, gap => gap.Until > version);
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
}
