namespace LogicNlp.Principles;

/// <summary>Empty categories: where they may stand, and how they depend on their antecedents.</summary>
internal static class TraceTheory
{
    private const int MostWhGaps = 2;

    public static Principle ProDrop { get; } = new("pro-drop", "a finite clause has a null subject only if the language allows", AllowPro);

    public static Principle Chains { get; } =
        new("chains", "each trace and PRO has an antecedent, and shares its features and its index", FormChains);

    public static Principle Bounding { get; } = new("bounding", "a wh-phrase crosses at most one bounding node in a step", context =>
        context.Require(
            context.Phrase.Gaps.All(gap => gap.Trace.Empty != EmptyKind.WhTrace || gap.Crossed < 2),
            "a wh-phrase cannot move out of this, past two bounding nodes"));

    public static Principle Government { get; } =
        new("ecp", "a wh-trace stands after a preposition or a complementizer only if the language allows", Govern);

    private static void AllowPro(PrincipleContext context)
    {
        if (context.Phrase is not { Category: Cat.IP, Specifier: { } subject } clause)
            return;
        context.Require(
            subject.Empty != EmptyKind.Pro || context.Parameters.ProDrop,
            "it has no subject, and the language has no null subjects");
        if (clause.Inverted is not { } inverted)
            return;
        context.Require(subject.Empty == EmptyKind.Pro, "a subject follows its verb only if none comes before it", inverted);
        context.Agree(subject, inverted, F.Index);
    }

    private static void FormChains(PrincipleContext context)
    {
        var phrase = context.Phrase;
        foreach (var (trace, antecedent) in phrase.Bound.Where(each => each.Trace.Empty != EmptyKind.HeadTrace))
        {
            var head = trace.Empty == EmptyKind.WhTrace ? antecedent : antecedent.Nominal;
            var features = context.Language.Features.Except(F.Agreement);
            string[] shared = trace.Empty switch
            {
                EmptyKind.Controlled => [F.Index],
                EmptyKind.NpTrace => [.. features.Where(each => each is not F.Case), F.Role, F.Index],
                _ => [.. features, F.Role, F.Index, F.Marker, F.Preposition],
            };
            if (trace.Category != head.Category)
                context.Refuse("it is not the kind of phrase that is missing", antecedent);
            else if (context.Agree(trace, head, shared) is { } feature)
                context.Refuse($"it differs in {(feature == F.Nominative ? "Case" : feature)} from what its empty place needs", antecedent);
        }
        foreach (
            var (_, filler, _) in phrase.Links.Where(link => link is { Slot.Kind: SlotKind.Infinitive, Filler.Complement.IsFinite: false }))
        {
            var wanted = phrase.Entry!.External is null ? EmptyKind.NpTrace : EmptyKind.Controlled;
            var subject = filler!.Complement.Subject;
            context.Require(
                subject.Length > 0 || subject.Empty == wanted,
                "its subject is not the kind of empty category that the verb needs",
                filler);
        }
        if (phrase.Category == Cat.CP && phrase.Core == phrase)
        {
            foreach (var moved in new[] { phrase.Specifier, phrase.HasMovedHead ? phrase.Head : null }.OfType<Constituent>())
                context.Require(phrase.Bound.Any(each => each.Antecedent == moved), "it has left no trace in the clause", moved);
            context.Require(phrase.Gaps.All(gap => gap.Trace.Empty != EmptyKind.HeadTrace), "its verb is missing");
        }
        var open = phrase.Gaps.Count(gap => gap.Trace.Empty == EmptyKind.WhTrace);
        context.Require(
            open <= MostWhGaps && (phrase.Category != Cat.Sentence || phrase.Gaps.Count == 0),
            "an empty place in it has no antecedent");
    }

    private static void Govern(PrincipleContext context)
    {
        var phrase = context.Phrase;
        if (phrase.Category == Cat.PP && phrase.Complements.Any(part => part.Empty != EmptyKind.None))
            context.Require(
                context.Parameters.Strands && phrase.Nominal.Category == Cat.NP,
                "a preposition cannot be left without its object");

        // A language with null subjects can extract from after the verb instead.
        if (phrase is { Category: Cat.CP, Specifier: null, Head.Length: > 0, HasMovedHead: false } && !context.Parameters.ProDrop)
            context.Require(phrase.Complement.Subject.Empty != EmptyKind.WhTrace, "a subject cannot move away from after a complementizer");
    }
}
