using BenchmarkDotNet.Attributes;
using Sprache;

namespace LogicNlp.Benchmarks;

/// <summary>A deterministic DCG and Sprache on the same language, from a C# string to a C# number.</summary>
public class Combinators
{
    private const string Sums = """
        sum(V) --> product(A), sum(A, V).
        sum(A, V) --> "+", !, product(B), { C is A + B }, sum(C, V).
        sum(A, V) --> "-", !, product(B), { C is A - B }, sum(C, V).
        sum(V, V) --> [].
        product(V) --> factor(A), product(A, V).
        product(A, V) --> "*", !, factor(B), { C is A * B }, product(C, V).
        product(V, V) --> [].
        factor(V) --> "(", !, sum(V), ")".
        factor(V) --> natural(V).
        """;

    // The value is the sum of all numbers and of the lengths of all strings.
    private const string Json = """
        value(V) --> "{", !, ( "}" -> { V = 0 } ; members(0, V) ).
        value(V) --> "[", !, ( "]" -> { V = 0 } ; items(0, V) ).
        value(V) --> "\"", !, letters(0, V).
        value(0) --> ( "true" ; "false" ; "null" ), !.
        value(V) --> natural(V).
        members(A, V) --> "\"", letters(A, B), ":", value(X), { C is B + X }, ( "," -> members(C, V) ; "}", { V = C } ).
        items(A, V) --> value(X), { B is A + X }, ( "," -> items(B, V) ; "]", { V = B } ).
        letters(V, V) --> "\"", !.
        letters(A, V) --> [_], { B is A + 1 }, letters(B, V).
        """;

    private const string Numbers = """

        natural(V) --> [C], { C >= 0'0, C =< 0'9, A is C - 0'0 }, natural(A, V).
        natural(A, V) --> [C], { C >= 0'0, C =< 0'9 }, !, { B is 10 * A + C - 0'0 }, natural(B, V).
        natural(V, V) --> [].
        """;

    private const int Repeats = 200;

    private static readonly Parser<long> Natural = Parse.Number.Select(long.Parse);
    private static readonly Parser<long> Factor = Natural.XOr(Parse.Ref(() => Sum!).Contained(Parse.Char('('), Parse.Char(')')));
    private static readonly Parser<long> Sum = Parse.ChainOperator(
        Parse.Chars('+', '-'),
        Parse.ChainOperator(Parse.Char('*'), Factor, (_, a, b) => a * b),
        (sign, a, b) => sign == '+' ? a + b : a - b);

    private static readonly Parser<long> Text =
        Parse.CharExcept('"').Many().Select(letters => letters.LongCount()).Contained(Parse.Char('"'), Parse.Char('"'));

    private static readonly Parser<long> Value = Text.XOr(Natural)
        .XOr(Within('[', Parse.Ref(() => Value!), ']'))
        .XOr(Within('{', Text.Then(name => Parse.Char(':').Then(_ => Value!).Select(value => name + value)), '}'))
        .XOr(Parse.String("true").XOr(Parse.String("false")).XOr(Parse.String("null")).Return(0L));

    private readonly ParseOptions _options = new() { BuildTrees = false, Exact = true };
    private DcgGrammar _grammar = null!;
    private Parser<long> _parser = null!;
    private string _text = "";

    [Params("arithmetic", "JSON")]
    public string Language { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        var isJson = Language == "JSON";
        var builder = new DcgBuilder();
        builder.IncludeProlog((isJson ? Json : Sums) + Numbers);
        _grammar = builder.Build();
        _parser = (isJson ? Value : Sum).End();
        _text = isJson
            ? $"[{string.Join(',', Enumerable.Repeat("""{"name":"heron","legs":2,"seen":[1897,1818],"wild":true,"nest":{}}""", Repeats))}]"
            : string.Join('+', Enumerable.Repeat("(12+345*(6-78))*9-10", Repeats));
        var expected = Repeats * (isJson ? (5 * 4) + 5 + 2 + 1897 + 1818 : ((12 + (345 * (6 - 78))) * 9) - 10);
        if (Dcg() != expected || Sprache() != expected)
            throw new InvalidOperationException($"The value of the {Language} text is wrong.");
    }

    [Benchmark]
    public long Dcg() => _grammar.Parse(_text, _options).First().Value.As<long>();

    [Benchmark(Baseline = true)]
    public long Sprache() => _parser.Parse(_text);

    private static Parser<long> Within(char open, Parser<long> item, char close) =>
        item.DelimitedBy(Parse.Char(','))
            .Optional()
            .Select(items => items.GetOrElse([]).Sum())
            .Contained(Parse.Char(open), Parse.Char(close));
}
