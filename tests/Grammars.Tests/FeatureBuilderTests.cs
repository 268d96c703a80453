namespace LogicNlp.Grammars.Tests;

public sealed class FeatureBuilderTests
{
    private const string Written = """
        S[SEM=<?v(?s)>] -> NP[AGR=?a, SEM=?s] VP[AGR=?a, SEM=?v]
        S[+WH] -> 'who' S/NP
        S/?x -> NP[AGR=?a] 'sees' NP/?x
        NP/NP ->
        NP[AGR=[NUM=sg, PER=3], SEM=<kim>, -PRO] -> 'Kim'
        NP[AGR=[NUM=pl], SEM=<owls>] -> 'the' 'owls'
        VP[AGR=[NUM=sg], SEM=<\x.hoot(x)>] -> 'hoots'
        """;

    [Theory]
    [InlineData("Kim hoots", 1)]
    [InlineData("the owls hoots", 0)]
    [InlineData("who Kim sees", 1)]
    [InlineData("Kim sees", 0)]
    public void TheBuilderMakesTheGrammarOfTheNotation(string sentence, int count)
    {
        var expected = FeatureGrammar.LoadFcfg(new SourceText(Written)).Parse(sentence).Select(analysis => analysis.ToString()).ToList();
        Assert.Equal(count, expected.Count);
        Assert.Equal(expected, Built().Parse(sentence).Select(analysis => analysis.ToString()));
    }

    [Fact]
    public void AWarningCitesTheLineOfItsRule()
    {
        FeatureCategory s = "S", np = "NP";
        var g = new FeatureGrammarBuilder();
        g.Rule(s, "it's \"so\"");
        g.Rule(s, np);
        var warning = Assert.Single(g.Build().Check(), each => each.Message.Contains("NP", StringComparison.Ordinal));
        Assert.Equal("g.Rule(s, np);", File.ReadLines(warning.Source).ElementAt(warning.Line - 1).Trim());
    }

    [Theory]
    [InlineData("Kim", "sg")]
    [InlineData("the owls", "pl")]
    public void AnOpenPatternMatchesWhateverElseIsThere(string phrase, string number)
    {
        var options = new GrammarOptions { Grammars = new Dictionary<string, Grammar> { ["np"] = Built().WithStart("NP") } };
        Atom np = "np", s = "s";
        var n = new Variable();
        var g = new DcgBuilder();
        g.Rule(s[n], np[FeatureCategory.Any[("AGR", FeatureCategory.Any[("NUM", n)]), ("CASE", "nom")]]);
        Assert.Equal(number, g.Build(options).Parse(phrase).Single().ValueText);
        var singular = DcgGrammar.Load(new SourceText("s --> np(features([agr = features([num = sg])]))."), options);
        Assert.Equal(number == "sg", singular.Parse(phrase).Any());
        Assert.Empty(options.Grammars["np"].Match(phrase.Split(' '), 0, (FeatureCategory)"VP"));
    }

    private static FeatureGrammar Built()
    {
        FeatureCategory sentence = "S", np = "NP", vp = "VP", agr = FeatureCategory.Any;
        Variable a = new("a"), s = new("s"), v = new("v"), x = new("x");
        var g = new FeatureGrammarBuilder();
        g.Rule(sentence[("SEM", Meaning("?v(?s)"))], np[("AGR", a), ("SEM", s)], vp[("AGR", a), ("SEM", v)]);
        g.Rule(sentence[("WH", Term.From(true))], "who", sentence.Slash(np));
        g.Rule(sentence.Slash(x), np[("AGR", a)], "sees", np.Slash(x));
        g.Rule(np.Slash(np));
        g.Rule(np[("AGR", agr[("NUM", "sg"), ("PER", 3)]), ("SEM", Meaning("kim")), ("PRO", Term.From(false))], "Kim");
        g.Rule(np[("AGR", agr[("NUM", "pl")]), ("SEM", Meaning("owls"))], "the owls");
        g.Rule(vp[("AGR", agr[("NUM", "sg")]), ("SEM", Meaning(@"\x.hoot(x)"))], "hoots");
        return g.Build();

        static Term Meaning(string text) => Term.From(Formula.Parse(text));
    }
}
