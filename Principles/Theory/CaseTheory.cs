namespace LogicNlp.Principles;

/// <summary>Case and agreement.</summary>
internal static class CaseTheory
{
    private static readonly string[] Concord = [F.Number, F.Gender];

    public static Principle Filter { get; } =
        new("case", "a noun phrase that is pronounced has Case, and the form for it; the trace of a moved subject has none", AssignCase);

    public static Principle Agreement { get; } =
        new("agreement", "a verb agrees with its subject, and determiners and adjectives with their noun", Agree);

    private static void AssignCase(PrincipleContext context)
    {
        var phrase = context.Phrase;
        foreach (var (slot, filler, _) in phrase.Links.Where(link => link.Filler is not null))
        {
            if (slot.IsObject(F.Acc) && phrase.IsPassive)
                context.Require(filler!.Empty == EmptyKind.NpTrace, "a passive gives its object no Case", filler);
            else if (slot.Kind is SlotKind.Object or SlotKind.Subject)
                Give(slot.Detail, filler!, context);
            else if (filler!.Category == Cat.NP)
                Give(F.Obl, filler, context);
        }
        if (phrase is { Category: Cat.IP, Specifier: { } subject })
        {
            if (phrase.IsFinite)
                Give(F.Nom, subject, context);
            else
                context.Require(
                    subject.Empty is EmptyKind.Controlled or EmptyKind.NpTrace,
                    "an infinitive gives its subject no Case",
                    subject);
        }
        if (phrase is { Category: Cat.NP, Specifier: { Category: Cat.NP } owner })
            context.Require(context.Assign(owner, F.Genitive, F.Yes), "a noun phrase before a noun must be genitive", owner);
        if (
            context.Parameters.NeedsAdjacency
            && phrase.Links.FirstOrDefault(link => link.Slot.IsObject(F.Acc))?.Filler is { Length: > 0 } direct)
        {
            var (from, to) = (phrase.Children.ToList().IndexOf(phrase.HeadPart), phrase.Children.ToList().IndexOf(direct));
            var between = phrase.Children.Take((Math.Min(from, to) + 1)..Math.Max(from, to));
            context.Require(
                between.All(part => part.Length == 0 || part.Category == Cat.NP),
                "an object gets its Case only next to the verb",
                direct);
        }
    }

    private static void Give(string itsCase, Constituent argument, PrincipleContext context)
    {
        context.Require(
            argument.Empty is not (EmptyKind.NpTrace or EmptyKind.Controlled),
            "nothing moves or is controlled where there is Case");
        context.Assign(argument, F.Case, itsCase);
        if (argument.Category == Cat.PP)
            context.Require(context.Assign(argument, F.Marker, itsCase), $"its marker is not that of the Case {itsCase}", argument);
        else if (!context.Assign(argument, F.Genitive, F.No) || !context.Assign(argument, F.Nominative, itsCase == F.Nom ? F.Yes : F.No))
            context.Refuse($"it does not have the form for the Case {itsCase}", argument);
    }

    private static void Agree(PrincipleContext context)
    {
        var phrase = context.Phrase;
        if (phrase is { Category: Cat.NP, Specifier: { Category: not Cat.NP } determiner })
            Need(determiner, phrase.Head, Concord);
        if (phrase is { Category: Cat.N or Cat.NP, Adjunct: { Category: Cat.AP } adjective })
            Need(adjective, phrase.Head, Concord);

        // A verb stands in for its subject until that is known.
        foreach (var (slot, filler, _) in phrase.Category == Cat.VP ? phrase.Links.Where(link => link.Filler is not null) : [])
        {
            if (slot.Kind == SlotKind.Predicate && filler!.Category == Cat.AP)
                Need(filler, phrase.Verb, Concord);
            else if (filler!.Empty == EmptyKind.NpTrace)
                Need(filler, phrase.Head, Concord);
        }
        if (phrase is { Category: Cat.IP, Specifier: not null })
        {
            Need(phrase.Subject, phrase.Complement.Verb, F.Agreement);
            Need(phrase.Subject, phrase.Head, F.Agreement);
        }
        foreach (var (trace, antecedent) in phrase.Bound.Where(each => each.Trace.Empty != EmptyKind.HeadTrace))
        {
            if (context.Agree(trace, antecedent, F.Agreement) is { } feature)
                context.Refuse($"it differs in {feature} from what is said of it", antecedent);
        }

        void Need(Constituent part, Constituent other, string[] features)
        {
            if (context.Agree(part, other, features) is { } feature)
                context.Refuse(
                    $"it differs in {feature} from "
                        + $"{(other.Head.Form?[feature] is null ? "what is said of it" : $"`{other.Head.Form.Text}`")}",
                    part);
        }
    }
}
