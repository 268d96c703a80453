namespace LogicNlp.Principles;

/// <summary>Looks for entries that no sentence can have, or that lead nowhere.</summary>
internal static class LanguageChecks
{
    public static List<Diagnostic> Of(Language language)
    {
        var placed = language.Templates.Positions.Select(place => place.Category).Append(Cat.Clitic).ToHashSet();
        var prepositions = language
            .Words.OfCategory(Cat.P)
            .Where(form => form.Entry.Marks is null)
            .Select(form => form.Entry.Root)
            .ToHashSet();
        return OutlineChecks.InOrder(
            from entry in Entries(language).DistinctBy(each => each.Category)
            where !placed.Contains(entry.Category)
            select Warning(
                language,
                entry,
                $"no template has a place for the category {entry.Category}; see CHOICE-OF-SPEC and ADJUNCTION"),
            from entry in Entries(language)
            from slot in entry.Internal
            where slot.Kind == SlotKind.Oblique && !prepositions.Contains(slot.Detail)
            select Warning(language, entry, $"{entry.Root} takes {slot.Detail}, which has no entry as a P"),
            from form in language.Words.OfCategory(Cat.V).DistinctBy(each => each.Entry)
            where form[F.Form] is null
            select Warning(language, form.Entry, $"the verb {form.Text} has no form, such as finite; no affixes are for its ending"));
    }

    public static IEnumerable<Diagnostic> Links(Language language, List<Language> all) =>
        from entry in Entries(language)
        from link in entry.Links
        from other in all.Where(each => each.Name == link.Language)
        where !other.Words.Meaning(entry.Concept, entry.Category).Any(form => Concepts.Roles(form.Entry).SetEquals(Concepts.Roles(entry)))
        select Warning(
            language,
            entry,
            $"{other.Name} has no {entry.Category} {link.Root}{(entry.Category == Cat.V ? $" with the roles of {entry.Root}" : "")}");

    private static IEnumerable<Entry> Entries(Language language) => language.Words.All.Select(form => form.Entry).Distinct();

    private static Diagnostic Warning(Language language, Entry entry, string message) =>
        language.Source.At(entry.Position, message, Severity.Warning);
}
