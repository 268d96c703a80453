using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

internal partial class Store
{
    public bool IsNumber(Cell term) => term.IsInteger || (term.IsBox && !IsBoxed(term, BoxKind.String));

    public bool IsAnyInteger(Cell term) => term.IsInteger || IsBoxed(term, BoxKind.BigInteger);

    /// <summary>The value of a cell that <see cref="IsNumber"/>.</summary>
    public Number NumberOf(Cell number)
    {
        if (number.IsInteger)
            return number.IntegerValue;
        if (IsBoxed(number, BoxKind.Float))
            return Number.Float(Boxes.Float(Box(number)));
        return IsBoxed(number, BoxKind.Fraction) ? Boxes.Fraction(Box(number)) : Boxes.BigInteger(Box(number));
    }

    public Cell NewNumber(Number number)
    {
        if (number.IsSmall && Cell.FitsInteger(number.Small))
            return Cell.Integer(number.Small);
        if (number.Time is not null)
            return Load(number.ToTerm());
        if (number.IsFraction)
            return NewBox(BoxKind.Fraction, Boxes.Encode(number.Numerator, number.Denominator));
        return number.IsFloat ? NewFloat(number.ToDouble()) : NewBox(BoxKind.BigInteger, number.Big.ToByteArray());
    }

    /// <summary>The value of a float, or of an integer that a float holds exactly; and NaN for any other term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RealOf(Cell term)
    {
        if (term.IsInteger)
            return Math.Abs(term.IntegerValue) <= 1L << 53 ? term.IntegerValue : double.NaN;
        if (IsBoxed(term, BoxKind.Float))
            return BitConverter.Int64BitsToDouble((long)At(term.Offset + Cells.Size));
        return double.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell NewFloat(double value)
    {
        var offset = Allocate(2);
        At(offset) = Cell.Header(BoxKind.Float, sizeof(double));
        At(offset + Cells.Size) = (Cell)BitConverter.DoubleToInt64Bits(double.IsNaN(value) ? double.NaN : value);
        return Cell.Pointer(Tag.Box, offset);
    }
}
