using System.Text;

namespace LogicNlp.Grammars;

internal enum FeatureStyle
{
    /// <summary>As NLTK prints, with no quotes or angle brackets inside tuples and sets.</summary>
    Display,

    /// <summary>So that it can be read again, here and by NLTK.</summary>
    Source,

    /// <summary>The same for all structures that differ only in the names of variables.</summary>
    Canonical,
}

/// <summary>Writes a value in NLTK's notation, such as <c>NP[AGR=(1)[NUM='sg'], HEAD-&gt;(1), +WH]/PP[]</c>.</summary>
internal sealed class FeatureWriter(FeatureStyle style)
{
    private readonly Dictionary<FeatureValue, int> _marks = [];
    private readonly Dictionary<string, string> _variables = [];

    /// <summary>Other names for some variables.</summary>
    public IReadOnlyDictionary<string, string>? Renaming { get; init; }

    public static string Write(FeatureValue value, FeatureStyle style = FeatureStyle.Display) => new FeatureWriter(style).Text(value);

    /// <summary>Whether Python's <c>\w</c>, by which NLTK reads a category's name, takes it. That has no combining marks.</summary>
    public static bool IsNltkName(string name) =>
        name.EnumerateRunes().All(rune => rune.Value is '_' or '-' || Rune.IsLetter(rune) || Rune.IsNumber(rune));

    /// <summary>The mark of a shared structure, and whether this is its first showing.</summary>
    public (string Mark, bool IsFirst) Mark(FeatureValue value)
    {
        var isFirst = !value.IsShared || _marks.TryAdd(value, _marks.Count + 1);
        return (value.IsShared ? $"({_marks[value]})" : "", isFirst);
    }

    public string Text(FeatureValue root, bool isBare = false)
    {
        var text = new StringBuilder();
        var pending = new Stack<Piece>([new Piece("", root, isBare)]);
        while (pending.TryPop(out var piece))
        {
            if (piece.Value is null)
            {
                text.Append(piece.Lead);
                continue;
            }
            var (mark, isFirst) = Mark(piece.Value);
            text.Append(isFirst ? piece.Lead : piece.Lead.TrimEnd('=') + "->").Append(mark);
            foreach (var next in isFirst ? Pieces(piece.Value, piece.IsBare && style == FeatureStyle.Display).AsEnumerable().Reverse() : [])
                pending.Push(next);
        }
        return text.ToString();
    }

    private bool CanStandBeforeBracket(string name) =>
        name.All(NltkReader.IsTypeCharacter) && (style != FeatureStyle.Source || IsNltkName(name));

    private List<Piece> Pieces(FeatureValue value, bool isBare) => value switch
    {
        FeatureConstant constant => [constant.IsString && !isBare ? Quote(constant.Text) : constant.Text],
        FeatureVariable variable => [Rename(variable.Name)],
        FeatureFormula formula => [isBare ? Text(formula) : $"<{Text(formula)}>"],
        FeatureSequence sequence => Pieces(sequence),
        _ => Pieces((FeatureList)value),
    };

    private List<Piece> Pieces(FeatureList list)
    {
        var features = list.Named.ToList();
        var type = list[FeatureName.Type.Text];
        var prefix = type switch
        {
            FeatureVariable variable => Rename(variable.Name),
            FeatureConstant { Text: [_, ..] name } when CanStandBeforeBracket(name) => name,
            _ => "",
        };
        if (type is not null && prefix == "")
            features.Insert(0, new Feature(FeatureName.Type, type));

        // After a slash there is no way to write a mark.
        var slash = list[FeatureName.Slash.Text];
        var isSuffix = slash is { IsShared: false } and (FeatureList or FeatureVariable);
        if (slash is not null && !isSuffix)
            features.Insert(0, new Feature(FeatureName.Slash, slash));
        return [prefix + "[", .. Between(", ", features.Select(Show)), "]", .. isSuffix ? [new Piece("/", slash)] : Array.Empty<Piece>()];

        static Piece Show(Feature feature)
        {
            if (feature.Value is not FeatureConstant { IsString: false, Text: "True" or "False" } truth)
                return new Piece(feature.Name.Text + "=", feature.Value);
            return (truth.Text == "True" ? "+" : "-") + feature.Name.Text;
        }
    }

    private List<Piece> Pieces(FeatureSequence sequence)
    {
        var items = sequence.Items.Select(item => new Piece(
            "",
            item,
            IsBare: sequence.Kind != FeatureSequence.List || item is FeatureFormula));
        if (
            sequence.Kind is FeatureSequence.Set or FeatureSequence.Union
            && sequence.Items.All(item => item is FeatureConstant or FeatureFormula or FeatureVariable))
            items = items.OrderBy(item => Text(item.Value!, isBare: true), StringComparer.Ordinal);
        return sequence.Kind switch
        {
            FeatureSequence.List => ["[", .. Between(", ", items), "]"],
            FeatureSequence.Compound => [items.First(), "(", .. Between(", ", items.Skip(1)), ")"],
            FeatureSequence.Tuple => ["(", .. Between(", ", items), ")"],
            FeatureSequence.Concatenation => ["(", .. Between("+", items), ")"],
            FeatureSequence.Union => ["{", .. Between("+", items), "}"],
            _ => [sequence.Items.Length == 0 ? "{/" : "{", .. Between(", ", items), "}"],
        };
    }

    private static IEnumerable<Piece> Between(string separator, IEnumerable<Piece> pieces) =>
        pieces.SelectMany(piece => new[] { separator, piece }).Skip(1);

    private string Quote(string text)
    {
        var quote = text.Contains('\'', StringComparison.Ordinal) && !text.Contains('"', StringComparison.Ordinal) ? '"' : '\'';
        var quoted = Quote(text, quote, escapesUnstable: false);
        return style == FeatureStyle.Source && !FormC.Holds(quoted) ? Quote(text, quote, escapesUnstable: true) : quoted;
    }

    private static string Quote(string text, char quote, bool escapesUnstable) =>
        quote + string.Concat(CodePoints.Each(text).Select(code => code switch
    {
        _ when code == quote || code == '\\' => $"\\{(char)code}",
        < ' ' or (>= 0x7F and < 0xA0) => $"\\x{code:x2}",
        _ when escapesUnstable && FormC.IsUnstable(code) => $"\\U{code:x8}",
        _ => CodePoints.ToText(code),
    })) + quote;

    private string Text(FeatureFormula formula)
    {
        if (style != FeatureStyle.Canonical && Array.TrueForAll(formula.Holes, hole => Rename(hole.Name) == hole.Name))
            return formula.Formula.ToString();
        return FormulaWriter.Write(
            Lambda.Map(formula.Formula.Nameless, (leaf, _) => leaf is Atom { Name: ['?' or '@', ..] name } ? Rename(name) : leaf));
    }

    private string Rename(string variable)
    {
        if (style != FeatureStyle.Canonical)
            return Renaming?.GetValueOrDefault(variable) ?? variable;
        return _variables.TryGetValue(variable, out var name) ? name : _variables[variable] = $"?{_variables.Count}";
    }

    /// <summary>Text, and perhaps a value after it.</summary>
    private sealed record Piece(string Lead, FeatureValue? Value, bool IsBare = false)
    {
        public static implicit operator Piece(string text) => new(text, null);
    }
}
