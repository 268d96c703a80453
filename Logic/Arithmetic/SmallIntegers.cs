using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>The operations that compiled code does itself when the operands are small integers.</summary>
internal enum Operation : byte
{
    /// <summary>The value of the left operand.</summary>
    Evaluate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Quotient,
    Remainder,
    Modulo,
    And,
    Or,
    ShiftLeft,
    ShiftRight,
    Minimum,
    Maximum,
    Negate,
    Absolute,

    /// <summary>Any other function of one or two arguments. It is not done in line, but its term need not be built.</summary>
    Other,
}

internal static class SmallIntegers
{
    /// <summary>Stands for a result that the general evaluator must find. No cell can hold it.</summary>
    public const long Unknown = long.MinValue;

    public static Operation? Find(Cell functor) => (functor.Text, functor.Arity) switch
    {
        ("+", 2) => Operation.Add,
        ("-", 2) => Operation.Subtract,
        ("*", 2) => Operation.Multiply,
        ("/", 2) => Operation.Divide,
        ("//", 2) => Operation.Quotient,
        ("rem", 2) => Operation.Remainder,
        ("mod", 2) => Operation.Modulo,
        ("/\\", 2) => Operation.And,
        ("\\/", 2) => Operation.Or,
        ("<<", 2) => Operation.ShiftLeft,
        (">>", 2) => Operation.ShiftRight,
        ("min", 2) => Operation.Minimum,
        ("max", 2) => Operation.Maximum,
        ("-", 1) => Operation.Negate,
        ("abs", 1) => Operation.Absolute,
        _ => functor.Arity is 1 or 2 && Functions.Find(functor) is not null ? Operation.Other : null,
    };

    /// <summary>The operands have 61 bits. The result may need more, which the caller checks.</summary>
    public static long Compute(Operation operation, long a, long b) => operation switch
    {
        Operation.Evaluate => a,
        Operation.Add => a + b,
        Operation.Subtract => a - b,
        Operation.Multiply => Multiply(a, b),
        Operation.Divide when b != 0 && a % b == 0 => a / b,
        Operation.Quotient when b != 0 => a / b,
        Operation.Remainder when b != 0 => a % b,
        Operation.Modulo when b != 0 => Modulo(a, b),
        Operation.And => a & b,
        Operation.Or => a | b,
        Operation.ShiftLeft when b is >= 0 and < 64 && a << (int)b >> (int)b == a => a << (int)b,
        Operation.ShiftRight when b is >= 0 and < 64 => a >> (int)b,
        Operation.Minimum => Math.Min(a, b),
        Operation.Maximum => Math.Max(a, b),
        Operation.Negate => -a,
        Operation.Absolute => Math.Abs(a),
        _ => Unknown,
    };

    /// <summary>The remainder with the divisor's sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Modulo(long a, long b)
    {
        var rest = a % b;
        return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Multiply(long a, long b) => (int)a == a && (int)b == b ? a * b : MultiplyWide(a, b);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long MultiplyWide(long a, long b) => Math.BigMul(a, b, out var low) == low >> 63 ? low : Unknown;
}
