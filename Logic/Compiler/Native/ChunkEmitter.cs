using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace LogicNlp.Logic;

/// <summary>Emits the IL of one chunk. This part has the frame, the steps and the call.</summary>
/// <param name="method">The method to add to.</param>
/// <param name="code">The clause.</param>
/// <param name="number">Which of its chunks.</param>
/// <param name="guard">For a first chunk, how its guard fails.</param>
/// <param name="ownEntry">For a first chunk, the start of the method: a call to the same predicate is a loop.</param>
[RequiresDynamicCode("Emits IL.")]
internal sealed partial class ChunkEmitter(Method method, ClauseCode code, int number, Guard? guard, Label? ownEntry)
{
    private readonly Chunk _chunk = code.Plan.Chunks[number];

    // Parameters stay in the machine's registers, where a choice point or the next clause needs them anyway.
    private readonly Dictionary<Local, int> _registers = [];
    private readonly Dictionary<Local, LocalBuilder> _locals = [];
    private HashSet<Local> _defined = [];
    private Guard? _guard = guard;
    private bool _hasTouched;

    // Null once the clause has done more than unify, and so cannot be run again.
    private Exit? _restart = guard?.Restart;

    // While the tests of a conditional are emitted, its other branch.
    private Label? _otherwise;

    private Label Failure => _otherwise ?? (_guard is null ? method.Backtrack : Way(_guard.Failure));

    public static NativeCode? CompileReturn(ClauseCode code, int number, bool isWatchful)
    {
        var method = new Method(code.Owner, isWatchful);
        method.PassGate(code.ReturnGates[number], countsAsCall: false);
        method.LoadHeap();
        new ChunkEmitter(method, code, number, null, null).Emit();
        return method.Finish();
    }

    public void Emit()
    {
        var isLast = number == code.Plan.Chunks.Count - 1;
        for (var i = 0; number == 0 && i < code.Plan.Parameters.Length; i++)
        {
            _registers[code.Plan.Parameters[i]] = i;
            _defined.Add(code.Plan.Parameters[i]);
        }
        if (number > 0)
            EmitRestore(isLast);
        foreach (var step in _chunk.Steps)
            EmitStep(step);
        if (!isLast)
            EmitSave();
        EmitCall();
    }

    private Label Way(Exit exit) => _hasTouched ? exit.Touched : exit.Untouched;

    private LocalBuilder FrameAddress()
    {
        method.PushStackAddress(Members.Environment);
        method.Emit(OpCodes.Conv_I8);
        return method.PopNew();
    }

    private void PushFrame(LocalBuilder frame)
    {
        method.Push(frame);
        method.Emit(OpCodes.Conv_I);
    }

    private void EmitRestore(bool isLast)
    {
        var frame = FrameAddress();
        foreach (var local in _chunk.Restored)
        {
            PushField(Frame.SlotOffset(local.Slot));
            Define(local);
        }
        if (!isLast)
            return;
        method.Set(Members.Continuation, () => PushField(Frame.ContinuationOffset));
        method.Set(Members.Environment, () => PushField(Frame.PreviousOffset));

        void PushField(int offset)
        {
            PushFrame(frame);
            method.PushWord(offset);
        }
    }

    private void EmitSave()
    {
        var previous = number == 0 ? EmitAllocate() : null;
        var frame = FrameAddress();
        if (previous is not null)
        {
            SetField(Frame.PreviousOffset, () => method.Push(previous));
            SetField(Frame.ContinuationOffset, () =>
            {
                method.Push(Members.Continuation);
                method.Emit(OpCodes.Conv_I8);
            });
        }
        foreach (var local in _chunk.Saved)
            SetField(Frame.SlotOffset(local.Slot), Prepare(local));
        method.Set(Members.Continuation, () => method.Push(code.ReturnGates[number + 1]));

        void SetField(int offset, Action pushValue)
        {
            PushFrame(frame);
            method.StoreWord(offset, pushValue);
        }
    }

    /// <summary>Moves the environment to a new frame, and gives the old one.</summary>
    private LocalBuilder EmitAllocate()
    {
        method.Push(Members.Environment);
        var previous = method.PopNew();
        method.Push(previous);
        method.Push(Members.Choice);
        method.Call(Members.Max);
        method.Apply(OpCodes.Add, Frame.Size + (code.Plan.FrameSize * Cells.Size));
        var end = method.PopNew();
        method.Set(Members.Environment, () => method.Push(end));
        var fits = method.NewLabel();
        method.Push(end);
        method.Push(Members.StackLimit);
        method.Branch(OpCodes.Ble, fits);
        method.Set(Members.HeapLimit, () => method.Push(0L));
        method.Mark(fits);
        return previous;
    }

