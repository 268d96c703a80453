using System.Globalization;
using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>
/// Integers to digits and back, in any radix up to 36. Halving keeps the time below quadratic, and the work interruptible.
/// </summary>
internal sealed class Numerals(int radix, Budget budget)
{
    private const string Digits = "0123456789abcdefghijklmnopqrstuvwxyz";

    // The framework is quick on this many decimal digits, and a long holds this many of any radix.
    private const int DecimalPiece = 1 << 14;
    private const int OtherPiece = 12;

    private readonly Dictionary<int, BigInteger> _powers = [];

    private int Piece => radix == 10 ? DecimalPiece : OtherPiece;

    public static string Write(BigInteger value, int radix, Allowance? allowance)
    {
        var length = (long)(value.GetBitLength() / Math.Log2(radix)) + 2;
        if (radix == 10 && length <= DecimalPiece)
            return value.ToString(CultureInfo.InvariantCulture);
        allowance?.Spend(2 * sizeof(char) * length);
        var digits = new char[length + 1];
        new Numerals(radix, allowance?.Budget ?? Budget.Unlimited).Fill(digits, BigInteger.Abs(value));
        var start = value.IsZero ? digits.Length - 1 : digits.AsSpan().IndexOfAnyExcept('0');
        if (value.Sign < 0)
            digits[--start] = '-';
        return new string(digits.AsSpan(start));
    }

    public static BigInteger Read(ReadOnlySpan<char> digits, int radix, Allowance? allowance) =>
        new Numerals(radix, allowance?.Budget ?? Budget.Unlimited).Read(digits);

    private BigInteger Read(ReadOnlySpan<char> digits)
    {
        if (digits.Length > Piece)
        {
            var low = LowDigits(digits.Length);
            return Scale(Read(digits[..^low]), low) + Read(digits[^low..]);
        }
        if (radix == 10)
            return BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        long value = 0;
        foreach (var digit in digits)
            value = (value * radix) + Characters.DigitValue(digit);
        return value;
    }

    /// <summary>Writes a natural number with zeros in front.</summary>
    private void Fill(Span<char> digits, BigInteger value)
    {
        if (digits.Length > Piece)
        {
            budget.Check();
            var low = LowDigits(digits.Length);
            var (upper, lower) = int.IsPow2(radix)
                ? LargeIntegers.Split(value, low * int.Log2(radix))
                : LargeIntegers.Divide(value, Power(low), budget);
            Fill(digits[..^low], upper);
            Fill(digits[^low..], lower);
        }
        else if (radix == 10)
        {
            value.ToString(CultureInfo.InvariantCulture).PadLeft(digits.Length, '0').CopyTo(digits);
        }
        else
        {
            var rest = (long)value;
            for (var i = digits.Length - 1; i >= 0; i--, rest /= radix)
                digits[i] = Digits[(int)(rest % radix)];
        }
    }

    /// <summary>The piece, doubled as often as fits, so that few powers are needed.</summary>
    private int LowDigits(int length) => Piece << int.Log2((length - 1) / Piece);

    private BigInteger Scale(BigInteger value, int digits)
    {
        budget.Check();
        return int.IsPow2(radix) ? value << (digits * int.Log2(radix)) : LargeIntegers.Multiply(value, Power(digits), budget);
    }

    private BigInteger Power(int digits)
    {
        if (!_powers.TryGetValue(digits, out var power))
        {
            _powers[digits] = power = digits == Piece
                ? BigInteger.Pow(radix, digits)
                : LargeIntegers.Multiply(Power(digits / 2), Power(digits / 2), budget);
        }
        return power;
    }
}
