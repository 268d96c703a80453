using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// A watchful machine looks before each step for attributed variables that were bound, and has IL of its own that does so.
// One that is also monitored only interprets, so that the tracer or a depth limit sees each call. Other queries pay for neither.
internal sealed unsafe partial class Machine
{
    private static readonly Atom MonitorGoal = "$monitor";
    private static readonly Atom MonitorLibraryGoal = "$monitor_library";
    private static readonly Atom Attribute = "att";
    private static readonly Atom Postponed = "$postponed";

    private bool _watchful;
    private bool _monitored;

    // Set while a guard goes on after woken goals: the level that a commit must now really cut back to.
    private long _wokenGuard;

    // $(Variables, Monitor): the list of b_setval/2, and the state of the depth limit or [].
    private Cell _globals;

    public Cell GlobalVariables
    {
        get => Argument(_globals, 0);
        set => SetArgument(_globals, 0, value);
    }

    public Cell MonitorState
    {
        get => Argument(_globals, 1);
        set => SetArgument(_globals, 1, value);
    }

    /// <summary>
    /// IL runs on to its next gate, so a built-in that calls this must be a call, or bind nothing that could wake a goal.
    /// </summary>
    public void Watch()
    {
        Examined = _watchful ? Examined : TrailTop;
        HeapLimit = _watchful ? HeapLimit : 0;
        _watchful = true;
    }

    /// <summary>Must be called when tracing, spying or a depth limit begins.</summary>
    public void Monitor()
    {
        Watch();
        (_monitored, HeapLimit) = (true, 0);
    }

    /// <summary>Has the interpreter run the woken goals and the rest of a chunk, whose locals IL has put in the registers.</summary>
    public nint WakeFromNative(Instruction* wake, Switch* choice, ulong candidates)
    {
        _switch = choice;
        return WakeInClause(wake, null, candidates);
    }

    /// <summary>Loads a term that another query may have stored with attributes.</summary>
    public Cell LoadWithAttributes(ReadOnlySpan<Cell> stored)
    {
        if (!HasAttributes && StoredTerm.HasAttributes(stored))
        {
            HasAttributes = true;
            Watch();
        }
        return Load(stored);
    }

    /// <summary>Has a watchful machine call the goal before its next step.</summary>
    public void Postpone(Cell goal)
    {
        var trigger = NewVariable();
        SetAttributes(trigger, NewStructure(Attribute.Cell, Postponed.Cell, goal, Cells.Nil));
        Bind(Dereference(trigger), Cells.Nil);
    }

    /// <summary>Whether an attributed variable has been bound since the trail had this height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasBoundAttributed(long trailTop)
    {
        for (var i = HasAttributes ? trailTop : TrailTop; i < TrailTop; i++)
        {
            if (AttributesOf((Cell)Trail[i]) != Cells.Nil)
                return true;
        }
        return false;
    }

    /// <summary>Whether some goal has a say in the bindings that were made since the trail had this height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasWoken(long trailTop) =>
        HasBoundAttributed(trailTop) || (Engine.OccursCheck != OccursCheck.False && CyclicBinding(trailTop) != Cell.None);

    /// <summary>Under the flag <c>occurs_check</c>: a variable that has been bound to a term that has it.</summary>
    private Cell CyclicBinding(long trailTop)
    {
        for (var i = trailTop; Engine.OccursCheck != OccursCheck.False && i < TrailTop; i++)
        {
            if ((Cell)Trail[i] is { IsVariable: true } variable && variable != Cell.None && OccursInOwnValue(variable))
                return variable;
        }
        return Cell.None;
    }

    private bool OccursInOwnValue(Cell variable)
    {
        var value = At((long)variable);
        if (!value.IsStructure)
            return false;
        At((long)variable) = variable;
        try
        {
            return VariablesOf(value).Contains(variable);
        }
        finally
        {
            At((long)variable) = value;
        }
    }

