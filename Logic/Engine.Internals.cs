using System.Collections.Concurrent;

namespace LogicNlp.Logic;

// The state that a program's queries share, and the machines that run them.
public sealed partial class Engine
{
    private readonly Stack<Machine> _idle = new();
    private int _busy;
    private bool _disposed;

    internal EngineOptions Options { get; }

    /// <summary>The flag <c>stack_limit</c>.</summary>
    internal long MemoryLimit { get; set; }

    internal Database Database { get; } = new();

    internal Statistics Statistics { get; } = new();

    internal StreamTable Streams { get; }

    internal Flags Flags { get; }

    internal CompletedTables Tables { get; } = new();

    internal RandomSource Random { get; } = new();

    internal EngineAtoms HeldAtoms { get; } = new();

    internal GlobalVariables Globals { get; } = new();

    internal int RunningMachines => _busy;

    /// <summary>The files that have been loaded, by their full path.</summary>
    internal ConcurrentDictionary<string, SourceFile> Files { get; } = new();

    internal SyntaxRules Syntax { get; set; } = SyntaxRules.Standard;

    internal bool IsTracing { get; set; }

    /// <summary>Shows a line of the trace to a person, and gives their choice.</summary>
    internal Func<string, string>? TraceStep { get; set; }

    internal Term Parse(string text, string name) => Parse(new SourceText(text, name));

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

    /// <summary>Frees the atoms of facts, values and tables that are gone, if no other query is running. Gives their bytes.</summary>
    /// <param name="census">What the query has.</param>
    /// <param name="machines">How many machines it takes, with those that it serves.</param>
    /// <param name="floor">The atoms that those others may have.</param>
    internal long PruneDataAtoms(SymbolCensus census, int machines, int floor)
    {
        lock (_idle)
            return _busy == machines ? HeldAtoms.PruneData(CountSymbols(census), floor) : 0;
    }

    internal void Load(Action<Loader> work, QueryOptions? options, bool replaces = false) =>
        Loader.Run(this, HostCalls.Caller, Budget.Of(options), loader =>
        {
            loader.Replaces = replaces;
            Tables.Clear();
            work(loader);
        });

    /// <summary>Yields the machine at each solution, with <paramref name="kept"/> as its <see cref="Machine.Kept"/>.</summary>
    internal IEnumerable<Machine> Solve(Term goal, Term kept, QueryOptions? options) => Solve(goal, kept, machine =>
        machine.NestIn(HostCalls.Caller, Budget.Of(options), isOwnQuery: true));

    /// <summary>Likewise, on a machine that the caller gives its place and budget.</summary>
    internal IEnumerable<Machine> Solve(Term goal, Term kept, Action<Machine> prepare)
    {
        var machine = RentMachine();
        try
        {
            prepare(machine);
            machine.Start(goal, kept);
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
            _busy++;
            if (_idle.TryPop(out var machine))
                return machine;
        }
        return new Machine(this);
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

            // A running query may have taken an atom from a clause that is gone, so this waits until there is none.
            if (--_busy == 0 && HeldAtoms.IsCrowded)
                HeldAtoms.PruneAll(CountSymbols(new SymbolCensus()));
        }
    }

    private SymbolCensus CountSymbols(SymbolCensus census)
    {
        foreach (var clause in Database.Modules.SelectMany(module => module.Own).SelectMany(predicate => predicate.Table.Live()))
            census.Add(clause.Stored.Cells);
        foreach (var cells in Globals.Values)
            census.Add(cells);
        Tables.CountSymbols(census);
        return census;
    }
}
