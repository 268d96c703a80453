namespace LogicNlp.Phrasal;

/// <summary>
/// The frames that stand for other grammars' values. A callee's name is their class, and the slot <c>value</c> has the whole.
/// </summary>
internal static class CalleeFrames
{
    private static readonly string Whole = NamedParts.Whole.ToLowerInvariant();

    public static string ClassOf(Callee callee) => callee.Name.ToLowerInvariant();

    public static Callees Used(PhrasalGrammar grammar)
    {
        var classes = grammar.Phrases.SelectMany(phrase => phrase.Compiled.Pattern).Where(step => step.Parent < 0)
            .SelectMany(step => step.Classes ?? []).ToHashSet();
        classes.ExceptWith(
            grammar
                .Phrases.Where(phrase => !phrase.Pattern.Contains(phrase.Concept))
                .Select(phrase => phrase.Concept.Class)
                .OfType<string>());
        return new(Callees.Of(grammar.Code.Options).All.Where(callee => classes.Contains(ClassOf(callee))));
    }

    public static Frame Of(Callee callee, Term value, Work work)
    {
        var terms = new FrameTerms(work.NewFrame);
        var frame = work.NewFrame(ClassOf(callee));
        frame.Parts =
        [
            .. NamedParts
                .Of(value)
                .Select(part => new Part(
                    part.Name.ToLowerInvariant(),
                    part.Value is StringTerm(var text) ? text : terms.Import(part.Value)))
                .Append(new Part(Whole, terms.Import(value)))
                .DistinctBy(part => part.Name),
        ];
        return frame;
    }

    /// <summary>The callee's first wording of such a frame, or null.</summary>
    public static string? Express(Term concept, Work work) =>
        concept.AsFrame is { } frame && frame[Whole] is { } value && work.Memory.Grammar.Callees.Find(frame.Class) is { } callee
            ? callee
                .Grammar.Express(new FrameTerms().Export(value, work.Unifier.Resolve), new QueryOptions { Within = work.Budget })
                .FirstOrDefault()
            : null;
}
