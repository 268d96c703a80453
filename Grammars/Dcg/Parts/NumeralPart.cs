using System.Globalization;
using System.Numerics;

namespace LogicNlp.Grammars;

/// <summary>A number, as the term that a <typeparamref name="T"/> becomes.</summary>
internal sealed class NumeralPart<T>(bool isSigned) : Part
    where T : INumber<T>
{
    // Every floating type holds these exactly.
    private const long SmallWhole = 1 << 11;

    private static readonly bool IsWhole = T.IsZero(T.One / (T.One + T.One));
    private static readonly bool IsFloat = !IsWhole && typeof(T) != typeof(decimal);

    protected override string Label => IsWhole ? "a whole number" : Wish.Number;

    protected override IEnumerable<Term> Samples => ((int[])[0, 1, 7, 42]).Select(number => TermOf(T.CreateSaturating(number)));

    protected override PartMatch? Match(Machine m, in InputPlace place)
    {
        var (input, index, item) = place;
        if (item.IsInteger && !input.IsOfCharacters && item.IntegerValue >= 0 && Small(m, item) is { } small)
            return new PartMatch(index + 1, small);
        var text = place.Text;
        var sign = isSigned && text is ['-', ..] ? 1 : 0;
        var digits = IsWhole ? DigitCount(text[sign..]) : Literals.NumberLength(text[sign..]);
        if (digits > 0 && place.After(sign + digits) is { } end)
            return Parse(m, text[..(sign + digits)], end);

        // A token of another shape, such as 1,000 or one of the user's own.
        if (input.IsOfCharacters || index >= input.Length || (item != Cell.None && !m.IsNumber(item)))
            return null;
        var other = input.ItemAt(index);
        var isNumber = other is IntegerTerm or FloatTerm or RationalTerm;
        return isNumber ? Parse(m, Literals.Spell(other), index + 1) : null;
    }

    protected override Term[]? Write(Machine m, Term value) => value is IntegerTerm or FloatTerm or RationalTerm ? [value] : null;

    private static int DigitCount(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    private static Term TermOf(T number) => Exactly(ToTerm.Convert(number));

    private static Term Exactly(Term number) => number is FloatTerm real ? Decimals.Lossless(real) : number;

    private static Cell? Small(Machine m, Cell integer)
    {
        var number = T.CreateSaturating(integer.IntegerValue);
        if (typeof(T) == typeof(double))
            return m.NewFloat(double.CreateChecked(number));
        if (IsFloat)
            return integer.IntegerValue <= SmallWhole ? m.NewFloat(integer.IntegerValue) : null;
        return long.CreateSaturating(number) == integer.IntegerValue ? integer : null;
    }

    private PartMatch? Parse(Machine m, ReadOnlySpan<char> numeral, int end)
    {
        var styles = IsWhole ? NumberStyles.AllowLeadingSign : NumberStyles.Float;
        if ((!isSigned && numeral[0] == '-') || !T.TryParse(numeral, styles, CultureInfo.InvariantCulture, out var number)
            || !T.IsFinite(number))
            return null;
        if (typeof(T) == typeof(double))
            return new PartMatch(end, m.NewFloat(double.CreateChecked(number)));
        return new PartMatch(end, m.Load(m.HostValues.Admit(TermOf(number))));
    }
}
