using Features = System.Collections.Immutable.ImmutableDictionary<string, string>;
using Match = System.Text.RegularExpressions.Match;

namespace LogicNlp.Principles;

/// <summary>Reads one language's affixes, spelling rules and dictionary, and has the shared morphology make the forms.</summary>
internal sealed class LexiconReader(FeatureReader features)
{
    private readonly OrderedDictionary<string, Paradigm> _paradigms = [];
    private readonly List<(Entry Entry, Features Features, Paradigm? Paradigm)> _entries = [];
    private readonly Dictionary<(string Root, string Category), Dictionary<string, IReadOnlyList<string>>> _irregular = [];

    public List<SpellingRule> Spelling { get; } = [];

    public List<Rule> Rules { get; } = [];

    public IEnumerable<Entry> Entries => _entries.Select(each => each.Entry);

    public void ReadSpelling(Written rule) => Spelling.Add(rule.Items("(\"PATTERN\" \"REPLACEMENT\")") is [var pattern, var replacement]
        ? new SpellingRule(pattern.Pattern().Text, replacement.Text("a replacement"))
        : throw rule.Error("expected (\"PATTERN\" \"REPLACEMENT\")"));

    public void ReadAffixes(Written form, Written[] items)
    {
        if (items is not [var name, .. var rest])
            throw form.Error("expected (DEF-AFFIXES :LANGUAGE NAME AFFIX...)");
        var paradigm = rest is [{ Key: ":for" }, var category, var ending, ..]
            ? new Paradigm(name.Name("a name"), category.Category(), ending.Pattern())
            : new Paradigm(name.Name("a name"), null, null);
        foreach (var affix in rest[(paradigm.Category is null ? 0 : 3)..])
        {
            if (
                affix.Items("an affix: (NAME \"+ENDING\" FEATURE...)") is not [var names, var letters, .. var values]
                || letters.Text("an affix").Count('+') != 1)
                throw affix.Error("expected an affix: (NAME \"+ENDING\" FEATURE...), with one + for the stem");
            var next = values is [.., { Key: ":then" }, var then] ? Find(then).Name : null;
            var tags = Array.ConvertAll(names.IsList ? names.Items("") : [names], each => each.Name("the name of an affix"));
            var own = tags.Length > 0 ? tags[0] : throw names.Error("expected the name of an affix");
            paradigm.Affixes.Add(
                (new Affix<Features>(paradigm.Name, own, letters.Text(""), features.Read(next is null ? values : values[..^2]), next),
                    tags));
        }
        if (!_paradigms.TryAdd(paradigm.Name, paradigm))
            throw name.Error($"expected each paradigm once, found {paradigm.Name} again");
    }

    public void ReadEntry(Written form)
    {
        const string shape = "an entry: (ROOT: [ext: ROLE] [int: ROLE] CATEGORY FEATURE... (LANGUAGE: ROOT))";
        if (form.Items(shape) is not [{ Expression: SSymbol { Text: [_, .., ':'] head } }, .. var others])
            throw form.Error($"expected {shape}");
        var (slots, rest) = SplitSlots(others);
        if (rest is not [var category, .. var details])
            throw form.Error("expected a category in this entry");
        var entry = new Entry(head[..^1], category.Category()) { Position = form.Expression.Position };
        slots.ForEach(slot => ReadSlot(entry, slot));
        var paradigm = _paradigms.Values.FirstOrDefault(each => each.Category == entry.Category && Ending(each, entry.Root).Success);
        var values = new List<Written>();
        foreach (var item in details)
        {
            if (item.Key is "invariable" || _paradigms.ContainsKey(item.Key ?? ""))
                paradigm = _paradigms.GetValueOrDefault(item.Key!);
            else if (item.Expression.Head is [_, .., ':'] language)
                entry.Links.AddRange(item.Items("")[1..].Select(word => (language[..^1], word.Word())));
            else if (item.Expression.Head is not "irregular")
                values.Add(item);
        }
        foreach (var forms in details.Where(item => item.Expression.Head is "irregular").SelectMany(item => item.Items("")[1..]))
            ReadIrregular(entry, paradigm, forms);
        _entries.Add((entry, features.Read(values), paradigm));
    }

    /// <summary>Entries with one root and category have the same irregular forms, so only one need give them.</summary>
    public WordList Finish()
    {
        var morphology = new Morphology<Features>(
            [],
            _paradigms.Values.SelectMany(each => each.Affixes).Select(each => each.Affix),
            Spelling,
            (stem, affix) => stem.SetItems(affix));
        return new WordList(
            _entries.SelectMany(each => morphology
                .Inflect(new Root<Features>(Stem(each.Paradigm, each.Entry.Root), each.Features, each.Paradigm?.Name)
                {
                    Irregular = _irregular.GetValueOrDefault((each.Entry.Root, each.Entry.Category)),
                })
                .Select(form => new Lexeme(form.Text, each.Entry, form.Features))),
            Rules,
            Spelling);
    }

