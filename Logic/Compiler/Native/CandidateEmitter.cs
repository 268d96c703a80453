using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Reflection.Emit;

namespace LogicNlp.Logic;

/// <summary>Emits the filters of a switch, and the jumps to the first of the candidates that they leave.</summary>
/// <param name="method">The method to add to.</param>
/// <param name="choice">The switch.</param>
/// <param name="starts">The code of each clause. It is entered with that clause as the first of the candidates.</param>
/// <param name="restart">Leaves the candidates to the interpreter.</param>
[RequiresDynamicCode("Emits IL.")]
internal sealed unsafe class CandidateEmitter(Method method, ClauseSwitch choice, Label[] starts, Label restart)
{
    // Past this many keys or clauses, a table is quicker than a row of tests.
    private const int MostTests = 4;
    private const int MostFiltersInLine = 3;

    private readonly Switch* _switch = choice.Switch;

    // A machine that becomes watchful retries the choice points that other IL has made, so its own assumes nothing of them.
    private readonly int _leading = method.IsWatchful ? -1 : choice.Leading;
    private Label? _table;

    public bool HasLeading => _leading >= 0;

    public LocalBuilder Candidates { get; } = method.NewLocal();

    /// <summary>The dereferenced argument of the leading filter, if there is one.</summary>
    public LocalBuilder Leading { get; } = method.NewLocal();

    /// <summary>Chooses the leading filter. Choice points outlive IL, so a later version may only drop it.</summary>
    public static int ChooseLeading(ClauseSwitch choice)
    {
        var filters = new ReadOnlySpan<KeyFilter>(choice.Switch->Filters, choice.Switch->FilterCount);
        var first = 0;
        while (first < filters.Length && (filters[first].Seen & Seen.Useful) == 0)
            first++;

        // Later filters do not see every call, so nothing says that their arguments are always bound. But a list's item is in a list.
        if (first + 1 < filters.Length && filters[first + 1].Selector == filters[first].Selector.Whole)
            first++;
        return first < filters.Length
            && filters[first] is { Seen: Seen.Useful, Selector.InList: false }
            && (choice.Versions == 0 || first == choice.Leading) ? first : -1;
    }

    /// <summary>The argument that the clause's head is known to match at its top, or -1.</summary>
    public int MatchedArgument(int clause) =>
        HasLeading && (LeadingFilter->Keyless & (1UL << clause)) == 0 ? LeadingFilter->Selector.Argument : -1;

    /// <summary>The later clauses that can be candidates together with this one.</summary>
    public ulong Rivals(int clause)
    {
        var later = _switch->All & (ulong.MaxValue << 1 << clause);
        return MatchedArgument(clause) < 0 ? later
            : later & LeadingFilter->Find(choice.Clauses[clause].Key(LeadingFilter->Selector))->Clauses;
    }

    private KeyFilter* LeadingFilter => _switch->Filters + _leading;

    /// <summary>Finds a call's candidates and goes to the first. Speculation leaves out the filters that have been of no use.</summary>
    public void EmitChoice(bool speculates)
    {
        List<int> filters = HasLeading ? [_leading] : [];
        for (var i = 0; i < _switch->FilterCount; i++)
        {
            if (i != _leading && (!speculates || (_switch->Filters[i].Seen & Seen.Useful) != 0))
                filters.Add(i);
        }
        var sifts = choice.Sifts;
        var ordered = _switch->HasOrder && !method.IsWatchful && (!speculates || _switch->Order.Seen != 0);
        var done = method.NewLabel();
        method.Push((long)_switch->All);
        method.Pop(Candidates);
        for (var i = 0; i < Math.Min(filters.Count, MostFiltersInLine); i++)
        {
            if (i > 0)
                SkipUnlessSeveral(done);
            EmitFilter(_switch->Filters + filters[i], isFirst: i == 0, isLast: i == filters.Count - 1 && !ordered && !sifts);
        }
        if (filters.Count > MostFiltersInLine || ordered || sifts)
            SkipUnlessSeveral(done);
        if (filters.Count > MostFiltersInLine)
            EmitNarrowing(Members.Narrow);
        else if (ordered)
            EmitOrder(_switch->Order, done);
        else if (sifts)
            EmitNarrowing(Members.Sift);
        method.Mark(done);
        EmitJump(_switch->All, mayBeNone: filters.Count > 0 || ordered || sifts);
    }

    /// <summary>On a retry. The saved argument is a reference only if it was unbound at the call, and so was not filtered.</summary>
    public void RestoreLeading()
    {
        if (!HasLeading)
            return;
        method.PushRegister(LeadingFilter->Selector.Argument);
        method.Pop(Leading);
        method.BranchOnTag(OpCodes.Beq, Leading, Tag.Reference, restart);
    }

    /// <summary>Goes to the first candidate, which is one of those possible.</summary>
    public void EmitJump(ulong possible, bool mayBeNone)
    {
        var isOneBody = starts.Length > 1 && Array.TrueForAll(starts, start => start == starts[0]);
        if (mayBeNone)
        {
            method.Push(Candidates);
            method.Branch(OpCodes.Brfalse, method.Backtrack);
        }
        if (!isOneBody && BitOperations.PopCount(possible) > MostTests)
        {
            method.Jump(_table ??= method.Cold(() =>
            {
                method.Push(Candidates);
                method.Call(Members.TrailingZeros);
                method.Switch(starts[..^1]);
                method.Jump(starts[^1]);
            }));
            return;
        }
        for (; !isOneBody && Switch.AreSeveral(possible); possible &= possible - 1)
        {
            method.Push(Candidates);
            method.Apply(OpCodes.And, 1L << BitOperations.TrailingZeroCount(possible));
            method.Branch(OpCodes.Brtrue, First(possible));
        }
        method.Jump(First(possible));
    }

