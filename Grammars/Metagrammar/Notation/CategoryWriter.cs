using System.Text;

namespace LogicNlp.Grammars.Gde;

/// <summary>Writes the categories of one rule, with its variables numbered as they come.</summary>
internal sealed class CategoryWriter
{
    private readonly Dictionary<Variable, int> _uses = [];
    private readonly Dictionary<Variable, int> _numbers = [];
    private readonly FeatureSystem? _system;

    /// <param name="categories">All that will be written.</param>
    /// <param name="system">
    /// With it, the text is for people: it has aliases, and no feature that is simply open. Without, it is canonical.
    /// </param>
    public CategoryWriter(IEnumerable<Category> categories, FeatureSystem? system = null)
    {
        _system = system;
        foreach (var category in categories)
            category.CountVariables(_uses);
    }

    public static string Key(Category category) => new CategoryWriter([category]).Write(category);

    public static string Write(Rule rule, FeatureSystem? system = null)
    {
        var writer = new CategoryWriter(rule.Categories, system);
        return $"{writer.Write(rule.Mother)} --> {string.Join(rule.IsOrdered ? " " : ", ", rule.Daughters.Select(writer.Write))}.";
    }

    public string Write(Item daughter) => daughter.Repeats ? $"({Write(daughter.Category)})+" : Write(daughter.Category);

    public string Write(Category category) => Append(new StringBuilder(), category).ToString();

    private StringBuilder Append(StringBuilder text, Category category)
    {
        var alias = _system?.BestAlias(category);
        var specs = _system is null
            ? category.Specs.OrderBy(spec => spec.Feature, StringComparer.Ordinal).ToList()
            : [.. category.Specs.Where(IsShown).OrderBy(spec => _system.Order(spec.Feature))];
        text.Append(alias?.Name);
        if (alias is not null && specs.Count == 0)
            return text;
        text.Append('[');
        foreach (var (i, (feature, value)) in specs.Index())
        {
            text.Append(i > 0 ? ", " : "");
            if (value is Atom { Name: "+" or "-" or "~" } sign)
                text.Append(sign.Name).Append(feature);
            else if (Category.In(value) is { } inner)
                Append(text.Append(feature).Append(' '), inner);
            else
                text.Append(feature).Append(' ').Append(value is Variable variable ? NameOf(variable) : ((Atom)value).Name);
        }
        return text.Append(']');

        bool IsShown(Spec spec) => alias?.Category[spec.Feature] != spec.Value
            && (spec.Value is not Variable variable || _uses[variable] > 1 || _system!.IsClosed(spec.Feature));
    }

    private string NameOf(Variable variable)
    {
        if (_uses[variable] == 1)
            return "@";
        return $"@{(_numbers.TryGetValue(variable, out var number) ? number : _numbers[variable] = _numbers.Count + 1)}";
    }
}