    private void EmitCall()
    {
        var arguments = _chunk.Arguments;
        for (var i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] is Local same && _registers.GetValueOrDefault(same, -1) == i)
                continue;
            var pushValue = Prepare(arguments[i]);
            if (number == 0 && i < code.Plan.Parameters.Length && _registers.ContainsKey(code.Plan.Parameters[i]))
                MoveOutOfRegister(code.Plan.Parameters[i]);
            method.PushRegisterAddress(i);
            method.StoreWord(0, pushValue);
        }
        EndBuilding();
        if (_chunk.Callee == code.Owner && ownEntry is { } loop)
        {
            method.Jump(loop);
            return;
        }
        if (_chunk.Callee is null)
            method.Push(Members.Continuation);
        else
            method.Push(_chunk.Callee.Entry.Address);
        method.GoOn();
    }

    private void EmitStep(Step step)
    {
        if (step is not (Match or Assign { Value: not Computation } or LoadStored or GetLevel or Wake))
            _restart = null;
        switch (step)
        {
            case Match { Pattern: not Local } match when _guard?.Matched == _registers.GetValueOrDefault(match.Subject, -2):
                if (match.Pattern is Structure structure)
                    EmitRead(_guard.MatchedValue, structure);
                break;
            case Match match:
                EmitMatch(Copy(match.Subject), match.Pattern);
                break;
            case Assign { Value: Computation computation } assign:
                EmitEvaluate(computation, assign.Target);
                break;
            case Assign assign:
                Prepare(assign.Value)();
                Define(assign.Target);
                EndBuilding();
                break;
            case LoadStored load:
                _hasTouched = true;
                method.PushMachine();
                method.PushAddress(code.AddressOf(load.CodeIndex));
                method.Call(Members.LoadStored);
                Define(load.Target);
                method.LoadHeap();
                break;
            case TypeTest test:
                EmitTypeTest(Copy(test.Subject), test.Accepted);
                break;
            case Comparison comparison:
                EmitComparison(comparison);
                break;
            case CallBuiltin call:
                EmitBuiltin(call);
                break;
            case Conditional conditional:
                EmitConditional(conditional);
                break;
            case GetLevel level:
                method.Push(Members.Choice);
                method.Apply(OpCodes.Add, (long)Cells.Nil);
                Define(level.Target);
                break;
            case CutTo cut:
                method.PushMachine();
                Push(cut.Level);
                method.Apply(OpCodes.And, Cells.LevelMask);
                method.Call(Members.Cut);
                method.LoadHeap();
                break;
            case Wake wake:
                if (wake.IsCertain)
                    EmitWake(wake);
                else if (method.IsWatchful)
                    method.IfWoken(() => EmitWake(wake));
                break;
            case Neck neck:
                if (!neck.Commits)
                    _guard!.EmitChoicePoint();
                _guard = null;
                break;
            default:
                method.Jump(Failure);
                break;
        }
    }

    private void EmitConditional(Conditional conditional)
    {
        var (otherwise, done) = (method.NewLabel(), method.NewLabel());
        var definedBefore = new HashSet<Local>(_defined);
        _otherwise = otherwise;
        conditional.Tests.ForEach(EmitStep);
        _otherwise = null;
        conditional.Then.ForEach(EmitStep);
        method.Jump(done);
        method.Mark(otherwise);
        _defined = [.. definedBefore];
        conditional.Else.ForEach(EmitStep);
        method.Mark(done);
        _defined = definedBefore;
        if (conditional.Result is not null)
            _defined.Add(conditional.Result);
    }

    /// <summary>Leaves the locals where the bytecode has them at this step, and the rest of the chunk to the interpreter.</summary>
    private void EmitWake(Wake wake)
    {
        foreach (var (local, register) in wake.Registers)
        {
            if (_registers.ContainsValue(register))
                continue;
            method.PushRegisterAddress(register);
            method.StoreWord(0, () => Push(local));
        }
        method.PushMachine();
        method.PushAddress(code.AddressOf(wake.CodeIndex));
        method.PushAddress(_guard?.Switch ?? 0);
        if (_guard is null)
            method.Push(0L);
        else
            _guard.PushRivals();
        method.Call(Members.Wake);
        method.Return();
    }

    private void EmitBuiltin(CallBuiltin call)
    {
        var arguments = Array.ConvertAll(call.Arguments, Prepare);
        EndBuilding();
        method.PushMachine();
        method.PushInt(call.Builtin.Number);
        foreach (var pushArgument in arguments)
            pushArgument();
        for (var i = arguments.Length; i < Builtin.MaxDeterministicArity; i++)
            method.Push(Cells.Nil);
        method.Call(Members.Calling(call.Builtin));
        method.LoadHeap();
        _hasTouched = true;
        var succeeded = method.NewLabel();
        method.Branch(OpCodes.Brtrue, succeeded);
        method.Push(Members.PendingError);
        method.Branch(OpCodes.Brfalse, Failure);
        method.Push(Stubs.Raise);
        method.Return();
        method.Mark(succeeded);
    }

    private void EmitTypeTest(LocalBuilder subject, Types accepted)
    {
        var passed = method.NewLabel();
        method.Dereference(subject, accepted.HasFlag(Types.Variable) ? passed : Failure);
        if (accepted == Types.Variable)
        {
            method.Jump(Failure);
        }
        else if (accepted != Types.Bound)
        {
            if (accepted.HasFlag(Types.SmallInteger))
                method.BranchOnTag(OpCodes.Beq, subject, Tag.Integer, passed);
            method.PushMachine();
            method.Push(subject);
            method.PushInt((int)accepted);
            method.Call(Members.HasType);
            method.Branch(OpCodes.Brfalse, Failure);
        }
        method.Mark(passed);
    }

    private void Push(Local local)
    {
        if (_registers.TryGetValue(local, out var register))
            method.PushRegister(register);
        else
            method.Push(_locals[local]);
    }

    /// <summary>Pops the local's first value.</summary>
    private void Define(Local local)
    {
        if (!_locals.TryGetValue(local, out var variable))
            _locals[local] = variable = method.NewLocal();
        method.Pop(variable);
        _defined.Add(local);
    }

    private LocalBuilder Copy(Local local)
    {
        Push(local);
        return method.PopNew();
    }

    /// <summary>The register is about to be overwritten. The JIT drops the load if it is dead.</summary>
    private void MoveOutOfRegister(Local parameter)
    {
        _locals[parameter] = Copy(parameter);
        _registers.Remove(parameter);
    }
}
