namespace LogicNlp.Logic;

// catch/3 and throw/1. A thrown term travels without a .NET exception. One costs microseconds for each frame that it leaves,
// so a built-in's error is caught where the built-in was called, and goes on from there as a pending error.
internal sealed unsafe partial class Machine
{
    /// <summary>Set while a built-in's failure stands for this error.</summary>
    internal PrologException? PendingError;

    private RaisedError Raised { get; }

    public override Term Culprit(Cell term) => Raised.Culprit(Dereference(term));

    /// <summary>Raises the error without a .NET exception. The built-in must return the result at once.</summary>
    public bool Refuse(PrologException error)
    {
        PendingError = error;
        return false;
    }

    /// <summary>Runs to the next solution, or to failure, and hands errors to the program's catchers.</summary>
    private bool Solve(nint start)
    {
        PrologException? raised = null;
        while (true)
        {
            try
            {
                return Run((Instruction*)(raised is null ? start : Recover(raised)));
            }
            catch (PrologException error)
            {
                raised = error;
            }
        }
    }

    private nint RaisePending()
    {
        var error = PendingError!;
        PendingError = null;
        return Recover(error);
    }

    private nint EnterCatch()
    {
        var goal = X[0];
        PushCatch();
        X[0] = goal;
        return Predefined.Call.Entry.Address;
    }

    /// <summary>The catcher and the recovery are in the registers of <c>catch/3</c>.</summary>
    private void PushCatch()
    {
        // The goal is not saved in the choice point, which would keep its data from the collector.
        X[0] = Cells.Nil;
        PushFrame(0);
        Continuation = Stubs.ExitCatch;
        PushHandler(Stubs.Catch, 3);
    }

    /// <summary>Makes a choice point at which an exception may stop.</summary>
    private void PushHandler(nint alternative, int arity)
    {
        PushChoice(alternative, arity, 0, HeapTop, TrailTop);
        Top->OpenBags = Bags.Count;
        Top->OpenTables = OpenTables?.Depth ?? 0;
    }

    /// <summary>Goes back to the newest choice point, which is a handler, and gives up the work begun since.</summary>
    private void UnwindHandler()
    {
        OpenTables?.Abandon(Top->OpenTables);
        Bags.Truncate(Top->OpenBags);
        PopChoice();
    }

    private static bool IsCatchOf(ChoicePoint* choice, long frame) => choice->Alternative == Stubs.Catch && choice->Environment == frame;

    private void ExitCatch()
    {
        if (IsCatchOf(Top, Environment))
            Choice = Top->Previous;
    }

    private nint Recover(PrologException error)
    {
        if (IsHostsLimit(error) && !Raised.IsEscaping(error))
        {
            Raised.Forget();
            throw HostsLimit(error);
        }
        if (Held.IsCrowded)
            RequestCollection();
        return Throw(Raised.TakeBall(error));
    }

    /// <summary>Unwinds to the newest <c>catch/3</c> that is still running its goal and whose catcher unifies.</summary>
    private nint Throw(StoredTerm ball)
    {
        // A catch/3 whose goal exited with choices left is not running: its frame is not among the current ones.
        var frame = Environment;
        _wokenGuard = 0;
        while (Choice > _baseChoice)
        {
            while (frame > Top->Environment)
                frame = FrameAt(frame)->Previous;
            if (!IsCatchOf(Top, frame))
            {
                DropChoiceQuietly();
                continue;
            }
            UnwindHandler();
            if (!Unify(X[1], Raised.Load(ball)))
                continue;
            PopFrame();
            X[0] = X[2];
            return Predefined.Call.Entry.Address;
        }
        Raised.Uncaught = ball;
        return Stubs.Exhausted;
    }
}
