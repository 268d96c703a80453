using BenchmarkDotNet.Attributes;

namespace LogicNlp.Benchmarks;

/// <summary>The chart on sentences of which the longer has ten times the words.</summary>
public class ChartGrowth
{
    private Grammar _grammar = null!;
    private string[] _words = [];

    [Params("S -> S 'a'", "S -> 'a' S", "S -> L 'a' 'a'\nL -> 'a' L", "S -> S S")]
    public string Rules { get; set; } = "";

    [Params(1, 10)]
    public int Length { get; set; }

    [GlobalSetup]
    public void Load()
    {
        var isAmbiguous = Rules.Contains("S S", StringComparison.Ordinal);
        _grammar = FeatureGrammar.LoadCfg(new SourceText($"{Rules} | 'a'"));
        _words = [.. Enumerable.Repeat("a", Length * (isAmbiguous ? 20 : 10_000))];
        if (_grammar.Parse(_words).CountAll() != (isAmbiguous ? Catalan(_words.Length - 1) : 1))
            throw new InvalidOperationException($"{Rules} has the wrong number of parses.");
    }

    [Benchmark]
    public ParseResult Fill() => _grammar.Parse(_words);

    private static System.Numerics.BigInteger Catalan(int n) =>
        Enumerable.Range(0, n).Aggregate(System.Numerics.BigInteger.One, (number, k) => number * 2 * ((2 * k) + 1) / (k + 2));
}
