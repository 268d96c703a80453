namespace LogicNlp.Logic;

/// <summary>The functions of C's library that .NET lacks, to about 14 digits.</summary>
internal static class SpecialFunctions
{
    // The series is quick below this, and the continued fraction above.
    private const double SeriesLimit = 1.5;
    private const int FractionDepth = 200;

    // Stirling's series is exact to a float's precision from here on.
    private const int StirlingStart = 15;

    public static double Erf(double x) => Math.Abs(x) < SeriesLimit ? ErfBySeries(x) : Math.CopySign(1 - Erfc(Math.Abs(x)), x);

    public static double Erfc(double x)
    {
        if (x < SeriesLimit)
            return 1 - Erf(x);
        var fraction = x;
        for (var k = FractionDepth; k > 0; k--)
            fraction = x + (k / 2.0 / fraction);
        return Math.Exp(-x * x) / Math.Sqrt(Math.PI) / fraction;
    }

    /// <summary>The logarithm of the size of the gamma function.</summary>
    public static double LogGamma(double x)
    {
        if (x is 1 or 2)
            return 0;
        if (double.IsInfinity(x))
            return double.PositiveInfinity;
        if (x <= 0)
            return Math.Log(Math.PI / Math.Abs(double.SinPi(x))) - LogGamma(1 - x);
        var product = 1.0;
        for (; x < StirlingStart; x++)
            product *= x;
        var r = 1 / (x * x);
        var series = ((1.0 / 12) - (r * ((1.0 / 360) - (r * ((1.0 / 1260) - (r * ((1.0 / 1680) - (r / 1188)))))))) / x;
        return ((x - 0.5) * Math.Log(x)) - x + (Math.Log(Math.Tau) / 2) + series - Math.Log(product);
    }

    private static double ErfBySeries(double x)
    {
        var (sum, term) = (x, x);
        for (var n = 1; sum + term != sum; n++)
        {
            term *= 2 * x * x / ((2 * n) + 1);
            sum += term;
        }
        return 2 / Math.Sqrt(Math.PI) * Math.Exp(-x * x) * sum;
    }
}
