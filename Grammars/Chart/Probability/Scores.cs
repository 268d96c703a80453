using System.Globalization;

namespace LogicNlp.Grammars;

/// <summary>A score is the natural logarithm of a probability.</summary>
internal static class Scores
{
    public const double Impossible = double.NegativeInfinity;

    // For a rule of probability 0, so that its trees are still found, and differences stay finite.
    private const double Lowest = -1e6;

    private const int MostRounds = 100_000;

    public static double Of(double probability) => Math.Max(Lowest, Math.Log(probability));

    /// <summary>The score of the sum of two probabilities.</summary>
    public static double Add(double a, double b)
    {
        var (low, high) = a < b ? (a, b) : (b, a);
        return low == Impossible ? high : high + Math.Log(1 + Math.Exp(low - high));
    }

    /// <summary>The score of a sentence, which is impossible if every tree has a rule of probability 0.</summary>
    public static double OfSentence(double total) => total < Lowest / 2 ? Impossible : total;

    /// <summary>A sum over a cycle of rules is taken round by round, until it changes no more.</summary>
    public static void RequireProgress(int round)
    {
        if (round > MostRounds)
            throw new LimitException(LimitKind.Size, "a cycle of rules is so likely that the probabilities have no sum");
    }

    /// <summary>Six digits of the probability, also where it is too small for a double.</summary>
    public static string Show(double probability, double score)
    {
        var exponent = score / Math.Log(10);
        return probability > 1e-300 || double.IsInfinity(exponent)
            ? probability.ToString("g6", CultureInfo.InvariantCulture)
            : string.Create(CultureInfo.InvariantCulture, $"{Math.Pow(10, exponent - Math.Floor(exponent)):g6}e{Math.Floor(exponent)}");
    }
}
