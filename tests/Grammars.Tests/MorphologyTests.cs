namespace LogicNlp.Grammars.Tests;

public sealed class MorphologyTests
{
    private static readonly Affix<string>[] Affixes =
    [
        new("verb", "past", "+ed", " past"),
        new("verb", "again", "re+", " again", "ending"),
        new("verb", "perfect", "ge+t", " perfect"),
        new("ending", "ing", "+ing", " ing"),
        new("ending", "never", "+x", "!"),
    ];

    private static readonly Morphology<string> Verbs = Make(
        new("bake", "bake", "verb"),
        new("c++", "c", "verb"),
        new("go", "go", "verb")
        {
            Irregular = new Dictionary<string, IReadOnlyList<string>> { ["past"] = ["went", "gang+"], ["perfect"] = [] },
        },
        new("went", "noun"));

    [Theory]
    [InlineData("bake", "baked gebaket rebaking")]
    [InlineData("c++", "c++ed gec++t rec++ing")]
    [InlineData("go", "went ganged regoing")]
    [InlineData("went", "went")]
    public void ARootHasItsForms(string root, string forms) =>
        Assert.Equal(forms.Split(' '), Verbs.Generate(root).Select(form => form.Text));

    [Theory]
    [InlineData("rebaking", "bake again ing")]
    [InlineData("went", "go past", "noun")]
    [InlineData("goed")]
    [InlineData("rebake")]
    public void AWordHasItsAnalyses(string word, params string[] features) =>
        Assert.Equal(features, Verbs.Analyse(word).Select(form => form.Features));

    [Fact]
    public void AParadigmThatLeadsBackToItselfIsRefused() => Assert.Throws<LimitException>(() =>
        new Morphology<string>([new("a", "", "loop")], [new("loop", "more", "+a", "", "loop")], [], (stem, _) => stem));

    private static Morphology<string> Make(params Root<string>[] roots) =>
        new(roots, Affixes, [new(@"e\+([ei])", "+$1")], (stem, affix) => affix == "!" ? null : stem + affix);
}
