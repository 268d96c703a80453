namespace LogicNlp.Logic.Tests;

/// <summary>A constraint on the variables A to D, with small domains for them.</summary>
internal sealed class RandomConstraint(int seed)
{
    public const int Kinds = 17;

    private readonly Random _random = new(seed);

    /// <summary>
    /// Whether to leave out where SWI-Prolog 9.0.4 differs from brute force: it loses solutions of <c>div</c> and of rectangles without
    /// width, and raises errors for functions that have no value.
    /// </summary>
    public bool IsForSwi { get; init; }

    /// <summary>The values of each variable, as a list of lists.</summary>
    public string Values(int kind) => List(4, () =>
    {
        var lowest = kind < 5 ? -3 : 0;
        return $"[{string.Join(", ", Enumerable.Range(lowest, 7).Where(_ => _random.Next(4) > 0).DefaultIfEmpty(1))}]";
    });

    public string Write(int kind) => kind switch
    {
        0 => Comparison(1),
        1 => Comparison(2),
        2 => $"{Function(0)} #= {Atomic()}",
        3 => Formula(2),
        4 => $"scalar_product({List(3, Number)}, {Items(3)}, {Relation()}, {Expression(1)})",
        5 => $"{Pick("all_different", "all_distinct", "all_distinct")}({Items(_random.Next(2, 6))})",
        6 => $"element({Atomic()}, {Items(4)}, {Atomic()})",
        7 => $"tuples_in([{Items(3)}], {List(40, () => List(3, Natural))})",
        8 => $"global_cardinality({Items(3)}, [0-{Atomic()}, 1-{Atomic()}, 2-_, 3-_])",
        9 => IsForSwi ? "circuit([A, B, C, D])" : $"circuit({Pick("[A, B, C, D]", "[A, B, C]", "[2, A, B, C, D]", "[A, B, A]")})",
        10 => $"serialized({Items(3)}, {List(3, Natural)})",
        11 => $"cumulative({List(3, () => $"task({Atomic()}, {Pick("1", "2", "3", "D")}, _, {Pick("1", "2", "C")}, _)")}, [limit(3)])",
        12 => $"disjoint2({List(3, () => $"r({Atomic()}, {Pick("1", "2", IsForSwi ? "3" : "D")}, {Atomic()}, {Pick("1", "2")})")})",
        13 => $"lex_chain({List(3, () => Items(2))})",
        14 => $"chain({Items(3)}, {Pick("#<", "#=<", "#=", "#>", "#>=")})",
        15 => $"zcompare({Pick("<", "=", ">")}, {Atomic()}, {Atomic()})",
        _ => $"automaton([A, B, C], _, [A, B, C], [source(p), sink(p), sink(r)], {Arcs()}, [N], [0], [D])",
    };

    /// <summary>A unification to make after the constraint has been posted.</summary>
    public string Alias() => _random.Next(3) == 0 ? $"{Variable()} = {Variable()}" : "true";

    private string Arcs() => $"[{string.Join(", ",
        from state in "pqr"
        from label in Enumerable.Range(0, 4)
        where _random.Next(5) > 0
        select $"arc({state}, {label}, {Pick("p", "q", "r")}{Pick("", ", [N + 1]", ", [2 * N]")})")}]";

    private string Formula(int depth) => _random.Next(depth > 0 ? 8 : 3) switch
    {
        0 => Comparison(1),
        1 => Comparison(0),
        2 => $"{Variable()} in {Number()}..2 \\/ {Number()}",
        3 => $"#\\ ({Formula(depth - 1)})",
        4 => $"({Formula(depth - 1)}) #<==> {Variable()}",
        _ => $"({Formula(depth - 1)}) {Pick("#/\\", "#\\/", "#\\", "#==>", "#<==", "#<==>")} ({Formula(depth - 1)})",
    };

    private string Comparison(int depth) => $"{Expression(depth)} {Relation()} {Expression(depth)}";

    private string Expression(int depth) => _random.Next(depth > 0 ? 6 : 1) switch
    {
        0 => Atomic(),
        1 or 2 => $"({Expression(depth - 1)} {Pick("+", "-")} {Expression(depth - 1)})",
        3 => $"({Pick(Number(), "100000000000000000000")} * {Expression(depth - 1)})",
        _ => Function(depth - 1),
    };

    private string Function(int depth) => _random.Next(IsForSwi ? 7 : 11) switch
    {
        0 => $"{Pick("abs", "-")}({Expression(depth)})",
        1 => $"{Pick("min", "max")}({Expression(depth)}, {Expression(depth)})",
        < 6 => $"({Expression(depth)} {Pick("*", "*", "//", IsForSwi ? "//" : "div", "mod", "rem")} {Expression(depth)})",
        6 => $"({Expression(depth)} ^ {Natural()})",
        7 or 8 => $"({Atomic()} ^ {Atomic()})",
        9 => $"({Atomic()} {Pick("/\\", "\\/", "xor", "<<", ">>")} {Atomic()})",
        _ => $"{Pick("\\", "msb", "lsb", "popcount")}({Atomic()})",
    };

    private string Relation() => Pick("#=", "#=", "#\\=", "#<", "#=<", "#>", "#>=");

    private string Items(int count) => List(count, Atomic);

    private string Atomic() => _random.Next(5) == 0 ? Natural() : Variable();

    private string Variable() => Pick("A", "B", "C", "D");

    private string Natural() => $"{_random.Next(4)}";

    private string Number() => $"({_random.Next(-3, 4)})";

    private static string List(int count, Func<string> item) => $"[{string.Join(", ", Enumerable.Range(0, count).Select(_ => item()))}]";

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];
}
