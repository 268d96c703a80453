using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>The fixed pieces of bytecode that belong to no clause.</summary>
internal static unsafe class Stubs
{
    public static readonly nint RetryClause = Code(Op.RetryClause);
    public static readonly nint RetrySearch = Code(Op.RetrySearch);
    public static readonly nint Discard = Code(Op.Discard);
    public static readonly nint Cleanup = Code(Op.Cleanup);
    public static readonly nint Exhausted = Code(Op.Exhausted);
    public static readonly nint Fail = Code(Op.Fail);
    public static readonly nint Raise = Code(Op.Raise);
    public static readonly nint EndFact = Code(Op.Neck, Op.Proceed);

    /// <summary>The same as <see cref="Discard"/>, but its address marks the choice point of <c>catch/3</c>.</summary>
    public static readonly nint Catch = Code(Op.Discard);

    public static readonly nint ExitCatch = ReturnGate(0, Op.ExitCatch, Op.Deallocate, Op.Proceed);

    /// <summary>Where woken goals return to. Its frame's one slot keeps the registers of the code that they interrupted.</summary>
    public static readonly nint Woken = ReturnGate(1, Op.Woken);

    /// <summary>Where a query returns to. Its frame's one slot keeps the query's variables.</summary>
    public static readonly nint Succeed = ReturnGate(1, Op.Succeed);

    private static nint Code(params ReadOnlySpan<Op> ops) => ReturnGate(0, ops) + (Gate.Words * sizeof(Instruction));

    private static nint ReturnGate(int slots, params ReadOnlySpan<Op> ops)
    {
        // IL reads whatever it goes to as a gate, so a gate's worth of zeros follows the code.
        var words = (Instruction*)NativeMemory.AllocZeroed((nuint)(1 + (2 * Gate.Words) + ops.Length), (nuint)sizeof(Instruction));
        words[0].Cell = (Cell)(-1);
        Unsafe.Write(words + 1, new Gate(Op.Resume, slots));
        for (var i = 0; i < ops.Length; i++)
            words[1 + Gate.Words + i] = new Instruction(ops[i]);
        return (nint)(words + 1);
    }
}
