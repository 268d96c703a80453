using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// The steps by which both tiers go through the candidates of a switch.
internal sealed unsafe partial class Machine
{
    // The state that a failed guard goes back to.
    internal long GuardHeapTop;
    internal long GuardTrailTop;

    /// <summary>On a retry, the choice point that was dropped; otherwise 0. No guard writes to the stack, so it still lies there.</summary>
    internal long Dropped;

    /// <summary>The candidates that IL has left to the interpreter.</summary>
    internal ulong Restarted;

    /// <summary>
    /// Applies the filters until one candidate is left. It leaves their arguments dereferenced, so that a choice point keeps the
    /// values that were filtered, whatever is assigned later. IL relies on that.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ulong Narrow(Switch* choice, ulong candidates)
    {
        for (KeyFilter* filter = choice->Filters, end = filter + choice->FilterCount; filter < end; filter++)
        {
            ref var argument = ref Unsafe.Add(ref X[0], filter->Selector.Argument);
            var key = filter->Selector.KeyOfValue(this, argument = Dereference(argument));
            if (key == Cell.None)
            {
                Note(ref filter->Seen, Seen.Unbound);
                continue;
            }
            var fitting = candidates & filter->Find(key)->Clauses;
            if (fitting == candidates)
                continue;
            Note(ref filter->Seen, Seen.Useful);
            candidates = fitting;
            if (!Switch.AreSeveral(candidates))
                return candidates;
        }

        // A clause that is ruled out might have woken goals before its comparison, and a trace shows that it was tried.
        if (choice->HasOrder && !_watchful)
            return NarrowByOrder(ref choice->Order, candidates);
        return choice->Sifting == Sifting.Off ? candidates : Sift(choice, candidates);
    }

    /// <summary>Drops the candidates whose signatures do not fit the call, if there are enough for that to pay.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ulong Sift(Switch* choice, ulong candidates)
    {
        if (BitOperations.PopCount(candidates) < HeadSignatures.FewestCandidates || choice->Sifting == Sifting.Off)
            return candidates;
        return choice->Retry.Predicate.Entry.Current is { } owner && owner.Switch == choice
            ? owner.Sift(this, X[..choice->Retry.Size], candidates)
            : candidates;
    }

    /// <summary>The clauses that fit the argument, which is all of them if it has no key.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ulong Fitting(KeyFilter* filter, Cell argument) =>
        filter->Selector.KeyOf(this, argument) is not Cell.None and var key ? filter->Find(key)->Clauses : ulong.MaxValue;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void UndoGuard() => UndoTo(GuardHeapTop, GuardTrailTop);

    /// <summary>Ends a guard with a choice point for these candidates.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void KeepCandidates(Switch* choice, ulong candidates)
    {
        if (Dropped != 0)
            Choice = Dropped;
        else
            PushChoice((nint)choice, choice->Retry.Size, 0, GuardHeapTop, GuardTrailTop);
        Top->Candidates = candidates;
    }

    /// <summary>Goes back to the choice point of a switch, drops it, and gives its candidates.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ulong RetryCandidates()
    {
        var choice = Top;
        Dropped = Choice;
        GuardHeapTop = choice->HeapTop;
        GuardTrailTop = choice->TrailTop;
        PopChoice();
        return choice->Candidates;
    }

    // Writing only a change keeps the cache line shared between threads.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Note(ref Seen seen, Seen now)
    {
        if ((seen & now) == 0)
            seen |= now;
    }

    private ulong NarrowByOrder(ref OrderFilter order, ulong candidates)
    {
        var (left, right) = (ValueOf(order.Left), ValueOf(order.Right));
        if (!left.IsInteger || !right.IsInteger)
            return candidates;
        Note(ref order.Seen, Seen.Useful);
        if (left < right)
            return candidates & order.Less;
        return candidates & (left == right ? order.Equal : order.Greater);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell ValueOf(in Comparand comparand)
    {
        if (comparand.Argument < 0)
            return comparand.Constant;
        var argument = this[comparand.Argument];
        if (!comparand.InList)
            return argument;
        return Has(argument, Cells.ListFunctor) ? Argument(argument, 0) : Cell.None;
    }

    /// <summary>Starts a clause of a switch for the first time.</summary>
    private Instruction* StartFirst(Switch* choice, int number)
    {
        var predicate = choice->Retry.Predicate;
        var owner = predicate.Entry.SwitchAt((nint)choice);
        var clause = owner.Clauses[number];
        if (predicate.IsDynamic)
            return StartSlowly(predicate, clause);
        var code = owner.CodeOf(number, _watchful);
        if (code.IsTransient)
            return StartSlowly(predicate, clause);
        choice->Publish(number, _watchful, code.Start);
        return code.Start;
    }
}
