using LogicNlp.Examples;

namespace LogicNlp.Grammars.Tests;

/// <summary>Finin and Palmer's figure 6, from their grammar and from the two in examples/.</summary>
public sealed class QuantifierTests
{
    private static readonly Dictionary<string, string> PaperNames = new()
    {
        ["forall"] = "ForAll",
        ["forsome"] = "ForSome",
        ["and"] = "And",
        ["implies"] = "=>",
    };

    [TheoryWith(Outside.Data)]
    [InlineData("paper")]
    [InlineData("prolog")]
    [InlineData("csharp")]
    public void EachSentenceOfFigure6HasItsOneLogicalForm(string source)
    {
        var grammar = Load(source);
        var rows = File.ReadAllLines(Outside.DataFile("papers/figure6.tsv")).Select(line => line.Split('\t')).ToList();
        Assert.Equal(6, rows.Count);
        foreach (var trees in new[] { true, false })
        {
            Assert.All(rows, row =>
            {
                var form = Assert.Single(grammar.Parse(row[0], new ParseOptions { BuildTrees = trees })).Value;
                Assert.Equal(row[1], AsInThePaper(form, [.. form.Variables()]));
            });
        }
    }

    [TheoryWith(Outside.Data)]
    [InlineData(5, 234)]
    [InlineData(12, 279_936)]
    public void ThePapersGrammarRunsBackwards(int length, int derivations) =>
        Assert.Equal(derivations, Load("paper").Derive(length).Count());

    [Fact]
    public void WhatIsDerivedParsesToTheSameMeaning()
    {
        var grammar = Load("csharp");
        var derived = grammar.Derive(5).ToList();
        Assert.Equal(234, derived.Count);
        Assert.All(derived, each => Assert.Contains(
            grammar.Parse(string.Join(' ', each.Terminals)), analysis => analysis.Value.IsVariantOf(((Compound)each.Start)[0])));
    }

    private static DcgGrammar Load(string source)
    {
        if (source == "csharp")
            return Quantifiers.Rules().Build();
        return DcgGrammar.Load(SourceText.FromFile(
            source == "paper" ? Outside.DataFile("papers/quantifiers.pl") : Path.Combine(Outside.Root, "examples/quantifiers.pl")));
    }

    private static string AsInThePaper(Term form, List<Variable> variables) => form switch
    {
        Variable variable => $"X{variables.IndexOf(variable) + 1}",
        Compound compound =>
            $"({PaperNames.GetValueOrDefault(compound.Name, compound.Name)} "
                + $"{string.Join(' ', compound.Arguments.Select(part => AsInThePaper(part, variables)))})",
        _ => form.ToString(),
    };
}
