using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LogicNlp.Grammars;

/// <summary>The loops that test one segment against many rules. There is one for each vector width, and a scalar version.</summary>
internal abstract class VectorStage
{
    public const int Refused = -1;

    /// <summary>The length of a category's signature: a byte for each of its features, zero where it is open.</summary>
    public const int SignatureBytes = 64;

    /// <summary>How many spare entries must follow a column, since the last comparison reads a whole register.</summary>
    public const int Padding = 16;

    /// <summary>Likewise for a column of 16-bit symbols.</summary>
    public const int ShortPadding = 32;

    /// <summary>Likewise for a row of scores.</summary>
    public const int ScorePadding = 8;

    /// <summary>The widest that the processor has.</summary>
    public static VectorStage Best => field ??= OfWidth(WidestBits());

    /// <summary>The stage for 128, 256 or 512 bits; for any other number, the scalar version.</summary>
    public static VectorStage OfWidth(int bits) => bits switch
    {
        512 => new Stage<Lanes512>(),
        256 => new Stage<Lanes256>(),
        128 => new Stage<Lanes128>(),
        _ => new Stage<ScalarLanes>(),
    };

    /// <summary>In a range whose entries below the limit come first, the index of the first that is not.</summary>
    public abstract int Boundary(int[] column, int from, int to, int limit);

    /// <summary>
    /// Compares every entry of a range in which equal entries stand together. Gives where the symbol's run ends, and its length.
    /// </summary>
    public abstract (int End, int Count) Run(ushort[] column, int from, int to, ushort symbol);

    /// <summary>Copies the candidates, putting <see cref="Refused"/> for those whose signature clashes with the given one.</summary>
    /// <param name="signatures">All signatures, end to end, by number.</param>
    /// <param name="given">The number of the signature to test against.</param>
    /// <param name="candidates">Signature numbers. A negative one is passed over.</param>
    /// <param name="survivors">As long as the candidates.</param>
    public abstract void Sift(byte[] signatures, int given, ReadOnlySpan<int> candidates, Span<int> survivors);

    /// <summary>Raises so many scores to the sums of two other rows. The padding of the first is left with any values.</summary>
    public abstract void RaiseToSums(Span<double> best, ReadOnlySpan<double> left, ReadOnlySpan<double> right, int count);

    // Precompiled code may not know the processor, so these methods are left to the JIT, which optimises them at once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WidestBits()
    {
        if (Vector512.IsHardwareAccelerated)
            return 512;
        if (Vector256.IsHardwareAccelerated)
            return 256;
        return Vector128.IsHardwareAccelerated ? 128 : 0;
    }

    private sealed class Stage<T> : VectorStage
        where T : struct, ILanes
    {
        // Halving is quicker until the range is down to a few registers.
        private const int RegistersScanned = 4;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override int Boundary(int[] column, int from, int to, int limit)
        {
            while (to - from > RegistersScanned * T.Symbols)
            {
                var middle = (from + to) >>> 1;
                (from, to) = column[middle] < limit ? (middle + 1, to) : (from, middle);
            }
            for (; from < to; from += T.Symbols)
            {
                var below = BitOperations.TrailingZeroCount(~T.Below(column.AsSpan(from), limit));
                if (below < T.Symbols)
                    return Math.Min(from + below, to);
            }
            return to;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override (int End, int Count) Run(ushort[] column, int from, int to, ushort symbol)
        {
            // The bounds are checked once, for all the registers that will be read.
            ref var first = ref MemoryMarshal.GetReference(column.AsSpan(0, to + T.Shorts));
            ArgumentOutOfRangeException.ThrowIfNegative(from);
            var (end, count) = (from, 0);
            for (var at = from; at < to; at += T.Shorts)
            {
                var equal = T.Equal(ref Unsafe.Add(ref first, at), symbol);
                if (equal == 0)
                    continue;

                // The last vector reaches past the range.
                equal &= (1UL << Math.Min(to - at, T.Shorts)) - 1;
                if (equal == 0)
                    continue;
                count += BitOperations.PopCount(equal);
                end = at + BitOperations.Log2(equal) + 1;
            }
            return (end, count);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void RaiseToSums(Span<double> best, ReadOnlySpan<double> left, ReadOnlySpan<double> right, int count)
        {
            var read = count + T.Doubles - 1;
            ref var to = ref MemoryMarshal.GetReference(best[..read]);
            ref var a = ref MemoryMarshal.GetReference(left[..read]);
            ref var b = ref MemoryMarshal.GetReference(right[..read]);
            for (var i = 0; i < count; i += T.Doubles)
                T.RaiseToSum(ref Unsafe.Add(ref to, i), ref Unsafe.Add(ref a, i), ref Unsafe.Add(ref b, i));
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Sift(byte[] signatures, int given, ReadOnlySpan<int> candidates, Span<int> survivors)
        {
            var left = signatures.AsSpan(given * SignatureBytes, SignatureBytes);
            for (var i = 0; i < candidates.Length; i++)
            {
                var candidate = candidates[i];
                for (var lane = 0; candidate >= 0 && lane < SignatureBytes; lane += T.Bytes)
                {
                    if (T.Clash(left[lane..], signatures.AsSpan((candidate * SignatureBytes) + lane)))
                        candidate = Refused;
                }
                survivors[i] = candidate;
            }
        }
    }
}
