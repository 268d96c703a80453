namespace LogicNlp.Principles;

/// <summary>What heads ask of their sisters, and where adjuncts and complements stand.</summary>
internal static class Selection
{
    public static Principle OfHeads { get; } =
        new("selection", "a head has the kind of specifier and complements that its entry asks for", Select);

    public static Principle Placement { get; } =
        new("placement", "negation and clitics are on the first verb, modifiers on what they can modify, and clauses outermost", Place);

    private static void Select(PrincipleContext context)
    {
        var phrase = context.Phrase;
        foreach (var link in phrase.Links)
        {
            foreach (var argument in new[] { link.Filler, link.Clitic }.OfType<Constituent>())
                Need(link.Slot, argument, phrase, context);
            if (link.Filler is { } filler)
                SelectKind(link.Slot, filler, context);
        }
        if (phrase.Core != phrase)
            return;
        if (phrase.Category == Cat.NP)
        {
            var has = phrase.Specifier is not null;
            var (value, objection) = has ? (F.Yes, "it takes no determiner") : (F.No, "it needs a determiner");
            context.Require(context.Assign(phrase, F.Determined, value), objection, phrase.Head);
        }
        if (phrase is { Category: Cat.VP, Specifier: { } auxiliary })
            Takes(auxiliary, phrase.Head, context);
        if (phrase.Category == Cat.VP && phrase.IsPassive)
            context.Require(
                phrase.Links.Any(link => link.Slot.IsObject(F.Acc) && link.Clitic is null),
                "only a verb with an object has a passive");
        if (phrase.Category != Cat.IP)
            return;
        var verb = phrase.Complement.Verb;
        if (phrase.Head.Empty != EmptyKind.Silent)
            Takes(phrase.Head, verb, context);
        else
            context.Require(verb.Head.Form![F.Form] is F.Finite or F.Infinitive, "a clause needs a finite verb or an infinitive", verb);
        if (phrase.Complement.GivesSubjectRole)
            Need(phrase.Complement.Entry!.External!, phrase.Subject, phrase.Complement, context);
    }

    private static void Takes(Constituent auxiliary, Constituent verb, PrincipleContext context) => context.Require(
        verb.Head.Form!.Allows(F.Form, auxiliary.Head.Form![F.Takes]),
        $"`{auxiliary.Head.Form.Text}` takes the form {auxiliary.Head.Form[F.Takes]}",
        verb);

    private static void Need(Slot slot, Constituent argument, Constituent phrase, PrincipleContext context)
    {
        foreach (var (feature, value) in slot.Features.Where(each => each.Value != Lexeme.Open))
        {
            if (!context.Assign(argument.Nominal, feature, value))
                context.Refuse(
                    $"the {slot.Role} of `{phrase.Head.Form!.Text}` must be {(value is F.Yes or F.No ? value + feature : value)}",
                    argument);
        }
    }

    private static void SelectKind(Slot slot, Constituent filler, PrincipleContext context)
    {
        var verb = context.Phrase.Head.Form!.Text;
        if (slot.Kind == SlotKind.Oblique)
            context.Require(
                context.Assign(filler, F.Preposition, slot.Detail) && context.Assign(filler, F.Marker, F.None),
                $"`{verb}` takes `{slot.Detail}`",
                filler);
        else if (slot.Kind == SlotKind.Passive)
            context.Require(
                filler is { IsPassive: true, Core.Specifier: null } && filler.Core == filler,
                $"`{verb}` takes a passive",
                filler);
        else if (filler.Category == Cat.PP && slot.Kind == SlotKind.Predicate)
            Modifies(filler, "verbs", context);
        if (filler.Category != Cat.CP)
            return;
        var kind = filler switch
        {
            { IsQuestion: true } => SlotKind.Question,
            _ when filler.Complement.IsFinite => SlotKind.Statement,
            _ => SlotKind.Infinitive,
        };
        context.Require(kind == slot.Kind, $"`{verb}` takes no such clause", filler);
        var isBare = filler.Head.Empty == EmptyKind.Silent;
        context.Require(
            kind != SlotKind.Statement || !isBare || context.Parameters.DropsComplementizer,
            "it needs a complementizer",
            filler);
        context.Require(filler.Complement.IsFinite || (isBare && kind == SlotKind.Infinitive), "it must be finite", filler);
    }

    private static void Modifies(Constituent modifier, string what, PrincipleContext context) => context.Require(
        context.Assign(modifier, F.Marker, F.None) && context.Assign(modifier, F.Modifies, what), $"it cannot modify {what}", modifier);

    private static void Place(PrincipleContext context)
    {
        var phrase = context.Phrase;
        if (phrase.Adjunct is { } adjunct)
            PlaceAdjunct(phrase, adjunct, context);
        if (phrase is { Category: Cat.VP, Specifier: not null })
            context.Require(phrase.HeadPart.Adjunct is null, "negation and clitics go on the auxiliary", phrase.HeadPart);
        if (phrase.Category == Cat.IP && phrase.Head.Empty != EmptyKind.Silent)
            context.Require(
                !phrase.Complement.Verb.Adjuncts.Any(each => each.Category == Cat.Negation),
                "negation goes on the first verb",
                phrase.Complement.Verb);

        // Empty complements stand in the order of their roles, or one sentence would have several trees.
        var outwards = phrase
            .Links.Where(link => link.Filler is not null)
            .Index()
            .OrderBy(each =>
                Math.Abs(phrase.Children.ToList().IndexOf(each.Item.Filler!) - phrase.Children.ToList().IndexOf(phrase.HeadPart)))
            .ToList();
        foreach (var (inner, outer) in outwards.Zip(outwards.Skip(1)))
        {
            var (first, second) = (inner.Item.Filler!, outer.Item.Filler!);
            if (first.Length == 0 || second.Length == 0)
                context.Require(
                    first.Length == 0 && (second.Length > 0 || inner.Index < outer.Index),
                    "its empty complements are out of order");
            else
                context.Require(first.Category != Cat.CP, "a clause must be the outermost complement", first);
        }
    }

    private static void PlaceAdjunct(Constituent phrase, Constituent adjunct, PrincipleContext context)
    {
        var host = phrase.Part(Function.Host)!;
        if (adjunct.Category is Cat.Negation or Cat.Clitic)
        {
            var (isLeft, form) = (phrase.Children[0] == adjunct, phrase.Head.Form?[F.Form]);
            context.Require(form is F.Finite or F.Infinitive, "negation and clitics go on the first verb");
            context.Require(!host.Adjuncts.Any(each => each.Category == Cat.Negation), "negation comes once, and outside the clitics");
            if (adjunct.Category != Cat.Clitic)
                return;
            var hasBothSides = context.Parameters.Adjunctions.Count(each => each.Adjunct == Cat.Clitic && each.Host == phrase.Category) > 1;
            context.Require(!hasBothSides || isLeft == (form == F.Finite), "a clitic comes before a finite verb, and after an infinitive");
            context.Require(
                host.Adjunct is null || (isLeft ? adjunct : host.Adjunct).Head.Form![F.Case] == F.Dat,
                "of two clitics, the dative comes first");
        }
        else if (phrase.Category is Cat.N or Cat.NP && phrase.Head.Form![F.Determined] == F.No)
        {
            context.Refuse("a name or a pronoun takes no modifier");
        }
        else if (adjunct.Category == Cat.PP)
        {
            Modifies(adjunct, phrase.Category is Cat.N or Cat.NP ? "nouns" : "verbs", context);
        }
    }
}
