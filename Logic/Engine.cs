using System.Collections.Concurrent;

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
        Streams = new StreamTable(Options);
        Flags = new Flags(this);
    }

    internal EngineOptions Options { get; }

    internal Database Database { get; } = new();

    internal Statistics Statistics { get; } = new();

    internal StreamTable Streams { get; }

    internal Flags Flags { get; }

    internal CompletedTables Tables { get; } = new();

    internal RandomSource Random { get; } = new();

    /// <summary>The values of <c>nb_setval/2</c> and <c>flag/3</c>.</summary>
    internal ConcurrentDictionary<string, Cell[]> Globals { get; } = new();

    /// <summary>The files that have been loaded, by their full path.</summary>
    internal ConcurrentDictionary<string, SourceFile> Files { get; } = new();

    internal SyntaxRules Syntax { get; set; } = SyntaxRules.Standard;

    internal bool IsTracing { get; set; }

    /// <summary>Shows a line of the trace to a person, and gives their choice.</summary>
    internal Func<string, string>? TraceStep { get; set; }

    /// <summary>Adds the clauses and grammar rules of a text, and runs its directives.</summary>
    /// <exception cref="SourceException">Some clauses had errors. All the others were loaded.</exception>
    public void Consult(string text, CancellationToken cancellation = default) => Consult(new SourceText(text), cancellation);

    /// <inheritdoc cref="Consult(string, CancellationToken)"/>
    public void Consult(SourceText source, CancellationToken cancellation = default) =>
        Loader.Run(this, null, loader => loader.LoadText(source), cancellation);

    /// <summary>
    /// Loads a file, as <c>consult/1</c> does: its predicates replace those of its last load, and those of other files.
    /// This needs no <see cref="EngineOptions.AllowFiles"/>, but a file that loads others does.
    /// </summary>
    /// <exception cref="SourceException">The file is unreadable; or some clauses had errors, and all the others were loaded.</exception>
    public void ConsultFile(string path, CancellationToken cancellation = default) =>
        Loader.Run(this, null, loader => loader.LoadFile(path, Database.User, onlyOnce: false), cancellation);

    /// <summary>Reads a goal with the engine's operators, and gives its solutions as they are asked for.</summary>
    /// <exception cref="SourceException">The goal has a syntax error.</exception>
    /// <exception cref="PrologException">While enumerating: the goal threw a term that it did not catch.</exception>
    public IEnumerable<Answer> Query(string goal, CancellationToken cancellation = default) => Query(Parse(goal, "goal"), cancellation);

    /// <summary>Gives the solutions of a goal as they are asked for. Leaving the enumeration early frees the query.</summary>
    /// <exception cref="PrologException">While enumerating: the goal threw a term that it did not catch.</exception>
    public IEnumerable<Answer> Query(Term goal, CancellationToken cancellation = default)
    {
        var variables = goal.Variables();
        return Solve(goal, Atoms.Tuple.Apply([.. variables]), cancellation).Select(machine => Answer.Read(machine, variables));
    }

    /// <summary>Whether the goal has a solution. This copies no values, so the goal may build terms of any size.</summary>
    /// <exception cref="SourceException">The goal has a syntax error.</exception>
    /// <exception cref="PrologException">The goal threw a term that it did not catch.</exception>
    public bool Prove(string goal, CancellationToken cancellation = default) => Prove(Parse(goal, "goal"), cancellation);

    /// <inheritdoc cref="Prove(string, CancellationToken)"/>
    public bool Prove(Term goal, CancellationToken cancellation = default) => Solve(goal, Atoms.Nil, cancellation).Any();

    /// <summary>Closes the files that the program left open, and frees the memory kept for queries.</summary>
    public void Dispose()
    {
        Streams.All().ForEach(Streams.Close);
        lock (_idle)
        {
            _disposed = true;
            while (_idle.TryPop(out var machine))
                machine.Dispose();
        }
    }

    internal Term Parse(string text, string name) => TermReader.ReadWhole(text, name, Syntax).Term;

    /// <summary>How the text of a module is read.</summary>
    internal SyntaxRules SyntaxIn(Module module)
    {
        lock (module.Operators)
            return module.Operators.Count == 0 ? Syntax : Syntax with { Operators = Syntax.Operators.With(module.Operators) };
    }

    internal void DefineOperator(Module module, Operator definition)
    {
        lock (module.Operators)
        {
            if (module.IsUser || module.IsShared)
                Syntax = Syntax with { Operators = Syntax.Operators.With([definition]) };
            else
                module.Operators.Add(definition);
        }
    }

    /// <summary>Yields the machine at each solution, with <paramref name="kept"/> as its <see cref="Machine.Kept"/>.</summary>
    internal IEnumerable<Machine> Solve(Term goal, Term kept, CancellationToken cancellation) => Solve(goal, kept, null, cancellation);

    /// <summary>Likewise, as part of another machine's query.</summary>
    internal IEnumerable<Machine> Solve(Term goal, Term kept, Machine? parent, CancellationToken cancellation)
    {
        var machine = RentMachine();
        try
        {
            machine.NestIn(parent);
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
