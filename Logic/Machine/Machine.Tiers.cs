using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// The change from bytecode to IL.
internal sealed unsafe partial class Machine
{
    // How much a pass takes off a gate's countdown. At 0 the machine only interprets, and above 1 it waits for the compiler.
    private readonly int _heat;

    private static int HeatOf(EngineOptions options) => options.Heat ?? options.Tier switch
    {
        ExecutionTier.Interpreted => 0,
        ExecutionTier.Compiled => int.MaxValue,
        _ => 1,
    };

    /// <summary>Runs IL until control reaches a place that has none, or a gate that needs service.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Instruction* RunNative(Instruction* pc)
    {
        // The head is read once, as another thread may reset it.
        var head = ((Gate*)pc)->Head;
        return (Op)head == Op.Native ? (Instruction*)((delegate*<Machine, nint, nint>)(head >>> Gate.CodeShift))(this, (nint)pc) : pc;
    }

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
        NativeCompiler.Request(gate->Predicate, (nint)gate, now: _heat > 1, speculates: _heat != int.MaxValue);
        return _heat > 1;
    }
}
