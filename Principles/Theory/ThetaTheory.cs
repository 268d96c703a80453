namespace LogicNlp.Principles;

/// <summary>Roles: who gets them from the lexicon, and how a clitic passes its own on.</summary>
internal static class ThetaTheory
{
    private static readonly string[] SharedWithDouble = [F.Person, F.Number, F.Gender, F.Human];

    public static Principle Criterion { get; } =
        new("theta-criterion", "each argument has one role, and each role one argument", AssignRoles);

    public static Principle CliticDoubling { get; } =
        new("clitic-doubling", "a clitic passes its role to a marked noun phrase that agrees with it, where the language allows", Transmit);

    private static void AssignRoles(PrincipleContext context)
    {
        var phrase = context.Phrase;
        if (phrase is { Category: Cat.V, Adjunct: { Category: Cat.Clitic } clitic })
        {
            if (Projection.SlotOfClitic(clitic, phrase.Entry) is { } slot)
                context.Assign(clitic, F.Role, slot.Role);
            else
                context.Refuse($"`{phrase.Head.Form!.Text}` has no role for it", clitic);
        }
        foreach (
            var stray in phrase.Strays.Where(each =>
                !phrase.HeadPart.Clitics.Contains(each) || Projection.SlotOfClitic(each, phrase.Entry) is not null))
            context.Refuse($"`{phrase.Head.Form!.Text}` has no role for it", stray);
        foreach (var (slot, filler, pronoun) in phrase.Links.Where(link => link.Slot.Kind is not (SlotKind.Subject or SlotKind.Passive)))
        {
            if ((pronoun ?? filler) is not { } argument)
                context.Refuse($"`{phrase.Head.Form!.Text}` lacks its {(slot.Role == "" ? "object" : slot.Role)}");
            else if (phrase.Category != Cat.PP)
                context.Assign(argument, F.Role, slot.Role);
            context.Require(filler is null || context.Assign(filler.Nominal, F.Expletive, F.No), "an expletive can have no role", filler);
        }
        if (phrase is { Category: Cat.IP, Specifier: not null })
            AssignToSubject(phrase, context);
    }

    private static void AssignToSubject(Constituent clause, PrincipleContext context)
    {
        var (verbs, subject) = (clause.Complement, clause.Subject.Nominal);
        var hasMoved = clause.Bound.Any(each => each.Trace.Empty == EmptyKind.NpTrace);
        if (verbs.GivesSubjectRole)
        {
            context.Require(!hasMoved, "it would have a role both here and from its trace", subject);
            context.Require(context.Assign(subject, F.Expletive, F.No), "an expletive can have no role", subject);
            context.Assign(subject, F.Role, verbs.Entry!.External!.Role);
        }
        else if (!hasMoved)
        {
            var isExpletive =
                subject.Empty is not (EmptyKind.Controlled or EmptyKind.WhTrace)
                && clause.Inverted is null
                && context.Assign(subject, F.Expletive, F.Yes)
                && context.Assign(subject, F.Person, "3")
                && context.Assign(subject, F.Number, "sg");
            context.Require(isExpletive, $"`{verbs.Head.Form!.Text}` has no role for a subject", subject);
        }
    }

    private static void Transmit(PrincipleContext context)
    {
        foreach (var (slot, filler, clitic) in context.Phrase.Links.Where(link => link.Filler is not null))
        {
            if (clitic is null)
            {
                var needsOne =
                    context.Parameters.AllowsDoubling && filler!.Nominal.Is(F.Pronoun) && (slot.IsObject(F.Acc) || slot.IsObject(F.Dat));
                context.Require(!needsOne, "a pronoun can be an object only as the double of a clitic", filler);
            }
            else if (!context.Parameters.AllowsDoubling)
            {
                context.Refuse($"`{clitic.Text}` has its role already, and the language does not double clitics", filler);
            }
            else if (filler!.Category != Cat.PP)
            {
                context.Refuse($"`{clitic.Text}` has taken its Case, so it can be a double only under a marker", filler);
            }
            else if (context.Agree(clitic, filler, SharedWithDouble) is { } feature)
            {
                context.Refuse($"it differs from the clitic `{clitic.Text}` in {(feature == F.Human ? "being human" : feature)}", filler);
            }
            else
            {
                context.Agree(clitic, filler, F.Role, F.Index);
            }
        }
    }
}
