using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace LogicNlp.Grammars;

// The parts that read values from the text. They work on words and on characters, and write their value when the rule runs backwards.
public partial class DcgBody
{
    /// <summary>Any white space in a grammar over characters, and nothing in one over words.</summary>
    public static DcgBody Blanks { get; } = Of(new BlankPart(), Atoms.Nil);

    /// <summary>A number that fits the type, such as 7, 2.50 or 1e-3.</summary>
    /// <param name="value">The number.</param>
    /// <param name="isSigned">Whether a minus sign directly before the digits belongs to it.</param>
    public static DcgBody Numeral<T>(Term<T> value, bool isSigned = true)
        where T : INumber<T> => Of(new NumeralPart<T>(isSigned), value.Untyped);

    /// <summary>A string in single or double quotes, with JSON's escapes.</summary>
    public static DcgBody Quoted(Term<string> value) => Of(QuotedPart.Instance, value.Untyped);

    /// <summary>A date such as 2026-12-24.</summary>
    public static DcgBody IsoDate(Term<DateOnly> value) => Of(DatePart.Instance, value.Untyped);

    /// <summary>A name of letters, digits and underscores, as it was typed.</summary>
    /// <param name="name">The name.</param>
    /// <param name="allowsKeywords">Whether it may be a word that the rules name.</param>
    public static DcgBody Identifier(Term<string> name, bool allowsKeywords = false) =>
        Of(new IdentifierPart(allowsKeywords), name.Untyped);

    /// <summary>All that is left of the text, as it was typed, but for the space around it. It cannot be empty.</summary>
    public static DcgBody RestOfInput(Term<string> text) => Of(RestPart.Instance, text.Untyped);

    /// <summary>The text that a regular expression matches from here on, as it was typed. It may be empty.</summary>
    /// <param name="text">That text.</param>
    /// <param name="pattern">The expression. Only its first match is tried.</param>
    /// <exception cref="ArgumentException">The pattern is no regular expression.</exception>
    public static DcgBody Matching(Term<string> text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        Of(new PatternPart(pattern), text.Untyped);

    /// <summary>Reads nothing, and unifies a variable with a constant, such as the default for a part that is left out.</summary>
    public static DcgBody Let<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(Term<T> variable, T? value) =>
        Goal(Goals.Unify(variable.Untyped, Term.From(value)));

    /// <summary>One of a collection, by its name in any letter case. A name may have several words, and the longest comes first.</summary>
    /// <param name="item">The one that is named.</param>
    /// <param name="items">It is enumerated afresh whenever the part is tried, so it may be a query over objects that change.</param>
    /// <param name="name">Gives an item's name.</param>
    public static DcgBody OneOf<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(
        Term<T> item, IEnumerable<T> items, Func<T, string> name) =>
        OneOf(item, items, each => [name(each)]);

    /// <summary>Likewise, where an item has several names. The first is the one that is written.</summary>
    public static DcgBody OneOf<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(
        Term<T> item, IEnumerable<T> items, Func<T, IEnumerable<string>> names) => Of(new NamePart<T>(items, names), item.Untyped);

    /// <summary>The parts. Where they cannot start, an error shows this label, such as "a condition", in place of their words.</summary>
    public static DcgBody Labelled(string label, params IEnumerable<DcgBody> parts) =>
        new(RuleExpansion.Labelled[new StringTerm(label), Sequence(parts).Term]);

    /// <summary>The parts, and what they cover of the text.</summary>
    public static DcgBody Spanned(Term<InputSpan> span, params IEnumerable<DcgBody> parts) =>
        new(RuleExpansion.Spanned[span.Untyped, Sequence(parts).Term]);

    private static DcgBody Of(Part part, Term value) => new(new Compound(Part.GoalName, part.Term, value));
}
