using System.Numerics;

namespace LogicNlp.Grammars.Tests;

public sealed class ChartTests
{
    [Theory]
    [InlineData("S -> O O 'go'\nO -> 'now' |", "now go", "2")]
    [InlineData("S -> O O 'go'\nO -> 'now' |", "go", "1")]
    [InlineData("S -> A A\nA -> B B\nB ->", "", "1")]
    [InlineData("S -> S 'a' | 'a'", "a a a a", "1")]
    [InlineData("S -> E S 'a' | 'a'\nE ->", "a a a", "1")]
    [InlineData("S -> 'a' | 'a'", "a", "1")]
    [InlineData("S -> 'a'", "a b", "0")]
    [InlineData("S -> S | 'a'", "a", "infinite")]
    [InlineData("S -> 'a' | 'b' C\nC -> C | 'c'", "a", "1")]
    [InlineData("% start B\nA -> 'a'\nB -> A \\\n  A # comment", "a a", "1")]
    [InlineData("S -> A A A A A A A A A A A A A 'x' | A A A A A A A A A A A A A 'y' A\nA -> 'a'", "a a a a a a a a a a a a a y a", "1")]
    public void Counts(string rules, string sentence, string count)
    {
        Assert.Equal(count, FeatureGrammar.LoadCfg(new SourceText(rules)).Parse(sentence).CountAll().ToString());
        Assert.Equal(count, Fcfg(rules).Parse(sentence).CountAll().ToString());
    }

    [Theory]
    [InlineData("S -> 'a' S | 'a'")]
    [InlineData("S -> A S E | A\nA -> E 'a'\nE -> ")]
    [InlineData("S -> L 'a' 'a' 'a'\nL -> 'a' L | 'a'")]
    [InlineData("S -> L 'a'\nL -> A M\nM -> L | A\nA -> 'a'", 64)]
    public void RightRecursionTakesMemoryInProportionToTheWords(string rules, int megabytes = 32) => Assert.Equal(
        1,
        FeatureGrammar.LoadCfg(new(rules)).Parse([.. Enumerable.Repeat("a", 20_000)], new() { MemoryLimit = megabytes << 20 }).CountAll());

    // Chains are skipped only past the fiftieth word, so these sentences come after that many others.
    [Fact]
    public void SkippingChainsKeepsEveryTree() => Assert.All(Enumerable.Range(0, 50), seed =>
        {
            var rules = RandomGrammar.Write(seed);
            var padded = Fcfg($"% start Top\nTop -> P C0\nP -> 'p' | P 'p'\n{rules[rules.IndexOf('\n', StringComparison.Ordinal)..]}");
            var (plain, random) = (Fcfg(rules), new Random(seed));
            for (var length = 1; length < 24; length++)
            {
                string[] words = [.. Enumerable.Range(0, 1 + (length % 8)).Select(_ => random.Next(2) == 0 ? "a" : "b")];
                var (expected, found) = (plain.Parse(words), padded.Parse([.. Enumerable.Repeat("p", 50), .. words]));
                Assert.Equal(expected.CountAll(), found.CountAll());
                if (!expected.Skip(20).Any())
                    Assert.Equal(
                        expected.Select(each => Shape(each.Tree!)).Order(),
                        found.Select(each => Shape(each.Tree!.Children[1])).Order());
            }

            static string Shape(Tree tree) => $"({tree.Label.Split('[')[0]}{string.Concat(tree.Children.Select(Shape))})";
        });

    [Fact]
    public void ACycleBeneathASkippedChainStillGivesTrees()
    {
        var result = FeatureGrammar.LoadCfg(new("S -> 'a' S | C\nC -> C | 'c'")).Parse([.. Enumerable.Repeat("a", 60), "c"]);
        Assert.Equal(AnalysisCount.Infinite, result.CountAll());
        Assert.NotEmpty(result);
    }

    // A match does not look ahead, so it is the reference.
    [Theory]
    [InlineData("S -> A S | B E\nA -> 'a' E | 'a' 'b' | B 'a'\nB -> 'b' | E 'b' E\nE -> | 'c'", "ab")]
    [InlineData("S -> L 'a' 'b'\nL -> X L | X\nX -> 'a' Y Y | 'b'\nY -> | 'c'", "ab")]
    public void LookingAheadLosesNoAnalysis(string rules, string end)
    {
        var grammar = FeatureGrammar.LoadCfg(new(rules));
        string[] words = [.. (new string('a', 55) + "cbaa" + end).Select(char.ToString)];
        var all = grammar.Match(words, 0).Where(each => each.End == words.Length).Select(each => $"{each}").Order().ToList();
        Assert.NotEmpty(all);
        Assert.Equal(all, grammar.Parse(words).Select(each => $"{each}").Order());
    }

    [Fact]
    public void CountsComeFromTheForest()
    {
        const int words = 60;
        var catalan = Enumerable.Range(1, words - 1).Aggregate(BigInteger.One, (c, n) => c * 2 * ((2 * n) - 1) / (n + 1));
        var result = Fcfg("N -> N N | 'fish'").Parse([.. Enumerable.Repeat("fish", words)]);
        Assert.Equal(catalan, result.CountAll());
        Assert.Equal(100, result.Take(100).Select(analysis => analysis.ToString()).Distinct().Count());
    }

