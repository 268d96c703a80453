namespace LogicNlp.Logic;

/// <summary>Arithmetic as it is reached through <c>call/N</c>. In a clause body it is compiled in line.</summary>
internal static class ArithmeticBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("is", (m, result, expression) => m.Unify(result, m.NewNumber(m.Evaluator.Evaluate(expression))));
        table.Add("$integer_root", (m, degree, value, root) => m.Unify(root, m.NewNumber(
            Fractions.Root(Operations.Natural(m.Evaluator.Evaluate(value)), Operations.Positive(m.Evaluator.Evaluate(degree)), m.Budget))));
        table.Enumerate("$evaluable", 1, _ => Functions.Functors.Select(functor => new[] { Errors.Indicator(functor) }));
        Comparison("<", Outcomes.Less);
        Comparison("=<", Outcomes.Less | Outcomes.Equal);
        Comparison("=:=", Outcomes.Equal);
        Comparison(">=", Outcomes.Greater | Outcomes.Equal);
        Comparison(">", Outcomes.Greater);
        Comparison("=\\=", Outcomes.Less | Outcomes.Greater);

        void Comparison(string name, Outcomes accepted) =>
            table.Add(name, (m, left, right) => m.Evaluator.Test(left, right, accepted)).Outcomes = accepted;
    }
}
