namespace LogicNlp.Logic;

/// <summary>
/// A Prolog program with its clauses, operators and flags. Engines share nothing that can change.
/// Any number of queries may be open on one engine at once, on any threads.
/// </summary>
public sealed class Engine : IDisposable
{
    private readonly Stack<Machine> _idle = new();
    private bool _disposed;

    /// <summary>Makes an engine that has only the built-ins and the library.</summary>
    public Engine(EngineOptions? options = null)
    {
        Options = options ?? new EngineOptions();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Options.MemoryLimit, nameof(options));
    }

    internal EngineOptions Options { get; }

    internal Database Database { get; } = new();

    internal Statistics Statistics { get; } = new();

    internal SyntaxRules Syntax { get; set; } = SyntaxRules.Standard;

    /// <summary>Adds the clauses and grammar rules of a text, and runs its directives.</summary>
    /// <exception cref="SourceException">Some clauses had errors. All the others were loaded.</exception>
    public void Consult(string text, CancellationToken cancellation = default) => Consult(new SourceText(text), cancellation);

    /// <inheritdoc cref="Consult(string, CancellationToken)"/>
    public void Consult(SourceText source, CancellationToken cancellation = default)
    {
        using var loader = new Loader(this, cancellation);
        loader.Load(source);
    }

    /// <summary>Reads a goal with the engine's operators, and gives its solutions as they are asked for.</summary>
    /// <exception cref="SourceException">The goal has a syntax error.</exception>
    /// <exception cref="PrologException">While enumerating: the goal threw a term that it did not catch.</exception>
    public IEnumerable<Answer> Query(string goal, CancellationToken cancellation = default) => Query(Parse(goal, "goal"), cancellation);

    /// <summary>Gives the solutions of a goal as they are asked for. Leaving the enumeration early frees the query.</summary>
    /// <exception cref="PrologException">While enumerating: the goal threw a term that it did not catch.</exception>
    public IEnumerable<Answer> Query(Term goal, CancellationToken cancellation = default)
    {
        var variables = goal.Variables();
        return Solve(goal, Atoms.Tuple.Apply([.. variables]), cancellation).Select(machine => new Answer(variables, Values(machine)));
    }

    /// <summary>Whether the goal has a solution. This copies no values, so the goal may build terms of any size.</summary>
    /// <exception cref="SourceException">The goal has a syntax error.</exception>
    /// <exception cref="PrologException">The goal threw a term that it did not catch.</exception>
    public bool Prove(string goal, CancellationToken cancellation = default) => Prove(Parse(goal, "goal"), cancellation);

    /// <inheritdoc cref="Prove(string, CancellationToken)"/>
    public bool Prove(Term goal, CancellationToken cancellation = default) => Solve(goal, Atoms.Nil, cancellation).Any();

    /// <summary>Frees the memory kept for queries. Queries that are still open can go on.</summary>
    public void Dispose()
    {
        lock (_idle)
        {
            _disposed = true;
            while (_idle.TryPop(out var machine))
                machine.Dispose();
        }
    }

    internal Term Parse(string text, string name) => TermReader.ReadWhole(text, name, Syntax).Term;

    /// <summary>The arguments of the kept tuple. A cyclic one is written out on its own, since a term cannot hold a cycle.</summary>
    internal static Term[] Values(Machine machine)
    {
        var kept = machine.Kept;
        if (machine.IsAcyclic(kept))
            return machine.ToTerm(kept, _ => new Variable()).GoalArguments;
        var variables = new Dictionary<Cell, Variable>();
        return Array.ConvertAll(machine.Arguments(kept).ToArray(), value =>
            machine.ToTerm(value, cell => variables.TryGetValue(cell, out var known) ? known : variables[cell] = new Variable()));
    }

    /// <summary>Yields the machine at each solution, with <paramref name="kept"/> as its <see cref="Machine.Kept"/>.</summary>
    internal IEnumerable<Machine> Solve(Term goal, Term kept, CancellationToken cancellation)
    {
        var machine = RentMachine();
        try
        {
            var both = machine.Load(Atoms.Tuple[goal, kept]);
            machine.Start(machine.Argument(both, 0), machine.Argument(both, 1), cancellation);
            while (machine.Next())
                yield return machine;
        }
        finally
        {
            ReturnMachine(machine);
        }
    }

    internal Machine RentMachine()
    {
        lock (_idle)
        {
            ObjectDisposedException.ThrowIf(_disposed, this);
            return _idle.TryPop(out var machine) ? machine : new Machine(this);
        }
    }

    internal void ReturnMachine(Machine machine)
    {
        machine.Reset();
        lock (_idle)
        {
            if (_disposed || _idle.Count > Environment.ProcessorCount)
                machine.Dispose();
            else
                _idle.Push(machine);
        }
    }
}
