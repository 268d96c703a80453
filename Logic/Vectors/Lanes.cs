using System.Runtime.Intrinsics;

namespace LogicNlp.Logic;

/// <summary>The comparisons that the matching stage is made of, on as many lanes as one register has.</summary>
internal interface ILanes
{
    /// <summary>How many bytes one comparison covers.</summary>
    static abstract int Bytes { get; }

    /// <summary>How many symbols one comparison covers.</summary>
    static abstract int Symbols { get; }

    /// <summary>A bit for each of the first <see cref="Symbols"/> entries that is below the limit.</summary>
    static abstract ulong Below(ReadOnlySpan<int> entries, int limit);

    /// <summary>How many 16-bit symbols one comparison covers.</summary>
    static abstract int Shorts { get; }

    /// <summary>A bit for each of the first <see cref="Shorts"/> entries that is the symbol.</summary>
    static abstract ulong Equal(ref ushort entries, ushort symbol);

    /// <summary>Whether one of the first <see cref="Bytes"/> lanes has two different values, neither of them zero.</summary>
    static abstract bool Clash(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right);

    /// <summary>How many doubles one step covers.</summary>
    static abstract int Doubles { get; }

    /// <summary>Raises each of the first <see cref="Doubles"/> entries to the sum of two others, if that is greater.</summary>
    static abstract void RaiseToSum(ref double best, ref double left, ref double right);
}

internal readonly struct ScalarLanes : ILanes
{
    public static int Bytes => 1;

    public static int Symbols => 1;

    public static int Shorts => 1;

    public static ulong Equal(ref ushort entries, ushort symbol) => entries == symbol ? 1UL : 0;

    public static ulong Below(ReadOnlySpan<int> entries, int limit) => entries[0] < limit ? 1UL : 0;

    public static bool Clash(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => left[0] != right[0] && left[0] != 0 && right[0] != 0;

    public static int Doubles => 1;

    public static void RaiseToSum(ref double best, ref double left, ref double right) => best = double.MaxNative(best, left + right);
}

// In the vector forms, the minimum of two lanes and of their difference is zero exactly when they do not clash.

internal readonly struct Lanes128 : ILanes
{
    public static int Bytes => Vector128<byte>.Count;

    public static int Symbols => Vector128<int>.Count;

    public static int Shorts => Vector128<ushort>.Count;

    public static ulong Equal(ref ushort entries, ushort symbol) =>
        Vector128.Equals(Vector128.LoadUnsafe(ref entries), Vector128.Create(symbol)).ExtractMostSignificantBits();

    public static ulong Below(ReadOnlySpan<int> entries, int limit) =>
        Vector128.LessThan(Vector128.Create(entries), Vector128.Create(limit)).ExtractMostSignificantBits();

    public static bool Clash(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        var (a, b) = (Vector128.Create(left), Vector128.Create(right));
        return Vector128.Min(Vector128.Min(a, b), a ^ b) != Vector128<byte>.Zero;
    }

    public static int Doubles => Vector128<double>.Count;

    public static void RaiseToSum(ref double best, ref double left, ref double right) => Vector128
        .MaxNative(Vector128.LoadUnsafe(ref best), Vector128.LoadUnsafe(ref left) + Vector128.LoadUnsafe(ref right))
        .StoreUnsafe(ref best);
}

internal readonly struct Lanes256 : ILanes
{
    public static int Bytes => Vector256<byte>.Count;

    public static int Symbols => Vector256<int>.Count;

    public static int Shorts => Vector256<ushort>.Count;

    public static ulong Equal(ref ushort entries, ushort symbol) =>
        Vector256.Equals(Vector256.LoadUnsafe(ref entries), Vector256.Create(symbol)).ExtractMostSignificantBits();

    public static ulong Below(ReadOnlySpan<int> entries, int limit) =>
        Vector256.LessThan(Vector256.Create(entries), Vector256.Create(limit)).ExtractMostSignificantBits();

    public static bool Clash(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        var (a, b) = (Vector256.Create(left), Vector256.Create(right));
        return Vector256.Min(Vector256.Min(a, b), a ^ b) != Vector256<byte>.Zero;
    }

    public static int Doubles => Vector256<double>.Count;

    public static void RaiseToSum(ref double best, ref double left, ref double right) => Vector256
        .MaxNative(Vector256.LoadUnsafe(ref best), Vector256.LoadUnsafe(ref left) + Vector256.LoadUnsafe(ref right))
        .StoreUnsafe(ref best);
}

internal readonly struct Lanes512 : ILanes
{
    public static int Bytes => Vector512<byte>.Count;

    public static int Symbols => Vector512<int>.Count;

    public static int Shorts => Vector512<ushort>.Count;

    public static ulong Equal(ref ushort entries, ushort symbol) =>
        Vector512.Equals(Vector512.LoadUnsafe(ref entries), Vector512.Create(symbol)).ExtractMostSignificantBits();

    public static ulong Below(ReadOnlySpan<int> entries, int limit) =>
        Vector512.LessThan(Vector512.Create(entries), Vector512.Create(limit)).ExtractMostSignificantBits();

    public static bool Clash(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        var (a, b) = (Vector512.Create(left), Vector512.Create(right));
        return Vector512.Min(Vector512.Min(a, b), a ^ b) != Vector512<byte>.Zero;
    }

    public static int Doubles => Vector512<double>.Count;

    public static void RaiseToSum(ref double best, ref double left, ref double right) => Vector512
        .MaxNative(Vector512.LoadUnsafe(ref best), Vector512.LoadUnsafe(ref left) + Vector512.LoadUnsafe(ref right))
        .StoreUnsafe(ref best);
}
