namespace LogicNlp.Grammars.Gde;

/// <summary>Looks for declarations that have no effect. It goes by constants, and leaves out the rules that metarules made.</summary>
internal static class ObjectChecks
{
    public static List<Diagnostic> Of(Expansion expansion, Backbone backbone, Category[] tops, IEnumerable<Diagnostic> cycles)
    {
        var used = expansion.Families.SelectMany(each => each.Family.Used).ToHashSet();
        var written = expansion
            .Families.SelectMany(each =>
                each.Family.Ordered.Where(rule => rule.Steps.Length == 0).Select(rule => (each.Source, Rule: rule)))
            .ToList();
        return OutlineChecks.InOrder(
            expansion.Warnings,
            from statement in expansion.Statements.All<Statement>()
            where statement is Metarule or FeatureRule && !used.Contains(statement.Key)
            select expansion.Warning(
                statement,
                $"{statement.Name} matches no rule{(statement is Metarule ? "" : " whose categories have its features")}"),
            from each in written
            from daughter in each.Rule.Daughters
            where !backbone.IsMet(daughter.Category)
            select expansion.Warning(each.Source, $"no rule or word makes the daughter {Show(daughter.Category)} of {each.Source.Name}"),
            from each in written
            where !IsWanted(each.Rule.Mother)
            select expansion.Warning(
                each.Source,
                $"no rule has a daughter that fits the mother {Show(each.Rule.Mother)} of {each.Source.Name}, nor does TOP"),
            from entry in expansion.Statements.All<WordEntry>()
            from word in expansion.Lexicon.FormsOf(entry).GroupBy(form => form.Text).Take(1)
            where !expansion.Lexicon.FormsOf(entry).Any(form => expansion.Lexicon.ClassOf(form.Text)!.Categories.Any(IsWanted))
            select expansion.Warning(
                entry,
                $"no rule has a daughter that fits {Phrases.Quote(word.Key)}, which is {Show(word.First().Category)}"),
            from statement in expansion.Statements.All<Tops>()
            from top in statement.Categories
            where !backbone.NamesFor(top).Any()
            select expansion.Warning(statement, $"no rule or word makes {Show(top)}"),
            cycles);

        bool IsWanted(Category mother) => backbone.IsMet(mother) || Array.Exists(tops, top => backbone.Fits(top, mother));

        string Show(Category category) => new CategoryWriter([category], expansion.System).Write(category);
    }
}
