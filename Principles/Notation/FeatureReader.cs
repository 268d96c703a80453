using System.Collections.Immutable;

namespace LogicNlp.Principles;

/// <summary>Knows the features of a file, and reads their values: <c>sg</c>, <c>+human</c>, <c>?human</c> or <c>(takes base)</c>.</summary>
internal sealed class FeatureReader
{
    private readonly OrderedDictionary<string, string[]> _values = F.Universal();

    public IEnumerable<string> Names => _values.Keys;

    public void Define(Written form)
    {
        if (form.Items("") is not [_, var name, .. var values])
            throw form.Error("expected (DEF-FEATURE NAME VALUE...)");
        var key = name.Name("the name of a feature");
        var given = values.Length == 0 ? [F.Yes, F.No] : values.Select(value => value.Name("a value"));
        _values[key] = [.. _values.GetValueOrDefault(key, []).Union(given)];
    }

    public string Flag(Written name) => name.OneOf(_values.Where(each => each.Value.Contains(F.Yes)).Select(each => each.Key));

    public ImmutableDictionary<string, string> Read(IEnumerable<Written> items) =>
        ImmutableDictionary<string, string>.Empty.SetItems(items.Select(Read));

    private KeyValuePair<string, string> Read(Written item)
    {
        if (item.IsList)
        {
            return item.Items("") is [var name, var value] && name.OneOf(_values.Keys) is var feature
                ? new(feature, value.OneOf(_values[feature]))
                : throw item.Error("expected (FEATURE VALUE)");
        }
        var text = item.Name("a feature");
        if (
            text is [var sign and ('+' or '-' or '?'), .. var flag]
            && _values.GetValueOrDefault(flag) is { } values
            && (sign == '?' || values.Contains(F.Yes)))
            return new(flag, $"{sign}");

        // A value that two features have is the first one's.
        if (_values.FirstOrDefault(each => text is not (F.Yes or F.No) && each.Value.Contains(text)).Key is { } owner)
            return new(owner, text);
        throw item.Error($"no feature has the value {text}" + Suggestions.Hint(
            text, _values.SelectMany(each => each.Value.Contains(F.Yes) ? [$"+{each.Key}", $"-{each.Key}"] : each.Value)));
    }
}
