using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// How both tiers choose among the clauses of a small static predicate. A call's candidates are a set, with a bit for each clause,
/// and each filter narrows it. A choice point keeps the bits that are left, and leads to the switch.
/// </summary>
internal unsafe struct Switch
{
    public const int MostClauses = 64;

    /// <summary>First, so that its address is the switch's. It counts the predicate's heat.</summary>
    public Gate Retry;

    /// <summary>Where IL leaves a call to the interpreter, with <see cref="Machine.Restarted"/> still to try.</summary>
    public Gate Restart;

    public ulong All;

    /// <summary>Each clause's bytecode, and after it that for a watchful machine; or null, if it has not run yet.</summary>
    public Instruction** Starts;
    public KeyFilter* Filters;
    public int FilterCount;
    public Sifting Sifting;
    public bool HasOrder;
    public OrderFilter Order;

    public readonly Instruction* Start(int clause, bool watchful) => *StartAt(clause, watchful);

    /// <summary>
    /// Unlike a reference, a pointer is not stored after what it points at unless that is asked for, which matters on Arm.
    /// </summary>
    public readonly void Publish(int clause, bool watchful, Instruction* start) =>
        Volatile.Write(ref *(nint*)StartAt(clause, watchful), (nint)start);

    public static bool AreSeveral(ulong clauses) => (clauses & (clauses - 1)) != 0;

    private readonly Instruction** StartAt(int clause, bool watchful) => Starts + (2 * clause) + (watchful ? 1 : 0);
}

/// <summary>Whether a switch compares <see cref="HeadSignatures"/> when its filters leave many candidates.</summary>
internal enum Sifting : byte
{
    NotYet,
    On,
    Off,
}

/// <summary>What the interpreter has met at a pattern or a filter. IL is made for these cases only.</summary>
[Flags]
internal enum Seen : byte
{
    Bound = 1,
    Unbound = 2,

    /// <summary>The filter has ruled out a candidate.</summary>
    Useful = 4,
}

/// <summary>The clauses that fit each key at one place, in a hash table that is at most half full.</summary>
internal unsafe struct KeyFilter
{
    public Selector Selector;
    public Seen Seen;
    public byte SlotMask;
    public ulong Keyless;
    public Slot* Slots;

    /// <summary>The key's slot, or else an empty one, which has the keyless clauses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Slot* Find(Cell key)
    {
        for (var i = (nint)((ulong)key * 0x9E3779B97F4A7C15 >> 57); ; i++)
        {
            var slot = Slots + (i & SlotMask);
            if (slot->Key == key || slot->Key == Cell.None)
                return slot;
        }
    }

    public struct Slot
    {
        public Cell Key;
        public ulong Clauses;
    }
}

/// <summary>For clauses that begin by comparing the same two numbers: those that can pass, by how the two compare.</summary>
internal struct OrderFilter
{
    public Comparand Left;
    public Comparand Right;
    public ulong Less;
    public ulong Equal;
    public ulong Greater;
    public Seen Seen;
}

/// <summary>A number to compare: an argument, the first item of the list there, or, if the argument is -1, the constant.</summary>
internal readonly record struct Comparand(int Argument, bool InList = false, Cell Constant = Cell.None);
