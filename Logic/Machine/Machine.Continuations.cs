namespace LogicNlp.Logic;

// What is left to do of a goal, as a term. Frames hold nothing but cells and return gates, so they copy out and back in.
internal sealed unsafe partial class Machine
{
    /// <summary>
    /// Gives the frames from the current one up to the first that returns into <paramref name="last"/>, outermost first,
    /// each as <c>$(Gate, Slots...)</c>. That last one must never return.
    /// </summary>
    public Cell? CaptureFrames(Predicate last)
    {
        var frames = Cells.Nil;
        for (
            var (frame, gate) = (Environment, Continuation);
            frame > BaseFrame;
            (frame, gate) = (FrameAt(frame)->Previous, FrameAt(frame)->Continuation))
        {
            var slots = ((Gate*)gate)->Size;
            var saved = NewStructure(Cell.Functor(Atoms.Tuple.Cell, 1 + slots));
            Arguments(saved)[0] = Cell.Integer(gate);
            for (var slot = 0; slot < slots; slot++)
                Arguments(saved)[1 + slot] = Gate.IsLive(gate, slot) ? *(Cell*)(Stack + frame + Frame.SlotOffset(slot)) : Cells.Nil;
            frames = NewList([saved], frames);
            if (((Gate*)gate)->Owner != 0 && ((Gate*)gate)->Predicate == last)
                return frames;
        }
        return null;
    }

    /// <summary>Makes captured frames the continuation. A cut in them reaches no further back than this point.</summary>
    public void RestoreFrames(Cell frames)
    {
        for (; frames != Cells.Nil; frames = Argument(frames, 1))
        {
            var saved = Arguments(Argument(frames, 0));
            if (StackTop > StackLimit)
                ResizeStack(StackTop + Math.Min(_stackSize, FreeMemory()) + StackMargin);
            PushFrame(saved.Length - 1);
            for (var slot = 0; slot < saved.Length - 1; slot++)
                *(Cell*)(Stack + Environment + Frame.SlotOffset(slot)) = saved[1 + slot].IsLevel ? Cell.OfLevel(Choice) : saved[1 + slot];
            Continuation = (nint)saved[0].IntegerValue;
            if (Continuation == Stubs.Woken)
                RenewLevels(Arguments(Dereference(saved[1])));
        }
    }

    private void RenewLevels(Span<Cell> cells)
    {
        foreach (ref var cell in cells)
            cell = cell.IsLevel ? Cell.OfLevel(Choice) : cell;
    }
}
