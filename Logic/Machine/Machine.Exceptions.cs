namespace LogicNlp.Logic;

// catch/3 and throw/1. A thrown term travels without a .NET exception; the errors of built-ins begin as one.
internal sealed unsafe partial class Machine
{
    private Builtin? _culprit;
    private bool _unhandled;

    private nint EnterCatch()
    {
        // The goal is not saved in the choice point, which would keep its data from the collector.
        var goal = X[0];
        X[0] = Cells.Nil;
        PushFrame(0);
        Continuation = Stubs.ExitCatch;
        PushChoice(Stubs.Catch, 3, Bags.Count, HeapTop, TrailTop);
        Top->Cursor.End = _tables?.Depth ?? 0;
        X[0] = goal;
        return Library.Call.Entry.Address;
    }

    private void ExitCatch()
    {
        if (Top->Alternative == Stubs.Catch && Top->Environment == Environment)
            Choice = Top->Previous;
    }

    /// <summary>An exception filter that notes which built-in raised an error, and lets the error pass.</summary>
    private bool Blame(Builtin builtin)
    {
        _culprit ??= builtin;
        return false;
    }

    private nint Recover(PrologException error)
    {
        if (IsHostsLimit(error))
            throw HostsLimit(error);
        var ball = error.Ball;
        if (_culprit is { IsInternal: false } builtin && ball is Compound { Name: "error", Items: [var formal, Variable] })
            ball = Atoms.Error[formal, Atoms.Context[Atoms.Slash[builtin.Name, builtin.Arity], new Variable()]];
        _culprit = null;
        return Throw(new StoredTerm(Encoder.Encode(ball).ToArray()));
    }

    /// <summary>Unwinds to the newest <c>catch/3</c> that is still running its goal and whose catcher unifies.</summary>
    private nint Throw(StoredTerm ball)
    {
        // A catch/3 whose goal exited with choices left is not running: its frame is not among the current ones.
        var frame = Environment;
        _wokenGuard = 0;
        while (Choice > BaseChoice)
        {
            while (frame > Top->Environment)
                frame = FrameAt(frame)->Previous;
            if (Top->Alternative != Stubs.Catch || Top->Environment != frame)
            {
                DropChoiceQuietly();
                continue;
            }
            _tables?.Abandon(Top->Cursor.End);
            Bags.Truncate(PopChoice());
            if (!Unify(X[1], LoadBall(ball)))
                continue;
            PopFrame();
            X[0] = X[2];
            return Library.Call.Entry.Address;
        }
        _unhandled = true;
        var thrown = ToTerm(LoadBall(ball), _ => new Variable());
        throw new PrologException(thrown) { Hint = Suggestions.For(thrown, Engine.Database) };
    }

    /// <summary>The ball must arrive even when it reports that memory has run out.</summary>
    private Cell LoadBall(StoredTerm ball)
    {
        var limit = MemoryLimit;
        MemoryLimit = long.MaxValue;
        var loaded = Load(ball.Cells);
        MemoryLimit = limit;
        return loaded;
    }
}
