using BenchmarkDotNet.Attributes;
using Pidgin;

namespace LogicNlp.Benchmarks;

/// <summary>From a string to a tree of records: a typed DCG, Pidgin and Parlot.</summary>
[MemoryDiagnoser]
public class TypedParsing
{
    private DcgGrammar<Node> _dcg = null!;
    private Pidgin.Parser<char, Node> _pidgin = null!;
    private Parlot.Fluent.Parser<Node> _parlot = null!;
    private string _text = "";

    [Params("arithmetic", "JSON")]
    public string Language { get; set; } = "";

    [Params(1, 200)]
    public int Repeats { get; set; }

    [GlobalSetup]
    public void Load()
    {
        var isJson = Language == "JSON";
        (_dcg, _pidgin, _parlot) = isJson
            ? (DcgParsers.Json(), PidginParsers.Json(), ParlotParsers.Json())
            : (DcgParsers.Arithmetic(), PidginParsers.Arithmetic(), ParlotParsers.Arithmetic());
        var numbers = Enumerable.Range(1000, Repeats);
        _text = isJson
            ? $"[{string.Join(", ", numbers.Select(Bird))}]"
            : string.Join(" + ", numbers.Select(number => $"({number} + 3.5 * (6 - 78)) * -9 - 10 / 4"));
        var expected = numbers.Sum(number => isJson ? (5 * 4) + 15 + 2.5 + number + 1818 + 1 : ((number + (3.5 * (6 - 78))) * -9) - 2.5);
        if (Dcg().Total() != expected || Pidgin().Total() != expected || Parlot().Total() != expected)
            throw new InvalidOperationException($"The value of the {Language} text is wrong.");

        static string Bird(int number) =>
            $$$"""{"name": "grey heron {{{number}}}", "mass": 2.5, "seen": [{{{number}}}, 1818], "wild": true, "nest": {}}""";
    }

    [Benchmark]
    public Node Dcg() => _dcg.Parse(_text);

    [Benchmark(Baseline = true)]
    public Node Pidgin() => _pidgin.ParseOrThrow(_text);

    [Benchmark]
    public Node Parlot() => _parlot.Parse(_text)!;
}
