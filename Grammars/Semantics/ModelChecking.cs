using System.Collections.Immutable;

namespace LogicNlp.Grammars;

/// <summary>Turns a first-order formula into a goal that holds when it is true.</summary>
internal static class ModelChecking
{
    public static Term Goal(Term formula, IEnumerable<Term>? domain)
    {
        var individuals = new Variable();
        var choice = domain is null
            ? Term.Parse($"""
                findall(X, (current_predicate(_, H), clause(H, true), H =.. [_|Xs], lists:member(X, Xs), ground(X)), All),
                sort(All, {individuals})
                """)
            : Goals.Unify(individuals, Term.List(domain));
        return Goals.And(choice, Recursion.Run<Part, Term>(new Part(formula, [], IsArgument: false), part =>
            Translate(part, individuals) ?? throw Errors.Type("closed_first_order_formula", new StringTerm(FormulaWriter.Write(formula)))));
    }

    private static Visit<Part, Term>? Translate(Part part, Variable individuals)
    {
        var (head, arguments) = Lambda.Uncurry(part.Term);
        if (head is Atom name && !Lambda.IsVariableName(name.Name) && name.Name is not ['?' or '@', ..])
            return new(Parts(arguments, areArguments: true), items => items.Length == 0 ? Formula.Constant(name) : name.Apply(items));
        if (arguments.Count > 0 || part.IsArgument != head is IntegerTerm)
            return null;
        var variable = new Variable();
        var each = Atoms.Colon["lists", new Compound("member", variable, individuals)];
        return head switch
        {
            IntegerTerm index => new(part.Bound[^((int)index.Value + 1)]),
            Compound("all" or "exists", [_, var body]) => new([new Part(body, part.Bound.Add(variable), false)], goals =>
                head.GoalName.Name == "all" ? Goals.Not(each, Goals.Not(goals)) : Goals.Not(Goals.Not(each, goals[0]))),
            Compound("=", var sides) => new(Parts(sides, areArguments: true), items => new Atom("==").Apply(items)),
            Compound("not" or "and" or "or" or "implies" or "iff", var operands) => new(Parts(operands, areArguments: false), goals =>
                head.GoalName.Name switch
                {
                    "not" => Goals.Not(goals),
                    "and" => Goals.If(goals[0], goals[1]),
                    "or" => Goals.If(goals[0], Atoms.True, goals[1]),
                    "implies" => Goals.If(goals[0], goals[1], Atoms.True),
                    _ => Goals.And([
                        .. goals.Select(goal => Goals.If(goal, Goals.Unify(variable, Atoms.True), Goals.Unify(variable, Atoms.False))),
                    ]),
                }),
            _ => null,
        };

        Part[] Parts(IEnumerable<Term> terms, bool areArguments) => [.. terms.Select(term => new Part(term, part.Bound, areArguments))];
    }

    private sealed record Part(Term Term, ImmutableList<Term> Bound, bool IsArgument);
}
