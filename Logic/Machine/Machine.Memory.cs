namespace LogicNlp.Logic;

// What a query's memory comes to. A limit that the caller set is one total. The engine's own limit bounds the heap and stacks,
// and each other kind of memory by itself.
internal sealed unsafe partial class Machine
{
    // About what an empty predicate or module takes.
    private const int BytesPerName = 1200;
    private const int LongestText = 1 << 29;

    private MemoryAccount _account;

    public override long Headroom => HasTotalLimit ? MemoryLimit - HeapTop - OtherMemory : MemoryLimit;

    /// <summary>Whether the caller, the host or the program has chosen a limit. The default one spares files and answers.</summary>
    public bool HasChosenLimit => HasTotalLimit || MemoryLimit != DefaultMemoryLimit;

    protected override long OtherMemory => base.OtherMemory + StackTop + (OpenTables?.Bytes ?? 0)
        + (HasTotalLimit ? BufferBytes + Bags.Overhead + MemoryOutside : Bags.Bytes);

    private bool HasTotalLimit => Budget.MemoryLimit is not null;

    /// <summary>What goes when the query does: its atoms, the states of its choice points, and its text.</summary>
    private long TransientMemory => Held.Bytes + _account.ChoiceBytes + QueryOutput.Bytes;

    private long MemoryOutside => TransientMemory + _account.Retained + (OpenTables?.CompletedBytes ?? 0);

    /// <summary>What may still be added outside the heap. It is negative if there is too much already.</summary>
    private long RoomOutside => HasTotalLimit ? Headroom : MemoryLimit - Math.Max(_account.Retained, TransientMemory);

    /// <summary>For an operation that finds out how much it needs as it goes.</summary>
    public Allowance NewAllowance() => new(Math.Max(Headroom, SmallWork), Budget);

    /// <summary>Refuses text of this many UTF-16 units, unless there is room to build it and to copy it.</summary>
    public void ReserveText(long length)
    {
        Poll();
        if (length > LongestText)
            throw Errors.Resource("memory");
        Reserve(2 * sizeof(char) * length);
    }

    /// <summary>Likewise for text that is counted as it grows: there must be room for the new part, and for a copy of the whole.</summary>
    public void RequireRoomForText(long length, int more)
    {
        var bytes = sizeof(char) * (length + more);
        if (length > LongestText || (bytes > SmallWork && bytes > RoomOutside))
            throw Errors.Resource("memory");
    }

    /// <summary>Refuses an answer whose terms would take more than a limit that someone chose.</summary>
    public void RequireAnswerable(Cell values)
    {
        try
        {
            if (HasChosenLimit)
                RequireDecodable(values);
        }
        catch (PrologException error) when (IsHostsLimit(error))
        {
            throw HostsLimit(error);
        }
    }

    /// <summary>The atom of this name.</summary>
    public Cell NewAtom(string name)
    {
        var atom = Held.Hold(name);
        CountAtoms();
        return atom;
    }

    /// <summary>To be called when atoms may have been added, so that unused ones are freed in time.</summary>
    public void CountAtoms()
    {
        if (!Held.IsCrowded)
            return;
        Poll();
        RequestCollection();
        RequireRoomOutside();
    }

    /// <summary>The module whose operators hold where none is named: that of the file being loaded, or <c>user</c>.</summary>
    public Module SourceModule => CurrentLoad?.Module ?? Engine.Database.User;

    /// <summary>The module of this name, which is made if it is new.</summary>
    public Module ModuleNamed(Cell name)
    {
        if (Engine.Database.Find(name) is { } known)
            return known;
        RetainName(name);
        return Engine.Database.ModuleNamed(name);
    }

    /// <summary>Counts memory that the engine is about to keep for this query, or refuses it.</summary>
    public void Retain(long bytes, string resource = "memory")
    {
        if (bytes > RoomOutside)
            throw Errors.Resource(resource);
        _account.Retain(bytes);

        // Collect early, so that garbage on the heap does not make the next request fail.
        if (HasTotalLimit && HeapTop > Headroom && HeapTop > 2 * _account.HeapAfterCollection)
            RequestCollection();
    }

    /// <summary>Likewise for a new predicate, module, operator or flag, unless it comes with a clause of a file.</summary>
    public void RetainName(Cell name) => Retain(!IsStarted ? 0 : BytesPerName + Symbols.At(name.Symbol).Bytes);

