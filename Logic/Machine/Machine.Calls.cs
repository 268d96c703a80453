using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// Built-ins that are called as predicates, and calls to goals that are terms.
internal sealed unsafe partial class Machine
{
    private readonly WorkBuffer _goals;
    private CallCache _callCache;

    /// <summary>Takes the <c>Module:</c> prefixes off a term. The innermost counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell StripModule(Cell term, ref Module module)
    {
        term = Dereference(term);
        for (long depth = 0; Has(term, Known.Qualified) && Argument(term, 0).IsAtom; term = Argument(term, 1))
        {
            module = Argument(term, 0) == module.Cell ? module : ModuleNamed(Argument(term, 0));
            if (++depth > HeapTop)
                throw Errors.Representation("acyclic_term");
        }
        return term;
    }

    /// <summary>The term with just one <c>Module:</c> prefix: its innermost, or else this one.</summary>
    public Cell Qualify(Cell module, Cell term)
    {
        term = Dereference(term);
        if (!Has(term, Known.Qualified))
            return NewStructure(Known.Qualified, module, term);
        for (long depth = 0; Argument(term, 0).IsAtom && Has(Argument(term, 1), Known.Qualified); term = Argument(term, 1))
        {
            if (++depth > HeapTop)
                throw Errors.Representation("acyclic_term");
        }
        return term;
    }

    /// <summary>The functor of a goal or head, or the ISO error for a term that cannot be one.</summary>
    public Cell CallableFunctor(Cell goal)
    {
        if (goal.IsStructure)
            return FunctorOf(goal);
        if (goal.IsAtom)
            return Cell.Functor(goal, 0);
        throw goal.IsVariable ? Errors.Instantiation() : Errors.Type("callable", Culprit(goal));
    }

    private nint RunForeign(Builtin builtin)
    {
        switch (builtin.Kind)
        {
            case BuiltinKind.Deterministic when builtin.Arity == 3 && this[0].IsVariable && IsEnumeratingArg(builtin):
                return Predefined.EnumeratingArg.Entry.Address;
            case BuiltinKind.Deterministic or BuiltinKind.Called:
                if (CallBuiltin(builtin.Number, X[0], X[1], X[2], X[3]))
                    return Continuation;
                return PendingError is null ? Backtrack() : RaisePending();
            case BuiltinKind.Call:
                return CallGoal(X[0], Engine.Database.User, builtin.Arity - 1);
            case BuiltinKind.CallInModule:
                return CallGoal(X[0], ModuleNamed(this.RequireAtom(this[1])), 0, isBodyGoal: true);
            case BuiltinKind.CallInContext:
                return CallGoal(X[0], Engine.Database.User, 0, context: ModuleNamed(this.RequireAtom(this[1])));
            case BuiltinKind.Catch:
                return EnterCatch();
            case BuiltinKind.Throw:
                return this[0].IsVariable ? throw Errors.Instantiation() : Throw(Save(X[0], CopyMode.WithAttributes));
            default:
                return StartSearch(builtin);
        }
    }

    /// <summary>Calls a goal with more arguments, which stand in the registers from 1 on.</summary>
    private nint CallGoal(Cell goal, Module module, int extra, bool isBodyGoal = false, Module? context = null)
    {
        goal = StripModule(goal, ref module);
        var functor = CallableFunctor(goal);
        var arity = functor.Arity;
        if (arity + extra > Predicate.MaxArity)
            throw Errors.Representation("max_procedure_arity");
        functor = Cell.Functor(functor.NameCell, arity + extra);
        Span<Cell> registers = X;
        if (arity == 0 && extra == 1)
            registers[0] = registers[1];
        else if (arity != 1 && extra > 0)
            registers.Slice(1, extra).CopyTo(registers[arity..]);
        for (var i = 0; i < arity; i++)
            registers[i] = At(goal.Offset + ((i + 1) * Cells.Size));
        if (Bodies.IsConnective(functor))
        {
            X[0] = Bodies.Convert(this, extra == 0 ? goal : NewStructure(functor, X[0], X[1]), _goals);
            X[1] = module.Cell;
            X[2] = Cell.OfLevel(Choice);
            return Predefined.BodyInterpreter.Entry.Address;
        }
        if (functor == Known.Qualified)
        {
            X[0] = this[0].IsAtom ? NewStructure(functor, X[0], X[1]) : throw BadModule();
            return Predefined.Call.Entry.Address;
        }
        if (functor.NameCell == Known.Lifted && arity > 0 && this[0].IsAtom && this[0].Term is ObjectTerm { Value: Predicate lifted })
            return lifted.Functor == functor ? lifted.Entry.Address : Unknown(module, functor);
        if (_callCache.Resolve(module, functor, Version) is not { } predicate)
            return Unknown(module, functor);
        return isBodyGoal && _monitored && IsMonitoring && IsCallIntoLibrary(module, predicate)
            ? CallMonitor(MonitorLibraryGoal, goal, module)
            : Enter(predicate, context ?? module);
    }

