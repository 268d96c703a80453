using System.Numerics;
using static LogicNlp.Logic.Operations;

namespace LogicNlp.Logic;

/// <summary>An arithmetic function. Arguments beyond its arity are zero.</summary>
internal delegate Number Function(Number first, Number second, Budget budget);

/// <summary>The evaluable functors.</summary>
internal static class Functions
{
    private static CellTable<Function> _byFunctor = new();
    private static CellTable<Func<double, double>> _reals = new();

    static Functions()
    {
        Define("+", 2, Add);
        Define("-", 2, Subtract);
        Define("*", 2, Multiply);
        Define("/", 2, Divide);
        Define("//", 2, Quotient);
        Define("rem", 2, Remainder);
        Define("mod", 2, Modulo);
        Define("div", 2, FloorQuotient);
        Define("**", 2, (a, b, budget) => Power(a, b, integersOnly: false, budget));
        Define("^", 2, (a, b, budget) => Power(a, b, integersOnly: true, budget));
        Define("min", 2, (a, b, _) => Number.StandardOrder(a, b) <= 0 ? a : b);
        Define("max", 2, (a, b, _) => a.IsNaN || (!b.IsNaN && Number.StandardOrder(a, b) >= 0) ? a : b);
        Define("gcd", 2, GreatestCommonDivisor);
        Define("lcm", 2, LeastCommonMultiple);
        Define("max_integer", 0, (_, _, _) => long.MaxValue);
        Define("min_integer", 0, (_, _, _) => long.MinValue);
        Define("max_tagged_integer", 0, (_, _, _) => Cells.MaxInteger);
        Define("min_tagged_integer", 0, (_, _, _) => Cells.MinInteger);
        Define("+", 1, (a, _, _) => a);
        Define("eval", 1, (a, _, _) => a);
        Define("-", 1, (a, _, _) => Negate(a));
        Define("succ", 1, (a, _, _) => a.Big + 1);
        Define("abs", 1, (a, _, _) => a switch
        {
            { IsFloat: true } => Number.Float(Math.Abs(a.ToDouble())),
            { Sign: < 0 } => Negate(a),
            _ => a,
        });
        Define("sign", 1, (a, _, _) => a switch
        {
            { IsFloat: false } => a.Sign,
            { Sign: 0 } => a,
            _ => Number.Float(a.Sign),
        });
        DefineBitwise();
        DefineRounding();
        DefineFractions();
        DefineFloats();
    }

    public static List<Cell> Functors { get; } = [];

    public static Function? Find(Cell functor) => _byFunctor.GetOrDefault(functor);

    /// <summary>The function, if it takes any one number as a float and gives a float.</summary>
    public static Func<double, double>? FindReal(Cell functor) => _reals.GetOrDefault(functor);

    private static void DefineBitwise()
    {
        Define("/\\", 2, (a, b, _) => a.IsSmall && b.IsSmall ? a.Small & b.Small : (Number)(a.Big & b.Big));
        Define("\\/", 2, (a, b, _) => a.IsSmall && b.IsSmall ? a.Small | b.Small : (Number)(a.Big | b.Big));
        Define("xor", 2, (a, b, _) => a.IsSmall && b.IsSmall ? a.Small ^ b.Small : (Number)(a.Big ^ b.Big));
        Define("<<", 2, (a, b, _) => ShiftLeft(a, b));
        Define(">>", 2, (a, b, _) => ShiftLeft(a, -b.Big));
        Define("\\", 1, (a, _, _) => ~a.Big);
        Define("msb", 1, (a, _, _) => Positive(a).GetBitLength() - 1);
        Define("lsb", 1, (a, _, _) => BigInteger.TrailingZeroCount(Positive(a)));
        Define("popcount", 1, (a, _, _) => BigInteger.PopCount(Natural(a)));
        Define("getbit", 2, (a, b, _) => ShiftLeft(Natural(a), -Natural(b)).Big & 1);
    }

    private static void DefineRounding()
    {
        DefineRounding("round", MidpointRounding.AwayFromZero);
        DefineRounding("integer", MidpointRounding.AwayFromZero);
        DefineRounding("truncate", MidpointRounding.ToZero);
        DefineRounding("trunc", MidpointRounding.ToZero);
        DefineRounding("floor", MidpointRounding.ToNegativeInfinity);
        DefineRounding("ceiling", MidpointRounding.ToPositiveInfinity);
        DefineRounding("ceil", MidpointRounding.ToPositiveInfinity);
        Define("float_integer_part", 1, (a, _, budget) =>
            a.IsFloat ? Number.Float(Math.Truncate(a.ToDouble())) : Round(a, MidpointRounding.ToZero, budget));
        Define("float_fractional_part", 1, (a, _, budget) =>
            a.IsFloat ? Number.Checked(a.ToDouble() % 1) : Subtract(a, Round(a, MidpointRounding.ToZero, budget), budget));
    }

    private static void DefineRounding(Atom name, MidpointRounding mode) => Define(name, 1, (a, _, budget) => Round(a, mode, budget));

