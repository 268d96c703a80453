using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>The interpreter's operations. A, B and C are an instruction's fields; x is the registers.</summary>
internal enum Op : byte
{
    /// <summary>A <see cref="Gate"/> that has IL.</summary>
    Native,

    /// <summary>The gate of a predicate with clauses.</summary>
    Enter,

    /// <summary>The same, once the predicate has a <see cref="Logic.Switch"/>.</summary>
    Switch,

    /// <summary>The gate that a call returns to.</summary>
    Resume,

    /// <summary>The gate of a built-in.</summary>
    Foreign,

    /// <summary>Unify x[A] with the cell that follows.</summary>
    MatchConstant,

    /// <summary>Unify x[A] and x[B].</summary>
    MatchValue,

    /// <summary>A template of C words follows. Bind x[A] to a copy and skip B words; or go on to read its arguments.</summary>
    MatchStructure,

    /// <summary>x[A] = argument B of the structure being read.</summary>
    ReadArgument,

    /// <summary>x[A] and x[C] = arguments B and B + 1.</summary>
    ReadTwoArguments,

    /// <summary>Unify argument B with the cell that follows.</summary>
    ReadConstant,

    /// <summary>Unify argument B with x[A].</summary>
    ReadValue,

    /// <summary>x[A] = x[A'], where A' is in the next word; then the same with B and C. A shorter run repeats its last pair.</summary>
    Move,

    /// <summary>x[A] = the cell that follows.</summary>
    PutConstant,

    /// <summary>x[A] = a new variable.</summary>
    PutVariable,

    /// <summary>x[A] = a copy of the template of C words that follows.</summary>
    PutStructure,

    /// <summary>x[A] = a copy of the stored term whose length and cells follow.</summary>
    PutStored,

    /// <summary>Fail unless x[A] has one of the <see cref="Types"/> B.</summary>
    TypeTest,

    /// <summary>x[A] = x[B] plus the number C.</summary>
    AddConstant,

    /// <summary>x[A] = the operation on x[B] and x[C]. Its functor follows.</summary>
    Compute,

    /// <summary>Fail unless comparing x[A] with x[B] gives one of the <see cref="Outcomes"/> C.</summary>
    Compare,

    /// <summary>Run built-in number A on the up to four registers that the next word lists.</summary>
    CallBuiltin,

    /// <summary>As <see cref="TypeTest"/>, but never fails: skip the next word if the test holds.</summary>
    SkipIfType,

    /// <summary>Likewise for <see cref="Compare"/>.</summary>
    SkipIfNumbers,

    /// <summary>Likewise for built-in number A, which compares the terms x[B] and x[C].</summary>
    SkipIfBuiltin,

    /// <summary>Go A words on.</summary>
    Jump,

    /// <summary>Throw the error that a built-in has left pending.</summary>
    Raise,

    /// <summary>Run the goals that bindings have woken. A words follow, with a bit for each register in use; B is 1 in a guard.</summary>
    Wake,

    /// <summary>Go back to where the goals were woken.</summary>
    Woken,

    /// <summary>x[A] = the newest choice point.</summary>
    GetLevel,

    /// <summary>Drop the choice points newer than x[A].</summary>
    CutTo,

    Fail,

    /// <summary>End the guard, with a choice point if clauses remain.</summary>
    Neck,

    /// <summary>End the guard, and forget the remaining clauses.</summary>
    Commit,

    /// <summary>Make a frame of A slots.</summary>
    Allocate,

    Deallocate,

    /// <summary>Slot A = x[A'], three times as in <see cref="Move"/>. A slot is given as its offset in the frame.</summary>
    Save,

    /// <summary>x[A] = slot A', likewise.</summary>
    Restore,

    /// <summary>Go to the gate whose address follows, to return to the gate A words on.</summary>
    Call,

    /// <summary>Go to the gate whose address follows, as the last call.</summary>
    Execute,

    Proceed,

    /// <summary>On backtracking: try the next candidate of this switch.</summary>
    Retry,

    /// <summary>Try the candidates of this switch that IL has no code for.</summary>
    Restart,

    /// <summary>On backtracking: try the next clause in the choice point's index.</summary>
    RetryClause,

    /// <summary>On backtracking: ask a built-in for its next solution.</summary>
    RetrySearch,

    /// <summary>On backtracking: drop the choice point and go on failing.</summary>
    Discard,

    /// <summary>On backtracking: run the cleanup of <c>setup_call_cleanup/3</c>, and go on failing.</summary>
    Cleanup,

    /// <summary>Drop the choice point of <c>catch/3</c> if its goal left no other.</summary>
    ExitCatch,

    /// <summary>Hand a solution to the host.</summary>
    Succeed,

    /// <summary>Tell the host that there are no more solutions.</summary>
    Exhausted,
}

/// <summary>A word of bytecode: an operation with three fields, or the data that follows one.</summary>
[StructLayout(LayoutKind.Explicit, Size = sizeof(long))]
internal struct Instruction
{
    /// <summary>A template of this many words or more is an <see cref="Image"/>.</summary>
    public const int SmallestImage = 12;

    [FieldOffset(0)]
    public Op Op;

    [FieldOffset(1)]
    public Operation Operation;

    [FieldOffset(1)]
    public Seen Seen;

    [FieldOffset(2)]
    public short A;

    [FieldOffset(4)]
    public short B;

    [FieldOffset(6)]
    public short C;

    [FieldOffset(0)]
    public Cell Cell;

    public Instruction(Op op, int a = 0, int b = 0, int c = 0)
    {
        Op = op;
        A = checked((short)a);
        B = checked((short)b);
        C = checked((short)c);
    }

    public Instruction(Cell cell) => Cell = cell;
}
