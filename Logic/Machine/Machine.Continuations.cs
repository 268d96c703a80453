namespace LogicNlp.Logic;

// What is left to do of a goal, as a term. Frames hold nothing but cells and return gates, so they copy out and back in.
internal sealed unsafe partial class Machine
{
    // '$inference_limit'(Count, Outer), which call_with_inference_limit/3 keeps in its frame.
    private static readonly Atom LimitRecord = "$inference_limit";

    /// <summary>Stands for this query in its continuations, whose code must stay. Null until it has made one.</summary>
    public DelimitedContinuation.Owner? ContinuationOwner { get; private set; }

    /// <summary>
    /// Gives the frames from the current one up to the first that returns into <paramref name="last"/>, outermost first,
    /// each as <c>$(Gate, Slots...)</c>. That last one must never return. The frame of <c>catch/3</c> has its catcher and recovery.
    /// </summary>
    public Cell? CaptureFrames(Predicate last)
    {
        var frames = Cells.Nil;
        var (frame, gate, choice) = (Environment, Continuation, Choice);
        while (frame > BaseFrame)
        {
            frames = NewList([gate == Stubs.ExitCatch ? CaptureCatch(frame, ref choice) : CaptureSlots(frame, gate)], frames);
            if (((Gate*)gate)->Owner != 0 && ((Gate*)gate)->Predicate == last)
                return frames;
            (frame, gate) = (FrameAt(frame)->Previous, FrameAt(frame)->Continuation);
        }
        return null;
    }

    /// <summary>
    /// Makes captured frames the continuation, with their catchers and inference limits in force again.
    /// A cut in them reaches no further back than this point.
    /// </summary>
    public void RestoreFrames(Cell frames)
    {
        var newestLimit = Cell.None;
        for (; frames != Cells.Nil; frames = Argument(frames, 1))
        {
            if (StackTop > StackLimit)
                GrowStack();
            var saved = Arguments(Argument(frames, 0));
            var gate = (nint)saved[0].IntegerValue;
            var slots = saved[1..];
            if (gate == Stubs.ExitCatch)
            {
                slots.CopyTo(X[1..]);
                PushCatch();
                continue;
            }
            PushFrame(slots.Length);
            Continuation = gate;
            foreach (var slot in slots)
            {
                if (slot != newestLimit && Has(slot, Cell.Functor(LimitRecord.Cell, 2)))
                    RenewLimit(newestLimit = slot);
            }
            RenewLevels(slots);
            for (var slot = 0; slot < slots.Length; slot++)
                SlotOf(Environment, slot) = slots[slot];
            if (gate == Stubs.Woken)
                RenewLevels(Arguments(Dereference(slots[0])));
        }
    }

    /// <summary>
    /// Leaves for the caller of the nearest <c>reset/3</c> whose ball unifies, which gets the frames between as its continuation.
    /// </summary>
    /// <param name="ball">What was shifted.</param>
    /// <param name="delimiter">The predicate whose frame has <c>reset(Ball, Continuation)</c> as its only slot.</param>
    public bool Shift(Cell ball, Predicate delimiter)
    {
        var frames = new List<Cell>();
        var (frame, gate, choice) = (Environment, Continuation, Choice);
        for (; frame > BaseFrame && gate != Stubs.Woken; (frame, gate) = (FrameAt(frame)->Previous, FrameAt(frame)->Continuation))
        {
            var record = ((Gate*)gate)->Owner != 0 && ((Gate*)gate)->Predicate == delimiter ? Dereference(SlotOf(frame, 0)) : Cell.None;
            if (record.IsStructure && FunctorOf(record).Arity == 2 && CanUnify(Argument(record, 0), ball))
            {
                (Environment, Continuation) = (FrameAt(frame)->Previous, FrameAt(frame)->Continuation);
                ContinuationOwner ??= new();
                return Unify(Argument(record, 0), ball) && Unify(Argument(record, 1), DelimitedContinuation.Pack(this, frames));
            }
            frames.Add(gate == Stubs.ExitCatch ? CaptureCatch(frame, ref choice) : CaptureSlots(frame, gate));
        }
        throw Errors.Existence("reset", Culprit(ball));
    }

    private Cell CaptureSlots(long frame, nint gate)
    {
        var slots = ((Gate*)gate)->Size;
        var saved = NewStructure(Cell.Functor(Atoms.Tuple.Cell, 1 + slots));
        Arguments(saved)[0] = Cell.Integer(gate);
        for (var slot = 0; slot < slots; slot++)
            Arguments(saved)[1 + slot] = Gate.IsLive(gate, slot) ? SlotOf(frame, slot) : Cells.Nil;
        return saved;
    }

    /// <summary>Seeks the choice point of a running <c>catch/3</c>, from this one back.</summary>
    private Cell CaptureCatch(long frame, ref long choice)
    {
        while (!IsCatchOf(ChoiceAt(choice), frame))
            choice = ChoiceAt(choice)->Previous;
        var saved = (Cell*)ChoiceAt(choice);
        return NewStructure(Atoms.Tuple.Cell, Cell.Integer(Stubs.ExitCatch), saved[-2], saved[-1]);
    }

    private void RenewLevels(Span<Cell> cells)
    {
        foreach (ref var cell in cells)
            cell = cell.IsLevel ? Cell.OfLevel(Choice) : cell;
    }

    /// <summary>A resumed goal gets its inferences anew, as one that is redone does.</summary>
    private void RenewLimit(Cell record)
    {
        Arguments(record)[1] = Cell.Integer(InferenceLimit);
        Keep(new LimitRestorer(InferenceLimit), 0, HeapTop, TrailTop);
        LimitInferences(this.RequireNatural(Argument(record, 0)));
    }

    private sealed class LimitRestorer(long outer) : Search
    {
        private bool _hasRun;

        public override bool HasMore => !_hasRun;

        public override bool TryNext(Machine machine)
        {
            _hasRun = true;
            machine.SetInferenceLimit(outer);
            return false;
        }
    }
}
