using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// The change from bytecode to IL.
internal sealed unsafe partial class Machine
{
    // A copy of MachineSettings.Heat, which every call reads.
    private readonly int _heat;

    /// <summary>Runs IL until control reaches a place that has none, or a gate that needs service.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Instruction* RunNative(Instruction* pc)
    {
        // The head is read once, as another thread may reset it.
        var head = ((Gate*)pc)->Head;
        return (Op)head == Op.Native ? (Instruction*)((delegate*<Machine, nint, nint>)(head >>> Gate.CodeShift))(this, (nint)pc) : pc;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasWatchfulCode(Instruction* pc) => ((Gate*)pc)->WatchfulCode != 0 && !_monitored && _heat != 0;

    /// <summary>The same as <see cref="RunNative"/> for a watchful machine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Instruction* RunWatchful(Instruction* pc) =>
        ((Gate*)pc)->WatchfulCode is not 0 and var code ? (Instruction*)((delegate*<Machine, nint, nint>)code)(this, (nint)pc) : pc;

    /// <summary>Counts a pass through a gate. Gives true if the gate may have IL now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Heat(Gate* gate) => gate->Countdown > 0 && _heat != 0 && (gate->Countdown -= _heat) <= 0 && Promote(gate);

    /// <summary>Counts a further clause that a call tries, since that costs as much as a call. The next call makes the gate hot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Warm(Switch* choice)
    {
        if (choice->Retry.Countdown > 1 && _heat != 0)
            choice->Retry.Countdown--;
    }

    private bool Promote(Gate* gate)
    {
        if (_monitored)
        {
            gate->Countdown = NativeCompiler.ReturnThreshold;
            return false;
        }
        NativeCompiler.Request(new NativeJob(gate->Predicate, (nint)gate, Speculates: _heat != int.MaxValue, _watchful), now: _heat > 1);
        return _heat > 1;
    }
}
