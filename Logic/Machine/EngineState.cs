namespace LogicNlp.Logic;

/// <summary>What an engine's queries share, and the machines that run them.</summary>
/// <param name="owner">The public type, which errors name.</param>
/// <param name="settings">What the host has chosen.</param>
internal sealed class EngineState(Type owner, MachineSettings settings) : IDisposable
{
    private readonly Stack<Machine> _idle = new();
    private EnginePart[] _parts = [];
    private readonly Lock _operatorLock = new();
    private int _operatorChanges;
    private int _busy;
    private bool _disposed;

    public MachineSettings Settings => settings;

    /// <summary>The flag <c>stack_limit</c>.</summary>
    public long MemoryLimit { get; set; } = settings.MemoryLimit;

    /// <summary>The flag <c>unknown</c>.</summary>
    public UnknownAction Unknown { get; set; }

    public OccursCheck OccursCheck { get; set; }

    public ArithmeticRules Arithmetic { get; set; }

    public Database Database { get; } = new();

    /// <summary>For the values in its clauses.</summary>
    public required HostValues HostValues { get; init; }

    public RandomSource Random { get; } = new();

    public EngineAtoms HeldAtoms { get; } = new();

    public GlobalVariables Globals { get; } = new();

    public int RunningMachines => _busy;

    public SyntaxRules Syntax { get; set; } = SyntaxRules.Standard;

    public bool IsTracing { get; set; }

    /// <summary>Whether calls are watched for spy points.</summary>
    public bool IsSpying { get; set; }

    /// <summary>Shows a line of the trace to a person, and gives their choice.</summary>
    public Func<string, string>? TraceStep { get; set; }

    /// <summary>Only while the engine is being made.</summary>
    public void Add(params ReadOnlySpan<EnginePart> parts) => _parts = [.. _parts, .. parts];

    public T Part<T>()
        where T : EnginePart
    {
        foreach (var part in _parts)
        {
            if (part is T found)
                return found;
        }
        throw new InvalidOperationException($"The engine has no {typeof(T).Name}.");
    }

    /// <summary>How the text of a module is read.</summary>
    public SyntaxRules SyntaxIn(Module module)
    {
        var (own, changes) = (Syntax, _operatorChanges);
        if (module.IsUser || changes == 0)
            return own;
        if (module.KnownSyntax is { } known && ReferenceEquals(known.Base, own) && known.Changes == changes)
            return known.Rules;
        List<Operator> added;
        lock (_operatorLock)
            added = [.. Enumerable.Reverse(module.Lineage).SelectMany(each => each.Operators)];
        var rules = added.Count == 0 ? own : own with { Operators = own.Operators.With(added) };
        if (!module.IsShared)
            module.KnownSyntax = new ModuleSyntax(own, changes, rules);
        return rules;
    }

    public void DefineOperator(Module module, Operator definition)
    {
        lock (_operatorLock)
        {
            if (module.IsUser || module.IsShared || module.Name.Name == "system")
            {
                Syntax = Syntax with { Operators = Syntax.Operators.With([definition]) };
                return;
            }
            module.Operators.RemoveAll(old => old.Name == definition.Name && old.Fixity == definition.Fixity);
            module.Operators.Add(definition);
            _operatorChanges++;
        }
    }

    public void SetParents(Module module, Module[] parents)
    {
        lock (_operatorLock)
        {
            if (Array.Exists(parents, parent => parent.Lineage.Contains(module)))
                throw Errors.Permission("add_import", "module", module.Name);
            module.Parents = parents;
            _operatorChanges++;
        }
        if (module.HasCode || Database.Modules.Any(other => other.Parents.Contains(module)))
            Database.DiscardCode();
    }