    private bool IsEnumeratingArg(Builtin builtin) => builtin.Name == "arg" && !Engine.Database.RaisesIsoErrors;

    private static bool IsCallIntoLibrary(Module caller, Predicate callee) =>
        callee.Module.IsShared && !callee.IsHidden && !caller.IsShared;

    private PrologException BadModule() => this[0].IsVariable ? Errors.Instantiation() : Errors.Type("module", Culprit(X[0]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private nint Enter(Predicate predicate, Module caller)
    {
        for (var meta = predicate.MetaArguments; meta != 0; meta &= meta - 1)
        {
            ref var argument = ref X[(int)ulong.TrailingZeroCount(meta)];
            argument = Qualify(caller.Cell, argument);
        }
        return (predicate.IsTransparent ? caller.Specialise(predicate) : predicate).Entry.Address;
    }

    /// <summary>The name had no meaning when its caller was compiled, but may have gained one since.</summary>
    private nint CallUndefined(Predicate predicate) => _callCache.Resolve(predicate.Module, predicate.Functor, Version) is { } found
        ? Enter(found, predicate.Module)
        : Unknown(predicate.Module, predicate.Functor);

    private nint Unknown(Module module, Cell functor)
    {
        var indicator = Errors.Indicator(functor);
        var error = Errors.Existence("procedure", module.IsUser ? indicator : Atoms.Colon[module.Name, indicator]);
        if (Engine.Unknown == UnknownAction.Warning)
            QueryOutput.Warn(error.Message);
        return Engine.Unknown == UnknownAction.Error ? Recover(error) : Backtrack();
    }

    private nint StartSearch(Builtin builtin)
    {
        try
        {
            if (builtin.Start(this) is not { } search)
                return Backtrack();
            return search == Search.Solved ? Continuation : Continue(search, builtin.Arity);
        }
        catch (PrologException) when (Raised.Blame(builtin))
        {
            throw;
        }
    }

    private nint RetrySearch()
    {
        var search = StateOfTop<Search>();
        var arity = Top->Arity;
        var olderCleanup = PopChoice();
        NewestCleanup = search is IDisposable ? (long)olderCleanup * Cells.Size : NewestCleanup;
        return Continue(search, arity);
    }

    private nint Continue(Search search, int arity)
    {
        var heapTop = HeapTop;
        var trailTop = TrailTop;
        var isKept = false;
        try
        {
            while (search.HasMore)
            {
                // Each try counts as a call, or a search that never ends could outlast an inference limit.
                Budget.Spend(1);
                Budget.Check();
                if (search.Awaited(this) is { } task)
                {
                    CheckDeadline();
                    if (MayWait && !IsInNestedCall)
                    {
                        Keep(search, arity, heapTop, trailTop);
                        (isKept, _awaited) = (true, task);
                        return Stubs.Exhausted;
                    }
                    Wait(task);
                    continue;
                }
                if (search.TryNext(this))
                {
                    isKept = search.HasMore;
                    if (isKept)
                        Keep(search, arity, heapTop, trailTop);
                    return Continuation;
                }
                UndoTo(heapTop, trailTop);
            }
            return Backtrack();
        }
        finally
        {
            if (!isKept)
                (search as IDisposable)?.Dispose();
        }
    }

    private void Keep(Search search, int arity, long heapTop, long trailTop)
    {
        PushChoice(Stubs.RetrySearch, arity, 0, heapTop, trailTop);
        SetStateOfTop(search);
        if (!search.IsCounted)
            Count(search);
        if (search is IDisposable)
            OweCleanup();
    }
}
