namespace LogicNlp.Grammars;

/// <summary>One of a collection that may change, by its name.</summary>
internal sealed class NamePart<T>(IEnumerable<T> items, Func<T, IEnumerable<string>> namesOf) : Part
{
    public override IEnumerable<string> Names => Entries.Select(entry => entry.Name);

    protected override string? Label => null;

    protected override bool MayMatchOften => true;

    protected override IEnumerable<Term> Samples => items.Select(item => ToTerm.Convert(item));

    private IEnumerable<(T Item, string Name)> Entries =>
        from item in items from name in namesOf(item) where !string.IsNullOrWhiteSpace(name) select (item, name.Trim());

    protected override PartMatch? Match(Machine m, in InputPlace place) => Matches(m, place) is [var longest, ..] ? longest : null;

    protected override List<PartMatch> Matches(Machine m, InputPlace place)
    {
        var found = HostCalls.Guarded(m, () => Polled(m)
            .Select(entry => (End: EndOf(place, entry.Name), entry.Item, entry.Name))
            .Where(each => each.End is not null)
            .OrderByDescending(each => each.End)
            .ThenByDescending(each => NameMatch.Of(place.Text, each.Name, ignoresCase: false).NameLength == each.Name.Length)
            .Select(each => (End: each.End!.Value, Value: ToTerm.Convert(each.Item)))
            .Distinct()
            .ToList());
        return found.ConvertAll(each => new PartMatch(each.End, m.Load(m.HostValues.Admit(each.Value))));
    }

    protected override List<string> Endings(Machine m, InputPlace place, int limit)
    {
        var typed = place.Text[..(place.Input.EndOf(limit - 1) - place.Input.StartOf(place.Index))].ToString();
        if (place.Input.IsOfCharacters && !char.IsWhiteSpace(typed[^1]))
            return [];
        return HostCalls.Guarded(m, () => (
            from entry in Polled(m)
            let match = NameMatch.Of(typed, entry.Name, ignoresCase: true)
            where match.TextLength == typed.Length && match.NameLength < entry.Name.Length
            where !Scripts.IsInsideWord(entry.Name, match.NameLength)
            select entry.Name[match.NameLength..].TrimStart()).ToList());
    }

    protected override Term[]? Write(Machine m, Term value) => HostCalls.Guarded(m, () => Polled(m)
        .Where(entry => m.HostValues.Admit(ToTerm.Convert(entry.Item)).Equals(value))
        .Select(entry => Array.ConvertAll(Words.Split(entry.Name), word => (Term)word))
        .FirstOrDefault());

    private static int? EndOf(InputPlace place, string name)
    {
        var match = NameMatch.Of(place.Text, name, ignoresCase: true);
        return match.NameLength == name.Length && !Scripts.IsInsideWord(place.Text, match.TextLength)
            ? place.After(match.TextLength)
            : null;
    }

    private IEnumerable<(T Item, string Name)> Polled(Machine m)
    {
        foreach (var entry in Entries)
        {
            m.Poll();
            yield return entry;
        }
    }
}
