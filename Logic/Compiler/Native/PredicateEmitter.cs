using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// Emits the method of a predicate's gate: the choice of clauses, their first chunks, and retries. If it speculates, it has only
/// the clauses and the cases of their heads that the interpreter has seen, and gives any other call back to the interpreter.
/// </summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed unsafe class PredicateEmitter
{
    private const int FewestRows = 3;

    private readonly Predicate _predicate;
    private readonly ClauseSwitch _choice;
    private readonly bool _speculates;
    private readonly Method _method;
    private readonly CandidateEmitter _candidates;
    private readonly Label[] _starts;
    private readonly Label _entry;
    private readonly Label _restart;
    private readonly Label _undoAndRestart;

    // For facts that have only constants, their arguments, so that one piece of code serves them all.
    private readonly Cell[]? _rows;

    public PredicateEmitter(Predicate predicate, ClauseSwitch choice, bool speculates, bool isWatchful)
    {
        (_predicate, _choice, _speculates) = (predicate, choice, speculates);
        _method = new Method(predicate, isWatchful);
        _rows = Rows();
        _entry = _method.NewLabel();
        _restart = _method.NewLabel();
        _undoAndRestart = _method.NewLabel();
        _starts = new Label[choice.Clauses.Count];
        for (var i = 0; i < _starts.Length; i++)
        {
            if (_rows is not null && i > 0)
                _starts[i] = _starts[0];
            else if (_rows is null && speculates && choice.Switch->Start(i, isWatchful) is null)
                _starts[i] = _restart;
            else
                _starts[i] = _method.NewLabel();
        }
        _candidates = new CandidateEmitter(_method, choice, _starts, _restart);
        for (var i = 0; i < _starts.Length; i++)
            Retried |= _candidates.Rivals(i);
    }

    /// <summary>The clauses that a choice point can have.</summary>
    public ulong Retried { get; }

    /// <summary>Whether the last clauses did not fit, and are left to the interpreter for good.</summary>
    public bool IsPartial { get; private set; }

    public NativeCode? Compile()
    {
        _method.LoadHeap();
        if (Retried != 0)
        {
            _method.Emit(OpCodes.Ldarg_1);
            _method.PushAddress(_choice.Address);
            _method.Branch(OpCodes.Beq, _method.Cold(EmitRetry));
        }
        _method.Mark(_entry);
        _method.PassGate(_predicate.Entry.Address, countsAsCall: true);
        if (Retried != 0)
        {
            _method.Set(Members.GuardHeapTop, () => _method.Push(Members.HeapTop));
            _method.Set(Members.GuardTrailTop, () => _method.Push(Members.TrailTop));
            _method.Set(Members.Dropped, () => _method.Push(0L));
        }

        // A table of facts never deoptimises, so it would not notice when another filter becomes useful.
        _candidates.EmitChoice(_speculates && (_rows is null || _candidates.HasLeading));
        if (_rows is not null)
            EmitRows(_rows);
        for (var i = 0; i < _starts.Length && _rows is null; i++)
        {
            if (_starts[i] != _restart)
                EmitClause(i);
        }
        EmitRestart();
        return _method.Finish() is { } code ? code with { Data = _rows } : null;
    }

    private Cell[]? Rows()
    {
        var (clauses, arity) = (_choice.Clauses, _predicate.Arity);
        if (clauses.Count < FewestRows || arity == 0 || !clauses.TrueForAll(clause => clause.IsFact))
            return null;
        var rows = GC.AllocateArray<Cell>(clauses.Count * arity, pinned: true);
        for (var i = 0; i < rows.Length; i++)
        {
            var fact = clauses[i / arity].Stored;
            rows[i] = fact.Argument(fact.Root, i % arity);
            if (rows[i].IsPointer)
                return null;
        }
        return rows;
    }

    private void EmitClause(int number)
    {
        if (_method.IsNearlyFull)
        {
            _method.Mark(_starts[number]);
            _method.Jump(_restart);
            IsPartial = true;
            return;
        }
        var rivals = _candidates.Rivals(number);
        var next = rivals == 0 ? _method.Backtrack : _method.Cold(() =>
        {
            _candidates.Keep(rivals);
            _candidates.EmitJump(rivals, mayBeNone: true);
        });

        // The last candidate needs no undo on deoptimising: matching its head again meets the same bindings.
        var (toNext, toRestart) = rivals == 0 ? (next, _restart) : (UndoThen(next), _undoAndRestart);
        var guard = new Guard(
            new Exit(next, toNext),
            _speculates ? new Exit(_restart, toRestart) : null,
            () => EmitChoicePoint(rivals),
            _candidates.MatchedArgument(number),
            _candidates.Leading,
            _choice.Address,
            () => _candidates.PushAmong(rivals));
        _method.Mark(_starts[number]);
        new ChunkEmitter(_method, _choice.CodeOf(number, _method.IsWatchful), 0, guard, _entry).Emit();
    }

    private void EmitRows(Cell[] rows)
    {
        var next = Retried == 0 ? _method.Backtrack : UndoThen(_method.Cold(() => _candidates.EmitJump(1, mayBeNone: true)));
        _method.Mark(_starts[0]);
        _method.Push(_candidates.Candidates);
        _method.Call(Members.TrailingZeros);
        _method.Emit(OpCodes.Conv_I8);
        _method.Apply(OpCodes.Mul, _predicate.Arity * Cells.Size);
        _method.Apply(OpCodes.Add, (long)Unsafe.AsPointer(ref rows[0]));
        var row = _method.PopNew();
        _candidates.PushOthers();
        _method.Pop(_candidates.Candidates);
        for (var i = 0; i < _predicate.Arity; i++)
        {
            if (i != _candidates.MatchedArgument(0))
                EmitColumn(row, i, next);
        }
        EmitChoicePoint(Retried);
        _method.Push(Members.Continuation);
        _method.GoOn();
    }

    private void EmitColumn(LocalBuilder row, int column, Label next)
    {
        var unbound = _method.NewLabel();
        var done = _method.NewLabel();
        _method.Push(row);
        _method.Emit(OpCodes.Conv_I);
        _method.PushWord(column * Cells.Size);
        var value = _method.PopNew();
        _method.PushRegister(column);
        var argument = _method.PopNew();
        _method.Dereference(argument, unbound);
        _method.Push(argument);
        _method.Push(value);
        _method.Branch(OpCodes.Beq, done);
        _method.Jump(next);
        _method.Mark(unbound);
        _method.Bind(argument, () => _method.Push(value));
        _method.Mark(done);
    }

    private Label UndoThen(Label next) => _method.Cold(() =>
    {
        _method.PushMachine();
        _method.Call(Members.UndoGuard);
        _method.Jump(next);
    });

    private void EmitChoicePoint(ulong rivals)
    {
        if (rivals == 0)
            return;
        var done = _method.NewLabel();
        _candidates.Keep(rivals);
        _method.Push(_candidates.Candidates);
        _method.Branch(OpCodes.Brfalse, done);
        _method.PushMachine();
        _method.PushAddress(_choice.Address);
        _method.Push(_candidates.Candidates);
        _method.Call(Members.KeepCandidates);
        _method.Mark(done);
    }

    private void EmitRetry()
    {
        _method.PushMachine();
        _method.Call(Members.RetryCandidates);
        _method.Pop(_candidates.Candidates);
        _candidates.RestoreLeading();
        _candidates.EmitJump(Retried, mayBeNone: false);
    }

    private void EmitRestart()
    {
        _method.Mark(_undoAndRestart);
        _method.PushMachine();
        _method.Call(Members.UndoGuard);
        _method.Mark(_restart);
        _method.Set(Members.Restarted, () => _method.Push(_candidates.Candidates));
        _method.Push((long)&_choice.Switch->Restart);
        _method.Return();
    }
}

/// <summary>A way out of a guard, before and after it may have bound or built something.</summary>
internal sealed record Exit(Label Untouched, Label Touched);

/// <summary>What a clause's guard needs of the predicate's method.</summary>
/// <param name="Failure">Goes on to the next candidate.</param>
/// <param name="Restart">Has the interpreter run the clause from its start; or null, if every case must have code.</param>
/// <param name="EmitChoicePoint">For the neck.</param>
/// <param name="Matched">The argument whose constant or functor a filter has matched already, or -1.</param>
/// <param name="MatchedValue">That argument, dereferenced.</param>
/// <param name="Switch">The address of the switch.</param>
/// <param name="PushRivals">Pushes the candidates that are left.</param>
internal sealed record Guard(
    Exit Failure, Exit? Restart, Action EmitChoicePoint, int Matched, LocalBuilder MatchedValue, nint Switch, Action PushRivals);
