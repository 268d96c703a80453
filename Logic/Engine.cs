using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// A Prolog program with its clauses, operators, flags and streams. Engines share nothing that can change.
/// Any number of queries may be open on one engine at once, on any threads, and from within its C# predicates.
/// </summary>
public sealed class Engine : IDisposable
{
    static Engine() => Library.Install();

    /// <summary>Makes an engine that has only the built-ins and the library.</summary>
    public Engine(EngineOptions? options = null)
    {
        Options = options ?? new EngineOptions();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Options.MemoryLimit, nameof(options));
        var settings = new MachineSettings(Options.MemoryLimit, HeatOf(Options), machine => new Captures(machine), Options.TidyProcess);
        State = new EngineState(typeof(Engine), settings);
        State.Add(
            new StreamTable(Options.Input, Options.Output, Options.Error, Options.AllowFiles)
            {
                Output = { IsTerminal = Options.IsOutputTerminal },
            },
            new CompletedTables(),
            new Mutexes(),
            new Flags(State),
            new Statistics(),
            new Surroundings(),
            new FormatPredicates(),
            new Sources(Options.Report, Options.UseGrammar is { } use ? request => use(this, request) : null));
    }

    internal EngineOptions Options { get; }

    internal EngineState State { get; }

    internal Database Database => State.Database;

    /// <summary>Adds the clauses and grammar rules of a text to those that there are, and runs its directives.</summary>
    /// <exception cref="SourceException">Some clauses had errors. All the others were loaded.</exception>
    public void Consult([ConstantExpected] string text, QueryOptions? options = null) => Consult(new SourceText(text), options);

    /// <inheritdoc cref="Consult(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public void Consult(PrologText text, QueryOptions? options = null) => Consult(text.ToSource("text"), options);

    /// <inheritdoc cref="Consult(string, QueryOptions?)"/>
    public void Consult(SourceText source, QueryOptions? options = null) => Load(loader => loader.LoadText(source), options);

    /// <summary>Adds the clauses of a program written in C# to those that there are.</summary>
    /// <exception cref="SourceException">Some clauses had errors. All the others were loaded.</exception>
    public void Consult(ProgramBuilder program, QueryOptions? options = null) =>
        Load(program.LoadInto, options);

    /// <summary>
    /// Loads a file, as <c>consult/1</c> does: its predicates replace those of its last load, and those of other files.
    /// This needs no <see cref="EngineOptions.AllowFiles"/>, but a file that loads others does.
    /// </summary>
    /// <exception cref="SourceException">The file is unreadable; or some clauses had errors, and all the others were loaded.</exception>
    public void ConsultFile(string path, QueryOptions? options = null) => Load(loader => loader.Consult(path), options);

    /// <summary>Like <c>Consult</c>, but each predicate that gets a clause first loses those that it had.</summary>
    /// <exception cref="SourceException">Some clauses had errors. All the others were loaded.</exception>
    public void Replace([ConstantExpected] string text, QueryOptions? options = null) => Replace(new SourceText(text), options);

    /// <inheritdoc cref="Replace(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public void Replace(PrologText text, QueryOptions? options = null) => Replace(text.ToSource("text"), options);

    /// <inheritdoc cref="Replace(string, QueryOptions?)"/>
    public void Replace(SourceText source, QueryOptions? options = null) =>
        Load(loader => loader.LoadText(source), options, replaces: true);

    /// <inheritdoc cref="Replace(string, QueryOptions?)"/>
    public void Replace(ProgramBuilder program, QueryOptions? options = null) =>
        Load(program.LoadInto, options, replaces: true);

    /// <summary>
    /// Gives the answers of a goal as they are asked for. Each enumeration runs the goal afresh, and leaving one early frees it.
    /// </summary>
    /// <exception cref="SourceException">The goal has a syntax error.</exception>
    /// <exception cref="PrologException">While enumerating: the goal threw a term that it did not catch.</exception>
    /// <exception cref="LimitException">While enumerating: a limit of the options was reached.</exception>
    public IEnumerable<Answer> Query([ConstantExpected] string goal, QueryOptions? options = null) => Query(Parse(goal, "goal"), options);

    /// <inheritdoc cref="Query(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public IEnumerable<Answer> Query(PrologText goal, QueryOptions? options = null) => Query(Parse(goal.ToSource("goal")), options);

    /// <inheritdoc cref="Query(string, QueryOptions?)"/>
    public IEnumerable<Answer> Query(Term goal, QueryOptions? options = null)
    {
        var variables = goal.Variables();
        return Solve(goal, Atoms.Tuple.Apply([.. variables]), options).Select(machine => Answer.Read(machine, variables));
    }

    /// <summary>Like <c>Query</c>, but each answer is sought on the thread pool.</summary>
    /// <exception cref="SourceException">The goal has a syntax error.</exception>
    public IAsyncEnumerable<Answer> QueryAsync([ConstantExpected] string goal, QueryOptions? options = null) =>
        QueryAsync(Parse(goal, "goal"), options);

    /// <inheritdoc cref="QueryAsync(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public IAsyncEnumerable<Answer> QueryAsync(PrologText goal, QueryOptions? options = null) =>
        QueryAsync(Parse(goal.ToSource("goal")), options);

    /// <inheritdoc cref="QueryAsync(string, QueryOptions?)"/>
    public IAsyncEnumerable<Answer> QueryAsync(Term goal, QueryOptions? options = null) =>
        OnThreadPool(goal, options ?? new QueryOptions(), default);

    /// <summary>Whether the goal has an answer. This copies no values, so the goal may build terms of any size.</summary>
    /// <exception cref="SourceException">The goal has a syntax error.</exception>
    /// <exception cref="PrologException">The goal threw a term that it did not catch.</exception>
    /// <exception cref="LimitException">A limit of the options was reached.</exception>
    public bool Prove([ConstantExpected] string goal, QueryOptions? options = null) => Prove(Parse(goal, "goal"), options);

    /// <inheritdoc cref="Prove(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public bool Prove(PrologText goal, QueryOptions? options = null) => Prove(Parse(goal.ToSource("goal")), options);

    /// <inheritdoc cref="Prove(string, QueryOptions?)"/>
    public bool Prove(Term goal, QueryOptions? options = null) => Solve(goal, Atoms.Nil, options).Any();

    /// <summary>Reads a term with this engine's operators: the way to run a goal whose text is not known until then.</summary>
    /// <exception cref="SourceException">The text is not one term.</exception>
    public Term Parse(SourceText text) => TermReader.ReadWhole(text, State.Syntax).Term;

    /// <summary>Closes the files that the program left open, and frees the memory kept for queries.</summary>
    public void Dispose()
    {
        State.Streams.CloseAll();
        State.Part<Surroundings>().DeleteTemporaryFiles();
        State.Dispose();
    }

    internal Term Parse(string text, string name) => Parse(new SourceText(text, name));

    internal void Load(Action<Loader> work, QueryOptions? options, bool replaces = false) =>
        Loader.Run(State, HostCalls.Caller, Budget.Of(options), loader =>
        {
            loader.Replaces = replaces;
            State.Tables.Clear();
            work(loader);
        });

    /// <summary>Yields the machine at each solution, with <paramref name="kept"/> as its <see cref="Machine.Kept"/>.</summary>
    internal IEnumerable<Machine> Solve(Term goal, Term kept, QueryOptions? options) => State.Solve(goal, kept, machine =>
        machine.NestIn(HostCalls.Caller, Budget.Of(options), isOwnQuery: true));

    private static int HeatOf(EngineOptions options) => options.Heat ?? options.Tier switch
    {
        ExecutionTier.Interpreted => 0,
        ExecutionTier.Compiled => int.MaxValue,
        _ => 1,
    };

    private async IAsyncEnumerable<Answer> OnThreadPool(
        Term goal,
        QueryOptions options,
        [EnumeratorCancellation] CancellationToken cancellation)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation, cancellation);
        using var answers = Query(goal, options with { Cancellation = either.Token }).GetEnumerator();
        while (await Task.Run(answers.MoveNext, either.Token).ConfigureAwait(false))
            yield return answers.Current;
    }
}
