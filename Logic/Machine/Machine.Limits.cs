using System.Diagnostics;

namespace LogicNlp.Logic;

// What a gate does when the heap passes its limit or the fuel runs out: poll, grow, collect.
internal sealed unsafe partial class Machine
{
    public const long NoDeadline = long.MaxValue;

    // Calls between two looks at the budget.
    private const int FuelPerFill = 4096;

    // Small enough to stay in the processor's cache, large enough that a collection's fixed cost does not show.
    private const long SmallestNursery = 4 << 20;

    private const long NoInferenceLimit = Cells.MaxInteger;
    private const int KeptBufferLength = 1 << 12;
    private const long SpareBuffersKept = 16L * KeptBufferLength * Cells.Size;

    /// <summary>Counts down by one for each call.</summary>
    internal long Fuel;

    private long _fuelIssued;
    private long _inferencesSpent;
    private long _collectAt;

    public long Inferences => _fuelIssued - Fuel;

    public long Collections { get; private set; }

    /// <summary>The count of <see cref="Inferences"/> at which <c>call_with_inference_limit/3</c> interrupts its goal.</summary>
    public long InferenceLimit { get; private set; } = NoInferenceLimit;

    public bool HasInferenceLimit => InferenceLimit != NoInferenceLimit;

    /// <summary>Allows this many more inferences, unless an outer limit comes first.</summary>
    public void LimitInferences(long count) => SetInferenceLimit(Math.Min(InferenceLimit, Inferences + count));

    public void SetInferenceLimit(long limit)
    {
        var done = Inferences;
        InferenceLimit = limit;
        SpendInferences();
        Fuel = Math.Clamp(Math.Min(limit - done, Budget.InferencesLeft), 0, FuelPerFill);
        _fuelIssued = done + Fuel;
    }

    /// <summary>The timestamp at which <c>call_with_time_limit/2</c> interrupts its goal.</summary>
    public long Deadline { get; set; } = NoDeadline;

    public void CheckDeadline()
    {
        if (Deadline == NoDeadline || Stopwatch.GetTimestamp() < Deadline)
            return;
        Deadline = NoDeadline;
        throw new PrologException("time_limit_exceeded");
    }

    public void RequestCollection() => _collectAt = HeapLimit = 0;

    /// <summary>Gives the gate to pass again.</summary>
    public nint Service(nint gate)
    {
        if (Fuel < 0)
        {
            // The call that ran out of fuel passes the gate again, and is counted then.
            Fuel++;
            Refuel();
        }
        Budget.Check();
        CheckDeadline();
        TrimWorkBuffers();
        var isCrowded = StackTop > StackLimit && HeapTop + OtherMemory > MemoryLimit / 2;
        var isOverdue = _owesCollection && !IsInNestedCall;
        if (HeapTop > _collectAt || isCrowded || isOverdue)
            CollectAndPlan((Gate*)gate);
        if (StackTop > StackLimit)
            GrowStack();
        if (HeapTop >= HeapRoom)
            GrowHeap(HeapTop);
        HeapLimit = Math.Min(HeapRoom, _collectAt);
        return gate;
    }

    /// <summary>For a built-in whose steps could go on for as long as a program's: they count against all limits.</summary>
    public void CountInferences(int count)
    {
        Fuel -= count;
        if (Fuel < 0)
            Refuel();
        CheckDeadline();
    }

    private void Refuel()
    {
        SpendInferences();
        Budget.Spend(Budget.InferencesLeft <= 0 ? 1 : 0);
        Budget.Check();
        if (Inferences >= InferenceLimit)
        {
            InferenceLimit = NoInferenceLimit;
            throw new PrologException("inference_limit_exceeded");
        }
        SetInferenceLimit(InferenceLimit);
    }

    private void SpendInferences()
    {
        Budget.Spend(Inferences - _inferencesSpent);
        _inferencesSpent = Inferences;
    }

    /// <summary>Running out of memory is a Prolog error, unless the limit is the one that the host set for this query.</summary>
    private bool IsHostsLimit(PrologException error) => Budget.MemoryLimit == MemoryLimit && error.IsOutOfSpace;

    private static LimitException HostsLimit(PrologException error) => new(LimitKind.Memory, error.Message);

    private void CollectAndPlan(Gate* gate)
    {
        Collect(gate);
        Collections++;

        // A collection costs as much as what is live, so the next waits for as much again to be allocated.
        var pause = Math.Max(SmallestNursery, HeapTop + StackTop);
        TrimWorkBuffers();
        _collectAt = HeapTop + Math.Min(pause, FreeMemory() / 2);
        if (HeapSize > MemoryLimit / 4 && HeapSize > 4 * _collectAt)
            ShrinkHeap(_collectAt);
        OfferToTidy();
    }

    /// <summary>With less than an eighth free, a program would do little but collect.</summary>
    private long FreeMemory()
    {
        var free = MemoryLimit - HeapTop - OtherMemory;
        return free >= MemoryLimit / 8 ? free : throw Errors.Resource("memory");
    }

    /// <summary>Buffers are kept for the next use, unless they take a good part of the limit.</summary>
    private void TrimWorkBuffers()
    {
        if (BufferBytes - Bags.BufferBytes <= Math.Max(MemoryLimit / 16, SpareBuffersKept))
            return;
        DropLargeBuffers();
        if (HasTotalLimit)
            ShrinkHeap(HeapTop);
    }

    /// <summary>Gives back the pages that the heap and the trail once filled.</summary>
    private void ShrinkHeap(long top)
    {
        Trail = (long*)Reallocate(Trail, (TrailTop + 1) * sizeof(long));
        ResizeHeap((top & ~Cells.TagMask) + FirstHeapSize);
    }

    private void DropLargeBuffers()
    {
        _text = null;
        _goals.Trim(KeptBufferLength);
        _marking.Trim(KeptBufferLength);
        _choices.Trim(KeptBufferLength);
        Evaluator.Trim(KeptBufferLength);
        TrimBuffers(KeptBufferLength);
    }
}
