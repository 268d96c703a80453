using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace LogicNlp.Logic;

/// <summary>Emits the method of a predicate's gate: the choice of clauses by key, their first chunks, and retries.</summary>
[RequiresDynamicCode("Emits IL.")]
internal sealed class PredicateEmitter
{
    private readonly Predicate _predicate;
    private readonly List<Clause> _clauses;
    private readonly nint _retryGate;
    private readonly Method _method;
    private readonly Selector? _selector;
    private readonly Cell[] _keys;
    private readonly Label[] _starts;
    private readonly LocalBuilder _key;
    private readonly LocalBuilder _heapTop;
    private readonly LocalBuilder _trailTop;

    // On a retry, the choice point that was just dropped; otherwise 0. No guard writes to the stack, so it still lies there.
    private readonly LocalBuilder _dropped;
    private readonly SortedSet<int> _retried = [];

    public PredicateEmitter(Predicate predicate, List<Clause> clauses, nint retryGate)
    {
        _predicate = predicate;
        _clauses = clauses;
        _retryGate = retryGate;
        _method = new Method(predicate);

        // An index exists only if calls have had a key for it, so the interpreter's indexes are a profile.
        var ranked = predicate.Survey.Ranked;
        _selector = ranked.Length == 0 ? null : ranked[Math.Max(0, Array.FindIndex(ranked, predicate.Table.HasIndexOn))];
        _keys = [.. clauses.Select(clause => _selector is { } place ? clause.Key(place) : Cell.None)];
        _starts = [.. clauses.Select(_ => _method.NewLabel())];
        _key = _method.NewLocal();
        _heapTop = _method.NewLocal();
        _trailTop = _method.NewLocal();
        _dropped = _method.NewLocal();
    }

    private int Count => _clauses.Count;

    public NativeCode Compile()
    {
        var retry = _method.NewLabel();
        var entry = _method.NewLabel();
        _method.LoadHeap();
        if (Count > 1)
        {
            _method.Emit(OpCodes.Ldarg_1);
            _method.PushAddress(_retryGate);
            _method.Branch(OpCodes.Beq, retry);
        }
        _method.Mark(entry);
        _method.PassGate(_predicate.Entry.Address, countsAsCall: true);
        _method.Push(0L);
        _method.Pop(_dropped);
        EmitCallState(mayDecline: true);
        EmitDispatch(0, StartOf);
        for (var i = 0; i < Count; i++)
            EmitClause(i, entry);
        _method.Mark(retry);
        EmitRetry();
        return _method.Finish();
    }

    private Label StartOf(int clause) => clause < Count ? _starts[clause] : _method.Backtrack;

    private void EmitClause(int number, Label entry)
    {
        _method.Mark(_starts[number]);
        var isLast = number == Count - 1;
        var next = isLast ? _method.Backtrack : _method.Cold(() => EmitSuccessor(number, StartOf));
        Label? undo = isLast ? next : null;
        var guard = new Guard(
            next,
            () => undo ??= _method.Cold(() => EmitUndo(next)),
            () => EmitChoicePoint(number));
        new ChunkEmitter(_method, _predicate.Entry.CodeOf(_clauses[number]), 0, guard, entry).Emit();
    }

    private void EmitUndo(Label next)
    {
        _method.Push(Members.TrailTop);
        _method.Push(_trailTop);
        _method.Branch(OpCodes.Beq, next);
        _method.PushMachine();
        _method.Push(_heapTop);
        _method.Push(_trailTop);
        _method.Call(Members.Undo);
        _method.Jump(next);
    }