    private static void DefineFractions()
    {
        Define("rdiv", 2, Fractions.Divide);
        Define("numerator", 1, (a, _, _) => a.Numerator);
        Define("denominator", 1, (a, _, _) => a.Denominator);
        Define("rational", 1, (a, _, _) => a.ToExact());
        Define("rationalize", 1, (a, _, _) => Fractions.Simplest(a));
    }

    private static void DefineFloats()
    {
        Define("pi", 0, (_, _, _) => Number.Float(Math.PI));
        Define("e", 0, (_, _, _) => Number.Float(Math.E));
        Define("inf", 0, (_, _, _) => Number.Float(double.PositiveInfinity));
        Define("nan", 0, (_, _, _) => Number.Float(double.NaN));
        Define("epsilon", 0, (_, _, _) => Number.Float(Math.BitIncrement(1.0) - 1));
        Define("float", 1, (a, _, _) => Number.Float(a.ToDouble()));
        Define("log", 1, (a, _, _) => Result(Logarithm(a, Math.Log), a, a));
        Define("log", 2, (a, b, _) => Result(Logarithm(b, Math.Log) / Logarithm(a, Math.Log), a, b));
        Define("log2", 1, (a, _, _) => Result(a.IsNaN ? double.NaN : Logarithm(a, Math.Log2), a, a));
        DefineTimes();
        Define("copysign", 2, (a, b, _) => CopySign(a, b));
        Function angle = (a, b, _) => a.Sign == 0 && b.Sign == 0 && !a.IsFloat && !b.IsFloat
            ? throw Errors.Evaluation("undefined")
            : Result(Math.Atan2(a.ToDouble(), b.ToDouble()), a, b);
        Define("atan2", 2, angle);
        Define("atan", 2, angle);
        DefineReal("sqrt", Math.Sqrt);
        DefineReal("exp", Math.Exp);
        DefineReal("sin", Math.Sin);
        DefineReal("cos", Math.Cos);
        DefineReal("tan", Math.Tan);
        DefineReal("asin", Math.Asin);
        DefineReal("acos", Math.Acos);
        DefineReal("atan", Math.Atan);
        DefineReal("sinh", Math.Sinh);
        DefineReal("cosh", Math.Cosh);
        DefineReal("tanh", Math.Tanh);
        DefineReal("asinh", Math.Asinh);
        DefineReal("acosh", Math.Acosh);
        DefineReal("atanh", Math.Atanh);
        DefineReal("erf", SpecialFunctions.Erf);
        DefineReal("erfc", SpecialFunctions.Erfc);
        DefineReal("lgamma", SpecialFunctions.LogGamma);
        Define("nexttoward", 2, (a, b, _) => Result(NextToward(a.ToDouble(), b.ToDouble()), a, a));
        DefineReal("cot", value => value == 0 ? double.NaN : 1 / Math.Tan(value));
        DefineReal("acot", value => Math.Atan(1 / value));
        Define("log10", 1, (a, _, _) => Result(a.IsNaN ? double.NaN : Logarithm(a, Math.Log10), a, a));
        Define("cputime", 0, (_, _, _) => Number.Float(Environment.CpuUsage.TotalTime.TotalSeconds));
        Define("realtime", 0, (_, _, _) => DateTimeOffset.UtcNow.ToUnixTimeSeconds());
    }

    private static double NextToward(double from, double to)
    {
        if (from == to || double.IsNaN(to))
            return to;
        return from < to ? Math.BitIncrement(from) : Math.BitDecrement(from);
    }

    private static void DefineReal(Atom name, Func<double, double> function)
    {
        Define(name, 1, (a, _, _) => Result(function(a.ToDouble()), a, a));
        _reals.Set(Cell.Functor(name.Cell, 1), function);
    }

    private static void Define(Atom name, int arity, Function function)
    {
        var functor = Cell.Functor(name.Cell, arity);
        _byFunctor.Set(functor, function);
        Functors.Add(functor);
    }

    private static Number CopySign(Number a, Number b)
    {
        if (!a.IsFraction)
            return Number.Float(Math.CopySign(a.ToDouble(), b.ToDouble()));
        var isNegative = b.IsFloat ? double.IsNegative(b.ToDouble()) : b.Sign < 0;
        return isNegative == (a.Sign < 0) ? a : Operations.Negate(a);
    }

    private static void DefineTimes()
    {
        Define("days", 1, (a, _, _) => Times.Duration(a, TimeSpan.TicksPerDay));
        Define("hours", 1, (a, _, _) => Times.Duration(a, TimeSpan.TicksPerHour));
        Define("minutes", 1, (a, _, _) => Times.Duration(a, TimeSpan.TicksPerMinute));
        Define("seconds", 1, (a, _, _) => Times.Duration(a, TimeSpan.TicksPerSecond));

        // The evaluator hands a date to Times, so these only ever get a number.
        Function refuse = (a, _, _) => throw Errors.Type("date", a.ToTerm());
        Define("add_months", 2, refuse);
        foreach (var part in "date year month day weekday hour minute".Split(' '))
            Define(part, 1, refuse);
    }
}
