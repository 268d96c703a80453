using System.Diagnostics;

namespace LogicNlp.Logic;

// What both tiers rely on at a gate, for the checked build.
internal sealed unsafe partial class Machine
{
    [Conditional(Invariant.Symbol)]
    public void CheckGate(nint address)
    {
        var gate = (Gate*)address;
        Invariant.Holds(HeapTop <= HeapSize, "no chunk writes past the heap's margin");
        Invariant.Holds(HeapLimit <= HeapRoom, "the heap's limit leaves the margin free");
        Invariant.Holds(StackTop <= _stackSize, "no chunk writes past the stack's margin");
        Invariant.Holds(StackTop <= StackLimit || HeapLimit == 0, "a full stack stops the next gate");
        Invariant.Holds(TrailTop <= HeapTop / Cells.Size, "the trail has no more entries than the heap has cells");
        Invariant.Holds(Top->HeapTop <= HeapTop && Top->TrailTop <= TrailTop, "a choice point is no newer than the heap and the trail");
        Invariant.Holds(NewestCleanup <= Choice && _baseChoice <= Choice, "no cut has passed a cleanup or the bottom of its run");
        if (gate->Kind != Op.Resume)
        {
            foreach (var argument in X[..gate->Size])
                CheckTerm(argument);
            return;
        }
        for (var slot = 0; slot < gate->Size; slot++)
        {
            if (Gate.IsLive(address, slot))
                CheckTerm(SlotOf(Environment, slot));
        }
    }
}
