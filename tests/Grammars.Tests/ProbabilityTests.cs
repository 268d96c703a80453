using static System.FormattableString;

namespace LogicNlp.Grammars.Tests;

public sealed class ProbabilityTests
{
    /// <summary>The reference lists every tree of a grammar without unary cycles, by trying each rule and each split.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void TheTreesAndTheirSumAreThoseOfAPlainSearch(int bits)
    {
        var parsed = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var rules = RandomRules(random);
            var text = string.Join(
                '\n', rules.Select(rule => Invariant($"{rule.Mother} -> {string.Join(' ', rule.Daughters)} [{rule.P:F2}]")));
            var grammar = FeatureGrammar.LoadPcfg(new SourceText(text, "random"), new GrammarOptions { Stage = VectorStage.OfWidth(bits) });
            var words = random.GetItems(["a", "b"], random.Next(1, 5));
            var expected = Trees(rules, ["A"], words).OrderDescending().ToList();
            parsed += Math.Sign(expected.Count);

            // Open classes keep a sentence on the chart.
            foreach (var result in new[] { grammar.Parse(words), grammar.WithOpenClasses(_ => []).Parse(words) })
            {
                Assert.Equal(expected, result.Select(analysis => analysis.Probability!.Value), (a, b) => Math.Abs((a / b) - 1) < 1e-9);
                Assert.Equal(expected.Count, result.Select(analysis => analysis.Tree.ToString()).Distinct().Count());
                Assert.Equal(expected.Sum(), Math.Exp(result.TotalLogProbability()!.Value), 1e-12);
            }
        }
        Assert.True(parsed > 20);
    }

    // The sums of geometric series.
    [Theory]
    [InlineData("S -> S [0.5] | 'a' [0.25] | 'b' [0.25]", 0.25, 0.5)]
    [InlineData("S -> T [1.0]\nT -> S [0.9] | 'a' [0.02] | 'b' [0.08]", 0.02, 0.2)]
    [InlineData("S -> E S [0.5] | 'a' [0.5]\nE -> [0.5] | 'e' [0.5]", 0.5, 2.0 / 3)]
    [InlineData("S -> 'a' [0.0] | 'b' [1.0]", 0, 0)]
    public void CyclesAreSummed(string rules, double best, double total)
    {
        var result = FeatureGrammar.LoadPcfg(new SourceText(rules, "cycle")).Parse("a");
        Assert.Equal(best, result.First().Probability!.Value, 1e-12);
        Assert.Equal(total, Math.Exp(result.TotalLogProbability()!.Value), 1e-12);
    }

    [Fact]
    public void ACycleThatIsCertainHasABestTreeButNoSum()
    {
        var result = FeatureGrammar.LoadPcfg(new SourceText("S -> T [1.0]\nT -> S [1.0] | 'a' [0.005]", "cycle")).Parse("a");
        Assert.Equal("(S (T a))", result.First().Tree.ToString());
        Assert.Throws<LimitException>(() => result.TotalLogProbability());
    }

    [Theory]
    [InlineData(120)]
    [InlineData(2000)]
    public void AProbabilityTooSmallForADoubleKeepsItsLogarithm(int length)
    {
        var grammar = FeatureGrammar.LoadPcfg(new SourceText("S -> S 'a' [0.0001] | 'a' [0.0001] | 'b' [0.9998]", "small"));
        Assert.Equal(length * Math.Log(0.0001), grammar.Parse([.. Enumerable.Repeat("a", length)]).TotalLogProbability()!.Value, 1e-6);
    }

    private static List<Rule> RandomRules(Random random)
    {
        string[] categories = ["A", "B", "C"], symbols = [.. categories, "'a'", "'b'"];
        List<Rule> rules = [];
        for (var mother = 0; mother < categories.Length; mother++)
        {
            var sides = Enumerable.Range(0, 40)
                .Select(i => i % 2 == 0 ? random.GetItems(symbols[(mother + 1)..], 1) : random.GetItems(symbols, random.Next(2, 4)))
                .DistinctBy(side => string.Concat(side));
            rules.AddRange(sides.Zip([0.3, 0.2, 0.2, 0.25, 0.05], (side, p) => new Rule(categories[mother], side, p)));
        }
        return rules;
    }

    private static IEnumerable<double> Trees(List<Rule> rules, string[] symbols, string[] words) => symbols switch
    {
        [['\'', var word, _]] => words is [[var only]] && only == word ? [1] : [],
        [var category] =>
            from rule in rules where rule.Mother == category from p in Trees(rules, rule.Daughters, words) select p * rule.P,
        _ =>
            from split in Enumerable.Range(1, words.Length - 1)
            from first in Trees(rules, symbols[..1], words[..split])
            from rest in Trees(rules, symbols[1..], words[split..])
            select first * rest,
    };

    private sealed record Rule(string Mother, string[] Daughters, double P);
}
