using System.Globalization;
using System.Numerics;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>Numbers as the directives of <c>format/2</c> print them, which for floats is as C's printf does.</summary>
internal static class NumberFormats
{
    /// <summary>The integer with a point before its last digits, and a separator between groups of digits.</summary>
    public static string Fixed(BigInteger value, int places, string separator, Allowance allowance, int group = 3)
    {
        var digits = Numerals.Write(BigInteger.Abs(value), 10, allowance).PadLeft(places + 1, '0');
        var whole = digits.Length - places;
        var text = new StringBuilder(value.Sign < 0 ? "-" : "");
        for (var i = 0; i < whole; i++)
            text.Append(i > 0 && (whole - i) % group == 0 ? separator : "").Append(digits[i]);
        return text.Append(places > 0 ? "." : "").Append(digits.AsSpan(whole)).ToString();
    }

    public static string Radix(BigInteger value, int radix, bool upperCase, Allowance allowance)
    {
        var digits = Numerals.Write(value, radix, allowance);
        return upperCase ? digits.ToUpperInvariant() : digits;
    }

    public static string Real(Number number, char style, int places, Allowance allowance)
    {
        if (style == 'f' && !number.IsFloat)
        {
            var scaled = Operations.Multiply(number, BigInteger.Pow(10, places), allowance.Budget);
            return Fixed(Operations.Round(scaled, MidpointRounding.AwayFromZero, allowance.Budget).Big, places, "", allowance);
        }
        var value = number.ToDouble();
        if (!double.IsFinite(value))
        {
            if (double.IsNaN(value))
                return "nan";
            return value > 0 ? "inf" : "-inf";
        }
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
