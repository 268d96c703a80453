namespace LogicNlp.Grammars.Tests;

public sealed class ExplanationTests
{
    private const string AgreeingDcg = """
        s --> np(N), vp(N).
        np(N) --> det(N), n(N).
        vp(N) --> iv(N) ; tv(N), np(_).
        det(sg) --> [this]. det(pl) --> [these].
        n(N) --> [W], { noun(W, N) }.
        noun(dog, sg). noun(dogs, pl).
        iv(sg) --> [barks]. iv(pl) --> [bark].
        tv(sg) --> [sees]. tv(pl) --> [see].
        """;

    private const string AgreeingFcfg = """
        S -> NP[N=?n] VP[N=?n]
        NP[N=?n] -> Det[N=?n] N[N=?n]
        VP[N=?n] -> IV[N=?n] | TV[N=?n] NP
        Det[N=sg] -> 'this'
        Det[N=pl] -> 'these'
        N[N=sg] -> 'dog'
        N[N=pl] -> 'dogs'
        IV[N=sg] -> 'barks'
        IV[N=pl] -> 'bark'
        TV[N=sg] -> 'sees'
        TV[N=pl] -> 'see'
        """;

    [Theory]
    [InlineData("pair --> [open], [x], [close].", "open x x", "word 3: expected `close`, found `x`")]
    [InlineData("pair --> [open], [x], [close].", "open x", "word 3: expected `close`, found the end")]
    [InlineData("pair --> [open], [x], [close].", "open x close x", "word 4: expected the end, found `x`")]
    [InlineData("pair --> [open], [x], [close].", "opne x zz",
        "word 1: expected `open`, found the unknown word `opne` (did you mean `open`?); unknown word `zz`")]
    [InlineData("s --> [add], [N], { integer(N) }.", "add add", "word 2: expected a number, found `add`")]
    [InlineData("s --> [at], [N], { between(300, inf, N) }.", "at at", "word 2: expected a number, found `at`")]
    [InlineData("s --> \\+ [no], [_].", "no", "word 1: the grammar refuses `no` here")]
    [InlineData("s --> [say], [_].", "say", "word 2: expected any word, found the end")]
    [InlineData("s --> [a], !, [b]. s --> [a], [c].", "a c", "word 2: expected `b`, found `c`")]
    [InlineData(":- table s//0. s --> s, [and], [a]. s --> [a].", "a and and", "word 3: expected `a`, found `and`")]
    [InlineData("s --> [a], t. t --> [b], loop. t --> [c]. loop --> loop.", "a a", "word 2: expected `c`, found `a`")]
    [InlineData("s --> \"ab\", \"c\".", "abd", "word 1: expected `abc`, found `abd`")]
    public void ADcgSaysWhereItStopped(string rules, string sentence, string explanation) =>
        Assert.Equal(explanation, DcgGrammar.Load(new SourceText(rules)).Parse(sentence).Explain()?.ToString());

    [Fact]
    public void ExplainingPrintsNothingAndASuccessNeedsNone()
    {
        using var output = new StringWriter();
        var grammar = DcgGrammar.Load(new SourceText("s --> [a], { write(seen) }, [b]."), new EngineOptions { Output = output });
        Assert.Equal(1, grammar.Parse("a a").Explain()?.Position);
        Assert.Null(grammar.Parse("a b").Explain());
        Assert.Equal("", output.ToString());
    }

    [Fact]
    public void TheNextWordsAreThoseOfTheLanguage()
    {
        string[] phrases = ["this dog", "these dogs"];
        var language = phrases.Zip(["barks", "bark"], (subject, verb) => $"{subject} {verb}")
            .Concat(phrases.Zip(["sees", "see"]).SelectMany(start => phrases.Select(end => $"{start.First} {start.Second} {end}")))
            .Select(sentence => sentence.Split(' ')).ToList();
        foreach (
            var grammar in new Grammar[]
            {
                DcgGrammar.Load(new SourceText(AgreeingDcg)),
                FeatureGrammar.LoadFcfg(new SourceText(AgreeingFcfg)),
            })
        {
            AssertPrefixes(grammar, language, [.. language.SelectMany(words => words).Distinct()], 5);
            Assert.Equal(["bark"], grammar.Complete("These dogs b"));
            var failure = grammar.Parse("these dogs sees this dog").Explain()!;
            Assert.Equal((2, "`bark` or `see`", "sees"), (failure.Position, failure.Expected.ToString(), failure.Found));
            Assert.EndsWith("is pl in `these dogs` and sg in `sees this dog`", failure.ToString(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void AChartsNextWordsAllowForEmptyRulesAndLeftRecursion()
    {
        var grammar = FeatureGrammar.LoadCfg(new SourceText("S -> S E 'a' S 'b' | \nE -> "));
        var words = Enumerable
            .Range(0, 11)
            .SelectMany(length =>
                Enumerable
                    .Range(0, 1 << length)
                    .Select(bits => Enumerable.Range(0, length).Select(i => (bits >> i) % 2 == 0 ? "a" : "b").ToArray()));
        AssertPrefixes(grammar, [.. words.Where(IsBalanced)], ["a", "b"], 4);

        static bool IsBalanced(string[] words)
        {
            var depth = 0;
            foreach (var word in words)
            {
                depth += word == "a" ? 1 : -1;
                if (depth < 0)
                    return false;
            }
            return depth == 0;
        }
    }

    /// <summary>Follows every prefix of the language, and one wrong word beyond each.</summary>
    private static void AssertPrefixes(Grammar grammar, List<string[]> language, string[] vocabulary, int longest, params string[] prefix)
    {
        var going = language.FindAll(sentence => sentence.AsSpan().StartsWith(prefix));
        var expected = grammar.Expect(prefix);
        Assert.Equal(
            going.Where(each => each.Length > prefix.Length).Select(each => each[prefix.Length]).Distinct().Order(StringComparer.Ordinal),
            expected.Words);
        Assert.Equal(going.Exists(each => each.Length == prefix.Length), expected.AllowsEnd);
        foreach (var word in going.Count > 0 && prefix.Length < longest ? vocabulary : [])
            AssertPrefixes(grammar, language, vocabulary, longest, [.. prefix, word]);
    }
}
