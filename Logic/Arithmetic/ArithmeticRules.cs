namespace LogicNlp.Logic;

/// <summary>What an engine's flags change about arithmetic.</summary>
[Flags]
internal enum ArithmeticRules
{
    Iso = 0,

    /// <summary>The flag <c>prefer_rationals</c>.</summary>
    ExactQuotients = 1,

    // These give IEEE 754's value in place of an error.
    InfiniteOverflow = 2,
    InfiniteQuotients = 4,
    UndefinedIsNaN = 8,
}

/// <summary>Applies a function under rules other than ISO's.</summary>
internal static class RelaxedArithmetic
{
    public static Number Apply(ArithmeticRules rules, Cell functor, Function function, Number a, Number b, Budget budget)
    {
        var isExact = rules.HasFlag(ArithmeticRules.ExactQuotients) && functor.Arity == 2 && !a.IsFloat && !b.IsFloat;
        if (isExact && functor.Text is "/" or "**" or "^")
            return functor.Text == "/" ? Fractions.Divide(a, b, budget) : Fractions.Power(a, b, budget);
        try
        {
            return function(a, b, budget);
        }
        catch (PrologException error) when (error.Ball is Compound("error", [Compound("evaluation_error", _), _]))
        {
            if (AsIeee(functor, a, b) is { } value && rules.HasFlag(RuleFor(value, a, b)))
                return Number.Float(value);
            throw;
        }
    }

    private static ArithmeticRules RuleFor(double value, Number a, Number b)
    {
        if (double.IsNaN(value))
            return ArithmeticRules.UndefinedIsNaN;
        var isPole = Math.Abs(Real(a)) is 0 or 1 || (b.IsFloat && b.Sign == 0);
        return isPole ? ArithmeticRules.InfiniteQuotients : ArithmeticRules.InfiniteOverflow;
    }

    private static double? AsIeee(Cell functor, Number a, Number b) => (functor.Text, functor.Arity) switch
    {
        ("+", 2) => Real(a) + Real(b),
        ("-", 2) => Real(a) - Real(b),
        ("*", 2) => Real(a) * Real(b),
        ("/", 2) when a.IsFloat || b.IsFloat => Real(a) / Real(b),
        ("**" or "^", 2) => Math.Pow(Real(a), Real(b)),
        ("log" or "log2" or "log10", 1) => Math.Log(Real(a)),
        ("float", 1) => Real(a),
        _ => Functions.FindReal(functor)?.Invoke(Real(a)),
    };

    private static double Real(Number a) => a.OverflowsFloat ? a.Sign * double.PositiveInfinity : a.ToDouble();
}
