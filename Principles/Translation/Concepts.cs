namespace LogicNlp.Principles;

/// <summary>Names the concept of each entry, so that entries which translate each other have the same.</summary>
internal static class Concepts
{
    /// <summary>
    /// An entry stands for what its first link does, and one without links for itself. Its later links, which may lead
    /// to entries without any, bring those along. Of entries that link in a circle, the first in the alphabet gives the name.
    /// </summary>
    public static void Name(IEnumerable<(string Language, IEnumerable<Entry> Entries)> languages)
    {
        var all = languages.SelectMany(each => each.Entries.Select(entry => (each.Language, Entry: entry))).ToList();
        var defined = all.Select(each => each.Language).ToHashSet();
        var byRoot = all.ToLookup(each => (each.Language, each.Entry.Root, each.Entry.Category), each => each.Entry);
        foreach (var (_, entry) in all)
            entry.Concept = Follow(entry);
        foreach (var (_, entry) in all)
        {
            foreach (var other in Links(entry).Skip(1).SelectMany(link => Targets(entry, link)).Where(other => !Links(other).Any()))
                other.Concept =
                    other.Concept == other.Root && !all.Exists(each => each.Entry != other && each.Entry.Concept == other.Root)
                        ? entry.Concept
                        : other.Concept;
        }

        IEnumerable<(string Language, string Root)> Links(Entry entry) => entry.Links.OrderBy(link => !defined.Contains(link.Language));

        // Of several entries for a root, those with the same roles come first.
        IEnumerable<Entry> Targets(Entry entry, (string Language, string Root) link) =>
            byRoot[(link.Language, link.Root, entry.Category)].OrderBy(other => !Roles(other).SetEquals(Roles(entry)));

        string Follow(Entry entry)
        {
            var path = new List<Entry>();
            for (; !path.Contains(entry); entry = Targets(entry, Links(entry).First()).First())
            {
                path.Add(entry);
                if (entry.Links.Count == 0)
                    return entry.Root;
                if (!Targets(entry, Links(entry).First()).Any())
                    return Links(entry).First().Root;
            }
            return path.Skip(path.IndexOf(entry)).Select(each => each.Root).Min(StringComparer.Ordinal)!;
        }
    }

    public static HashSet<string> Roles(Entry entry) =>
        entry.Category == Cat.V ? [.. entry.Internal.Append(entry.External).OfType<Slot>().Select(slot => slot.Role)] : [];
}
