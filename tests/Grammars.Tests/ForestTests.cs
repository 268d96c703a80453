namespace LogicNlp.Grammars.Tests;

/// <summary>Probabilities, and DCGs on the chart.</summary>
public sealed class ForestTests
{
    [Fact]
    public void TheLikeliestTreesComeFirstAndNoneIsLost()
    {
        const string rules = "S -> S S [0.3] | A S [0.2] | 'a' [0.5]\nA -> 'a' [0.6] | A A 'a' [0.3] | E 'a' [0.1]\nE -> [1.0]";
        var analyses = Pcfg(rules).Parse("a a a a a").ToList();
        var plain = FeatureGrammar.LoadCfg(new SourceText(System.Text.RegularExpressions.Regex.Replace(rules, @"\[.*?\]", "")));
        Assert.Equal(
            plain.Parse("a a a a a").Select(analysis => analysis.Tree.ToString()).Order(),
            analyses.Select(analysis => analysis.Tree.ToString()).Order());
        Assert.All(analyses.Zip(analyses.Skip(1)), pair => Assert.True(pair.First.LogProbability >= pair.Second.LogProbability - 1e-9));
    }

    [Fact]
    public void CyclesTiesAndTinyProbabilitiesAreNoTrouble()
    {
        Assert.Equal([0.5, 0.25, 0.125], Pcfg("S -> S [0.5] | 'a' [0.5]").Parse("a").Take(3).Select(analysis => analysis.Probability));
        Assert.Equal(
            50,
            Pcfg("N -> N N [0.3] | 'fish' [0.7]")
                .Parse([.. Enumerable.Repeat("fish", 40)])
                .Take(50)
                .Select(analysis => analysis.ToString())
                .Distinct()
                .Count());
        var tiny = Assert.Single(Pcfg("S -> S 'a' [0.2] | 'a' [0.8]").Parse([.. Enumerable.Repeat("a", 1001)]));
        Assert.EndsWith("(p=8.57207e-700)", tiny.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("S -> 'a' [0.5] | 'b' [0.2]", "expected the probabilities of S to add up to 1, found 0.7")]
    [InlineData("S -> 'a' [1.5]", "expected a probability from 0 to 1")]
    public void ProbabilitiesAreChecked(string rules, string message) =>
        Assert.Equal(message, Assert.Single(Assert.Throws<SourceException>(() => Pcfg(rules)).Diagnostics).Message);

    [Theory]
    [InlineData("s(f(A, B)) --> x(A), x(B). x(one) --> [a]. x(two) --> [a], [a]. x(none) --> []. x(one) --> [a].", "a a")]
    [InlineData("s(N) --> [N], as(N). as(0) --> []. as(N) --> { N > 0, M is N - 1 }, [a], as(M).", "2 a a")]
    [InlineData("s(X) --> x(X), !, rest. x(1) --> [a]. x(2) --> [a], [a]. rest --> [] ; [_], rest.", "a a")]
    [InlineData("s(X) --> ( x(X) -> [b] ; [c] ), \\+ x(_), call(x, _) ; x(X), [b], [a]. x(1) --> [a].", "a b a")]
    [InlineData("s(X) --> split, [de], [X]. split, [de, el] --> [del]. split, [de, la] --> [del].", "del")]
    [InlineData("s([C|Cs]) --> letter(C), s(Cs). s([]) --> \"!\". letter(C) --> [C].", "hi!")]
    public void TheChartGivesWhatPrologDoes(string rules, string sentence)
    {
        var expected = Dcg(rules).Parse(sentence).Select(Shown).Order().ToList();
        Assert.NotEmpty(expected);
        Assert.Equal(expected, Dcg(rules).OnChart().Parse(sentence).Select(Shown).Order());
        Assert.Equal(expected.Count, Dcg(rules).OnChart().Parse(sentence).CountAll());

        static string Shown(Analysis analysis) => $"{analysis} {analysis.Tree}";
    }

    [Fact]
    public void ADcgOnTheChartIsCountedExplainedAndCompleted()
    {
        var grammar = Dcg("n --> n, n. n --> [fish].").OnChart();
        Assert.Equal(1_767_263_190, grammar.Parse([.. Enumerable.Repeat("fish", 20)]).CountAll());
        Assert.Equal([1, 2, 3, 3], grammar.Match(["fish", "fish", "fish", "x"], 0).Select(analysis => analysis.End));
        Assert.Equal(
            "word 2: expected `fish` or the end, found the unknown word `fosh` (did you mean `fish`?)",
            grammar.Parse("fish fosh").Explain()?.ToString());
        Assert.Equal(["fish"], grammar.Complete("fish f"));
        Assert.Equal(AnalysisCount.Infinite, Dcg("n --> n ; [fish].").OnChart().Parse("fish").CountAll());
        Assert.Contains(
            "assertz/1",
            Assert.Throws<SourceException>(() => Dcg("s --> [a], { assertz(seen) }.").OnChart()).Message,
            StringComparison.Ordinal);
    }

    private static FeatureGrammar Pcfg(string rules) => FeatureGrammar.LoadPcfg(new SourceText(rules));

    private static DcgGrammar Dcg(string rules) => DcgGrammar.Load(new SourceText(rules));
}
