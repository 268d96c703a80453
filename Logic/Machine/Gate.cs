using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>
/// Where control enters a predicate or returns into a clause. Only at gates are limits checked, the heap
/// collected, and tiers changed: both tiers use the same frames, so either can continue from any gate.
/// The words before a return gate have a bit for each slot of the frame that is still needed.
/// </summary>
[StructLayout(LayoutKind.Explicit, Size = Words * sizeof(long))]
internal struct Gate
{
    public const int Words = 4;
    public const int CodeShift = 8;
    public const int WatchfulCodeOffset = 24;

    /// <summary>
    /// <see cref="Kind"/>; or an operation with the address of its IL or switch above it, so that one write changes both.
    /// </summary>
    [FieldOffset(0)]
    public long Head;

    [FieldOffset(8)]
    public Op Kind;

    /// <summary>The predicate's arity, or the frame's size.</summary>
    [FieldOffset(10)]
    public short Size;

    /// <summary>How many more passes make the gate hot. At zero or below, nobody counts.</summary>
    [FieldOffset(12)]
    public int Countdown;

    [FieldOffset(16)]
    public nint Owner;

    /// <summary>The address of its IL for a watchful machine, or 0.</summary>
    [FieldOffset(WatchfulCodeOffset)]
    public nint WatchfulCode;

    public Gate(Op kind, int size, nint owner = 0, int countdown = 0)
    {
        Head = (long)kind;
        Kind = kind;
        Size = (short)size;
        Owner = owner;
        Countdown = countdown;
    }

    public readonly Predicate Predicate => Target<Predicate>(Owner);

    /// <summary>The handles are weak, so that an engine can be collected; whoever runs the code keeps its targets alive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Target<T>(nint handle)
        where T : class
    {
        WeakGCHandle<T>.FromIntPtr(handle).TryGetTarget(out var target);
        return target!;
    }

    /// <summary>Whether the code after a return gate needs this slot of its frame.</summary>
    public static unsafe bool IsLive(nint gate, int slot) =>
        (((long*)gate)[(slot / 64) - MaskWords(((Gate*)gate)->Size)] & (1L << slot)) != 0;

    public static long HeadOf(Op op, nint address) => ((long)address << CodeShift) | (long)op;

    public static int MaskWords(int frameSize) => (frameSize + 63) / 64;
}
