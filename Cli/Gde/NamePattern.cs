using System.IO.Enumeration;

namespace LogicNlp.Cli;

/// <summary>
/// Picks by name, in any case, with <c>*</c> for any letters. <c>VP*(PASS,SAI)</c> picks what those metarules
/// and no others made of the rules <c>VP*</c>.
/// </summary>
internal sealed class NamePattern
{
    private readonly string _text;
    private readonly string _source;
    private readonly string[] _metarules;

    public NamePattern(string text)
    {
        _text = text == "" ? "*" : text;
        var parts = _text.Split(['(', ',', ')'], StringSplitOptions.TrimEntries);
        _source = HasMetarules ? parts[0] : _text;
        _metarules = HasMetarules ? Array.FindAll(parts[1..], part => part != "") : [];
    }

    public bool HasMetarules => _text.Contains('(', StringComparison.Ordinal);

    public bool Matches(Declaration declaration) =>
        Matches(_text, declaration.Name == "" ? declaration.Text : declaration.Name) || declaration.Names.Any(name => Matches(_text, name));

    public bool Matches(ObjectRule rule) => rule.Name.Equals(_text, StringComparison.OrdinalIgnoreCase) || (HasMetarules
        ? Matches(_source, rule.Source) && (rule.Metarules.Count == 0) == (_metarules.Length == 0)
            && rule.Metarules.All(name => Array.Exists(_metarules, pattern => Matches(pattern, name)))
        : Matches(_text, rule.Source) || Matches(_text, rule.Name));

    public bool Matches(string word) => Matches(_text, word);

    private static bool Matches(string pattern, string name) => FileSystemName.MatchesSimpleExpression(pattern, name);
}
