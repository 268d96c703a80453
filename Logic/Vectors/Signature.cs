using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LogicNlp.Logic;

/// <summary>A byte for each of several places in a term: a hash of the constant or functor there, or zero if anything could be.</summary>
[InlineArray(Lanes)]
internal struct Signature
{
    public const int Lanes = 64;

    private byte _first;

    /// <summary>
    /// The lane's value for a dereferenced constant or a functor. Equal boxes differ as cells, so all boxes have one value.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Of(Cell key) => key.IsBox ? byte.MaxValue : (byte)Math.Max(1, (ulong)key * 0x9E3779B97F4A7C15 >> 56);

    /// <summary>Whether one of the first lanes shows that the two terms cannot unify.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Clash(in Signature left, in Signature right, int lanes) =>
        Vector128.IsHardwareAccelerated ? Clash<Lanes128>(left, right, lanes) : Clash<ScalarLanes>(left, right, lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Clash<T>(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right, int lanes)
        where T : struct, ILanes
    {
        for (var i = 0; i < lanes; i += T.Bytes)
        {
            if (T.Clash(left.Slice(i, T.Bytes), right.Slice(i, T.Bytes)))
                return true;
        }
        return false;
    }
}
