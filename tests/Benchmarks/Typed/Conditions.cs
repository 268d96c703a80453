using BenchmarkDotNet.Attributes;
using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Benchmarks;

/// <summary>Conditions joined by <c>and</c>, to a value and a tree. The time for each should stay the same.</summary>
public class Conditions
{
    private DcgGrammar _grammar = null!;
    private string _text = "";

    [Params("operator table", "tabled left recursion")]
    public string Rules { get; set; } = "";

    [Params(100, 1000, 10_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Load()
    {
        Nonterminal<Node> filter = "filter", condition = "condition";
        var (left, right, name, number) = (new Variable<Node>(), new Variable<Node>(), new Variable<string>(), new Variable<double>());
        var g = new DcgBuilder { Tokeniser = Tokeniser.Formal };
        if (Rules == "operator table")
        {
            g.Operators(filter, condition, table => table.Left(1, "and", (a, b) => new Plus(a, b)));
        }
        else
        {
            g.TableNonterminal(filter[left]);
            g.Rule(filter[() => new Plus(left, right)], filter[left], "and", condition[right]);
            g.Rule(filter[left], condition[left]);
        }
        g.Rule(condition[() => new Figure(number)], Identifier(name), "<", Numeral(number));
        _grammar = g.Build();
        _text = string.Join(" and ", Enumerable.Range(0, Count).Select(i => $"price < {i}"));
        if (Parse().Span?.Length != _text.Length)
            throw new InvalidOperationException("The tree does not cover the text.");
    }

    [Benchmark]
    public Tree Parse() => _grammar.Parse(_text).Single().Tree;
}
