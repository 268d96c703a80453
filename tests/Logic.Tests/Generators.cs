using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using LogicNlp.FsCheck;

namespace LogicNlp.Logic.Tests;

/// <summary>Random terms.</summary>
internal static class Generators
{
    public static readonly Variable[] Variables = [new("X"), new("Y"), new("Z"), new("W")];

    public static readonly TermSpace Space = new()
    {
        Variables = Variables,
        Constants = ["a", "b", 1, 1.0, new StringTerm("a"), BigInteger.Pow(7, 30)],
    };

    private static readonly string[] AwkwardNames =
    [
        "a", "f", "[]", "{}", "", " ", "A", "_", "-", "+", "*", "^", "\\", "\\+", ",", "|", ";", "!", ".", ":-", "-->", "=", "is",
        "mod", "dynamic", "a b", "don't", "\n", "\u0001", "/*", "%", "é", "Ω", "日本", "𝒳", "→", "1", "1a", "$VAR",
        "\"",
        "`",
        "\u00A0",
        ":",
        "->",
        "?-",
        "mode", "e\u0301", "\n\u0301", "\u0338", "\u0958", "<",
    ];

    private static readonly string[] OperatorNames = ["a", "f", "-", "+", "^", "\\", "=", "mod", "mode", ":-", "A", "", ".", ";", "!", "1",
        "→"];
    private static readonly string[] OperatorTypes = ["xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"];

    /// <summary>Terms over few names, so that two of them often unify.</summary>
    public static Gen<Term> Plain => Arbitraries.Terms(Space).Generator;

    /// <summary>Terms that are hard to write so that they read back.</summary>
    public static Gen<Term> Awkward =>
        Tree(
            Gen.OneOf(
                Gen.Elements(AwkwardNames).Select(name => (Term)name),
                Gen.Elements(AwkwardNames).Select(name => (Term)new StringTerm(name)),
                Gen.Elements<Term>(Variables[0], Variables[1], new Variable("X"), new Variable(), new Variable("lower")),
                Gen.Elements<Term>(
                    0,
                    1,
                    -1,
                    0.0,
                    -0.0,
                    1e15,
                    -2.5e-7,
                    1e100,
                    double.Epsilon,
                    double.PositiveInfinity,
                    long.MinValue,
                    1L << 60,
                    -BigInteger.Pow(3, 99))),
            Gen.Elements(AwkwardNames),
            Gen.Elements(1, 1, 2, 2, 3),
            4);

    /// <summary>Operators that op/3 would accept, of few priorities so that they often tie; and a term made mostly of them.</summary>
    public static Gen<(Operator[] Operators, Term Term)> WithOperators =>
        from drawn in (
            from name in Gen.Elements(OperatorNames)
            from priority in Gen.Elements(1, 200, 200, 200, 700, 999, 1000, 1200)
            from type in Gen.Elements(OperatorTypes)
            select new Operator(name, priority, type)).ArrayOf(5)
        let table = drawn.Where(each => each.Fixity != Fixity.Postfix || !IsInfix(each.Name, drawn)).ToArray()
        let names = Gen.Elements(drawn.Select(each => each.Name).Concat(["-", ",", ":-", "{}", "mode"]))
        from term in Tree(
            Gen.OneOf(names.Select(name => (Term)name), Gen.Elements<Term>("x", 0, -1, 2.5, Variables[0])), names, Gen.Elements(1, 2), 3)
        select (table, term);

    /// <summary>Pairs of which about half unify: unrelated terms, pairs that are made to, and near misses.</summary>
    public static Arbitrary<(Term Left, Term Right)> Pairs => Arb.From(
        Gen.OneOf(Plain.Two(), Arbitraries.Unifiable(Space).Generator, Arbitraries.NearMisses(Space).Generator),
        Arbitraries.Unifiable(Space).Shrinker);

    private static bool IsInfix(string name, Operator[] drawn) =>
        Operators.Standard.With(drawn).Find(name, Fixity.Infix) is not null;

    private static Gen<Term> Tree(Gen<Term> leaf, Gen<string> names, Gen<int> arities, int depth) => depth == 0 ? leaf : Gen.Frequency(
        (1, leaf),
        (3, from name in names
            from arity in arities
            from arguments in Tree(leaf, names, arities, depth - 1).ArrayOf(arity)
            select (Term)new Compound(name, arguments.AsEnumerable())));
}
