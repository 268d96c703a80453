using System.Xml.Linq;

namespace LogicNlp.Grammars.Tests;

public sealed class RealTextTests
{
    private const string Trees = """
        ( (S (NP-SBJ-1 (PRP$ My) (NN owl)) (VP (VBD tried) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB hoot))))) (. .)) )
        ( (S (`` ``) (NP (# #) (CD 5)) ('' '') (VP (VBZ 's) (-LRB- -LRB-) (ADVP|PRT (RB up)) (-RRB- -RRB-)) (: ;)) )
        """;

    [Theory]
    [InlineData("visit New York", 1)]
    [InlineData("Visit new york.", 1)]
    [InlineData("visit New", 0)]
    [InlineData("visit York", 1)]
    public void AWordMayHaveSpaces(string sentence, int count)
    {
        var result = FeatureGrammar.LoadCfg(new SourceText("S -> 'visit' P\nP -> 'New York' | 'York'")).Parse(sentence);
        Assert.Equal(count, result.Count());
        Assert.All(result, analysis => Assert.Equal(sentence.TrimEnd('.').Length, analysis.Tree.Children[1].Span!.Value.End));
    }

    [Fact]
    public void WhatIsGeneratedParses()
    {
        var grammar = FeatureGrammar.LoadCfg(new SourceText("S -> 'go' B | '' S\nB -> 'to bed' | '' | ' '"));
        Assert.Equal(["go", "to bed"], Assert.Single(grammar.Generate()));
        Assert.Single(grammar.Parse("go to bed"));
        Assert.Single(grammar.Parse(["go", "to bed"]));
        Assert.Contains(grammar.Check(), each => each.Message.Contains("empty rule", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Owls hoot", "(S (N owls) (V hoot)) (p=0.7)")]
    [InlineData("herons hoot", "(S (N herons) (V hoot)) (p=0.1)")]
    [InlineData("12 hoot", "(S (N 12) (V hoot)) (p=0.2)")]
    public void AnUnknownWordTakesItsStandIn(string sentence, string tree)
    {
        var grammar = FeatureGrammar.LoadPcfg(new SourceText("""
            % unknown '<n>' '^\d'
            % unknown '<unk>'
            S -> N V [1]
            N -> 'owls' [0.7] | '<unk>' [0.1] | '<n>' [0.2]
            V -> 'hoot' [1]
            """));
        Assert.Equal(tree, grammar.Parse(sentence).Single().ToString());
    }

    [Fact]
    public void AnUnknownWordTakesItsTag()
    {
        var grammar = FeatureGrammar.LoadCfg(new SourceText("S -> N V N\nN -> 'owls'"));
        Assert.Equal("(S (N fish) (V fish) (N owls))", $"{grammar.ParseTagged([("fish", "N"), ("fish", "V"), ("owls", "X")]).Single()}");
        Assert.Equal(1, grammar.ParseTagged([("fish", "N"), ("fish", "N"), ("owls", "N")]).Explain()!.Position);
    }

    [Theory]
    [InlineData("S -> A, B\nA -> 'a'", 1, 7)]
    [InlineData("S -> 'a'\n% unknown '<unk>'", 2, 11)]
    [InlineData("S -> 'a'\n% unknown 'a' '('", 2, 15)]
    public void StrayMarksAndBadStandInsAreErrors(string rules, int line, int column)
    {
        var error = Assert.Throws<SourceException>(() => FeatureGrammar.LoadCfg(new SourceText(rules))).Diagnostics[0];
        Assert.Equal((line, column), (error.Line, error.Column));
    }

    [Theory]
    [InlineData("(S (A a)\n( (S b))", 2, 1)]
    [InlineData("(S a))", 1, 6)]
    [InlineData("(S a)\n(S (A a)", 2, 1)]
    public void BadBracketsAreErrors(string text, int line, int column)
    {
        var error = Assert.Throws<SourceException>(() => Treebank.Read(new SourceText(text)).ToList()).Diagnostics[0];
        Assert.Equal((line, column), (error.Line, error.Column));
    }

    [Fact]
    public void AnInducedGrammarGivesItsTreesBack()
    {
        var trees = Treebank.Read(new SourceText(Trees)).Select(Treebank.Simplify).ToList();
        Assert.Equal("(TOP (S (NP (PRP$ My) (NN owl)) (VP (VBD tried) (S (VP (TO to) (VP (VB hoot))))) (. .)))", trees[0].ToString());
        var grammar = FeatureGrammar.LoadPcfg(new SourceText(Treebank.Induce(trees, rare: 0)));
        Assert.All(trees, tree => Assert.Equal($"{tree}", $"{grammar.Parse([.. tree.Leaves().Select(word => word.Label)]).First().Tree}"));
    }

    [Fact]
    public void BracketsAreCountedAsParsevalDoes()
    {
        var trees = Treebank.Read(new SourceText("""
            ( (S (NP (N a)) (VP (V b) (NP (N c)) (PP (P d) (NP (N e)))) (. .)) )
            ( (S (NP+N a) (VP^<S> (V b) (VP|<NP> (NP (NP (N c)) (PP (P d) (NP (N e)))) (. .)))) )
            """)).ToList();
        Assert.Equal(new BracketScore(Matched: 6, Gold: 6, Found: 7), BracketScore.Of(trees[0], trees[1]));
        Assert.Equal(new BracketScore(Matched: 0, Gold: 6, Found: 0), BracketScore.Of(trees[0], null));
    }

    [TheoryWith(Outside.Python)]
    [InlineData(false)]
    [InlineData(true)]
    public void TheGrammarThatNltkPrintsIsReadAndIsOurs(bool isBinarised)
    {
        var printed = Outside.Run(Outside.Get(Outside.Python), ["-c", $"""
            import nltk, sys
            trees = [nltk.Tree('TOP', nltk.Tree.fromstring(line)[:]) for line in sys.stdin]
            for tree in trees if {isBinarised} else []:
                tree.collapse_unary(collapsePOS=True)
                tree.chomsky_normal_form(vertMarkov=1)
            print(nltk.induce_pcfg(nltk.Nonterminal('TOP'), [rule for tree in trees for rule in tree.productions()]))
            """], Trees);
        var trees = Treebank.Read(new SourceText(Trees)).ToList();
        var theirs = FeatureGrammar.LoadPcfg(new SourceText(printed));
        var ours = FeatureGrammar.LoadPcfg(new SourceText(Treebank.Induce(trees, rare: 0)));
        foreach (var tree in trees)
        {
            string[] words = [.. tree.Leaves().Select(word => word.Label)];
            var best = theirs.Parse(words).First();
            Assert.Equal(1, BracketScore.Of(tree, best.Tree).F1);
            Assert.True(isBinarised || Math.Abs(best.LogProbability!.Value - ours.Parse(words).First().LogProbability!.Value) < 1e-4);
        }
    }

    [Theory]
    [InlineData("שלום", "עולם", true)]
    [InlineData("කොහොමද", "ඔබට", false)]
    public void APictureHasItsWordsInReadingOrderWithRoom(string first, string second, bool isRightToLeft)
    {
        var picture = XElement.Parse(new Tree("S", Tree.Word(first), Tree.Word(second)).ToSvg());
        var distance = Middle(second) - Middle(first);
        Assert.Equal(isRightToLeft, distance < 0);
        // A Sinhala letter can be as wide as the font is high.
        Assert.True(isRightToLeft || distance >= 13 * (first.Length + second.Length) / 2);

        int Middle(string word) => (int)picture.Descendants().Single(each => !each.HasElements && each.Value == word).Attribute("x")!;
    }
}
