using System.Globalization;
using System.Numerics;

namespace LogicNlp.Phrasal;

/// <summary>What the values of slots, variables and nodes are taken for.</summary>
internal static class Values
{
    public const string NumberClass = "number", WordClass = "word";

    public static Atom Nil { get; } = "nil";

    extension(Term? value)
    {
        public Frame? AsFrame => (value as ObjectTerm)?.Value as Frame;

        public bool IsEmpty => value is null or Variable or Atom { Name: "nil" };

        public string? Class => value switch
        {
            Atom => WordClass,
            IntegerTerm or RationalTerm or FloatTerm => NumberClass,
            _ => value.AsFrame?.Class,
        };

        /// <summary>The value as a word of a sentence, if it can be one.</summary>
        public string? AsWord => value switch
        {
            Atom atom => atom.Name,
            StringTerm text => text.Value,
            IntegerTerm or RationalTerm or FloatTerm => value.ToString(),
            _ => null,
        };
    }

    /// <summary>
    /// The number, if it is one. With <paramref name="isExact"/>, 007 and 2.50 are none, since they would print otherwise.
    /// </summary>
    public static Term? NumberOf(string text, bool isExact = true)
    {
        const int longest = 1000;
        if (text is not [(>= '0' and <= '9') or '-' or '+', ..] || text.Length > longest)
            return null;
        if (BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole))
            return Exactly(new IntegerTerm(whole));
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var real) && double.IsFinite(real)
            ? Exactly(new FloatTerm(real))
            : null;

        Term? Exactly(Term number) => !isExact || number.ToString() == text ? number : null;
    }

    /// <summary>A value for a message.</summary>
    public static string Show(Term value) => Phrases.Excerpt(new FrameWriter().Write(value), 300);
}
