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
        State = new EngineState(typeof(Engine), settings) { HostValues = new HostValues(Options.ExactDecimals) };
        State.Add(
            new StreamTable(Options.Input, Options.Output, Options.Error, Options.AllowFiles)
            {
                Output = { IsTerminal = Options.IsOutputTerminal },
            },
            new SharedTables(),
            new Mutexes(),
            new Flags(State),
            new Statistics(),
            new Surroundings(),
            new FormatPredicates(),
            new Sources(Options.Report, Options.UseGrammar is { } use ? request => use(this, request) : null));
        if (Options.ExactDecimals)
        {
            State.Syntax = State.Syntax with { HasExactDecimals = true };
            State.Part<Flags>().Set("prefer_rationals", Atoms.True, creates: false);
        }
    }

    internal EngineOptions Options { get; }

    internal EngineState State { get; }

    internal Database Database => State.Database;

    /// <summary>
    /// Adds the clauses and grammar rules of a text to those that there are, and runs its directives. Queries that begin afterwards see
    /// all of it, and others none. A load that is cancelled or reaches a limit leaves the clauses as they were.
    /// </summary>
    /// <exception cref="SourceException">
    /// Some clauses had errors. All the others were loaded, unless the options are <see cref="LoadOptions.AllOrNothing"/>.
    /// </exception>
    public void Consult([ConstantExpected] string text, QueryOptions? options = null) => Consult(new SourceText(text), options);

    /// <inheritdoc cref="Consult(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public void Consult(PrologText text, QueryOptions? options = null) => Consult(text.ToSource("text"), options);

    /// <inheritdoc cref="Consult(string, QueryOptions?)"/>
    public void Consult(SourceText source, QueryOptions? options = null) =>
        new Transaction(State, HostCalls.Caller, options) { MayEndFirst = true }.Run(loader => loader.LoadText(source));

    /// <summary>Adds the clauses of a program written in C# to those that there are.</summary>
    /// <inheritdoc cref="Consult(string, QueryOptions?)"/>
    public void Consult(ProgramBuilder program, QueryOptions? options = null) =>
        new Transaction(State, HostCalls.Caller, options).Run(program.LoadInto);

    /// <summary>
    /// Loads a file, as <c>consult/1</c> does: its predicates replace those of its last load, and those of other files.
    /// This needs no <see cref="EngineOptions.AllowFiles"/>, but a file that loads others does.
    /// </summary>
    /// <inheritdoc cref="Consult(string, QueryOptions?)"/>
    public void ConsultFile(string path, QueryOptions? options = null) =>
        new Transaction(State, HostCalls.Caller, options) { MayEndFirst = true }.Run(loader => loader.Consult(path));

    /// <summary>Like <c>Consult</c>, but each predicate that gets a clause first loses those that it had.</summary>
    /// <inheritdoc cref="Consult(string, QueryOptions?)"/>
    public void Replace([ConstantExpected] string text, QueryOptions? options = null) => Replace(new SourceText(text), options);

    /// <inheritdoc cref="Replace(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public void Replace(PrologText text, QueryOptions? options = null) => Replace(text.ToSource("text"), options);

    /// <inheritdoc cref="Replace(string, QueryOptions?)"/>
    public void Replace(SourceText source, QueryOptions? options = null) =>
        new Transaction(State, HostCalls.Caller, options) { MayEndFirst = true }.Run(Replacing(loader => loader.LoadText(source)));

    /// <inheritdoc cref="Replace(string, QueryOptions?)"/>
    public void Replace(ProgramBuilder program, QueryOptions? options = null) =>
        new Transaction(State, HostCalls.Caller, options).Run(Replacing(program.LoadInto));

    /// <summary>
    /// Loads a text in place of the last one of its <see cref="SourceText.Name"/> that was loaded so. The clauses of that one go,
    /// and all others stay. Queries that begin afterwards see the whole change, and others none of it.
    /// </summary>
    /// <exception cref="SourceException">There were errors, and the clauses are as they were.</exception>
    public void Reload(SourceText source, QueryOptions? options = null) => Reload(source.Name, loader => loader.LoadText(source), options);

    /// <summary>Loads a program written in C# in place of the last one, or text, of this name. An empty one only takes that away.</summary>
    /// <inheritdoc cref="Reload(SourceText, QueryOptions?)"/>
    public void Reload(string name, ProgramBuilder program, QueryOptions? options = null) => Reload(name, program.LoadInto, options);

    /// <summary>
    /// Finds the calls to predicates that are not there, without running anything. One that some clause asserts counts as being there.
    /// </summary>
    public IReadOnlyList<Diagnostic> Check(QueryOptions? options = null)
    {
        var budget = Budget.Of(options);
        List<Diagnostic> found = [];
        Loader.Run(State, HostCalls.Caller, budget, _ => found = ProgramCheck.Run(Database, budget));
        return found;
    }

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
    public IEnumerable<Answer> Query(Term goal, QueryOptions? options = null) => Ask(Question.ForAnswers(goal, options), options);

    /// <summary>
    /// Like <c>Query</c>, but each answer is sought on the thread pool, and no thread waits for an asynchronous predicate.
    /// </summary>
    /// <exception cref="SourceException">The goal has a syntax error.</exception>
    public IAsyncEnumerable<Answer> QueryAsync([ConstantExpected] string goal, QueryOptions? options = null) =>
        QueryAsync(Parse(goal, "goal"), options);

    /// <inheritdoc cref="QueryAsync(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public IAsyncEnumerable<Answer> QueryAsync(PrologText goal, QueryOptions? options = null) =>
        QueryAsync(Parse(goal.ToSource("goal")), options);

    /// <inheritdoc cref="QueryAsync(string, QueryOptions?)"/>
    public IAsyncEnumerable<Answer> QueryAsync(Term goal, QueryOptions? options = null) =>
        AskAsync(Question.ForAnswers(goal, options), options ?? new QueryOptions(), default);

    /// <summary>Says why the goal holds, or why not. It runs the goal once, much more slowly than <c>Query</c> does.</summary>
    /// <inheritdoc cref="Prove(string, QueryOptions?)"/>
    public Explanation Explain([ConstantExpected] string goal, QueryOptions? options = null) => Explain(Parse(goal, "goal"), options);

    /// <inheritdoc cref="Explain(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public Explanation Explain(PrologText goal, QueryOptions? options = null) => Explain(Parse(goal.ToSource("goal")), options);

    /// <inheritdoc cref="Explain(string, QueryOptions?)"/>
    public Explanation Explain(Term goal, QueryOptions? options = null) => Ask(Question.ForExplanation(goal), options).Single();

    /// <summary>Like <c>Explain</c>, but on the thread pool, and no thread waits for an asynchronous predicate.</summary>
    /// <inheritdoc cref="Prove(string, QueryOptions?)"/>
    public Task<Explanation> ExplainAsync([ConstantExpected] string goal, QueryOptions? options = null) =>
        ExplainAsync(Parse(goal, "goal"), options);

    /// <inheritdoc cref="ExplainAsync(string, QueryOptions?)"/>
    [OverloadResolutionPriority(1)]
    public Task<Explanation> ExplainAsync(PrologText goal, QueryOptions? options = null) =>
        ExplainAsync(Parse(goal.ToSource("goal")), options);

    /// <inheritdoc cref="ExplainAsync(string, QueryOptions?)"/>
    public Task<Explanation> ExplainAsync(Term goal, QueryOptions? options = null) =>
        AskAsync(Question.ForExplanation(goal), options ?? new QueryOptions(), default).SingleAsync().AsTask();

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

    /// <summary>For a grammar, which nobody can query until it is loaded.</summary>
    internal void Load(Action<Loader> work, QueryOptions? options) => Loader.Run(State, HostCalls.Caller, Budget.Of(options), work);

    /// <summary>Yields the machine at each solution, with <paramref name="kept"/> as its <see cref="Machine.Kept"/>.</summary>
    internal IEnumerable<Machine> Solve(Term goal, Term kept, QueryOptions? options) => State.Solve(goal, kept, machine =>
        machine.NestIn(HostCalls.Caller, Budget.Of(options), isOwnQuery: true));

    private static Action<Loader> Replacing(Action<Loader> work) => loader =>
    {
        loader.Replaces = true;
        work(loader);
    };

    private void Reload(string name, Action<Loader> work, QueryOptions? options) =>
        new Transaction(State, HostCalls.Caller, options) { IsAllOrNothing = true }.Run(loader => loader.LoadUnit(name, work));

    private static int HeatOf(EngineOptions options) => options.Heat ?? options.Tier switch
    {
        ExecutionTier.Interpreted => 0,
        ExecutionTier.Compiled => int.MaxValue,
        _ => 1,
    };

    private IEnumerable<T> Ask<T>(Question<T> question, QueryOptions? options) =>
        Solve(question.Goal, question.Kept, options).Select(question.Read);

    private async IAsyncEnumerable<T> AskAsync<T>(
        Question<T> question, QueryOptions options, [EnumeratorCancellation] CancellationToken cancellation)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation, cancellation);
        var budget = new Budget(options with { Cancellation = either.Token }, options.Within);
        await foreach (var machine in State.SolveAsync(question.Goal, question.Kept, budget).ConfigureAwait(false))
            yield return question.Read(machine);
    }
}
