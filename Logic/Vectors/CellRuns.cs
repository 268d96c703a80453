using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LogicNlp.Logic;

/// <summary>Copies runs of cells, adding an offset to those that point into the run. 128 bits need no JIT in precompiled code.</summary>
internal static unsafe class CellRuns
{
    private const long NotOnHeap = long.MinValue | (long)Tag.Atom;

    /// <summary>For a run that has no box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Relocate(Cell* from, Cell* to, nint length, long offset)
    {
        nint i = 0;
        for (; Vector128.IsHardwareAccelerated && i + 1 < length; i += 2)
            Relocated(Vector128.Load((long*)from + i), offset).Store((long*)to + i);
        for (; i < length; i++)
            to[i] = from[i].IsOnHeap ? from[i] + offset : from[i];
    }

    /// <summary>For any run. The data of a box is copied as it is.</summary>
    public static void RelocateWithBoxes(Cell* from, Cell* to, nint length, long offset)
    {
        var header = Vector128.Create((long)Tag.Header);
        for (nint i = 0; i < length; i++)
        {
            for (; Vector128.IsHardwareAccelerated && i + 2 < length; i += 2)
            {
                var cells = Vector128.Load((long*)from + i);
                if (Vector128.EqualsAny(cells & header, header))
                    break;
                Relocated(cells, offset).Store((long*)to + i);
            }
            var cell = from[i];
            to[i] = cell.IsOnHeap ? cell + offset : cell;
            if (cell.Tag != Tag.Header)
                continue;
            new ReadOnlySpan<Cell>(from + i + 1, cell.Followers).CopyTo(new Span<Cell>(to + i + 1, cell.Followers));
            i += cell.Followers;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<long> Relocated(Vector128<long> cells, long offset) =>
        cells + (Vector128.Equals(cells & Vector128.Create(NotOnHeap), Vector128<long>.Zero) & Vector128.Create(offset));
}