    /// <summary>Takes the binding back, and gives what <c>'$wake'/1</c> needs to fail or raise the error.</summary>
    private Cell RefuseCycle(Cell variable)
    {
        var value = At((long)variable);
        At((long)variable) = variable;
        var error = NewStructure(Atoms.Error.Cell, NewStructure(NewAtom("occurs_check"), variable, value), NewVariable());
        var goal = Engine.OccursCheck == OccursCheck.Error ? NewStructure(NewAtom("throw"), error) : Atoms.Fail.Cell;
        return NewStructure(Atoms.Minus.Cell, NewStructure(Attribute.Cell, Postponed.Cell, goal, Cells.Nil), Cells.Nil);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasWoken() => Examined != TrailTop && ExamineTrail();

    /// <summary>Whether the bindings that have not been examined wake a goal.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool ExamineTrail()
    {
        if (HasWoken(Examined))
            return true;
        Examined = TrailTop;
        return false;
    }

    private bool MustDivert(Gate* gate) => HasWoken() || (_monitored && IsMonitored(gate));

    public bool IsTracing => !Budget.IsProbe && (Engine.IsTracing || Budget.Trace is not null);

    private bool IsSpying => Engine.IsSpying && !Budget.IsProbe;

    private bool IsMonitoring => IsTracing || IsSpying || MonitorState != Cells.Nil;

    private bool IsMonitored(Gate* gate) =>
        IsMonitoring && gate->Predicate is { Auxiliary: null, Module.IsShared: false } predicate && predicate.IsDefinedIn(Version);

    private nint Divert(Gate* gate)
    {
        var arity = gate->Kind == Op.Resume ? 0 : gate->Size;
        if (HasWoken())
        {
            Span<long> mask = stackalloc long[Gate.MaskWords(arity)];
            for (var word = 0; word < mask.Length; word++)
                mask[word] = arity - (64 * word) >= 64 ? -1 : (1L << arity) - 1;
            return CallWoken((nint)gate, mask, 0);
        }
        var predicate = gate->Predicate;
        return CallMonitor(
            MonitorGoal,
            arity == 0 ? predicate.Functor.NameCell : NewStructure(predicate.Functor, X[..arity]),
            predicate.Module);
    }

    private nint CallMonitor(Atom monitor, Cell goal, Module module)
    {
        X[0] = goal;
        X[1] = module.Name.Cell;
        return Predefined.Find(Cell.Functor(monitor.Cell, 2))!.Entry.Address;
    }

    private nint WakeInClause(Instruction* pc, ClauseIndex? remaining, ulong candidates)
    {
        var guard = _wokenGuard != 0 ? _wokenGuard : Choice;
        var level = pc->B == 0 ? 0 : guard;
        _wokenGuard = 0;
        if (remaining is not null)
            KeepRemainingClauses(remaining);
        if (candidates != 0)
            KeepCandidates(_switch, candidates);
        return CallWoken((nint)(pc + 1 + pc->A), new ReadOnlySpan<long>(pc + 1, pc->A), level);
    }

    /// <summary>Saves the registers of the mask in a frame, and calls the hooks of the variables that were bound.</summary>
    private nint CallWoken(nint resumeAt, ReadOnlySpan<long> mask, long guardLevel)
    {
        var cells = _goals;
        cells.Count = 0;
        if (CyclicBinding(Examined) is not Cell.None and var cyclic)
            cells.Push(RefuseCycle(cyclic));
        for (; Examined < TrailTop; Examined++)
        {
            var variable = (Cell)Trail[Examined];
            if (AttributesOf(variable) is not Cells.Nil and var attributes)
                cells.Push(NewStructure(Atoms.Minus.Cell, attributes, variable));
        }
        var woken = NewList(cells.Span);
        cells.Count = 0;
        cells.Push(Cell.Integer(resumeAt));
        cells.Push(guardLevel == 0 ? Cells.Nil : Cell.OfLevel(guardLevel));
        for (var word = 0; word < mask.Length; word++)
        {
            for (var bits = mask[word]; bits != 0; bits &= bits - 1)
            {
                var register = (64 * word) + BitOperations.TrailingZeroCount(bits);
                cells.Push(Cell.Integer(register));
                cells.Push(X[register]);
            }
        }
        var saved = NewStructure(Atoms.Tuple.Cell, cells.Span);
        PushFrame(1);
        SlotOf(Environment, 0) = saved;
        Continuation = Stubs.Woken;
        X[0] = woken;
        return Predefined.Wake.Entry.Address;
    }

    private nint ReturnFromWoken()
    {
        var saved = Arguments(SlotOf(Environment, 0));
        PopFrame();
        _wokenGuard = saved[1].Level;
        for (var i = 2; i < saved.Length; i += 2)
            X[(int)saved[i].IntegerValue] = saved[i + 1];
        return (nint)saved[0].IntegerValue;
    }

    private void CommitWokenGuard()
    {
        var level = _wokenGuard;
        _wokenGuard = 0;
        CutTo(level);
    }

    /// <summary>Replaces an argument for good: the choice points newer than the structure give up the heap that they would free.</summary>
    public void SetArgumentForGood(Cell structure, int index, Cell value)
    {
        Arguments(structure)[index] = value;
        for (
            var offset = Choice;
            value.IsPointer && offset != 0 && ChoiceAt(offset)->HeapTop > structure.Offset;
            offset = ChoiceAt(offset)->Previous)
            ChoiceAt(offset)->HeapTop = HeapTop;
    }

    /// <summary>
    /// Takes off the trail the bindings of cells newer than the newest choice point, which a WAM would not have put there.
    /// A term that is linked in place outlives backtracking, and must keep them.
    /// </summary>
    public void MakeNewBindingsLast()
    {
        var kept = Top->TrailTop;
        for (var i = kept; i < TrailTop; i++)
        {
            if (((Cell)Trail[i]).IsStructure || Trail[i] < Top->HeapTop)
                Trail[kept++] = Trail[i];
        }
        Examined = TrailTop = kept;
    }
}
