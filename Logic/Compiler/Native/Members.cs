using System.Numerics;
using System.Reflection;

namespace LogicNlp.Logic;

/// <summary>The members of the machine that generated code uses.</summary>
internal static class Members
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static readonly FieldInfo Heap = Field(nameof(Machine.Heap));
    public static readonly FieldInfo HeapTop = Field(nameof(Machine.HeapTop));
    public static readonly FieldInfo HeapLimit = Field(nameof(Machine.HeapLimit));
    public static readonly FieldInfo Trail = Field(nameof(Machine.Trail));
    public static readonly FieldInfo TrailTop = Field(nameof(Machine.TrailTop));
    public static readonly FieldInfo Examined = Field(nameof(Machine.Examined));
    public static readonly FieldInfo Stack = Field(nameof(Machine.Stack));
    public static readonly FieldInfo StackLimit = Field(nameof(Machine.StackLimit));
    public static readonly FieldInfo Environment = Field(nameof(Machine.Environment));
    public static readonly FieldInfo Choice = Field(nameof(Machine.Choice));
    public static readonly FieldInfo Continuation = Field(nameof(Machine.Continuation));
    public static readonly FieldInfo Fuel = Field(nameof(Machine.Fuel));
    public static readonly FieldInfo GuardHeapTop = Field(nameof(Machine.GuardHeapTop));
    public static readonly FieldInfo GuardTrailTop = Field(nameof(Machine.GuardTrailTop));
    public static readonly FieldInfo Dropped = Field(nameof(Machine.Dropped));
    public static readonly FieldInfo Restarted = Field(nameof(Machine.Restarted));
    public static readonly FieldInfo PendingError = Field(nameof(Machine.PendingError));
    public static readonly FieldInfo X = Field(nameof(Machine.X));

    public static readonly MethodInfo Unify = Method(nameof(Machine.UnifyOutOfLine));
    public static readonly MethodInfo Narrow = Method(nameof(Machine.Narrow));
    public static readonly MethodInfo Fitting = Method(nameof(Machine.Fitting));
    public static readonly MethodInfo UndoGuard = Method(nameof(Machine.UndoGuard));
    public static readonly MethodInfo KeepCandidates = Method(nameof(Machine.KeepCandidates));
    public static readonly MethodInfo RetryCandidates = Method(nameof(Machine.RetryCandidates));
    public static readonly MethodInfo Sift = Method(nameof(Machine.Sift));
    public static readonly MethodInfo ExamineTrail = Method(nameof(Machine.ExamineTrail));
    public static readonly MethodInfo Wake = Method(nameof(Machine.WakeFromNative));
    public static readonly MethodInfo CopyImage = Method(nameof(Machine.CopyImage));
    public static readonly MethodInfo Cut = Method(nameof(Machine.Cut));
    public static readonly MethodInfo HasType = Method(nameof(Machine.HasType));
    public static readonly MethodInfo Compute = Method(nameof(Machine.Compute));
    public static readonly MethodInfo Compare = Method(nameof(Machine.CompareSlowly));
    public static readonly MethodInfo CallBuiltin = Method(nameof(Machine.CallBuiltin));
    public static readonly MethodInfo LoadStored = Method(nameof(Machine.LoadStored));
    public static readonly MethodInfo Max = typeof(Math).GetMethod(nameof(Math.Max), [typeof(long), typeof(long)])!;
    public static readonly MethodInfo TrailingZeros = typeof(BitOperations).GetMethod(
        nameof(BitOperations.TrailingZeroCount),
        [typeof(ulong)]
    )!;
    public static readonly MethodInfo Multiply = typeof(SmallIntegers).GetMethod(nameof(SmallIntegers.Multiply))!;
    public static readonly MethodInfo ComputeSmall = typeof(SmallIntegers).GetMethod(nameof(SmallIntegers.Compute))!;

    /// <summary>The commonest built-ins have a method that does their usual case without a delegate or a handler.</summary>
    public static MethodInfo Calling(Builtin builtin) => builtin.Name switch
    {
        "arg" => Method(nameof(Machine.CallArg)),
        "functor" => Method(nameof(Machine.CallFunctor)),
        "compare" => Method(nameof(Machine.CallCompare)),
        "==" => Method(nameof(Machine.CallIdentical)),
        "\\==" or "\\=" => Method(nameof(Machine.CallDifferent)),
        _ => CallBuiltin,
    };

    public static MethodInfo Check(string name) => Method(name);

    private static FieldInfo Field(string name) => typeof(Machine).GetField(name, Any)!;

    private static MethodInfo Method(string name) => typeof(Machine).GetMethod(name, Any)!;
}