    private static Match Ending(Paradigm paradigm, string root) => paradigm.Ending?.Match(root) ?? Match.Empty;

    private static string Stem(Paradigm? paradigm, string root) =>
        paradigm is not null && Ending(paradigm, root) is { Success: true } ending ? root.Remove(ending.Index, ending.Length) : root;

    /// <summary>Square brackets are letters to the S-expression reader, so their groups are found here.</summary>
    private static (List<Written[]> Slots, Written[] Others) SplitSlots(Written[] items)
    {
        var (slots, others) = (new List<Written[]>(), new List<Written>());
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Key is not ['[', ..])
            {
                others.Add(items[i]);
                continue;
            }
            var end = Array.FindIndex(items, i, item => item.Key is [.., ']']) is >= 0 and var found
                ? found
                : throw items[i].Error("expected a closing ]");
            slots.Add([
                .. items[i..(end + 1)]
                    .Select(item =>
                        item.Expression is SSymbol symbol
                            ? item with
                            {
                                Expression = symbol with { Text = symbol.Text.Trim('[', ']') },
                            }
                            : item)
                    .Where((item, k) => k == 0 || item.Key != ""),
            ]);
            i = end;
        }
        return (slots, [.. others]);
    }

    private Paradigm Find(Written name) => _paradigms.GetValueOrDefault(name.Name("the name of a paradigm"))
        ?? throw name.Error($"no paradigm {name.Key} is defined before this{Suggestions.Hint(name.Key!, _paradigms.Keys)}");

    private void ReadSlot(Entry entry, Written[] items)
    {
        var isExternal = items[0].OneOf("ext:", "int:") == "ext:";
        var role = items.Length > 1 ? items[1].Name("a role") : throw items[0].Error("expected a role after this");
        var usualCase = entry.Category == Cat.V ? F.Acc : F.Obl;
        var (kind, detail, used) = isExternal
            ? (SlotKind.Subject, F.Nom, 0)
            : items[2..] switch
            {
                [{ Key: F.Acc or F.Dat } itsCase, ..] => (SlotKind.Object, itsCase.Key!, 1),
                [{ Key: "p:" }, var preposition, ..] => (SlotKind.Oblique, preposition.Word(), 2),
                [{ Key: "n-max" or "a-max" or "p-max" } phrase, ..] => (SlotKind.Predicate, phrase.Category(), 1),
                [{ Key: "statement" or "question" or F.Infinitive or F.Passive } clause, ..] => (
                    Enum.Parse<SlotKind>(clause.Key!, ignoreCase: true),
                    "",
                    1),
                _ => (SlotKind.Object, usualCase, 0),
            };
        var slot = new Slot(role, kind, detail, features.Read(items[(2 + used)..]));
        if (
            entry.Internal.Append(entry.External).Any(other => other?.Role == role)
            || (isExternal ? entry.External is not null : entry.Internal.Count == 4))
            throw items[0].Error("expected each role once, and at most one external and four internal ones");
        if (isExternal)
            entry.External = slot;
        else
            entry.Internal.Add(slot);
    }

    /// <summary>A name stands for every affix that has it among its own. What comes later replaces what came before.</summary>
    private void ReadIrregular(Entry entry, Paradigm? paradigm, Written forms)
    {
        if (forms.Items("(AFFIX FORM...)") is not [var name, .. var spellings] || paradigm is null)
            throw forms.Error(paradigm is null ? "only a root with affixes can have irregular forms" : "expected (AFFIX FORM...)");
        var tag = name.OneOf(paradigm.Affixes.SelectMany(each => each.Tags).Distinct());
        if (!_irregular.TryGetValue((entry.Root, entry.Category), out var known))
            _irregular[(entry.Root, entry.Category)] = known = [];
        foreach (var (affix, _) in paradigm.Affixes.Where(each => each.Tags.Contains(tag)))
            known[affix.Name] = Array.ConvertAll(spellings, each => each.Word());
    }

    /// <summary>With a category, it is for the roots of that category that have the ending, which is taken off to give the stem.</summary>
    private sealed record Paradigm(string Name, string? Category, UserPattern? Ending)
    {
        public List<(Affix<Features> Affix, string[] Tags)> Affixes { get; } = [];
    }
}
