namespace LogicNlp.Principles;

/// <summary>Makes principles of the rules that a language states as data. Those of one name are one principle.</summary>
internal static class Idiosyncrasies
{
    public static IEnumerable<Principle> Of(IEnumerable<Rule> rules) =>
        from rule in rules
        group rule by rule.Name into named
        let all = named.ToList()
        select new Principle(named.Key, Describe(all[0]), context => all.ForEach(rule => Check(rule, context)));

    private static string Describe(Rule rule) =>
        rule switch
        {
            Rule.Mark mark =>
                $"an argument with the Case {mark.Case} stands with "
                    + $"`{mark.Word}`{(mark.Condition is null ? "" : $" if it is {mark.Condition}")}",
            Rule.Support support => $"only auxiliaries move or are negated, and a {support.Category} steps in just where there is none",
            Rule.Expletive dummy => $"`{dummy.Word}` is the subject of a verb that has no role for one",
            Rule.Contract => "some words are written as one",
            Rule.Variant variant => $"`{variant.Word}` is written `{variant.Written}` before some words",
            _ => $"no phrase satisfies {((Rule.Refuse)rule).Predicate}/1",
        };

    // The rules of spelling are applied as the words are read and written.
    private static void Check(Rule rule, PrincipleContext context)
    {
        if (rule is Rule.Mark mark)
            Mark(mark, context);
        else if (rule is Rule.Support support)
            Support(support, context);
        else if (rule is Rule.Expletive dummy && context.Phrase is { Category: Cat.IP, Specifier: { Empty: EmptyKind.Pro } subject })
            context.Require(context.Value(subject, F.Expletive) != F.Yes, $"it needs `{dummy.Word}` as its subject");
        else if (
            rule is Rule.Refuse refuse
            && refuse.Engine.Prove(refuse.Predicate[ToTerm(context)], new QueryOptions { Within = context.Budget }))
            context.Refuse($"{refuse.Predicate}/1 holds of it");
    }

    private static void Mark(Rule.Mark rule, PrincipleContext context)
    {
        var phrase = context.Phrase;
        if (phrase.Category == Cat.PP && phrase.Entry?.Marks == rule && rule.Condition is { } condition)
            context.Require(context.Assign(phrase.Nominal, condition, F.Yes), $"only what is {condition} stands with `{rule.Word}`");
        var arguments = phrase
            .Links.Where(link => link.Slot.Kind is SlotKind.Object or SlotKind.Subject && link.Slot.Detail == rule.Case)
            .Select(link => link.Filler)
            .Append(rule.Case == F.Nom && phrase is { Category: Cat.IP, Specifier.Length: > 0 } ? phrase.Specifier : null);
        foreach (var bare in arguments.Where(each => each is { Category: Cat.NP, Empty: not EmptyKind.NpTrace }))
        {
            var isExcused = rule.Condition is { } feature
                ? context.Assign(bare!, feature, F.No)
                : rule.Case == F.Dat && IsFirstOfTwo(bare!, context);
            context.Require(isExcused, $"it needs `{rule.Word}`", bare);
        }
    }

    private static bool IsFirstOfTwo(Constituent dative, PrincipleContext context)
    {
        var phrase = context.Phrase;
        var overt = phrase.Children.Where(part => part.Length > 0 || part == phrase.HeadPart).ToList();
        return context.Parameters.HasDoubleObject
            && dative.Length > 0
            && Math.Abs(overt.IndexOf(dative) - overt.IndexOf(phrase.HeadPart)) == 1
            && phrase.Links.Any(link =>
                link.Slot.Kind != SlotKind.Object
                || link is { Slot.Detail: F.Acc, Filler: { Empty: not EmptyKind.NpTrace } direct } && !direct.Is(F.Pronoun));
    }

    private static void Support(Rule.Support rule, PrincipleContext context)
    {
        var phrase = context.Phrase;
        var verb = phrase.HeadPart;
        if (
            phrase is { Category: Cat.V, Adjunct.Category: Cat.Negation }
            || (phrase.Category == Cat.VP && verb.Head.Empty == EmptyKind.HeadTrace))
            context.Require(phrase.Is(F.Aux), $"`{phrase.Head.Form!.Text}` is no auxiliary, so it cannot move or be negated without one");
        if (phrase is { Category: Cat.VP, Specifier: { } support } && support.Category == rule.Category)
            context.Require(
                !phrase.Is(F.Aux) && (support.IsNegated || support.Head.Empty == EmptyKind.HeadTrace),
                "it is not needed here",
                support);
    }

    /// <summary><c>node(Category, Root, Features, Children)</c>, with the features that have values.</summary>
    private static Term ToTerm(PrincipleContext context) =>
        Recursion.Run<Constituent, Term>(context.Phrase, node =>
            new(node.Children, parts => new Compound(
                "node",
                node.Category.ToLowerInvariant(),
                node.Root ?? node.Head.Empty.ToString().ToLowerInvariant(),
                Term.List(
                    from feature in context.Language.Features.Append(F.Role)
                    where context.Value(node, feature) is not null
                    select Atoms.Equal[feature, context.Value(node, feature)!]),
                Term.List(parts))));
}
