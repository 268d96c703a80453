using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>
/// Runs one query at a time, on one thread. All variables live on the heap, so frames and registers hold
/// only pointers into it, and a frame can be given up before the last call.
/// </summary>
internal sealed unsafe partial class Machine : Store, IRunningQuery
{
    public const int RegisterCount = 4096;

    /// <summary>Takes the values that nobody reads.</summary>
    public const int ScratchRegister = RegisterCount - 1;

    // The query's own frame and choice point lie at the bottom of the stack.
    private const long BaseFrame = Frame.Size + Cells.Size;
    private const long BaseChoice = BaseFrame + ChoicePoint.Size;

    internal byte* Stack;
    internal long StackLimit;
    internal long Environment;
    internal long Choice;
    internal nint Continuation;
    internal Registers X;

    private readonly Action _interrupt;
    private nint _start;
    private bool _isAtSolution;
    private StringBuilder? _text;
    private HostValues? _hostValues;

    public Machine(EngineState engine)
    {
        Engine = engine;
        Evaluator = new Evaluator(this);
        (_goals, _marking, _choices) = (NewBuffer(), NewBuffer(isLimited: false), NewBuffer(isLimited: false));
        Bags = new Bags(this);
        QueryOutput = engine.Settings.NewOutput(this);
        Raised = new RaisedError(this);
        _interrupt = () => (IsInterrupted, HeapLimit) = (true, 0);
        _heat = engine.Settings.Heat;
        ResizeStack(FirstStackSize);
    }

    public EngineState Engine { get; }

    public Evaluator Evaluator { get; }

    /// <summary>Null until the query calls a tabled predicate.</summary>
    public IOpenTables? OpenTables { get; set; }

    public ILoad? CurrentLoad { get; set; }

    /// <summary>Must be set before the query starts.</summary>
    public IQueryInput? Input { get; set; }

    public IQueryOutput QueryOutput { get; }

    public Bags Bags { get; }

    public HostValues HostValues => _hostValues ??= Parent?.NearestOn(Engine)?.HostValues ?? Engine.HostValues.ForQuery();

    public Budget Budget { get; private set; } = Budget.Unlimited;

    /// <summary>The term that <see cref="Start(Term, Term)"/> was asked to keep, with the bindings of the current solution.</summary>
    public Cell Kept => Dereference(SlotOf(BaseFrame, 0));

    /// <summary>False for a machine that a loader uses only for its heap.</summary>
    public bool IsStarted => Choice != 0;

    /// <summary>Whether backtracking could find another solution.</summary>
    public bool HasChoices => Choice > BaseChoice;

    /// <summary>The dereferenced argument of the built-in that is running.</summary>
    public Cell this[int argument] => Dereference(X[argument]);

    /// <summary>A buffer for the built-in that is running.</summary>
    public StringBuilder EmptyText() => _text is { Capacity: <= 1024 } ? _text.Clear() : _text = new StringBuilder();

    /// <inheritdoc cref="EmptyText"/>
    public WorkBuffer EmptyCells()
    {
        _goals.Count = 0;
        return _goals;
    }

    public void Start(Term goal, Term kept)
    {
        Cell both;
        try
        {
            var given = Input?.Load(this);
            both = Load(Atoms.Tuple[goal.HasHostValue ? HostValues.Admit(goal) : goal, kept], given);
        }
        catch (PrologException error) when (IsHostsLimit(error))
        {
            throw HostsLimit(error);
        }
        Start(Argument(both, 0), Argument(both, 1));
    }

    /// <summary>Sets up a query on terms that were put on this machine's heap since its last <see cref="Reset"/>.</summary>
    public void Start(Cell goal, Cell kept)
    {
        _inferencesSpent = Inferences;
        Environment = Choice = 0;
        Continuation = 0;
        _globals = NewStructure(Atoms.Tuple.Cell, Cells.Nil, Cells.Nil);
        PushBase(kept);
        X[0] = goal;
        _start = Predefined.Call.Entry.Address;
        _collectAt = HeapTop + Math.Min(SmallestNursery, MemoryLimit / 2);
        Held.PlanPruning(0, MemoryLimit);
        HeapLimit = 0;
        SetInferenceLimit(NoInferenceLimit);
        if (IsTracing || IsSpying)
            Monitor();
        if (HasAttributes || Engine.OccursCheck != OccursCheck.False)
            Watch();
    }

    /// <summary>Finds the first solution, or the next.</summary>
    public bool Next()
    {
        var pc = _start != 0 ? _start : Backtrack();
        _start = 0;
        HeapLimit = 0;
        _isAtSolution = IsInterrupted = false;
        using var running = Budget.Run(_interrupt);
        _isAtSolution = Solve(pc);
        SpendInferences();
        if (!_isAtSolution)
            Raised.ThrowUncaught();
        return _isAtSolution;
    }

    /// <summary>Forgets the query, and gives back the memory of a large one.</summary>
    public void Reset()
    {
        const long keptSize = 16 << 20;
        RunRemainingCleanups();
        HeapTop = Cells.Size;
        TrailTop = Environment = Choice = Examined = _wokenGuard = 0;
        _watchful = _monitored = _owesCollection = HasAttributes = HasAssignments = false;
        OpenTables = null;
        _nesting = 0;
        _account = default;
        QueryOutput.Reset();
        LeaveVersion();
        Encoder.Variants = null;
        (_hostValues, MayWait, _awaited) = (null, false, null);
        Parent = null;
        CurrentLoad = null;
        Input = null;
        ClearInterned(keptSize);
        ContinuationOwner = null;
        Budget = Budget.Unlimited;
        Held.Clear();
        Raised.Clear();
        Bags.Truncate(0);
        _choiceStates.Clear(KeptBufferLength);
        _heldCode.Clear();
        if (HeapSize > keptSize)
            ResizeHeap(FirstHeapSize);
        if (_stackSize > keptSize)
            ResizeStack(FirstStackSize);
        _collector = null;
        DropLargeBuffers();
    }

    protected override void Release()
    {
        Bags?.Free();
        base.Release();
        NativeMemory.Free(Stack);
        Stack = null;
    }

    [InlineArray(RegisterCount)]
    internal struct Registers
    {
        private Cell _first;
    }
}
