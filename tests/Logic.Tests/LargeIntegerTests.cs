using System.Globalization;
using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace LogicNlp.Logic.Tests;

public sealed class LargeIntegerTests
{
    private static Arbitrary<int> Seeds => Gen.Choose(0, int.MaxValue).ToArbitrary();

    /// <summary>The framework's own operations, which cannot be interrupted, are the reference.</summary>
    [Seeded(12)]
    public Property WorkInPiecesAgreesWithWorkInOne() => Prop.ForAll(Seeds, seed =>
    {
        var random = new System.Random(seed);
        var (a, b) = (Draw(random, random.Next(300_000, 900_000)), Draw(random, random.Next(3000, 500_000)));
        var product = a * b;
        Assert.True(product == LargeIntegers.Multiply(a, b, Budget.Unlimited));
        Assert.All([a, product, product - 1], dividend =>
            Assert.True(BigInteger.DivRem(dividend, b) == LargeIntegers.Divide(dividend, b, Budget.Unlimited)));
        var (small, exponent) = (Draw(random, 20), random.Next(15_000, 30_000));
        Assert.True(BigInteger.Pow(small, exponent) == LargeIntegers.Power(small, exponent, Budget.Unlimited));
        var factor = Draw(random, random.Next(1, 140_000));
        var (c, d) = (Draw(random, 140_000) * factor, Draw(random, random.Next(100_000, 140_000)) * factor);
        Assert.True(BigInteger.GreatestCommonDivisor(c, d) == LargeIntegers.GreatestCommonDivisor(c, d, Budget.Unlimited));
        var digits = b.ToString(CultureInfo.InvariantCulture);
        Assert.True(digits == Numerals.Write(b, 10, null) && BigInteger.Abs(b) == Numerals.Read(digits.TrimStart('-'), 10, null));
    });

    /// <summary>An expression that arrives as a term is computed with <see cref="BigInteger"/>s.</summary>
    [Seeded(20)]
    public Property FractionsOfAWordAgreeWithLargeOnes() => Prop.ForAll(Seeds, seed =>
    {
        var random = new System.Random(seed);
        string[] goals = ["R is A + B", "R is A - B", "R is A * B", "R is A / B", "R is A rdiv B", "R is -A", "( A < B -> R = 1 ; R = 0 )"];
        var numbers = Enumerable.Range(0, 12).Select(_ => $"{Part() * (random.Next(3) - 1)} rdiv {Part()}");
        using var engine = Prolog.Load($"""
            {string.Concat(goals.Select(goal => $"both(A, B, R, ( {goal} )) :- nonvar(B), {goal}. "))}
            operand(X) :- member(E, [{string.Join(", ", numbers)}]), X is E.
            """);
        Assert.True(engine.Prove("forall(( operand(A), operand(B), B =\\= 0, both(A, B, _, Goal) ), Goal)"));

        long Part() => 1 + random.NextInt64(1L << random.Next(0, 62));
    });

    [FactWith(Outside.Swi)]
    public void MixedArithmeticAndRadixesAgreeWithSwiProlog()
    {
        var random = new System.Random(1);
        var pairs = Enumerable.Range(0, 300).Select(_ =>
            $"pair({Draw(random, random.Next(50, 300))}, {Draw(random, random.Next(2, 200))}).");
        var program = string.Join('\n', pairs) + """

            pair(A, 3) :- member(E, [10 ** 25, 2 ** 64 - 1, 2 ** 64 + 2 ** 11, 2 ** 64 + 2 ** 11 + 1, 2 ** 64 + 3 * 2 ** 11]), A is E.
            main :- forall(( pair(A, B), B =\= 0, F is float(B) ), ( floats(A, B, F), others(A, B) )).
            floats(A, B, F) :- forall(
                member(E, [float(A), A + F, A - F, F - A, A * F, A / F, F / A, A / B, B / A,
                           sqrt(abs(A)), log(abs(A)), A ** 1.0, copysign(A, F)]),
                ( X is E, format("~17e~n", [X * 1.0]) )).
            others(A, B) :-
                R is B mod 35 + 2, format("~*r ~*R ~D~n", [R, A, R, A, A]),
                F is float(A), ( A =:= F -> write(same) ; write(other) ).
            """;
        var expected = Outside.RunSwi(program, "main");
        Assert.All(Prolog.Tiers, tier => Assert.Equal(expected, Prolog.Output(program, "main", tier)));
    }

    // Python's true division and logarithms, which also take integers beyond the floats.
    [Theory]
    [InlineData("(10 ** 400 + 1) / 10 ** 399", "10.0")]
    [InlineData("10 ** 400 / (3 * 10 ** 375)", "3.3333333333333333e+24")]
    [InlineData("-3 / 2 ** 1075", "-1.0e-323")]
    [InlineData("log10(10 ** 400)", "400.0")]
    [InlineData("log2(2 ** 2000)", "2000.0")]
    public void IntegersBeyondTheFloats(string expression, string expected) => Prolog.Check("", $"X is {expression}", $"X = {expected}");

    [Fact]
    public void AnIntegerArrivesInCSharpAsTheNearestDouble() => Assert.Equal(1e25, Term.From(BigInteger.Pow(10, 25)).As<double>());

    private static BigInteger Draw(System.Random random, int bits)
    {
        var bytes = new byte[(bits / 8) + 1];
        random.NextBytes(bytes);
        return new BigInteger(bytes) >> (7 - (bits % 8));
    }

    [Theory]
    [InlineData(ExecutionTier.Interpreted)]
    [InlineData(ExecutionTier.Compiled)]
    public void CompiledArithmeticAgreesWithBigIntegerAtEveryWordBoundary(ExecutionTier tier)
    {
        using var engine = Prolog.Load(
            "all(A, B, [S, P, Q, R]) :- S is A + B, P is A * B, Q is A // B, R is A rem B.", new EngineOptions { Tier = tier });
        var values = (
            from bits in (int[])[0, 7, 31, 32, 59, 60, 63, 64, 71, 127, 128, 192]
            from step in (int[])[-1, 0, 1]
            from sign in (int[])[1, -1]
            select sign * ((BigInteger.One << bits) + step)).Distinct().ToList();
        foreach (var (a, b) in values.SelectMany(a => values.Where(b => !b.IsZero).Select(b => (a, b))))
        {
            BigInteger[] expected = [a + b, a * b, a / b, a % b];
            var goal = new Compound("all", a, b, Term.List(expected.Select(value => (Term)value)));
            Assert.True(engine.Prove(goal), goal.ToString());
        }
    }
}
