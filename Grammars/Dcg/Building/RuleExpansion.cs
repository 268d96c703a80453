namespace LogicNlp.Grammars;

/// <summary>
/// Turns the marks that <see cref="DcgBody"/> leaves into plain grammar rules. That waits for the rule, since the words depend on the
/// builder's tokeniser, and a part that is used twice needs variables of its own each time.
/// </summary>
internal static class RuleExpansion
{
    public static readonly Atom Words = "$words";
    public static readonly Atom Labelled = "$labelled";
    public static readonly Atom Spanned = "$spanned";
    public static readonly Atom EnterLabel = "$enter_label";

    private static readonly Atom LeaveLabel = "$leave_label";

    public static Term Rule(Term head, Term body, bool onCharacters)
    {
        var (plainHead, goals) = ComputedValue.Hoist(head);
        return Atoms.GrammarArrow[plainHead, Then(Body(body, onCharacters), goals)];
    }

    public static Term Body(Term body, bool onCharacters) => Recursion.Run<Term, Term>(body, part => part switch
    {
        _ when ClauseShape.IsConnective(part) || part.Is(Atoms.Not, 1) => new(part.GoalArguments, part.GoalName.Apply),
        Compound(_, [StringTerm text]) when part.Is(Words, 1) => new(onCharacters ? text : Terminals(text.Value)),
        Compound(_, [var label, var inner]) when part.Is(Labelled, 2) => new([inner], parts => WithLabel(label, parts[0])),
        Compound(_, [var span, var inner]) when part.Is(Spanned, 2) => new([inner], parts => WithSpan(span, parts[0])),
        Compound many when part.Is(Repetition.Marker, 5) => new([many[0], many[1]], parts => Repeated(many, parts[0], parts[1])),
        _ when ComputedValue.Hoist(part) is (var plain, [_, ..] goals) => new(Atoms.Comma[Atoms.Curly[Goals.And(goals)], plain]),
        _ => new(part),
    });

    private static Term Then(Term body, List<Term> goals) => goals.Count == 0 ? body : Atoms.Comma[body, Atoms.Curly[Goals.And(goals)]];

    private static Term Terminals(string words) => Term.List(Grammars.Words.Split(words).Select(word => NumberWords.ValueOf(word) ?? word));

    private static Compound Repeated(Compound many, Term element, Term separator)
    {
        var (item, goals) = ComputedValue.Hoist(many[3]);
        return Repetition.Marker[Then(element, goals), separator, many[2], item, many[4]];
    }

    private static Term WithLabel(Term label, Term body)
    {
        Variable input = new(), outer = new();
        return Goals.And(Repetition.Here[input], Atoms.Curly[EnterLabel[label, input, outer]], body, Atoms.Curly[LeaveLabel[outer]]);
    }

    private static Term WithSpan(Term span, Term body)
    {
        Variable from = new(), to = new();
        return Goals.And(Repetition.Here[from], body, Repetition.Here[to], Atoms.Curly[SpanGoal.Instance[from, to, span]]);
    }
}
