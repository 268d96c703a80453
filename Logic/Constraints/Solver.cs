using System.Runtime.CompilerServices;

namespace LogicNlp.Logic.FiniteDomains;

/// <summary>
/// Runs propagators until none can narrow a domain. Variables, domains and propagators are all terms on the machine's heap, so that
/// backtracking, copying and the collector need know nothing of them. A solver serves one call of a built-in, and keeps only queues.
/// </summary>
internal sealed partial class Solver
{
    /// <summary>About what an interval, or a term of a sum, takes while it is read.</summary>
    public const int BytesPerItem = 128;

    /// <summary>A propagator is a structure with its kind, its state, and from here on its arguments.</summary>
    public const int FirstArgument = 2;

    private const int KindSlot = 0;
    private const int StateSlot = 1;
    private const int StepsBetweenChecks = 256;
    private const int LongestQueueKept = 1 << 12;

    // Only the change to Dead is trailed. No propagator is left queued when a built-in returns.
    private const Cell Idle = Cells.Nil;
    private const Cell Queued = Known.True;
    private const Cell Dead = Known.Equal;

    private static readonly Cell PropagatorName = new Atom("$propagator").Cell;

    [ThreadStatic]
    private static Solver? _spare;

    private readonly Queue<Cell> _cheap = new();
    private readonly Queue<Cell> _costly = new();
    private Cell _running;
    private int _steps;

    // The top of the heap at the start of the call. No choice point is older than what lies above it, which so needs no trail.
    private long _start;

    public Machine Machine { get; private set; } = null!;

    /// <summary>Makes a change, and then propagates it.</summary>
    public static bool Run<T>(Machine machine, T argument, Func<Solver, T, bool> change)
    {
        var solver = _spare ?? new Solver();
        (_spare, solver.Machine, solver._start) = (null, machine, machine.HeapTop);
        try
        {
            return change(solver, argument) && solver.Propagate();
        }
        finally
        {
            solver.Finish();
        }
    }

    /// <summary>A program can get at attributes and change them, so no term is trusted to have its shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Cell> Parts(Cell term) => term.IsStructure ? Machine.Arguments(term) : throw Damaged();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Cell Part(Cell term, int index)
    {
        var parts = Parts(term);
        if ((uint)index >= (uint)parts.Length)
            throw Damaged();
        return ref parts[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bound NumberAt(Cell term, int index) => Machine.BoundOf(Part(term, index));

    /// <summary>Makes a propagator, which runs before the built-in returns. It has yet to watch its variables.</summary>
    public Cell Post(Propagator kind, params ReadOnlySpan<Cell> arguments)
    {
        var propagator = Create(kind, arguments);
        Schedule(propagator);
        return propagator;
    }

    public Cell Create(Propagator kind, params ReadOnlySpan<Cell> arguments) =>
        Machine.NewStructure(PropagatorName, [Cell.Integer(kind.Number), Idle, .. arguments]);

    public Cell RequirePropagator(Cell term) =>
        term.IsStructure && Machine.FunctorOf(term).NameCell == PropagatorName ? term : throw Machine.Expected("propagator", term);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Schedule(Cell propagator)
    {
        ref var state = ref Part(propagator, StateSlot);
        if (state != Idle)
            return;
        (KindOf(propagator).IsCostly ? _costly : _cheap).Enqueue(propagator);
        state = Queued;
    }

    /// <summary>Retires a propagator whose constraint holds whatever else happens.</summary>
    /// <returns>True.</returns>
    public bool Entail(Cell propagator)
    {
        if (!IsAlive(propagator))
            return true;
        Part(propagator, StateSlot) = Idle;
        Set(propagator, StateSlot, Dead);
        return true;
    }

    public bool IsAlive(Cell propagator) => Part(propagator, StateSlot) != Dead;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Propagator KindOf(Cell propagator) => Propagator.Numbered(Part(propagator, KindSlot).IntegerValue) ?? throw Damaged();

    /// <summary>Changes an argument until backtracking.</summary>
    public void Set(Cell term, int index, Cell value)
    {
        ref var slot = ref Part(term, index);
        if (IsNew(term))
            slot = value;
        else
            Machine.SetArgument(term, index, value);
    }

    /// <summary>Counts work against the caller's limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step()
    {
        Machine.Poll();
        if (++_steps < StepsBetweenChecks)
            return;
        _steps = 0;
        Machine.CountInferences(StepsBetweenChecks);
    }

    private static PrologException Damaged() => Errors.Representation("clpfd_attribute");

    private bool IsNew(Cell term) => (long)term >= _start;

    private bool Propagate()
    {
        while (_cheap.TryDequeue(out _running) || _costly.TryDequeue(out _running))
        {
            Step();
            ref var state = ref Part(_running, StateSlot);
            if (state != Queued)
                continue;
            var kind = KindOf(_running);
            if (!kind.IsIdempotent)
                state = Idle;
            if (!kind.Propagate(this, _running))
                return false;
            if (kind.IsIdempotent)
                Unqueue(_running);
        }
        return true;
    }

    private void Unqueue(Cell propagator)
    {
        ref var state = ref Part(propagator, StateSlot);
        if (state == Queued)
            state = Idle;
    }

    private void Finish()
    {
        if (_running != Cell.None)
            Unqueue(_running);
        while (_cheap.TryDequeue(out _running) || _costly.TryDequeue(out _running))
            Unqueue(_running);
        (Machine, _unboundedChanges, _steps) = (null!, null, 0);
        if (Math.Max(_cheap.Capacity, _ends.Length) <= LongestQueueKept)
            _spare = this;
    }
}
