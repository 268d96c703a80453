namespace LogicNlp.Logic;

/// <summary>Translates <c>--&gt;</c> rules into clauses with two more arguments: the input, and what is left of it.</summary>
internal static class GrammarRules
{
    // What a translated goal or terminal takes, as a term and then as cells.
    private const int BytesPerGoal = 160;
    private const int BytesPerArgument = 24;

    public static bool IsControl(string name, int arity) =>
        (name, arity) is ("," or ";" or "|" or "->" or "*->" or "." or ":", 2) or ("\\+" or "{}", 1) or ("!" or "[]" or "{}", 0);

    public static Term Translate(Compound rule, Allowance? allowance = null)
    {
        var (head, pushback) = rule[0] is Compound { Name: ",", Items: [var first, var second] } ? (first, second) : (rule[0], null);
        Term from = new Variable();
        Variable rest = new();
        var to = pushback is null ? rest : new Variable();
        var parts = rule[1].Operands(Atoms.Comma);

        // Leading terminals go into the head, where the index finds them. That is the same as unifying them first.
        var leading = parts.TakeWhile(IsTerminals).ToList();
        var start = leading.Count == parts.Count ? to : from;
        var goals = new List<Term>();
        if (leading.Count < parts.Count)
            goals.Add(TranslateBody(Callable.Chain(Atoms.Comma, parts[leading.Count..]), start, to, allowance));
        if (pushback is not null)
            goals.Add(TranslateBody(pushback is Variable ? throw Errors.Instantiation() : pushback, rest, to, allowance));
        var translated = Head(head, Term.List(leading.SelectMany(part => Terminals(part, allowance)), start), rest);
        return goals.Count == 0 ? translated : Atoms.Neck[translated, Callable.Chain(Atoms.Comma, goals)];
    }

    public static Term TranslateBody(Term body, Term from, Term to, Allowance? allowance = null) =>
        Recursion.Run<Part, Term>(new Part(body, from, to), part => Translate(part, allowance), allowance);

    private static Term Head(Term head, Term from, Term to)
    {
        if (head is Compound { Name: ":", Items: [Atom module, var inner] } && !inner.Is(Atoms.Colon, 2))
            return Atoms.Colon[module, Head(inner, from, to)];
        return IsControl(head.AsCallable().GoalName.Name, head.GoalArguments.Length)
            ? throw Errors.Permission("define", "dcg_nonterminal", head)
            : head.WithMore(from, to);
    }

    private static Visit<Part, Term> Translate(Part part, Allowance? allowance)
    {
        var (body, from, to) = part;
        allowance?.Spend(BytesPerGoal + ((long)body.GoalArguments.Length * BytesPerArgument));

        // What follows a cut or a goal unifies the rest only afterwards, so a rule means the same whatever rest it is given.
        Term Then(Term goal) => Atoms.Comma[goal, Atoms.Equal[to, from]];
        switch (body)
        {
            case Variable:
                return new(Atoms.Phrase[body, from, to]);
            case var _ when IsTerminals(body):
                return new(Atoms.Equal[from, Term.List(Terminals(body, allowance), to)]);
            case Compound { Name: "," or "->" or "*->", Items: [var first, var second] } sequence:
                var middle = new Variable();
                return new([new(first, from, middle), new(second, middle, to)], goals => Join(sequence.Functor, goals));
            case Compound { Name: ";" or "|", Items: [var left, var right] }:
                return new([new(left, from, to), new(right, from, to)], goals => Atoms.Semicolon[goals]);
            case Compound { Name: "\\+", Items: [var negated] }:
                return new([new(negated, from, new Variable())], goals => Then(Atoms.Not[goals]));
            case Compound { Name: ":", Items: [var module, var inner] }:
                return new([new(inner, from, to)], goals => Atoms.Colon[module, goals[0]]);
            case Compound { Name: "{}", Items: [var goal] }:
                return new(Then(goal is Variable ? goal : goal.AsCallable()));
            case Atom { Name: "{}" }:
                return new(Atoms.Equal[to, from]);
            case Atom { Name: "!" }:
                return new(Then(body));
            default:
                return new(body.AsCallable().WithMore(from, to));
        }
    }

    /// <summary>Keeps a conjunction flat where its first part became two goals.</summary>
    private static Compound Join(Atom connective, Term[] goals) =>
        connective.Equals(Atoms.Comma) && goals[0] is Compound { Name: ",", Items: [var first, var second] }
            ? Atoms.Comma[first, Atoms.Comma[second, goals[1]]]
            : connective[goals];

    private static bool IsTerminals(Term body) => body is StringTerm || Atoms.Nil.Equals(body) || body.Is(Atoms.Dot, 2);

    private static List<Term> Terminals(Term terminals, Allowance? allowance)
    {
        allowance?.Spend((long)((terminals as StringTerm)?.Value.Length ?? 0) * BytesPerGoal);
        var items = (terminals is StringTerm text ? CodePoints.CodeList(text.Value) : terminals).ListItems(out var tail);
        allowance?.Spend((long)items.Count * BytesPerGoal);
        if (Atoms.Nil.Equals(tail))
            return items;
        throw tail is Variable ? Errors.Instantiation() : Errors.Type("list", terminals);
    }

    private sealed record Part(Term Body, Term From, Term To);
}
