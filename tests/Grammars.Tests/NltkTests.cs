using System.Text.Json;

namespace LogicNlp.Grammars.Tests;

public sealed class NltkTests
{
    internal const string CountParses = """
        import json, sys
        from nltk.grammar import FeatureGrammar
        from nltk.parse.featurechart import FeatureChartParser
        grammars, sentences = json.load(sys.stdin)
        for text in grammars:
            grammar = FeatureGrammar.fromstring(text)
            known = {w for p in grammar.productions() for w in p.rhs() if isinstance(w, str)}.issuperset
            parser = FeatureChartParser(grammar)
            print(*(sum(1 for _ in parser.parse(s.split())) if known(s.split()) else 0 for s in sentences))
        """;

    [TheoryWith(Outside.Data)]
    [InlineData("alvey.fcfg", 229)]
    [InlineData("atis.cfg", 98)]
    public void TheSuitesPassOnManyThreads(string name, int sentences)
    {
        var source = SourceText.FromFile(Outside.DataFile($"nltk/{name}"));
        var grammar = name.EndsWith(".fcfg", StringComparison.Ordinal) ? FeatureGrammar.LoadFcfg(source) : FeatureGrammar.LoadCfg(source);
        using var suite = TextFile.Open(Outside.DataFile($"nltk/{Path.GetFileNameWithoutExtension(name)}_sentences.txt"));
        var cases = TestCase.ReadAll(suite, name).ToList();
        Assert.Equal(sentences, cases.Count);
        Assert.Empty(cases.AsParallel().Select(test => test.Check(grammar)).OfType<string>());
        Assert.All(cases.Where(test => test.Expected!.Value.Value < 20), test =>
            Assert.Equal(test.Expected, grammar.Parse(test.Words).LongCount()));
    }

    [FactWith(Outside.Python)]
    public void RandomGrammarsGiveNltksCounts()
    {
        var grammars = Enumerable.Range(0, 40).Select(RandomGrammar.Write).ToArray();
        var sentences = RandomGrammar.Sentences.Where(sentence => sentence.Length <= 5).ToArray();
        var expected = Outside
            .Run(Outside.Get(Outside.Python), ["-c", CountParses], JsonSerializer.Serialize(new[] { grammars, sentences }))
            .Split('\n');
        Assert.All(grammars, (text, i) =>
        {
            var grammar = FeatureGrammar.LoadFcfg(new SourceText(text));
            var counts = string.Join(' ', sentences.Select(sentence => grammar.Parse(sentence).CountAll()));
            Assert.True(expected[i] == counts, $"NLTK: {expected[i]}\nOurs: {counts}\n{text}");
        });
    }
}