    private void EmitChoicePoint(int number)
    {
        if (number == Count - 1)
            return;
        var done = _method.NewLabel();
        EmitSuccessor(number, next =>
        {
            if (next == Count)
                return done;
            _retried.Add(next);
            return _method.Cold(() =>
            {
                var isFirst = _method.NewLabel();
                _method.Push(_dropped);
                _method.Branch(OpCodes.Brfalse, isFirst);
                PushDropped(ChoicePoint.NextOffset);
                _method.PushInt(next);
                _method.Emit(OpCodes.Stind_I4);
                _method.Set(Members.Choice, () => _method.Push(_dropped));
                _method.Jump(done);
                _method.Mark(isFirst);
                _method.PushMachine();
                _method.PushAddress(_retryGate);
                _method.PushInt(_predicate.Arity);
                _method.PushInt(next);
                _method.Push(_heapTop);
                _method.Push(_trailTop);
                _method.Call(Members.PushChoice);
                _method.Jump(done);
            });
        });
        _method.Mark(done);
    }

    private void EmitRetry()
    {
        if (_retried.Count == 0)
        {
            _method.Jump(_method.Backtrack);
            return;
        }
        _method.Push(Members.Choice);
        _method.Pop(_dropped);
        PushDropped(0);
        _method.Emit(OpCodes.Conv_I8);
        var end = _method.PopNew();
        for (var i = 0; i < _predicate.Arity; i++)
        {
            _method.PushRegisterAddress(i);
            _method.StoreWord(0, Saved(-ChoicePoint.Size - ((_predicate.Arity - i) * Cells.Size)));
        }
        _method.Set(Members.Choice, Saved(ChoicePoint.PreviousOffset));
        _method.Set(Members.Environment, Saved(ChoicePoint.EnvironmentOffset));
        _method.Set(Members.Continuation, Saved(ChoicePoint.ContinuationOffset));
        _method.PushMachine();
        Saved(ChoicePoint.HeapTopOffset)();
        Saved(ChoicePoint.TrailTopOffset)();
        _method.Call(Members.Undo);
        EmitCallState(mayDecline: false);
        if (_retried.Count > 1)
        {
            PushDropped(ChoicePoint.NextOffset);
            _method.Emit(OpCodes.Ldind_I4);
            _method.Switch([.. Enumerable.Range(0, _retried.Max).Select(i => _starts[_retried.Contains(i) ? i : _retried.Max])]);
        }
        _method.Jump(_starts[_retried.Max]);

        Action Saved(int offset) => () =>
        {
            _method.Push(end);
            _method.Emit(OpCodes.Conv_I);
            _method.PushWord(offset);
        };
    }

    private void PushDropped(int offset)
    {
        _method.Push(Members.Stack);
        _method.Push(_dropped);
        _method.Apply(OpCodes.Add, offset);
        _method.AddOffset();
    }

    /// <summary>Notes what a failed guard must restore, and finds the call's key.</summary>
    private void EmitCallState(bool mayDecline)
    {
        _method.Push(Members.HeapTop);
        _method.Pop(_heapTop);
        _method.Push(Members.TrailTop);
        _method.Pop(_trailTop);
        if (_selector is not { } selector)
            return;
        var done = _method.NewLabel();
        var unbound = _method.Cold(() =>
        {
            if (mayDecline)
                EmitDecline(selector);
            _method.Push(Cell.None);
            _method.Pop(_key);
            _method.Jump(done);
        });
        _method.PushRegister(selector.Argument);
        var argument = _method.PopNew();
        EmitKey(argument, unbound);
        if (selector.InList)
            EmitItemKey(argument, unbound, done);
        _method.Mark(done);
    }

    private void EmitItemKey(LocalBuilder list, Label unbound, Label done)
    {
        _method.Push(_key);
        _method.Push(Cells.ListFunctor);
        _method.Branch(OpCodes.Bne_Un, _method.Cold(() =>
        {
            _method.Push(_key);
            _method.Emit(OpCodes.Not);
            _method.Pop(_key);
            _method.Jump(done);
        }));
        _method.PushHeapAddress(list);
        _method.PushWord(Cells.Size - (int)Tag.Structure);
        EmitKey(_method.PopNew(), unbound);
    }

