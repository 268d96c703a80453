namespace LogicNlp.Logic;

// Shows the collector what the machine points at, and updates those pointers afterwards.
internal sealed unsafe partial class Machine
{
    private readonly WorkBuffer _marking;
    private readonly WorkBuffer _choices;
    private Collector? _collector;

    /// <summary>Woken goals, tabling, nested calls and continuations keep return addresses where the collector cannot see them.</summary>
    private bool HasSuspendedCode => _watchful || OpenTables is { Depth: > 0 } || IsInNestedCall || ContinuationOwner is not null;

    private void Collect(Gate* gate)
    {
        var collector = _collector ??= new Collector(_marking);
        CheckHeap();
        collector.Begin(Heap, HeapTop, Stack, StackTop);
        collector.MarkAllBelow(_floors.Heap);
        var returnGates = _heldCode.All.Count > 0 && !HasSuspendedCode ? new HashSet<nint>() : null;
        var returning = gate->Kind == Op.Resume;
        Span<Cell> arguments = X[..(returning ? 0 : gate->Size)];
        foreach (var argument in arguments)
            collector.Mark(argument);
        MarkFrames(collector, Environment, returning ? (nint)gate : Continuation, returnGates);
        var choices = _choices;
        for (var offset = Choice; offset != 0; offset = ChoiceAt(offset)->Previous)
        {
            var choice = ChoiceAt(offset);
            choices.Push((Cell)offset);
            for (var i = 1; i <= choice->Arity; i++)
                collector.MarkSlot(offset - ChoicePoint.Size - (i * Cells.Size));
            MarkFrames(collector, choice->Environment, choice->Continuation, returnGates);
        }
        collector.Mark(_globals);
        collector.Mark(OpenEndRoot);
        if (HasAssignments)
            MarkAssignments(collector, choices);
        HeapTop = collector.Compact();
        _globals = collector.Relocate(_globals);
        foreach (ref var argument in arguments)
            argument = collector.Relocate(argument);
        RelocateTrail(collector, choices);
        CheckHeap();
        Recount(arguments);
        if (returnGates is null)
            return;

        // The gate being passed may be that of a dynamic clause's auxiliary, which only that clause keeps alive.
        foreach (var code in _heldCode.All.Where(code => code.Plan.Chunks.Exists(chunk => chunk.Callee?.Entry.Address == (nint)gate)))
            returnGates.Add(code.ReturnGates[0]);
        _heldCode.KeepOnly(returnGates, HeapTop + StackTop);
    }

    private void MarkFrames(Collector collector, long frame, nint continuation, HashSet<nint>? returnGates)
    {
        while (frame != 0)
        {
            returnGates?.Add(continuation);
            var slots = ((Gate*)continuation)->Size;
            for (var slot = 0; slot < slots; slot++)
            {
                if (Gate.IsLive(continuation, slot))
                    collector.MarkSlot(frame + Frame.SlotOffset(slot));
            }

            // A frame met before may need other slots from here, but its ancestors are done.
            if (!collector.FirstVisit(frame + Frame.PreviousOffset))
                return;
            continuation = FrameAt(frame)->Continuation;
            frame = FrameAt(frame)->Previous;
        }
    }

    /// <summary>Of the assignments since a choice point, only the first to each older cell has a value to restore.</summary>
    private void MarkAssignments(Collector collector, WorkBuffer newestFirst)
    {
        var end = TrailTop;
        foreach (var offset in newestFirst.Span)
        {
            var choice = ChoiceAt((long)offset);
            HashSet<Cell>? assigned = null;
            for (var i = choice->TrailTop; i < end; i++)
            {
                var entry = (Cell)Trail[i];
                if (!entry.IsStructure)
                    continue;
                var place = Arguments(entry)[0];
                assigned ??= [];
                if ((long)place < choice->HeapTop && assigned.Add(place))
                    collector.Mark(entry);
                else
                    Trail[i] = (long)Cell.None;
            }
            end = choice->TrailTop;
        }
    }

    /// <summary>Keeps only the bindings that backtracking must undo: those of live cells older than a choice point.</summary>
    private void RelocateTrail(Collector collector, WorkBuffer newestFirst)
    {
        long kept = 0;
        while (newestFirst.Count > 0)
        {
            var choice = ChoiceAt((long)newestFirst.Pop());
            var end = newestFirst.Count > 0 ? ChoiceAt((long)newestFirst[newestFirst.Count - 1])->TrailTop : TrailTop;
            var start = choice->TrailTop;
            choice->TrailTop = kept;
            for (var i = start; i < end; i++)
            {
                var entry = (Cell)Trail[i];
                var isAssignment = entry.IsStructure;
                var isOlderBinding = entry != Cell.None && Trail[i] < choice->HeapTop;
                if (isAssignment || (isOlderBinding && collector.IsLive(Trail[i])))
                    Trail[kept++] = (long)collector.Relocate(entry);
            }
            choice->HeapTop = collector.NewOffset(choice->HeapTop);
        }
        Examined = TrailTop = kept;
    }
}
