using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>
/// Prolog text from an interpolated string. Each hole becomes a term, as by <see cref="Term.From"/>, and is never
/// read as text, so no value can change what the text means. Pass it directly: once it is stored in a string,
/// chosen by <c>?:</c> or joined to a plain string, C# has made it plain text.
/// </summary>
[InterpolatedStringHandler]
public readonly struct PrologText
{
    // A hole is read as a variable with this name and its number. The letter is one that no program will use.
    internal const string HolePrefix = "_\u01C2";

    private readonly StringBuilder _text;
    private readonly List<Term> _holes;

    /// <summary>For the compiler.</summary>
    public PrologText(int literalLength, int formattedCount)
    {
        _text = new StringBuilder(literalLength + (6 * formattedCount));
        _holes = new List<Term>(formattedCount);
    }

    /// <summary>
    /// The text of an interpolated string in F# or Visual Basic, which would otherwise be made plain text before any engine saw it.
    /// Formats and widths in its holes are ignored.
    /// </summary>
    public static PrologText From(FormattableString text)
    {
        var made = new PrologText(text.Format.Length, text.ArgumentCount);
        made._text.AppendFormat(CultureInfo.InvariantCulture, text.Format, [.. Enumerable.Range(0, text.ArgumentCount).Select(HoleName)]);
        made._holes.AddRange(text.GetArguments().Select(ToTerm.Convert));
        return made;
    }

    /// <summary>For the compiler.</summary>
    public void AppendLiteral(string text) => _text.Append(text);

    /// <summary>For the compiler.</summary>
    public void AppendFormatted<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(T value)
    {
        _text.Append(HoleName(_holes.Count));
        _holes.Add(Term.From(value));
    }

    internal SourceText ToSource(string name) => new(_text?.ToString() ?? "", name) { Holes = _holes };

    private static string HoleName(int number) => $" {HolePrefix}{number} ";
}

/// <summary>The holes of a text, while it is read.</summary>
internal static class Holes
{
    public static bool AreIn(string text) => text.Contains(PrologText.HolePrefix, StringComparison.Ordinal);

    /// <summary>The value, if the variable's name stands for a hole.</summary>
    public static Term? Find(IReadOnlyList<Term> values, string name) =>
        AreIn(name) && uint.TryParse(name.AsSpan(PrologText.HolePrefix.Length), out var number) && number < values.Count
            ? values[(int)number]
            : null;

    /// <summary>Shows the holes as they were written, in as many columns.</summary>
    public static string Shown(string text)
    {
        var parts = text.Split(PrologText.HolePrefix);
        return parts[0] + string.Concat(parts.Skip(1).Select(part => "{" + part.Insert(part.TakeWhile(char.IsAsciiDigit).Count(), "}")));
    }
}
