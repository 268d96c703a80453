using System.Buffers;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// Goals that must run in the middle of a step: cleanups, and the hooks of writing. And machines that serve another's query.
internal sealed unsafe partial class Machine
{
    // Each level takes CLR stack.
    private const int DeepestNesting = 100;
    private static readonly Atom Once = "once";

    private int _nesting;

    // The choice point at the bottom of the present run, which no cut or exception passes.
    private long _baseChoice;

    private Floors _floors;

    // How many machines the query takes so far: this one, and those that wait for it to load a file or run a directive.
    private int _machines;

    // A collection in a nested call frees nothing of its caller's, so the caller needs one of its own.
    private bool _owesCollection;

    public Machine? Parent { get; private set; }

    private bool IsInNestedCall => _floors.Heap > 0;

    /// <summary>Readies the machine for a query, or for a step of its parent's, whose load and output it then shares.</summary>
    public void NestIn(Machine? parent, Budget budget, bool isOwnQuery = false, Revision? revision = null)
    {
        _nesting = parent is null ? 0 : parent.DeeperNesting();
        See(revision ?? parent?.NearestOn(Engine)?._revision);
        (_machines, _floors) = (1, default);
        if (!isOwnQuery && parent?.Engine == Engine)
        {
            _machines += parent._machines;
            _floors = new Floors(0, 0, parent.IsStarted ? Engine.HeldAtoms.DataTop : parent._floors.EngineAtoms);
        }
        Parent = parent;
        Deadline = isOwnQuery || parent is null ? NoDeadline : parent.Deadline;
        Budget = budget;
        MemoryLimit = Engine.MemoryLimit < Engine.Settings.MemoryLimit
            ? Math.Min(Engine.MemoryLimit, budget.MemoryLimit ?? long.MaxValue)
            : budget.MemoryLimit ?? Engine.MemoryLimit;
        CurrentLoad = isOwnQuery ? null : parent?.CurrentLoad;
        QueryOutput.Start(parent?.Engine == Engine ? parent.QueryOutput : null);
    }

    /// <summary>
    /// Proves the goal once as a part of this query, and comes back with all cells and registers still valid.
    /// No guard may be running, so a built-in that calls this is never inlined.
    /// </summary>
    /// <param name="goal">A goal of the module <c>user</c>.</param>
    /// <param name="keepsBindings">False to undo what backtracking would, as <c>\+ \+ Goal</c> does.</param>
    public bool CallNested(Cell goal, bool keepsBindings)
    {
        var outer = (Environment, Continuation, _baseChoice, _floors, _wokenGuard, _nesting);
        _nesting = DeeperNesting();
        var registers = ArrayPool<Cell>.Shared.Rent(RegisterCount);
        ((Span<Cell>)X).CopyTo(registers);
        try
        {
            return RunNested(goal, keepsBindings);
        }
        finally
        {
            (Environment, Continuation, _baseChoice, _floors, _wokenGuard, _nesting) = outer;
            registers.AsSpan(0, RegisterCount).CopyTo(X);
            ArrayPool<Cell>.Shared.Return(registers);
        }
    }

    /// <summary>Likewise, while the query stands at a solution.</summary>
    public bool CallAtSolution(Cell goal)
    {
        using var running = Budget.Run(_interrupt);
        return CallNested(goal, keepsBindings: true);
    }

    private int DeeperNesting() => _nesting < DeepestNesting && RuntimeHelpers.TryEnsureSufficientExecutionStack()
        ? _nesting + 1
        : throw Errors.Resource("nested_queries");

    private bool RunNested(Cell goal, bool keepsBindings)
    {
        PushBase(Cells.Nil);
        _floors = new Floors(HeapTop, Held.Top, Engine.HeldAtoms.DataTop);
        _wokenGuard = 0;
        X[0] = Qualify(Known.User, goal);
        var found = Solve(Predefined.Find(Cell.Functor(Once.Cell, 1))!.Entry.Address);
        if (found && keepsBindings)
            Choice = Top->Previous;
        else
            UnwindHandler();

        // The interrupted chunk may go on to fill the whole margin; and if it is IL, it must stop at its next gate.
        Allocate(0);
        if (_watchful || _owesCollection)
            HeapLimit = 0;
        if (!found)
            Raised.ThrowUncaught();
        return found;
    }

    /// <summary>Makes the frame and the choice point at the bottom of a run. The frame leads back to no other.</summary>
    private void PushBase(Cell kept)
    {
        PushFrame(1);
        FrameAt(Environment)->Previous = 0;
        SlotOf(Environment, 0) = kept;
        Continuation = Stubs.Succeed;
        PushHandler(Stubs.Exhausted, 0);
        _baseChoice = Choice;
    }

    /// <summary>An interrupted step may have the cells and atoms below these where no collector sees them, so they all stay.</summary>
    private readonly record struct Floors(long Heap, int OwnAtoms, int EngineAtoms);
}
