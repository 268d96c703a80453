using System.Text.RegularExpressions;

namespace LogicNlp.Apsg.Tests;

/// <summary>Langendoen and Jeffery's program, and the examples.</summary>
public sealed class PaperTests
{
    private static ApsgGrammar Copies => ApsgGrammar.LoadFile(Outside.DataFile("papers/copy-language.plnlp"));

    [FactWith(Outside.Data)]
    public void TheTraceIsFigure2()
    {
        var steps = new List<TraceEvent>();
        Assert.Single(Copies.WithSteps().Parse("abab.", new ParseOptions { Trace = steps.Add }));
        Assert.Equal(
            ["100 2 3", "110 2 4", "110 2 5", "120 2 5", "110 2 6", "130 2 6", "140 7 8", "150 2 8"],
            steps.Where(step => step.Port == TracePort.Exit).Select(step => string.Join(' ', Regex.Matches(step.Goal.ToString(), @"\d+"))));
        Assert.Contains("    (2 140 (#) (.))", steps.Select(step => step.ToString()));
    }

    [FactWith(Outside.Data)]
    public void ItAcceptsExactlyTheStringsXx()
    {
        var grammar = Copies;
        var random = new Random(7);
        var halves = Enumerable.Range(0, 100).Select(_ => new string(random.GetItems<char>("abcxyzé", random.Next(1, 15)))).ToList();
        Assert.All(
            Strings("ab", 8).Concat(halves.Select(x => x + x)).Concat(halves.Zip(halves.Skip(1), string.Concat)).Concat(["ab ab", "11"]),
            text => Assert.Equal(Regex.IsMatch(text, @"^(\p{L}+)\1$") ? 1 : 0, grammar.Parse(text + ".").CountAll()));
    }

    [Fact]
    public void TheCountingLanguageIsAnBnCn()
    {
        var grammar = Example("counting.plnlp");
        Assert.All(Strings("abc", 7), text => Assert.Equal(text is "abc" or "aabbcc" ? 1 : 0, grammar.Parse(text).CountAll()));
        Assert.Equal(20_000, Assert.Single(grammar.Decode(string.Concat("abc".Select(c => new string(c, 20_000))))).Get<int>("COUNT"));
    }

    [Theory]
    [InlineData("I need the report on my desk.", "I will fetch the report that is on your desk.", "I will put the report on your desk.")]
    [InlineData("She wants your boxes.", "I will fetch my boxes.")]
    [InlineData("we needed the files", "I will fetch the files.")]
    [InlineData("She need the files.")]
    [InlineData("I need the boxs.")]
    public void EachReadingGetsItsReply(string sentence, params string[] replies) =>
        Assert.Equal(replies, Example("office.plnlp").Reply(sentence).Order(StringComparer.Ordinal));

    [Fact]
    public void AFailureNamesTheLongestSegments()
    {
        var grammar = Example("office.plnlp");
        Assert.Equal(
            "the fragments are NP `SHE`, VP `NEED THE FILES`, START `NOW`; unknown word `now`",
            grammar.Parse("she need the files now").Explain()?.ToString());
        Assert.Null(grammar.Parse("I need the files.").Explain());
        Assert.Equal(
            [3, 6],
            grammar.WithStart("np").Match("x the files in my box".Split(' '), 1).Select(analysis => analysis.End).Distinct());
        Assert.Empty(grammar.Check());
    }

    private static IEnumerable<string> Strings(string letters, int longest) =>
        longest == 0 ? [""] : Strings(letters, longest - 1).SelectMany(rest => letters.Select(letter => letter + rest)).Prepend("");

    private static ApsgGrammar Example(string name) => ApsgGrammar.LoadFile(Path.Combine(Outside.Root, "examples", name));
}
