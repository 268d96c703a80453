using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// The bytecode interpreter. It enters IL at a gate that has some, and takes over at the first that has none.
internal sealed unsafe partial class Machine
{
    // The call whose clauses are being tried: its switch, or its way through an index.
    private Switch* _switch;
    private ClauseCursor _cursor;
    private ClauseSieve _sieve;
    private int _guardArity;

    private bool Run(Instruction* pc)
    {
        // .NET optimises a method once it has been called often, and the new code serves only later calls.
        // So the interpreter returns whenever its own work needs service, and some empty runs bring that moment forward.
        const int emptyRuns = 16;
        fixed (Cell* x = &X[0])
        {
            for (pc = Interpret(pc, x); pc->Op is not (Op.Succeed or Op.Exhausted); pc = Interpret(pc, x))
            {
                for (var i = 0; i < emptyRuns; i++)
                    Interpret((Instruction*)Stubs.Exhausted, x);
            }
        }
        return pc->Op == Op.Succeed;
    }

    // One method with gotos, because a call for each instruction would cost more than most instructions do.
    // Where the next operation is nearly always the same, a test for it is easier to predict than the switch.
    [SkipLocalsInit]
    private Instruction* Interpret(Instruction* pc, Cell* x)
    {
        // One of these is set while a guard runs that has further clauses to fail to.
        ulong candidates = 0;
        ClauseIndex? index = null;
        Cell* reading = null;
        Cell value;
        Cell other;
        while (true)
        {
            switch (pc->Op)
            {
                case Op.Native:
                    if (_watchful || _heat == 0)
                    {
                        if (((Gate*)pc)->Kind == Op.Enter)
                            goto case Op.Enter;
                        if (((Gate*)pc)->Kind == Op.Resume)
                            goto case Op.Resume;
                        goto case Op.Retry;
                    }
                    if ((HeapTop > HeapLimit || Fuel < 0) && ((Gate*)pc)->Kind != Op.Retry)
                        pc = (Instruction*)Service((nint)pc);
                    else
                        pc = RunNative(pc);
                    continue;

                case Op.Enter:
                case Op.Switch:
                    CheckGate((nint)pc);
                    if (_watchful)
                    {
                        if (MustDivert((Gate*)pc))
                            goto Divert;
                        if (HasWatchfulCode(pc))
                            goto Watchful;
                    }
                    if (HeapTop > HeapLimit || --Fuel < 0)
                        goto Service;
                    var head = ((Gate*)pc)->Head;
                    _switch = (Op)head == Op.Switch ? (Switch*)(head >>> Gate.CodeShift) : ((Gate*)pc)->Predicate.Entry.Switch;
                    if (_switch is null)
                        goto Select;
                    if (Heat(&_switch->Retry))
                    {
                        Fuel++;
                        continue;
                    }
                    candidates = _switch->All;
                    goto Narrow;

                case Op.Restart:
                    if (HeapTop > HeapLimit)
                        goto Service;
                    _switch = (Switch*)((Gate*)pc - 1);
                    Heat(&_switch->Retry);
                    candidates = Restarted;
                    goto Narrow;

                case Op.Resume:
                    CheckGate((nint)pc);
                    if (_watchful)
                    {
                        if (HasWoken())
                            goto Divert;
                        if (HasWatchfulCode(pc))
                            goto Watchful;
                    }
                    if (HeapTop > HeapLimit)
                        goto Service;
                    if (!Heat((Gate*)pc))
                        pc += Gate.Words;
                    continue;

                case Op.Foreign:
                    CheckGate((nint)pc);
                    if (_watchful && HasWoken())
                        goto Divert;
                    if (HeapTop > HeapLimit || --Fuel < 0)
                        goto Service;
                    pc = (Instruction*)RunForeign(((Gate*)pc)->Predicate.Builtin!);
                    continue;

                case Op.Wake:
                    if (!_watchful || !HasWoken())
                    {
                        pc += 1 + pc->A;
                        continue;
                    }
                    pc = (Instruction*)WakeInClause(pc, index, candidates);
                    (index, candidates) = (null, 0);
                    continue;

                case Op.Woken:
                    pc = (Instruction*)ReturnFromWoken();
                    continue;

                case Op.ReadConstant:
                    value = Dereference(reading[pc->B]);
                    goto UnifyWithConstant;

                case Op.MatchConstant:
                    value = Dereference(x[pc->A]);
                UnifyWithConstant:
                    if (value.IsVariable)
                    {
                        Note(ref pc->Seen, Seen.Unbound);
                        Bind(value, pc[1].Cell);
                        pc += 2;
                        continue;
                    }
                    Note(ref pc->Seen, Seen.Bound);
                    if (value != pc[1].Cell)
                        goto case Op.Fail;
                    pc += 2;
                    continue;

                case Op.MatchValue:
                    value = x[pc->B];
                    goto UnifyWithA;

                case Op.ReadValue:
                    value = reading[pc->B];
                    goto UnifyWithA;

                case Op.MatchStructure:
                    value = Dereference(x[pc->A]);
                    if (value.IsVariable)
                    {
                        Note(ref pc->Seen, Seen.Unbound);
                        Bind(value, Instantiate(pc, x));
                        pc += pc->B;
                        continue;
                    }
                    Note(ref pc->Seen, Seen.Bound);
                    if (!Has(value, pc[1].Cell))
                        goto case Op.Fail;
                    reading = (Cell*)(Heap + value.Offset) + 1;
                    pc += 1 + pc->C;
                    continue;

                case Op.ReadArgument:
                    x[pc->A] = reading[pc->B];
                    pc++;
                    continue;

                case Op.ReadTwoArguments:
                    x[pc->A] = reading[pc->B];
                    x[pc->C] = reading[pc->B + 1];
                    pc++;
                    continue;

                case Op.Move:
                    x[pc->A] = x[pc[1].A];
                    x[pc->B] = x[pc[1].B];
                    x[pc->C] = x[pc[1].C];
                    pc += 2;
                    continue;

                case Op.PutConstant:
                    x[pc->A] = pc[1].Cell;
                    pc += 2;
                    continue;

                case Op.PutVariable:
                    x[pc->A] = At(HeapTop) = (Cell)HeapTop;
                    HeapTop += Cells.Size;
                    pc++;
                    continue;

                case Op.PutStructure:
                    x[pc->A] = Instantiate(pc, x);
                    pc += 1 + pc->C;
                    continue;

                case Op.PutStored:
                    x[pc->A] = LoadStored((nint)pc);
                    pc += 2 + (int)pc[1].Cell;
                    continue;

                case Op.TypeTest:
                    if (!HasType(Dereference(x[pc->A]), (Types)pc->B))
                        goto case Op.Fail;
                    pc++;
                    continue;

                case Op.AddConstant:
                    value = Dereference(x[pc->B]);
                    x[pc->A] = value.IsInteger && Cell.FitsInteger(value.IntegerValue + pc->C)
                        ? Cell.Integer(value.IntegerValue + pc->C)
                        : Compute(Operation.Add, Known.Plus, value, Cell.Integer(pc->C));
                    pc++;
                    continue;

                case Op.Compute:
                    x[pc->A] = Compute(pc->Operation, pc[1].Cell, x[pc->B], x[pc->C]);
                    pc += 2;
                    continue;

                case Op.Compare:
                    if (!AreInOrder(Dereference(x[pc->A]), Dereference(x[pc->B]), (Outcomes)pc->C))
                        goto case Op.Fail;
                    pc++;
                    continue;

                case Op.CallBuiltin:
                    var registers = (short*)(pc + 1);
                    if (!CallBuiltin(pc->A, x[registers[0]], x[registers[1]], x[registers[2]], x[registers[3]]))
                    {
                        if (PendingError is not null)
                            goto case Op.Raise;
                        goto case Op.Fail;
                    }
                    pc += 2;
                    continue;

                case Op.SkipIfType:
                    pc += HasType(Dereference(x[pc->A]), (Types)pc->B) ? 2 : 1;
                    continue;

                case Op.SkipIfNumbers:
                    pc += AreInOrder(Dereference(x[pc->A]), Dereference(x[pc->B]), (Outcomes)pc->C) ? 2 : 1;
                    continue;

                case Op.SkipIfBuiltin:
                    pc += CallBuiltin(pc->A, x[pc->B], x[pc->C], Cells.Nil, Cells.Nil) ? 2 : 1;
                    if (PendingError is not null)
                        goto case Op.Raise;
                    continue;

                case Op.Jump:
                    pc += pc->A;
                    continue;

                case Op.GetLevel:
                    x[pc->A] = Cell.OfLevel(Choice);
                    pc++;
                    continue;

                case Op.CutTo:
                    Cut(x[pc->A].Level);
                    pc++;
                    continue;

                case Op.Fail:
                    if (candidates == 0 && index is null)
                    {
                        _wokenGuard = 0;
                        pc = (Instruction*)Backtrack();
                        if (pc->Op == Op.Retry)
                            goto case Op.Retry;
                        continue;
                    }
                    UndoTo(GuardHeapTop, GuardTrailTop);
                    if (index is not null)
                    {
                        index.Table.NoteMiss();
                        goto NextClause;
                    }
                    Warm(_switch);
                    goto NextCandidate;

                case Op.Neck:
                    if (candidates != 0)
                        KeepCandidates(_switch, candidates);
                    else if (index is not null)
                        KeepRemainingClauses(index);
                    _wokenGuard = 0;
                    goto case Op.Commit;

                case Op.Commit:
                    if (_wokenGuard != 0)
                        CommitWokenGuard();
                    (index, candidates) = (null, 0);
                    pc++;
                    continue;

                case Op.Allocate:
                    PushFrame(pc->A);
                    pc++;
                    continue;

                case Op.Deallocate:
                    PopFrame();
                    pc++;
                    continue;

                case Op.Save:
                    var frame = Stack + Environment;
                    *(Cell*)(frame + pc->A) = x[pc[1].A];
                    *(Cell*)(frame + pc->B) = x[pc[1].B];
                    *(Cell*)(frame + pc->C) = x[pc[1].C];
                    pc += 2;
                    continue;

                case Op.Restore:
                    frame = Stack + Environment;
                    x[pc->A] = *(Cell*)(frame + pc[1].A);
                    x[pc->B] = *(Cell*)(frame + pc[1].B);
                    x[pc->C] = *(Cell*)(frame + pc[1].C);
                    pc += 2;
                    continue;

                case Op.Call:
                    Continuation = (nint)(pc + pc->A);
                    goto case Op.Execute;

                case Op.Execute:
                    pc = (Instruction*)(long)pc[1].Cell;
                    if (pc->Op == Op.Switch)
                        goto case Op.Switch;
                    continue;

                case Op.Proceed:
                    pc = (Instruction*)Continuation;
                    if (pc->Op == Op.Resume)
                        goto case Op.Resume;
                    continue;

                case Op.Retry:
                    if (_watchful && HasWatchfulCode(pc))
                    {
                        pc = RunWatchful(pc);
                        continue;
                    }
                    _switch = (Switch*)pc;
                    candidates = RetryCandidates();
                    Warm(_switch);
                    goto NextCandidate;

                case Op.RetryClause:
                    index = StateOfTop<ClauseIndex>();
                    _cursor = Top->Cursor;
                    _guardArity = Top->Arity;
                    var dropped = Choice;
                    PopChoice();
                    _sieve.Resume(dropped, this, new ReadOnlySpan<Cell>(x, _guardArity), index, _cursor);
                    goto StartGuard;

                case Op.RetrySearch:
                    pc = (Instruction*)RetrySearch();
                    continue;

                case Op.Discard:
                    Choice = Top->Previous;
                    goto case Op.Fail;

                case Op.Cleanup:
                    pc = (Instruction*)CleanUpAndFail();
                    continue;

                case Op.ExitCatch:
                    ExitCatch();
                    pc++;
                    continue;

                case Op.Raise:
                    return (Instruction*)RaisePending();

                default:
                    return pc;
            }

        UnifyWithA:
            value = Dereference(value);
            other = Dereference(x[pc->A]);
            if (other.IsVariable && !value.IsVariable)
                Bind(other, value);
            else if (value.IsVariable && !other.IsVariable)
                Bind(value, other);
            else if (value != other && !Unify(value, other))
                goto Failed;
            pc++;
            continue;

        Divert:
            pc = (Instruction*)Divert((Gate*)pc);
            continue;

        Watchful:
            pc = HeapTop <= HeapLimit && Fuel >= 0 ? RunWatchful(pc) : (Instruction*)Service((nint)pc);
            continue;

        Service:
            return (Instruction*)Service((nint)pc);

        Narrow:
            if (Switch.AreSeveral(candidates))
            {
                candidates = Narrow(_switch, candidates);
                if (candidates == 0)
                    goto Failed;
            }
            (GuardHeapTop, GuardTrailTop, Dropped) = (HeapTop, TrailTop, 0);

        NextCandidate:
            var number = BitOperations.TrailingZeroCount(candidates);
            candidates &= candidates - 1;
            pc = _switch->Start(number, _watchful);
            if (pc is null)
                pc = StartFirst(_switch, number);
            continue;

        Select:
            var predicate = ((Gate*)pc)->Predicate;
            if (!predicate.IsDefinedIn(Version))
            {
                pc = (Instruction*)CallUndefined(predicate);
                continue;
            }
            _guardArity = ((Gate*)pc)->Size;
            index = OwnClausesOf(predicate).Select(this, new ReadOnlySpan<Cell>(x, _guardArity), out _cursor);
            _sieve.Start(this, new ReadOnlySpan<Cell>(x, _guardArity), index, _cursor);

        StartGuard:
            GuardHeapTop = HeapTop;
            GuardTrailTop = TrailTop;

        NextClause:
            if (_sieve.Next(ref _cursor, index, Version) is { } clause)
            {
                pc = clause.Code is { IsTransient: false } code ? code.Start : StartSlowly(index.Table.Owner, clause);
                if (!_cursor.HasMore)
                    index = null;
                continue;
            }
            index = null;

        Failed:
            pc = (Instruction*)Stubs.Fail;
        }
    }

    private void KeepRemainingClauses(ClauseIndex index)
    {
        if (!_cursor.FindMore(index, Version))
            return;
        PushChoice(Stubs.RetryClause, _guardArity, 0, GuardHeapTop, GuardTrailTop);
        Top->Cursor = _cursor;
        SetStateOfTop(index);
        _sieve.Keep(Choice);
    }
}
