namespace LogicNlp.Grammars.Tests;

public sealed class CheckTests
{
    [Theory]
    [InlineData("NP -> 'we'\nS -> NP VP\nVP -> 'go'", "1: the start is NP, taken from the first rule.*`% start S`", "2: S is unreachable",
        "3: VP is unreachable")]
    [InlineData("% start S\nNP -> 'we'\nS -> NP\nX -> 'x'", "4: X is unreachable from the start, S$")]
    [InlineData("S -> Np | 'a' | NP\nNP -> 'we' | we", "1: no rule defines Np; did you mean NP", "2: no rule defines we; if it is a word")]
    [InlineData("S -> 'a' | A\nA -> 'a' A", "2: A is unproductive")]
    [InlineData("S -> 'a' | A\nA -> E S E\nE ->", "1: the cycle S -> A -> S")]
    [InlineData("S[BAR=2] -> S[BAR=1]\nS[BAR=1] -> 'a' | NP S[BAR=1]\nNP -> 'b'\nNP/NP ->")]
    [InlineData("S[M=<?v(?subj)>] -> N[M=?np, NUM=sg] N[M=?v]\nN[Num=sg] -> ' '", "1: nothing in this rule gives .subj",
        "2: a sentence is split", "2: the feature Num is not NUM")]
    [InlineData("np --> [we].\ns --> np, [go].", "1: the start is np//0, taken from the first rule.*from s//0", "2: s//0 is unreachable")]
    [InlineData("s --> [a].\ns --> nuon(_), { gone }.\ns --> noun(_).\nnoun(_) --> [b].",
        "2: there is no nonterminal nuon//1; did you mean noun//1")]
    [InlineData("s --> [a] ; e, t.\ne --> [] ; [b].\nt --> s, [c].", "1: s//0 -> t//0 -> s//0 is left-recursive")]
    [InlineData(":- table s//0.\ns --> s, [a] ; twice(x).\ntwice(G) --> G, G.\nx --> [x].")]
    public void Finds(string rules, params string[] expected)
    {
        var found = Load(rules).Check().Select(each => $"{each.Line}: {each.Message}").ToList();
        Assert.True(expected.Length == found.Count, string.Join('\n', found));
        Assert.All(expected.Zip(found), pair => Assert.Matches(pair.First, pair.Second));
    }

    [Theory]
    [InlineData("S -> A\nA[M=<p>] -> 'a'", ExportFormat.Prolog, 2)]
    [InlineData("s --> a.\na --> [a], !.", ExportFormat.Fcfg, 2)]
    [InlineData("s --> [N], { N > 0 }.", ExportFormat.Fcfg, 1)]
    public void WhatCannotBeExportedIsNamed(string rules, ExportFormat format, int line) =>
        Assert.Equal(line, Assert.Single(Assert.Throws<SourceException>(() => Load(rules).Export(format)).Diagnostics).Line);

    [FactWith(Outside.Swi)]
    public void ExportsRunInSwiProlog()
    {
        var features = Load(
            "s[N=?n] -> s[N=?n] 'and' length[N=?n] | length[N=?n]\nlength[N=[A=1]] -> 'one'\nlength[N=[A=2]] -> \"it's\" | missing");
        const string goal = "forall(member(L, [[one, and, one], [one, and, 'it\\'s']]), (phrase(start(_), L) -> write(yes) ; write(no)))";
        Assert.Equal("yesno", Outside.RunSwi(features.Export(ExportFormat.Prolog), goal));
        var rules = Load(":- op(700, xfx, is_a).\n:- dynamic name/1.\ns(X is_a dog) --> [X], { name(X) }.\nname(rex).");
        Assert.Equal("is_a(rex,dog)", Outside.RunSwi(rules.Export(ExportFormat.Prolog), "phrase(s(M), [rex]), writeq(M)"));
    }

    private static Grammar Load(string rules) =>
        rules.Contains("-->", StringComparison.Ordinal)
            ? DcgGrammar.Load(new SourceText(rules))
            : FeatureGrammar.LoadFcfg(new SourceText(rules));
}
