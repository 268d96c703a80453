namespace LogicNlp.Grammars.Tests;

public sealed class ClashTests
{
    private const string Owls = """
        S -> NP[AGR=?a] VP[AGR=?a]
        NP[AGR=?a] -> Det[AGR=?a] N[AGR=?a]
        VP[AGR=?a] -> V[AGR=?a, -TRANS] | V[AGR=?a, +TRANS] NP
        Det[AGR=[NUM=sg]] -> 'this'
        Det[AGR=[NUM=pl]] -> 'these'
        N[AGR=[NUM=sg]] -> 'owl' | 'barn owl'
        N[AGR=[NUM=pl]] -> 'owls'
        V[AGR=[NUM=sg], -TRANS] -> 'hoots'
        V[AGR=[NUM=pl], -TRANS] -> 'hoot'
        V[AGR=[NUM=sg], +TRANS] -> 'sees'
        """;

    private const string Dcg = """
        s --> np(N), vp(N).
        np(agr(N)) --> det(N), n(N).
        vp(agr(N)) --> v(N) ; v(N), np(_).
        det(sg) --> [this]. det(pl) --> [these].
        n(N) --> [W], { noun(W, N) }.
        noun(owl, sg). noun(owls, pl).
        v(sg) --> [hoots]. v(pl) --> [hoot].
        """;

    [Theory]
    [InlineData("this owl hoot", "in S -> NP VP (text:1), AGR.NUM is sg in `this owl` and pl in `hoot`")]
    [InlineData("this barn owl hoot", "in S -> NP VP (text:1), AGR.NUM is sg in `this barn owl` and pl in `hoot`")]
    [InlineData("this owls hoot", "in NP -> Det N (text:2), AGR.NUM is sg in `this` and pl in `owls`")]
    [InlineData("this owls hoots", "in NP -> Det N (text:2), AGR.NUM is sg in `this` and pl in `owls`")]
    [InlineData("this owl sees", "in VP -> V (text:3), TRANS must be -, but is + in `sees`")]
    [InlineData("this owls sees these owl",
        "in NP -> Det N (text:2), AGR.NUM is sg in `this` and pl in `owls`; "
        + "in NP -> Det N (text:2), AGR.NUM is pl in `these` and sg in `owl`")]
    [InlineData("hoots this owl", "word 1: expected `these` or `this`, found `hoots`; the longest parts are V `hoots`, NP `this owl`")]
    public void AFeatureGrammarNamesTheFewestClashes(string sentence, string explanation) =>
        Assert.Equal(explanation, FeatureGrammar.LoadFcfg(new SourceText(Owls)).Parse(sentence).Explain()?.ToString());

    [Theory]
    [InlineData("this owl hoot", "in the rule for s//0 (text:1), argument 1 of vp is sg in `this owl` and pl in `hoot`")]
    [InlineData("this owls hoots", "in the rule for np//1 (text:2), argument 1 of n is sg in `this` and pl in `owls`")]
    [InlineData("this owl hoots these owl", "in the rule for np//1 (text:2), argument 1 of n is pl in `these` and sg in `owl`")]
    [InlineData("owl this", "word 1: expected `these` or `this`, found `owl`")]
    public void ADcgNamesTheArgument(string sentence, string explanation)
    {
        var tabled = $":- table np//1. {Dcg.Replace("n(N).", "n(N). np(agr(pl)) --> np(_), [and], np(_).", StringComparison.Ordinal)}";
        foreach (var rules in new[] { Dcg, tabled })
            Assert.Equal(explanation, DcgGrammar.Load(new SourceText(rules)).Parse(sentence).Explain()?.ToString());
    }

    [Fact]
    public void AMetagrammarNamesItsRule()
    {
        var grammar = Metagrammar.LoadFile(Path.Combine(Outside.Root, "examples", "metagrammar", "english.gde")).Expand();
        var clash = grammar.Parse("the children is sleeping").Explain()!.Clashes[0];
        Assert.Equal(("S/DECL, S -> NP VP", "the children", "is sleeping"), (clash.Rule, clash.Wanted.Words, clash.Found.Words));
        Assert.StartsWith("AGR.", clash.Feature, StringComparison.Ordinal);
        Assert.Contains("<N>", grammar.Parse("the the").Explain()!.Message, StringComparison.Ordinal);
        Assert.Contains(grammar.Edges(["the", "dog"]), edge => edge is { Start: 0, End: 2, IsComplete: true, Parts: ["Det", "N1"] });
    }

    [Fact]
    public void TheChartIsTracedAndListed()
    {
        var grammar = FeatureGrammar.LoadCfg(new SourceText("S -> N V\nN -> 'owls'\nV -> 'hoot'"));
        List<string> traced = [];
        Assert.Single(grammar.Parse("owls hoot", new ParseOptions { Trace = step => traced.Add(step.ToString()) }));
        Assert.Equal(["[0:1] N -> 'owls' *", "[0:1] S -> N * V", "[1:2] V -> 'hoot' *", "[0:2] S -> N V *"], traced);
        var listed = grammar.Edges(["hoot", "owls"]).Select(edge => edge.ToString());
        Assert.Equal(["[0:1] V -> 'hoot' *", "[1:2] N -> 'owls' *", "[1:2] S -> N * V"], listed);
    }

    [Theory]
    [InlineData("S -> P\nP[F=?f] -> 'in'\nP[G=?g] -> 'in'\nP -> 'in'", 3)]
    [InlineData("S -> P[F=a]\nP[F=a] -> 'in'\nP -> 'in'", 2)]
    [InlineData("S -> P[F=a] | P\nP[F=a] -> 'in'", 2)]
    public void AnalysesThatDifferPrintDifferently(string rules, int count)
    {
        var result = FeatureGrammar.LoadFcfg(new SourceText(rules)).Parse("in");
        Assert.Equal(count, result.Select(analysis => analysis.ToString()).Distinct().Count());
        Assert.Equal(count, result.Select(analysis => analysis.Tree.ToSvg()).Distinct().Count());
        Assert.NotEmpty(Difference.Among(result));
    }

    [Fact]
    public void DifferencesAreTheConstituentsThatNotAllHave()
    {
        var result = FeatureGrammar.LoadCfg(new SourceText("N -> N N | 'a' | 'b' | 'c'")).Parse("a b c");
        var differences = Difference.Among(result);
        Assert.Equal(["a b", "b c"], differences.Select(each => each.Words));
        var leftBranching = result.ElementAt(Assert.Single(differences[0].Analyses));
        Assert.Equal("(N (N (N a) (N b)) (N c))", leftBranching.ToString());
    }
}
