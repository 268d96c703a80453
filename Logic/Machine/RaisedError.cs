namespace LogicNlp.Logic;

/// <summary>An error on its way from the built-in that raised it to a catcher, or out of the run.</summary>
internal sealed class RaisedError(Machine machine)
{
    private Builtin? _blamed;
    private (Term Sketch, Cell Whole)? _culprit;

    // The exception by which a ball leaves a nested call.
    private (PrologException Error, StoredTerm Ball)? _escaping;

    /// <summary>The ball that nothing in the present run has caught.</summary>
    public StoredTerm? Uncaught { get; set; }

    /// <summary>Notes which built-in raised an error. It gives false, so as an exception filter it lets the error pass.</summary>
    public bool Blame(Builtin builtin)
    {
        _blamed ??= builtin;
        return false;
    }

    /// <summary>The start of the term, for the exception. The ball gets the whole term all the same, if that fits in memory.</summary>
    public Term Culprit(Cell term)
    {
        var sketch = TermSketch.Of(machine, term);
        _culprit = term.IsPointer ? (sketch, term) : null;
        return sketch;
    }

    /// <summary>Whether the exception only carries a ball out of a nested call.</summary>
    public bool IsEscaping(PrologException error) => _escaping?.Error == error;

    /// <summary>The ball for the catchers, with the built-in at fault as its context.</summary>
    public StoredTerm TakeBall(PrologException error)
    {
        var (builtin, culprit, escaping) = (_blamed, _culprit, _escaping);
        Forget();
        if (escaping?.Error == error)
            return escaping.Value.Ball;
        var ball = error.Ball;
        if (builtin is { IsInternal: false } && ball is Compound { Name: "error", Items: [var formal, Variable] })
            ball = Atoms.Error[formal, Atoms.Context[Atoms.Slash[builtin.Name, builtin.Arity], new Variable()]];
        return WithWholeCulprit(ball, culprit) ?? new StoredTerm(machine.Encoder.Encode(ball).ToArray());
    }

    /// <summary>Ends a run that failed. If that was for a ball that nothing caught, this throws it.</summary>
    public void ThrowUncaught()
    {
        if (Uncaught is not { } ball)
            return;
        Uncaught = null;
        var thrown = TermDecoder.BytesFor(ball.Cells) <= machine.Headroom ? ball.ToTerm() : TermSketch.Of(machine, Load(ball));
        var error = new PrologException(thrown) { Hint = PredicateHints.For(thrown, machine.Engine.Database) };
        _escaping = (error, ball);
        throw error;
    }

    /// <summary>The ball must arrive even when it reports that memory has run out.</summary>
    public Cell Load(StoredTerm ball)
    {
        var limit = machine.MemoryLimit;
        machine.MemoryLimit = long.MaxValue;
        try
        {
            return machine.Load(ball.Cells);
        }
        finally
        {
            machine.MemoryLimit = limit;
        }
    }

    public void Forget() => (_blamed, _culprit, _escaping) = (null, null, null);

    public void Clear()
    {
        Uncaught = null;
        Forget();
    }

    private StoredTerm? WithWholeCulprit(Term ball, (Term Sketch, Cell Whole)? culprit)
    {
        if (ball is not Compound { Items: [Compound formal, _] } || !ReferenceEquals(formal.Items[^1], culprit?.Sketch))
            return null;
        try
        {
            var loaded = machine.Load(ball);
            machine.Arguments(machine.Argument(loaded, 0))[^1] = culprit.Value.Whole;
            var copy = machine.Copy(loaded, CopyMode.WithAttributes);

            // It is stored, and then loaded at the catcher.
            machine.Reserve(2L * copy.Length * Cells.Size);
            return new StoredTerm(copy.ToArray());
        }
        catch (PrologException error) when (error.IsOutOfSpace)
        {
            return null;
        }
    }
}
