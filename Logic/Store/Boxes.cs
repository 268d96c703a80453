using System.Numerics;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>The layout of floats, large integers and strings: a header, then the data padded with zeros.</summary>
internal static class Boxes
{
    public static void Write(Span<Cell> box, BoxKind kind, ReadOnlySpan<byte> data)
    {
        box[^1] = Cell.None;
        box[0] = Cell.Header(kind, data.Length);
        data.CopyTo(MemoryMarshal.AsBytes(box[1..]));
    }

    public static int CellsFor(ReadOnlySpan<byte> data) => 1 + ((data.Length + Cells.Size - 1) / Cells.Size);

    public static ReadOnlySpan<byte> Encode(Term term, out BoxKind kind)
    {
        kind = term switch
        {
            FloatTerm => BoxKind.Float,
            IntegerTerm => BoxKind.BigInteger,
            _ => BoxKind.String,
        };
        return term switch
        {
            FloatTerm number => BitConverter.GetBytes(number.Bits),
            IntegerTerm integer => integer.Value.ToByteArray(),
            _ => MemoryMarshal.AsBytes(((StringTerm)term).Value.AsSpan()),
        };
    }

    public static Term Decode(ReadOnlySpan<Cell> box) => box[0].BoxKind switch
    {
        BoxKind.Float => new FloatTerm(Float(box)),
        BoxKind.BigInteger => new IntegerTerm(BigInteger(box)),
        _ => new StringTerm(Text(box).ToString()),
    };

    public static double Float(ReadOnlySpan<Cell> box) => BitConverter.Int64BitsToDouble((long)box[1]);

    public static BigInteger BigInteger(ReadOnlySpan<Cell> box) => new(Data(box));

    public static ReadOnlySpan<char> Text(ReadOnlySpan<Cell> box) => MemoryMarshal.Cast<byte, char>(Data(box));

    /// <summary>A key for clause indexing, equal for equal boxes and unlike that of any atom, integer or functor.</summary>
    public static Cell Key(ReadOnlySpan<Cell> box)
    {
        var hash = new HashCode();
        hash.AddBytes(Data(box));
        return Cell.Header(box[0].BoxKind, hash.ToHashCode() & int.MaxValue);
    }

    private static ReadOnlySpan<byte> Data(ReadOnlySpan<Cell> box) => MemoryMarshal.AsBytes(box[1..])[..box[0].ByteLength];
}