    private void EmitKey(LocalBuilder term, Label unbound)
    {
        _method.Dereference(term, unbound);
        if (Array.Exists(_keys, key => key.Tag == Tag.Header || (~key).Tag == Tag.Header && key != Cell.None))
        {
            _method.PushMachine();
            _method.Push(term);
            _method.Call(Members.KeyOf);
            _method.Pop(_key);
            return;
        }

        // No clause has a box here, so a box's own cell is as good a key as any.
        var done = _method.NewLabel();
        _method.Push(term);
        _method.Pop(_key);
        _method.BranchOnTag(OpCodes.Bne_Un, term, Tag.Structure, done);
        _method.PushHeapAddress(term);
        _method.PushWord(-(int)Tag.Structure);
        _method.Pop(_key);
        _method.Mark(done);
    }

    /// <summary>Leaves the choice to the interpreter when another argument could make it, and so save a choice point.</summary>
    private void EmitDecline(Selector selector)
    {
        var survey = _predicate.Survey;
        var others = survey.Ranked.Where(other => survey.HasDistinctKeys(other) && other != selector);
        foreach (var argument in others.Select(other => other.Argument).Distinct())
        {
            var unbound = _method.NewLabel();
            _method.PushRegister(argument);
            _method.Dereference(_method.PopNew(), unbound);
            _method.Push(_predicate.Entry.Address + Machine.DeclinedFlag);
            _method.Return();
            _method.Mark(unbound);
        }
    }

    /// <summary>Jumps to the target for the first clause after this one that fits the key.</summary>
    private void EmitSuccessor(int number, Func<int, Label> target)
    {
        if (_keys[number] == Cell.None)
        {
            EmitDispatch(number + 1, target);
            return;
        }
        var next = number + 1;
        while (next < Count && !MayOverlap(number, next))
            next++;
        if (next > number + 1)
            BranchIfUnbound(target(number + 1));
        _method.Jump(target(next));
    }

    private bool MayOverlap(int keyed, int later)
    {
        var whole = _clauses[later].Key(_selector!.Value.Whole);
        return _keys[later] == _keys[keyed]
            || (_keys[later] == Cell.None && (whole == Cell.None || whole == _clauses[keyed].Key(_selector.Value.Whole)));
    }

    /// <summary>Jumps to the target for the first clause from this one on that fits the key.</summary>
    private void EmitDispatch(int from, Func<int, Label> target)
    {
        var firsts = new SortedList<long, int>();
        var keyless = from;
        for (; keyless < Count && _keys[keyless] != Cell.None; keyless++)
            firsts.TryAdd((long)_keys[keyless], keyless);
        if (firsts.Count > 0)
            BranchIfUnbound(target(from));
        var otherwise = target(keyless);
        EmitSearch(0, firsts.Count);

        void EmitSearch(int low, int high)
        {
            const int linearLimit = 4;
            while (high - low > linearLimit)
            {
                var middle = (low + high) / 2;
                var upper = _method.NewLabel();
                BranchOnKey(OpCodes.Bge, firsts.Keys[middle], upper);
                EmitSearch(low, middle);
                _method.Mark(upper);
                low = middle;
            }
            for (var i = low; i < high; i++)
                BranchOnKey(OpCodes.Beq, firsts.Keys[i], target(firsts.Values[i]));
            _method.Jump(otherwise);
        }
    }

    private void BranchIfUnbound(Label label) => BranchOnKey(OpCodes.Beq, (long)Cell.None, label);

    private void BranchOnKey(OpCode comparison, long key, Label label)
    {
        _method.Push(_key);
        _method.Push(key);
        _method.Branch(comparison, label);
    }
}

/// <summary>Where a clause's guard fails to, before and after it may have bound something, and how its neck is emitted.</summary>
internal sealed record Guard(Label Next, Func<Label> UndoThenNext, Action EmitChoicePoint);