    [Theory]
    [InlineData(
        "S -> N[NUM=?n] V[NUM=?n]\nN -> 'sheep'\nV[NUM=sg] -> 'sleeps'", "sheep sleeps", "(S[] (N[NUM='sg'] sheep) (V[NUM='sg'] sleeps))")]
    [InlineData("S[A=?x] -> P[A=?x] Q[B=?x]\nP[A=t[+X]] -> 'p'\nQ[B=[Y=1]] -> 'q'", "p q",
        "(S[A=t[+X, Y=1]] (P[A=t[+X, Y=1]] p) (Q[B=t[+X, Y=1]] q))")]
    [InlineData("S -> 'x' S/NP | 'y'\nS/?g -> NP/?g\nNP/NP ->", "x", "(S[] x (S[]/NP[] (NP[]/NP[])))")]
    [InlineData("S[A=?x, B=?x, C=?y, D='a b'] -> 'x'", "x", "(S[A=?x1, B=?x1, D='a b'] x)")]
    [InlineData("NP[NUM=?n] -> N[NUM=?n]\nNP[NUM=pl] -> N[NUM=pl]\nN[NUM=pl] -> 'owls'", "owls", "(NP[NUM='pl'] (N[NUM='pl'] owls))")]
    [InlineData("S -> S | 'a'", "a", "(S[] a)")]
    public void ATreeShowsItsFeaturesAsResolved(string rules, string sentence, string tree) =>
        Assert.Equal(tree, Assert.Single(Fcfg(rules).Parse(sentence)).ToString());

    [Fact]
    public void TheValueIsTheRootCategory() =>
        Assert.Equal(Term.Parse("'S'('A'=['N'=1], 'B'=true)"), Assert.Single(Fcfg("S[+B, A=[N=1]] -> 'x'").Parse("x")).Value);

    [Fact]
    public void TheStartCanHaveFeatures()
    {
        var grammar = Fcfg("S -> N\nN[NUM=sg] -> 'sheep'\nN[NUM=pl] -> 'sheep'");
        Assert.Equal(2, grammar.WithStart("N").Parse("sheep").CountAll());
        Assert.Equal(1, grammar.WithStart("N[NUM=pl]").Parse("sheep").CountAll());
        Assert.Throws<SourceException>(() => grammar.WithStart("N[CASE=acc]"));
    }

    [Fact]
    public void MatchingGivesEveryEnd() =>
        Assert.Equal([1, 2, 3], Fcfg("S -> S 'a' |").Match(["x", "a", "a", "x", "a"], 1).Select(analysis => analysis.End));

    [Fact]
    public void ALongSentenceGivesADeepTree()
    {
        var analysis = Assert.Single(FeatureGrammar.LoadCfg(new SourceText("S -> S 'a' |")).Parse([.. Enumerable.Repeat("a", 200_000)]));
        Assert.Equal((200_000 * "(S  a)".Length) + "(S)".Length, analysis.ToString().Length);
    }

    [Fact]
    public void CategoriesThatGrowWithoutEndNameTheirRule() => Assert.Contains(
        "rule for A at text:2",
        Assert.Throws<LimitException>(() => Fcfg("A[F=end] -> 'a'\nA[F=[G=?x]] -> A[F=?x]\n% start A").Parse("a")).Message,
        StringComparison.Ordinal);

    [Fact]
    public void TheChartKeepsToItsMemory()
    {
        var grammar = FeatureGrammar.LoadCfg(new SourceText("N -> N N | 'fish'"), new EngineOptions { MemoryLimit = 1 << 20 });
        Assert.Throws<LimitException>(() => grammar.Parse([.. Enumerable.Repeat("fish", 300)]));
        Assert.Equal(2, grammar.Parse("fish fish fish").CountAll());
    }

    [Theory]
    [InlineData("S -> A\nA B", 2, 3, "expected `->`, found `B`")]
    [InlineData("S -> 'a", 1, 6, "expected a closing ' for the word that starts here")]
    [InlineData("S[A=1 B=2] -> 'a'", 1, 7, "expected `,` or `]`, found `B`")]
    [InlineData("S[A] -> 'a'", 1, 4, "expected `=` after A, found `]`")]
    [InlineData("S[A=1, +A] -> 'a'", 1, 9, "expected each feature once, found A again")]
    [InlineData("S -> A[F=", 1, 10, "expected a value, found the end of the line")]
    [InlineData("S -> “a”", 1, 6, "expected a category, a word in quotes or `|`, found the typographic quote “ (use ' or \")")]
    [InlineData("% begin S\nS ->", 1, 3, "expected `start` or `unknown` after `%`, found `b`")]
    [InlineData("% start T\nS ->", 1, 9, "the grammar has no category T")]
    public void AnErrorSaysWhereAndWhatWasExpected(string rules, int line, int column, string message)
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => Fcfg(rules)).Diagnostics);
        Assert.Equal((line, column, message), (error.Line, error.Column, error.Message));
    }

    [Fact]
    public void DeepNestingIsRefused() =>
        Assert.Throws<SourceException>(() => Fcfg($"S{string.Concat(Enumerable.Repeat("[F=", 100_000))} -> 'a'"));

    private static FeatureGrammar Fcfg(string rules) => FeatureGrammar.LoadFcfg(new SourceText(rules));
}
