using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

internal sealed unsafe partial class Machine
{
    // Between two gates the stack grows by at most one choice point and one frame, which this margin covers.
    private const long StackMargin = 4 * Predicate.MaxArity * Cells.Size;
    private const long FirstStackSize = 2 * StackMargin;

    private long _stackSize;
    private ChoiceStates _choiceStates = new();

    private long StackTop => Math.Max(Environment, Choice);

    private ChoicePoint* Top => ChoiceAt(Choice);

    /// <summary>Where failure leads once the guard is past.</summary>
    public nint Backtrack() => Top->Alternative;

    /// <summary>Saves the first registers, and a state of the heap and trail to go back to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PushChoice(nint alternative, int arity, int next, long heapTop, long trailTop)
    {
        var start = StackTop;
        var saved = (Cell*)(Stack + start);
        CopyRegisters(ref X[0], ref *saved, arity);
        var choice = (ChoicePoint*)(saved + arity);
        choice->Alternative = alternative;
        choice->Previous = Choice;
        choice->Environment = Environment;
        choice->Continuation = Continuation;
        choice->HeapTop = heapTop;
        choice->TrailTop = trailTop;
        choice->Arity = arity;
        choice->Next = next;
        Choice = start + (arity * Cells.Size) + ChoicePoint.Size;
        if (Choice > StackLimit)
            HeapLimit = 0;
    }

    /// <summary>Goes back to the newest choice point and drops it. A clause that has alternatives makes a new one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PopChoice()
    {
        var choice = Top;
        var arity = choice->Arity;
        var saved = (Cell*)choice - arity;
        CopyRegisters(ref *saved, ref X[0], arity);
        Choice = choice->Previous;
        Environment = choice->Environment;
        Continuation = choice->Continuation;
        UndoTo(choice->HeapTop, choice->TrailTop);
        return choice->Next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UndoTo(long heapTop, long trailTop)
    {
        HeapTop = heapTop;
        Undo(trailTop);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Cut(long level)
    {
        if (level < NewestCleanup)
            CutTo(level);
        else
            Choice = level;
    }

    /// <summary>Cuts one choice point at a time: for those with a cleanup, and for a level that cannot be trusted.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void CutTo(long level)
    {
        while (Choice > Math.Max(level, _baseChoice))
            DropChoice();
    }

    /// <summary>Disables the oldest choice point above the level, and keeps the newer ones.</summary>
    public void SoftCut(long level)
    {
        level = Math.Max(level, _baseChoice);
        if (Choice <= level)
            return;
        var choice = Top;
        while (choice->Previous > level)
            choice = ChoiceAt(choice->Previous);
        if (choice->Alternative == Stubs.Cleanup || choice->Alternative == Stubs.RetrySearch)
            return;
        if (choice == Top)
            Choice = choice->Previous;
        else
            choice->Alternative = Stubs.Discard;
    }

    /// <summary>
    /// Copies four at a time, so that the loop's end is seldom mispredicted. The surplus is harmless: on the stack the choice
    /// point's own fields follow, and registers past the arguments are dead at a retry.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyRegisters(ref Cell from, ref Cell to, int count)
    {
        for (nint i = 0; i < count; i += 4)
        {
            Unsafe.Add(ref to, i) = Unsafe.Add(ref from, i);
            Unsafe.Add(ref to, i + 1) = Unsafe.Add(ref from, i + 1);
            Unsafe.Add(ref to, i + 2) = Unsafe.Add(ref from, i + 2);
            Unsafe.Add(ref to, i + 3) = Unsafe.Add(ref from, i + 3);
        }
    }

    private ChoicePoint* ChoiceAt(long offset) => (ChoicePoint*)(Stack + offset - ChoicePoint.Size);

    private Frame* FrameAt(long offset) => (Frame*)(Stack + offset - Frame.Size);

    private ref Cell SlotOf(long frame, int slot) => ref *(Cell*)(Stack + frame + Frame.SlotOffset(slot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PushFrame(int slots)
    {
        var end = StackTop + (slots * Cells.Size) + Frame.Size;
        var frame = FrameAt(end);
        frame->Continuation = Continuation;
        frame->Previous = Environment;
        Environment = end;
        if (end > StackLimit)
            HeapLimit = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PopFrame()
    {
        var frame = FrameAt(Environment);
        Continuation = frame->Continuation;
        Environment = frame->Previous;
    }

    private T StateOfTop<T>()
        where T : ChoiceState => Unsafe.As<T>(_choiceStates[Choice]);

    private void SetStateOfTop(ChoiceState state) => _choiceStates[Choice] = state;

    private void GrowStack() => ResizeStack(Math.Min(2 * _stackSize, StackTop + FreeMemory()) + StackMargin);

    private void ResizeStack(long bytes)
    {
        if (bytes > Cells.LevelMask)
            throw Errors.Resource("memory");
        Stack = (byte*)Reallocate(Stack, bytes);
        _stackSize = bytes;
        StackLimit = bytes - StackMargin;
    }
}
