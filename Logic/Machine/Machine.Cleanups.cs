namespace LogicNlp.Logic;

// The choice points that owe something however they go: a goal of setup_call_cleanup/3, or a C# enumerator to dispose.
internal sealed unsafe partial class Machine
{
    // What a cleanup may still do once its caller has reached a limit.
    private const long CleanupInferences = 1_000_000;
    internal static readonly TimeSpan CleanupGrace = TimeSpan.FromSeconds(1);
    private static readonly Atom Ignore = "ignore";

    /// <summary>The newest choice point that has a cleanup, or 0. Any cut below it must go through <see cref="CutTo"/>.</summary>
    internal long NewestCleanup;

    /// <summary>Makes a choice point that runs the goal in the first register however it goes. Gives its level.</summary>
    public Cell PushCleanup()
    {
        PushHandler(Stubs.Cleanup, 1);
        OweCleanup();
        return Cell.OfLevel(Choice);
    }

    /// <summary>
    /// Drops the cleanup's choice point if no other is left above it. Gives true if the caller is then to run the cleanup,
    /// which is not left to it where an inference limit could come first.
    /// </summary>
    public bool FinishCleanup(Cell level)
    {
        if (Choice != level.Level || Choice != NewestCleanup)
            return false;
        if (HasInferenceLimit)
        {
            DropChoice();
            return false;
        }
        SettleCleanup();
        Choice = Top->Previous;
        return true;
    }

    private void RunCleanup(Cell goal, bool keepsBindings)
    {
        var limit = InferenceLimit;
        if (HasInferenceLimit)
            SetInferenceLimit(Math.Max(limit, Inferences + CleanupInferences));
        try
        {
            CallNested(goal, keepsBindings);
        }
        finally
        {
            SetInferenceLimit(limit);
        }
    }

    private void OweCleanup()
    {
        Top->Next = (int)(NewestCleanup / Cells.Size);
        NewestCleanup = Choice;
    }

    private void SettleCleanup() => NewestCleanup = (long)Top->Next * Cells.Size;

    private nint CleanUpAndFail()
    {
        SettleCleanup();
        PopChoice();
        if (HasInferenceLimit)
        {
            RunCleanup(X[0], keepsBindings: false);
            return Backtrack();
        }
        X[0] = NewStructure(Atoms.Comma.Cell, NewStructure(Ignore.Cell, X[0]), Atoms.Fail.Cell);
        return Predefined.Call.Entry.Address;
    }

    /// <summary>Cuts the newest choice point.</summary>
    private void DropChoice()
    {
        var choice = Top;
        if (Choice != NewestCleanup)
        {
            Choice = choice->Previous;
            return;
        }
        var items = choice->Alternative == Stubs.RetrySearch ? (IDisposable)StateOfTop<Search>() : null;
        SettleCleanup();
        Choice = choice->Previous;
        if (items is not null)
            items.Dispose();
        else
            RunCleanup(((Cell*)choice)[-1], keepsBindings: true);
    }

    /// <summary>Drops it for an exception. A cleanup then runs in the state of its setup, and its own exception gives way.</summary>
    private void DropChoiceQuietly()
    {
        var isEnumerator = Top->Alternative == Stubs.RetrySearch;
        try
        {
            if (Top->Alternative != Stubs.Cleanup)
            {
                DropChoice();
                return;
            }
            SettleCleanup();
            UnwindHandler();
            RunCleanup(X[0], keepsBindings: false);
        }
        catch (PrologException error)
        {
            DisposalError ??= isEnumerator ? error : null;
            Raised.Forget();
        }
    }

    /// <summary>
    /// A query that is left or cancelled still closes what it opened, but not for ever. To leave it at a solution is to cut.
    /// </summary>
    private void RunRemainingCleanups()
    {
        if (NewestCleanup == 0)
            return;
        if (Budget.IsLimited)
            Budget = new Budget(new QueryOptions { TimeLimit = CleanupGrace, MemoryLimit = Budget.MemoryLimit })
            {
                IsProbe = Budget.IsProbe,
            };
        _inferencesSpent = Inferences;
        SetInferenceLimit(NoInferenceLimit);
        using var running = Budget.Run(_interrupt);
        var isOutOfTime = false;
        while (NewestCleanup != 0)
        {
            var isEnumerator = Top->Alternative == Stubs.RetrySearch;
            try
            {
                if (isOutOfTime && Top->Alternative == Stubs.Cleanup)
                    SettleCleanup();
                if (_isAtSolution || isOutOfTime)
                    DropChoice();
                else
                    DropChoiceQuietly();
            }
            catch (Exception error) when (error is OperationCanceledException or LogicNlpException or ObjectDisposedException)
            {
                // The choice point is gone, and the next is still owed.
                DisposalError ??= isEnumerator ? error as PrologException : null;
                _isAtSolution = false;
                isOutOfTime |= Budget.IsOutOfTime;
            }
        }
    }
}