    public void Keep(ulong clauses)
    {
        PushAmong(clauses);
        method.Pop(Candidates);
    }

    public void PushAmong(ulong clauses)
    {
        method.Push(Candidates);
        method.Apply(OpCodes.And, (long)clauses);
    }

    /// <summary>Pushes the candidates without the first.</summary>
    public void PushOthers()
    {
        method.Push(Candidates);
        method.Push(Candidates);
        method.Apply(OpCodes.Sub, 1);
        method.Emit(OpCodes.And);
    }

    private Label First(ulong clauses) => clauses == 0 ? method.Backtrack : starts[BitOperations.TrailingZeroCount(clauses)];

    private void SkipUnlessSeveral(Label done)
    {
        PushOthers();
        method.Branch(OpCodes.Brfalse, done);
    }

    private void EmitNarrowing(MethodInfo narrowing)
    {
        method.PushMachine();
        method.PushAddress(choice.Address);
        method.Push(Candidates);
        method.Call(narrowing);
        method.Pop(Candidates);
    }

    private void EmitFilter(KeyFilter* filter, bool isFirst, bool isLast)
    {
        var slots = new List<nint>();
        for (var i = 0; i <= filter->SlotMask; i++)
        {
            if (filter->Slots[i].Key != Cell.None)
                slots.Add((nint)(filter->Slots + i));
        }
        var leads = filter == LeadingFilter;
        var term = leads ? Leading : method.NewLocal();
        method.PushRegister(filter->Selector.Argument);
        method.Pop(term);
        if (leads)
        {
            method.Dereference(term, restart);
            method.PushRegisterAddress(filter->Selector.Argument);
            method.StoreWord(0, () => method.Push(term));
        }
        if (slots.Count > MostTests || slots.Exists(slot => ((KeyFilter.Slot*)slot)->Key.Tag == Tag.Header))
        {
            EmitLookUp(filter, term);
            return;
        }
        var done = method.NewLabel();
        if (!leads)
            method.Dereference(term, done);
        if (filter->Selector.InList)
            term = FirstItem(term, done);
        var key = slots.Exists(slot => ((KeyFilter.Slot*)slot)->Key.Tag == Tag.Functor) ? Key(term) : term;
        foreach (KeyFilter.Slot* slot in slots)
        {
            var other = method.NewLabel();
            method.Push(key);
            method.Push(slot->Key);
            method.Branch(OpCodes.Bne_Un, other);
            Leave(slot->Clauses);
            method.Mark(other);
        }
        Leave(filter->Keyless);
        method.Mark(done);

        void Leave(ulong clauses)
        {
            Keep(clauses);
            method.Jump(isFirst && (isLast || !Switch.AreSeveral(clauses)) ? First(clauses) : done);
        }
    }

    private void EmitLookUp(KeyFilter* filter, LocalBuilder argument)
    {
        method.PushMachine();
        method.PushAddress((nint)filter);
        method.Push(argument);
        method.Call(Members.Fitting);
        method.Push(Candidates);
        method.Emit(OpCodes.And);
        method.Pop(Candidates);
    }

    // No clause has a box here, so a box's own cell is as good a key as any.
    private LocalBuilder Key(LocalBuilder term)
    {
        var done = method.NewLabel();
        method.Push(term);
        var key = method.PopNew();
        method.BranchOnTag(OpCodes.Bne_Un, term, Tag.Structure, done);
        method.PushPart(term, 0);
        method.Pop(key);
        method.Mark(done);
        return key;
    }

    /// <summary>The dereferenced first item of a bound term, if that is a list and the item is bound too.</summary>
    private LocalBuilder FirstItem(LocalBuilder term, Label otherwise)
    {
        method.RequireFunctor(term, Cells.ListFunctor, otherwise);
        method.PushPart(term, 1);
        var item = method.PopNew();
        method.Dereference(item, otherwise);
        return item;
    }

    private void EmitOrder(OrderFilter order, Label done)
    {
        var (left, right) = (Integer(order.Left), Integer(order.Right));
        Unless(OpCodes.Bge, order.Less);
        Unless(OpCodes.Ble, order.Greater);
        Keep(order.Equal);

        void Unless(OpCode comparison, ulong clauses)
        {
            var other = method.NewLabel();
            method.Push(left);
            method.Push(right);
            method.Branch(comparison, other);
            Keep(clauses);
            method.Jump(done);
            method.Mark(other);
        }

        LocalBuilder Integer(Comparand comparand)
        {
            if (comparand.Argument < 0)
            {
                method.Push(comparand.Constant);
                return method.PopNew();
            }
            method.PushRegister(comparand.Argument);
            var value = method.PopNew();
            method.Dereference(value, done);
            value = comparand.InList ? FirstItem(value, done) : value;
            method.BranchOnTag(OpCodes.Bne_Un, value, Tag.Integer, done);
            return value;
        }
    }
}
