using BenchmarkDotNet.Attributes;

namespace LogicNlp.Benchmarks;

/// <summary>The Alvey suite on each vector width, from a newly loaded grammar. Width 0 is the scalar version.</summary>
public class VectorWidths
{
    private List<TestCase> _cases = [];
    private FeatureGrammar? _grammar;

    [Params(0, 128, 256, 512)]
    public int Bits { get; set; }

    [IterationSetup]
    public void Load()
    {
        using var suite = TextFile.Open(Outside.DataFile("nltk/alvey_sentences.txt"));
        _cases = [.. TestCase.ReadAll(suite, "suite")];
        _grammar = FeatureGrammar.LoadFcfg(
            SourceText.FromFile(Outside.DataFile("nltk/alvey.fcfg")),
            new GrammarOptions { Stage = VectorStage.OfWidth(Bits) });
    }

    [Benchmark]
    public void Alvey()
    {
        if (_cases.Select(test => test.Check(_grammar!)).OfType<string>().FirstOrDefault() is { } miss)
            throw new InvalidOperationException(miss);
    }
}