    /// <summary>Frees the atoms of facts, values and tables that are gone, if no other query is running. Gives their bytes.</summary>
    /// <param name="census">What the query has.</param>
    /// <param name="machines">How many machines it takes, with those that it serves.</param>
    /// <param name="floor">The atoms that those others may have.</param>
    public long PruneDataAtoms(SymbolCensus census, int machines, int floor)
    {
        lock (_idle)
            return _busy == machines ? HeldAtoms.PruneData(CountSymbols(census), floor) : 0;
    }

    /// <summary>Yields the machine at each solution, with <paramref name="kept"/> as its <see cref="Machine.Kept"/>.</summary>
    /// <param name="goal">What to prove.</param>
    /// <param name="kept">What to read of each solution.</param>
    /// <param name="prepare">Gives the machine its place and budget.</param>
    public IEnumerable<Machine> Solve(Term goal, Term kept, Action<Machine> prepare)
    {
        var machine = RentMachine();
        var isFailing = true;
        try
        {
            prepare(machine);
            machine.Start(goal, kept);
            while (machine.Next())
            {
                isFailing = false;
                yield return machine;
                isFailing = true;
            }
            isFailing = false;
        }
        finally
        {
            Raise(ReturnMachine(machine).Error, unless: isFailing);
        }
    }

    /// <summary>Likewise, but seeks each solution on the thread pool, and holds no thread while a built-in waits.</summary>
    public async IAsyncEnumerable<Machine> SolveAsync(Term goal, Term kept, Budget budget)
    {
        var machine = RentMachine();
        var isFailing = true;
        try
        {
            machine.NestIn(null, budget, isOwnQuery: true);
            machine.MayWait = true;
            budget.Check();
            machine.Start(goal, kept);
            while (await Task.Run(machine.NextAsync).ConfigureAwait(false))
            {
                isFailing = false;
                yield return machine;
                isFailing = true;
            }
            isFailing = false;
        }
        finally
        {
            var (error, disposals) = ReturnMachine(machine);
            if (disposals is not null)
            {
                var patience = isFailing || budget.Options?.TimeLimit is not null ? Machine.CleanupGrace : Timeout.InfiniteTimeSpan;
                await ((Task)disposals.WaitAsync(patience)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                error ??= disposals.IsCompleted ? await disposals.ConfigureAwait(false) : null;
            }
            Raise(error, unless: isFailing);
        }
    }

    public Machine RentMachine()
    {
        lock (_idle)
        {
            ObjectDisposedException.ThrowIf(_disposed, owner);
            _busy++;
            if (_idle.TryPop(out var machine))
                return machine;
        }
        return new Machine(this);
    }

    /// <summary>Gives what came of disposing the query's enumerators, and what is still to come.</summary>
    public (PrologException? Error, Task<PrologException?>? Disposals) ReturnMachine(Machine machine)
    {
        machine.Reset();
        var outcome = (machine.DisposalError, machine.Disposals);
        (machine.DisposalError, machine.Disposals) = (null, null);
        lock (_idle)
        {
            if (_disposed || _idle.Count > Environment.ProcessorCount)
                machine.Dispose();
            else
                _idle.Push(machine);

            // A running query may have taken an atom from a clause that is gone, so this waits until there is none.
            if (--_busy == 0 && HeldAtoms.IsCrowded)
                HeldAtoms.PruneAll(CountSymbols(new SymbolCensus()));
        }
        return outcome;
    }

    public void Dispose()
    {
        lock (_idle)
        {
            _disposed = true;
            while (_idle.TryPop(out var machine))
                machine.Dispose();
        }
    }

    /// <summary>The error that ended a query comes before one from cleaning up after it.</summary>
    private static void Raise(PrologException? error, bool unless)
    {
        if (error is not null && !unless)
            throw error;
    }

    private SymbolCensus CountSymbols(SymbolCensus census)
    {
        foreach (var clause in Database.Predicates.SelectMany(predicate => predicate.Table.Kept()))
            census.Add(clause.Stored.Cells);
        foreach (var cells in Globals.Values)
            census.Add(cells);
        Array.ForEach(_parts, part => part.CountSymbols(census));
        return census;
    }
}
