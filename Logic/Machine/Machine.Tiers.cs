using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// The change from bytecode to IL.
internal sealed unsafe partial class Machine
{
    /// <summary>IL adds this to its own gate's address to have the interpreter choose the clause.</summary>
    public const nint DeclinedFlag = 1;

    /// <summary>The kind of gate that IL may jump straight to: <see cref="Op.Native"/>, or none at all.</summary>
    internal int JumpsOn;

    private readonly ExecutionTier _tier;

    /// <summary>Runs IL until control reaches a place that has none.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Instruction* RunNative(Instruction* pc)
    {
        JumpsOn = (int)Op.Native;

        // The head is read once, as another thread may reset it. A flagged address is not read at all.
        for (var head = ((Gate*)pc)->Head; (Op)head == Op.Native; head = ((Gate*)pc)->Head)
        {
            pc = (Instruction*)((delegate*<Machine, nint, nint>)(head >>> Gate.CodeShift))(this, (nint)pc);
            if (((nint)pc & DeclinedFlag) != 0)
                break;
        }
        return pc;
    }

    /// <summary>Retries a choice point that IL made before the machine became watchful.</summary>
    private Instruction* RunNativeOnce(Instruction* pc)
    {
        JumpsOn = -1;
        return (Instruction*)((delegate*<Machine, nint, nint>)(((Gate*)pc)->Head >>> Gate.CodeShift))(this, (nint)pc);
    }

    /// <summary>Counts a pass through a gate. Gives true if the gate may have IL now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Heat(Gate* gate) =>
        _tier != ExecutionTier.Interpreted && (--gate->Countdown == 0 || _tier == ExecutionTier.Compiled) && Promote(gate);

    /// <summary>Counts a further clause that a call tries, since that costs as much as a call. The next call makes the gate hot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Warm(ClauseIndex index)
    {
        var gate = (Gate*)index.Table.Owner.Entry.Address;
        if (gate->Countdown > 1)
            gate->Countdown--;
    }

    private bool Promote(Gate* gate)
    {
        gate->Countdown = 0;
        var now = _tier == ExecutionTier.Compiled;
        NativeCompiler.Request(gate->Predicate, (nint)gate, now);
        Fuel += now && gate->Kind == Op.Enter ? 1 : 0;
        return now;
    }
}
