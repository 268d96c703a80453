using System.Text.RegularExpressions;

namespace LogicNlp.Grammars.Tests;

public sealed class GenerationTests
{
    [Fact]
    public void RandomGrammarsAgreeWithBruteForce() => Assert.All(Enumerable.Range(100, 60), seed =>
        {
            // A feature of its own keeps each rule from being merged with its like.
            var number = 0;
            var text = RandomGrammar.Write(seed);
            var grammar = Fcfg(Regex.Replace(text, @"(?m)^C\d\[", match => $"{match.Value}R={number++}, "));
            var reference = new BruteForce(text);
            var counts = RandomGrammar.Sentences.Prepend("").ToDictionary(sentence => sentence, reference.Count);
            Assert.All(counts, each => Assert.Equal(each.Value, grammar.Parse(each.Key).CountAll()));
            var language = counts.Where(each => each.Value > 0).Select(each => each.Key).ToList();
            foreach (
                var copy in new Grammar[]
                {
                    grammar,
                    Fcfg(grammar.Export(ExportFormat.Fcfg)),
                    Dcg(grammar.Export(ExportFormat.Prolog)).OnChart(),
                })
            {
                var generated = Sentences(copy, new() { MaxLength = 4 }).ToList();
                Assert.Equal(language.Order(), generated.Order());
                Assert.Equal(generated.OrderBy(sentence => sentence.Length), generated);
                Assert.All(counts, each => Assert.Equal(each.Value, copy.Parse(each.Key).CountAll()));
            }
            Assert.Subset(language.ToHashSet(), Sentences(grammar, new() { MaxLength = 4, Seed = seed }).Take(10).ToHashSet());
        });

    [Theory]
    [InlineData("A -> 'very' A | 'old'", "old, very old, very very old, very very very old")]
    [InlineData("A -> A 'and' | A | 'so'", "so, so and, so and and, so and and and")]
    [InlineData("S -> N[NUM=?n] V[NUM=?n]\nN[NUM=sg] -> 'owl'\nN[NUM=pl] -> 'owls'\nV[NUM=sg] -> 'hoots'\nV[NUM=pl] -> 'hoot'",
        "owl hoots, owls hoot")]
    [InlineData("S -> A[N=[S=[S=z]]]\nA[N=[S=?n]] -> 'a' A[N=?n]\nA[N=z] ->", "a a")]
    [InlineData("S -> 'a' S", "")]
    [InlineData("a --> [very], a. a --> [old].", "old, very old, very very old, very very very old")]
    [InlineData("a --> a, [and]. a --> [so].", "so, so and, so and and, so and and and")]
    [InlineData("s --> [N], [V], { pair(N, V) }. pair(owl, hoots). pair(owls, hoot). pair(owl, hoots).", "owl hoots, owls hoot")]
    [InlineData("s --> a(3). a(0) --> []. a(N) --> { N > 0, M is N - 1 }, [a], a(M).", "a a a")]
    [InlineData("s --> det, [dog]. det --> [the], !. det --> [a].", "a dog, the dog")]
    [InlineData("s --> ( [the] -> [dog] ; [W], { W \\= a, n(W) } ). n(a). n(b).", "b, the dog")]
    [InlineData("s --> [kim], vp([]). vp(R) --> vp([np|R]), [kim]. vp([]) --> [runs]. vp([np]) --> [sees].", "kim runs, kim sees kim")]
    [InlineData("s --> [say], [_]. s --> [X], { X \\== no, member(X, [no, yes]) }.", "yes, say _")]
    [InlineData("s --> \"a\", ( \"b\" ; \" c\" ).", "ab, a c")]
    public void TheShortestComeFirstAndAFiniteLanguageEnds(string rules, string sentences) =>
        Assert.Equal(sentences, string.Join(", ", Sentences(Load(rules), null).Take(4)));

    [Theory]
    [InlineData("S -> S 'and' S | 'a' | 'b'")]
    [InlineData("s --> s, [and], s. s --> [a] ; [b].")]
    public void ASeedDecidesTheRandomSentences(string rules)
    {
        var first = Some(1);
        Assert.All(first, sentence => Assert.Matches("^[ab]( and [ab]){0,4}$", sentence));
        Assert.Equal(first, Some(1));
        Assert.NotEqual(first, Some(2));

        List<string> Some(int seed) => [.. Sentences(Load(rules), new() { Seed = seed, MaxLength = 9 }).Take(20)];
    }

    [Fact]
    public void RandomSentencesFollowTheProbabilities() =>
        Assert.InRange(
            Sentences(FeatureGrammar.LoadPcfg(new SourceText("S -> 'a' [0.9] | 'b' [0.1]")), new() { Seed = 1 })
                .Take(2000)
                .Count(sentence => sentence == "b"),
            150,
            250);

    [Theory]
    [InlineData("forall(X, implies(man(X), loves(X, mary)))", "every man loves mary")]
    [InlineData("forall(X, implies(man(X), loves(X, X)))", "")]
    [InlineData("loves(john, _)", "john loves fido, john loves john, john loves mary")]
    public void ADcgSaysAMeaning(string meaning, string sentences) =>
        Assert.Equal(
            sentences,
            string.Join(", ", Sentences(Examples.Quantifiers.Rules().Build().WithMeaning(Term.Parse(meaning)), null).Order()));

    [Theory]
    [InlineData("S -> A[N=a]\nA[N=?n] -> 'a' A[N=?n]\nA[N=b] ->")]
    [InlineData("s --> [a], s.")]
    public void ASearchWithoutEndKeepsToItsLimit(string rules) =>
        Assert.Throws<LimitException>(() =>
            Load(rules).Generate(new GenerationOptions { TimeLimit = TimeSpan.FromMilliseconds(100) }).ToList());

    private static IEnumerable<string> Sentences(Grammar grammar, GenerationOptions? options) =>
        grammar.Generate(options).Select(words => string.Join(' ', words));

    private static Grammar Load(string rules) => rules.Contains("-->", StringComparison.Ordinal) ? Dcg(rules) : Fcfg(rules);

    private static DcgGrammar Dcg(string rules) => DcgGrammar.Load(new SourceText(rules));

    private static FeatureGrammar Fcfg(string rules) => FeatureGrammar.LoadFcfg(new SourceText(rules));
}
