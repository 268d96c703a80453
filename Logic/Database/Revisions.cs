namespace LogicNlp.Logic;

/// <summary>The versions of an engine's program that are in use. Loads take turns, and no query waits for one.</summary>
internal sealed class Revisions
{
    private static readonly TimeSpan BetweenChecks = TimeSpan.FromMilliseconds(10);

    private readonly Lock _lock = new();
    private readonly Lock _loading = new();
    private Revision _oldest;
    private volatile Revision _current;
    private volatile Revision? _open;

    public Revisions() => _oldest = _current = new Revision(0);

    /// <summary>The oldest version that a query may still be using.</summary>
    public long Oldest => _oldest.Number;

    /// <summary>Gives a machine its version: that of the query which it serves, or else the latest.</summary>
    public Revision Enter(Revision? inherited)
    {
        while (true)
        {
            // Begin writes the open version and then reads the count, and this does the reverse, so one of them guards.
            var revision = inherited ?? _current;
            revision.CountReader(1);
            var open = _open;
            if (inherited is null && revision != _current)
            {
                Leave(revision);
                continue;
            }
            if (open != revision)
                open?.Guard();
            return revision;
        }
    }

    public void Leave(Revision revision)
    {
        if (revision.CountReader(-1) == 0 && revision != _current)
            SettleOld();
    }

    /// <summary>
    /// Waits for other threads' loads, and opens the next version. Gives null within a load, whose version is to be joined.
    /// </summary>
    public Revision? Begin(Budget budget, out Revision open)
    {
        while (!_loading.TryEnter(BetweenChecks))
            budget.Check();
        if (_open is { } outer)
        {
            _loading.Exit();
            open = outer;
            return null;
        }
        lock (_lock)
        {
            open = _open = new Revision(_current.Number + 1) { IsOpen = true };
            if (_oldest != _current || _current.CountReader(0) > 0)
                open.Guard();
        }
        return open;
    }

    /// <summary>Makes the open version the one that new queries see.</summary>
    public void End(bool keepsChanges)
    {
        var open = _open!;
        if (keepsChanges)
            open.Commit();
        else
            open.RollBack();
        lock (_lock)
        {
            open.IsOpen = false;
            _current = _current.Next = open;
            _open = null;
        }
        _loading.Exit();
        SettleOld();
    }

    private void SettleOld()
    {
        while (true)
        {
            Revision next;
            lock (_lock)
            {
                if (_oldest == _current || _oldest.CountReader(0) > 0)
                    return;
                _oldest = next = _oldest.Next!;
            }
            next.Settle();
        }
    }
}
