namespace LogicNlp.Logic;

// catch/3 and throw/1. A thrown term travels without a .NET exception; the errors of built-ins begin as one.
internal sealed unsafe partial class Machine
{
    private Builtin? _blamed;

    // The ball that nothing in the present run has caught.
    private StoredTerm? _uncaught;

    // The exception by which such a ball leaves a nested call.
    private (PrologException Error, StoredTerm Ball)? _escaping;

    // The culprit of the error that is being raised.
    private (Term Sketch, Cell Whole)? _culprit;

    /// <summary>The ball gets the whole term all the same, if that fits in memory.</summary>
    public override Term Culprit(Cell term)
    {
        term = Dereference(term);
        var sketch = TermSketch.Of(this, term);
        _culprit = term.IsPointer ? (sketch, term) : null;
        return sketch;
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

    private nint EnterCatch()
    {
        var goal = X[0];
        PushCatch();
        X[0] = goal;
        return Library.Call.Entry.Address;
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
        Top->OpenTables = _tables?.Depth ?? 0;
    }

    /// <summary>Goes back to the newest choice point, which is a handler, and gives up the work begun since.</summary>
    private void UnwindHandler()
    {
        _tables?.Abandon(Top->OpenTables);
        Bags.Truncate(Top->OpenBags);
        PopChoice();
    }

    private static bool IsCatchOf(ChoicePoint* choice, long frame) => choice->Alternative == Stubs.Catch && choice->Environment == frame;

    private void ExitCatch()
    {
        if (IsCatchOf(Top, Environment))
            Choice = Top->Previous;
    }

    /// <summary>An exception filter that notes which built-in raised an error, and lets the error pass.</summary>
    private bool Blame(Builtin builtin)
    {
        _blamed ??= builtin;
        return false;
    }

    private nint Recover(PrologException error)
    {
        var (builtin, culprit, escaping) = (_blamed, _culprit, _escaping);
        ForgetError();
        if (escaping?.Error == error)
            return Throw(escaping.Value.Ball);
        if (IsHostsLimit(error))
            throw HostsLimit(error);
        if (Held.IsCrowded)
            RequestCollection();
        var ball = error.Ball;
        if (builtin is { IsInternal: false } && ball is Compound { Name: "error", Items: [var formal, Variable] })
            ball = Atoms.Error[formal, Atoms.Context[Atoms.Slash[builtin.Name, builtin.Arity], new Variable()]];
        return Throw(WithWholeCulprit(ball, culprit) ?? new StoredTerm(Encoder.Encode(ball).ToArray()));
    }

    private void ForgetError() => (_blamed, _culprit, _escaping) = (null, null, null);

    private StoredTerm? WithWholeCulprit(Term ball, (Term Sketch, Cell Whole)? culprit)
    {
        if (ball is not Compound { Items: [Compound formal, _] } || !ReferenceEquals(formal.Items[^1], culprit?.Sketch))
            return null;
        try
        {
            var loaded = Load(ball);
            Arguments(Argument(loaded, 0))[^1] = culprit.Value.Whole;
            var copy = Copy(loaded, CopyMode.WithAttributes);

            // It is stored, and then loaded at the catcher.
            Reserve(2L * copy.Length * Cells.Size);
            return new StoredTerm(copy.ToArray());
        }
        catch (PrologException error) when (error.IsOutOfSpace)
        {
            return null;
        }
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
            if (!Unify(X[1], LoadBall(ball)))
                continue;
            PopFrame();
            X[0] = X[2];
            return Library.Call.Entry.Address;
        }
        _uncaught = ball;
        return Stubs.Exhausted;
    }

    /// <summary>Ends a run that failed. If that was for a ball that nothing caught, this throws it.</summary>
    private void EndInFailure()
    {
        if (_uncaught is not { } ball)
            return;
        _uncaught = null;
        var thrown = TermDecoder.BytesFor(ball.Cells) <= Headroom ? ball.ToTerm() : TermSketch.Of(this, LoadBall(ball));
        var error = new PrologException(thrown) { Hint = PredicateHints.For(thrown, Engine.Database) };
        _escaping = (error, ball);
        throw error;
    }

    /// <summary>The ball must arrive even when it reports that memory has run out.</summary>
    private Cell LoadBall(StoredTerm ball)
    {
        var limit = MemoryLimit;
        MemoryLimit = long.MaxValue;
        try
        {
            return Load(ball.Cells);
        }
        finally
        {
            MemoryLimit = limit;
        }
    }
}