    public void ReleaseName(Cell name) => Release(BytesPerName + Symbols.At(name.Symbol).Bytes);

    public void Release(long bytes) => _account.Release(bytes);

    /// <summary>Has the engine keep the atoms of a stored term, which is data if no code is made of it.</summary>
    public void RetainAtoms(ReadOnlySpan<Cell> stored, bool isData)
    {
        var added = Engine.HeldAtoms.Hold(stored, isData);
        if (added == 0)
            return;
        _account.Retain(added);
        if (isData && Engine.HeldAtoms.ShouldPruneData(MemoryLimit) && IsSoleQuery)
            RequestCollection();
        RequireRoomOutside();
    }

    public override long RoomToGrow(long bytes)
    {
        // The next gate gives a large buffer back.
        if (bytes > MemoryLimit / 16)
            HeapLimit = 0;
        return Math.Max(HasTotalLimit ? Headroom : MemoryLimit - bytes, SmallWork - bytes);
    }

    protected override void ReserveLarge(long bytes)
    {
        base.ReserveLarge(bytes);
        if (bytes > MemoryLimit / 64)
            OfferToTidy();
    }

    protected override void CheckBudget() => Budget.Check();

    private bool IsSoleQuery => Engine.RunningMachines == _machines;

    private void OfferToTidy()
    {
        if (HasTotalLimit)
            Engine.Settings.TidyProcess?.Invoke(MemoryLimit);
    }

    private void RequireRoomOutside()
    {
        if (RoomOutside < 0)
            throw Errors.Resource("memory");
    }

    private void Count(Search search)
    {
        _account.Count(search);
        if (_account.ChoiceExcess > Math.Min(SmallestNursery, MemoryLimit / 8))
            RequestCollection();
    }

    /// <summary>Finds what is still in use outside the heap. This follows a collection, so the heap has only live cells.</summary>
    private void Recount(ReadOnlySpan<Cell> arguments)
    {
        _account.HeapAfterCollection = HeapTop;
        var wasOwed = _owesCollection && !IsInNestedCall;
        _owesCollection = IsInNestedCall;
        var retainsMuch = wasOwed && _account.Retained > MemoryLimit / 8;
        var prunesData = (retainsMuch || Engine.HeldAtoms.ShouldPruneData(MemoryLimit)) && IsSoleQuery;
        if (Held.IsCrowded || prunesData || wasOwed || HeapTop + OtherMemory > MemoryLimit / 2)
        {
            var census = TakeCensus(arguments, withChoiceStates: prunesData || Budget.HasOwnTables);
            Held.Prune(census, _floors.OwnAtoms);
            if (prunesData)
                Release(Engine.PruneDataAtoms(census, _machines, _floors.EngineAtoms));
            Held.PlanPruning(census.CellsSeen, RoomOutside);
        }
        if (_account.ChoiceBytes > 0)
            RecountChoiceStates();
        RequireRoomOutside();
    }

    private SymbolCensus TakeCensus(ReadOnlySpan<Cell> arguments, bool withChoiceStates)
    {
        var census = new SymbolCensus();
        census.Add(arguments);
        CountStoredSymbols(census);
        census.Add(new ReadOnlySpan<Cell>(Stack, (int)(StackTop / Cells.Size)));
        Bags.CountSymbols(census);
        OpenTables?.CountSymbols(census);
        foreach (var terms in withChoiceStates ? ReachableTerms() : [])
            terms.CountSymbols(census);
        return census;
    }

    private HashSet<IStoredTerms> ReachableTerms() =>
        [.. ChoicesWithState().Select(choice => _choiceStates[choice].Reachable).OfType<IStoredTerms>()];

    private IEnumerable<long> ChoicesWithState()
    {
        for (var choice = Choice; choice != 0; choice = ChoiceBefore(choice))
        {
            if (HasState(choice))
                yield return choice;
        }
    }

    private long ChoiceBefore(long choice) => ChoiceAt(choice)->Previous;

    private bool HasState(long choice) =>
        ChoiceAt(choice)->Alternative == Stubs.RetryClause || ChoiceAt(choice)->Alternative == Stubs.RetrySearch;

    /// <summary>Also lets go of the states whose choice points are gone.</summary>
    private void RecountChoiceStates()
    {
        _account.RecountChoices(_choiceStates.KeepOnly(ChoicesWithState()));
        _account.AllowChoices(Math.Min(_account.ChoiceBytes + HeapTop + StackTop, RoomOutside / 2));
    }
}
