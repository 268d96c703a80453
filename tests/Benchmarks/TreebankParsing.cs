using BenchmarkDotNet.Attributes;

namespace LogicNlp.Benchmarks;

/// <summary>The likeliest parses of the treebank's sentences, on each vector width. Width 0 is the scalar version.</summary>
public class TreebankParsing
{
    private string[][] _sentences = [];
    private FeatureGrammar? _grammar;

    [Params(0, 128, 256, 512)]
    public int Bits { get; set; }

    [GlobalSetup]
    public void Load()
    {
        _sentences = [.. File.ReadLines(Outside.DataFile("nltk/treebank_sentences.txt")).Select(line => line.Split(' '))];
        _grammar = FeatureGrammar.LoadPcfg(
            SourceText.FromFile(Outside.DataFile("nltk/treebank.pcfg")), new GrammarOptions { Stage = VectorStage.OfWidth(Bits) });

        // Open classes keep a sentence on the chart.
        var shortest = _sentences.MinBy(words => words.Length)!;
        if (Math.Abs(Best(_grammar, shortest) - Best(_grammar.WithOpenClasses(_ => []), shortest)) > 1e-9)
            throw new InvalidOperationException("The chart finds a likelier parse.");
    }

    [Benchmark]
    public double BestParses() => _sentences.Sum(words => Best(_grammar!, words));

    private static double Best(FeatureGrammar grammar, string[] words) => grammar.Parse(words).First().LogProbability!.Value;
}
