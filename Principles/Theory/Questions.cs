namespace LogicNlp.Principles;

/// <summary>What makes a clause a question, and what a whole sentence needs.</summary>
internal static class Questions
{
    public static Principle Criterion { get; } =
        new("wh-criterion", "wh-phrases move, and verbs or subjects invert, where the language asks and nowhere else", Check);

    private static void Check(PrincipleContext context)
    {
        var (phrase, parameters) = (context.Phrase, context.Parameters);
        if (parameters.MovesWh && phrase.Category is Cat.VP or Cat.IP or Cat.NP)
        {
            foreach (
                var stayed in phrase.Children.Where(part =>
                    part.IsWh && part != phrase.Part(Function.Host) && Cat.Complements.Contains(part.Category)))
                context.Require(phrase is { Category: Cat.NP } && stayed == phrase.Specifier, "a wh-phrase must move to the front", stayed);
        }
        if (phrase is { Category: Cat.CP, Specifier: { } filler })
        {
            var isOfSubject = AsksForSubject(phrase);
            context.Require(
                filler.IsWh && parameters.MovesWh,
                "only a wh-phrase moves to the front, in a language where they move",
                filler);
            context.Require(phrase.Head.Length == 0 || phrase.HasMovedHead, "a wh-phrase and a complementizer cannot stand together");
            context.Require(!(isOfSubject && phrase.HasMovedHead), "a question about the subject does not invert");
            context.Require(
                !parameters.Inversion.Contains(Cat.NP) || phrase.Complement.Core.Specifier!.Length == 0,
                "after a wh-phrase, the subject follows its verb",
                phrase.Complement.Core.Specifier);
        }
        foreach (var clause in phrase.Complements.Where(part => part.Category == Cat.CP))
            context.Require(!clause.HasMovedHead && !clause.Is(F.Root), "only a main clause can be asked in this way", clause);
        if (phrase is { Category: Cat.Sentence, Children: [var top] })
            CheckSentence(top, context);
    }

    private static bool AsksForSubject(Constituent clause) => clause.Core.Bound.Any(each => each.Trace == clause.Complement.Core.Specifier);

    private static void CheckSentence(Constituent top, PrincipleContext context)
    {
        context.Require(top.Complement.IsFinite, "a main clause must be finite");
        context.Require(top.Head.Length == 0 || top.HasMovedHead || top.Is(F.Root), "a main clause has no complementizer");
        if (!top.IsQuestion && !context.HasQuestionMark)
            return;
        context.Require(top.HasMovedHead || !context.Parameters.MovingHeads.Any() || AsksForSubject(top), "a question must invert");
        context.Require(
            top.Is(F.Root) || !context.Language.Words.OfCategory(Cat.C).Any(form => form.Is(F.Root) && form.Is(F.Wh)),
            "a question needs its particle");
    }
}
