using System.Globalization;
using System.Numerics;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>Numbers as the directives of <c>format/2</c> print them, which for floats is as C's printf does.</summary>
internal static class NumberFormats
{
    /// <summary>The integer with a point before its last digits, and a separator between thousands.</summary>
    public static string Fixed(BigInteger value, int places, string separator)
    {
        var digits = BigInteger.Abs(value).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        var whole = digits.Length - places;
        var text = new StringBuilder(value.Sign < 0 ? "-" : "");
        for (var i = 0; i < digits.Length; i++)
            text.Append(i == whole ? "." : i > 0 && i < whole && (whole - i) % 3 == 0 ? separator : "").Append(digits[i]);
        return text.ToString();
    }

    public static string Radix(BigInteger value, int radix, bool upperCase)
    {
        var digits = new Stack<char>();
        for (var rest = BigInteger.Abs(value); !rest.IsZero || digits.Count == 0; rest /= radix)
            digits.Push(
                (int)(rest % radix) is var digit && digit < 10 ? (char)('0' + digit) : (char)((upperCase ? 'A' : 'a') + digit - 10));
        return (value.Sign < 0 ? "-" : "") + string.Concat(digits);
    }

    public static string Real(Number number, char style, int places)
    {
        if (style == 'f' && !number.IsFloat)
            return Fixed(number.Big * BigInteger.Pow(10, places), places, "");
        var value = number.ToDouble();
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        if (style != 'g')
            return style == 'f' ? value.ToString($"F{places}", CultureInfo.InvariantCulture) : Scientific(value, places, out _);
        var significant = Math.Max(places, 1);
        var text = Scientific(value, significant - 1, out var exponent);
        if (exponent >= -4 && exponent < significant)
            text = value.ToString($"F{significant - 1 - exponent}", CultureInfo.InvariantCulture);
        var parts = text.Split('e');
        parts[0] = parts[0].Contains('.', StringComparison.Ordinal) ? parts[0].TrimEnd('0').TrimEnd('.') : parts[0];
        return string.Join('e', parts);
    }

    private static string Scientific(double value, int places, out int exponent)
    {
        var parts = value.ToString($"e{places}", CultureInfo.InvariantCulture).Split('e');
        exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        return $"{parts[0]}e{exponent.ToString("+00;-00", CultureInfo.InvariantCulture)}";
    }
}
