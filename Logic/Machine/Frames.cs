using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

// Frames and choice points share one stack. Each is known by the offset just past its end, so the stack's top is
// the greater of the two current offsets, and a frame that a choice point still needs is never overwritten.

/// <summary>The end of an environment frame. Its slots lie before it, slot 0 nearest.</summary>
[StructLayout(LayoutKind.Sequential, Size = Size)]
internal struct Frame
{
    public const int Size = 16;
    public const int ContinuationOffset = -16;
    public const int PreviousOffset = -8;

    public nint Continuation;
    public long Previous;

    public static int SlotOffset(int slot) => -Size - ((slot + 1) * Cells.Size);
}

/// <summary>The end of a choice point. The saved argument registers lie before it.</summary>
[StructLayout(LayoutKind.Sequential, Size = Size)]
internal struct ChoicePoint
{
    public const int Size = 80;
    public const int AlternativeOffset = -Size;

    public nint Alternative;
    public long Previous;
    public long Environment;
    public nint Continuation;
    public long HeapTop;
    public long TrailTop;
    public int Arity;

    /// <summary>For a cleanup, the one before it.</summary>
    public int Next;

    public ClauseCursor Cursor;

    /// <summary>For a switch, which has no cursor: the clauses left to try.</summary>
    public ulong Candidates
    {
        readonly get => (ulong)Cursor.Generation;
        set => Cursor.Generation = (long)value;
    }

    /// <summary>For a handler of exceptions, which has no cursor either: how many calls of <c>findall/3</c> were running.</summary>
    public int OpenBags
    {
        readonly get => Cursor.Keyed;
        set => Cursor.Keyed = value;
    }

    /// <summary>Likewise, how many tables were open.</summary>
    public int OpenTables
    {
        readonly get => Cursor.End;
        set => Cursor.End = value;
    }
}

/// <summary>What a choice point needs from the managed heap, which the stack cannot point into.</summary>
internal abstract class ChoiceState
{
    /// <summary>The memory that it alone keeps in use, where that can be large.</summary>
    public virtual long Bytes => 0;

    /// <summary>The clauses or answers that it can still reach, though they may be erased or abolished.</summary>
    public virtual IStoredTerms? Reachable => null;
}

/// <summary>The solutions that a built-in has yet to give. It must hold no heap cell, as the collector may run between them.</summary>
internal abstract class Search : ChoiceState
{
    /// <summary>Stands for the only solution, which the built-in has bound already.</summary>
    public static Search Solved { get; } = new SolutionSearch([]);

    public abstract bool HasMore { get; }

    /// <summary>Whether its machine has counted its memory.</summary>
    public bool IsCounted { get; set; }

    /// <summary>What must end before the next candidate can be tried, if anything.</summary>
    public virtual Task? Awaited(Machine machine) => null;

    /// <summary>Tries one candidate against the argument registers. After a failure the machine undoes the bindings.</summary>
    public abstract bool TryNext(Machine machine);
}
