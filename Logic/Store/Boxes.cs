using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>The layout of floats, large integers, fractions and strings: a header, then the data padded with zeros.</summary>
internal static class Boxes
{
    public const int SmallFractionBytes = sizeof(int) + (2 * sizeof(long));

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
            RationalTerm => BoxKind.Fraction,
            _ => BoxKind.String,
        };
        return term switch
        {
            FloatTerm number => BitConverter.GetBytes(number.Bits),
            IntegerTerm integer => integer.Value.ToByteArray(),
            RationalTerm(var numerator, var denominator) => Encode(numerator, denominator),
            _ => MemoryMarshal.AsBytes(((StringTerm)term).Value.AsSpan()),
        };
    }

    public static Term Decode(ReadOnlySpan<Cell> box) => box[0].BoxKind switch
    {
        BoxKind.Float => new FloatTerm(Float(box)),
        BoxKind.BigInteger => new IntegerTerm(BigInteger(box)),
        BoxKind.Fraction => Fraction(box).ToTerm(),
        _ => new StringTerm(Text(box).ToString()),
    };

    /// <summary>The length of the numerator, and then the two integers.</summary>
    public static byte[] Encode(BigInteger numerator, BigInteger denominator) =>
        [.. BitConverter.GetBytes(numerator.GetByteCount()), .. numerator.ToByteArray(), .. denominator.ToByteArray()];

    /// <summary>The same bytes, in a buffer of <see cref="SmallFractionBytes"/>.</summary>
    public static ReadOnlySpan<byte> Encode(long numerator, long denominator, Span<byte> buffer)
    {
        var length = BytesOf(numerator);
        BinaryPrimitives.WriteInt32LittleEndian(buffer, length);
        BinaryPrimitives.WriteInt64LittleEndian(buffer[sizeof(int)..], numerator);
        BinaryPrimitives.WriteInt64LittleEndian(buffer[(sizeof(int) + length)..], denominator);
        return buffer[..(sizeof(int) + length + BytesOf(denominator))];

        static int BytesOf(long value) => ((64 - (int)long.LeadingZeroCount(value < 0 ? ~value : value)) / 8) + 1;
    }

    /// <summary>Gives null unless both parts are shorter than a word.</summary>
    public static (long Numerator, long Denominator)? SmallFraction(ReadOnlySpan<Cell> box)
    {
        var length = BitConverter.ToInt32(Data(box));
        var parts = Data(box)[sizeof(int)..];
        return Math.Max(length, parts.Length - length) < sizeof(long) ? (Read(parts[..length]), Read(parts[length..])) : null;

        static long Read(ReadOnlySpan<byte> bytes)
        {
            long value = (sbyte)bytes[^1];
            for (var i = bytes.Length - 2; i >= 0; i--)
                value = (value << 8) | bytes[i];
            return value;
        }
    }

    public static Number Fraction(ReadOnlySpan<Cell> box)
    {
        var length = BitConverter.ToInt32(Data(box));
        var parts = Data(box)[sizeof(int)..];
        return Number.InLowestTerms(new BigInteger(parts[..length]), new BigInteger(parts[length..]));
    }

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
