using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Grammars.Tests;

public sealed class PartTests
{
    private static readonly Nonterminal<string> Start = "start";
    private static readonly Variable<int> I = new(), J = new();
    private static readonly Variable<string> S = new(), T = new();

    [Theory]
    [InlineData("1 and 2")]
    [InlineData("1 AND 2")]
    public void AConstantOfAResultIsNoKeyword(string text)
    {
        Nonterminal<Column> column = "column";
        var g = new DcgBuilder { Tokeniser = Tokeniser.Formal.IgnoringCase() };
        g.Rule(column[() => new Column("and", S)], Numeral(I), "AND", Matching(S, "[0-9]"));
        Assert.Equal(new Column("and", "2"), g.Build(column).Parse(text));
    }

    [Theory]
    [InlineData("Sam", "Sam")]
    [InlineData("sam", "sam")]
    [InlineData("SAM", "sam")]
    public void TheNameInTheCaseTypedComesFirst(string text, string name) =>
        Assert.Equal(name, Reading(Tokeniser.Natural, S, OneOf(S, ["sam", "Sam"], each => each)).Parse(text));

    [Theory]
    [InlineData("1.2", ".")]
    [InlineData("1e2", "e")]
    public void AWholeNumberEndsWithItsDigits(string text, string mark) =>
        Assert.Equal("#1/2", Reading(Tokeniser.Characters, new(() => $"#{I}/" + J), Numeral(I), mark, Numeral(J)).Parse(text));

    [Theory]
    [InlineData("a b,c", "a b|c")]
    [InlineData(",", "|")]
    public void APatternReadsARunOfCharacters(string text, string cells) => Assert.Equal(
        cells, Reading(Tokeniser.Characters, new(() => $"{S}|{T}"), Matching(S, "[^,]*"), ",", Matching(T, "[^,]*")).Parse(text));

    [Fact]
    public void APatternSpansTokensAndIsNamedInErrors()
    {
        var times = Reading(Tokeniser.Formal, S, "at", Matching(S, @"\d+:\d\d"));
        Assert.Equal("9:30", times.Parse("at 9:30"));
        Assert.Equal("at 9:30", times.Print("9:30"));
        Assert.False(times.TryParse("at 930", out _, out var failure));
        Assert.Equal(@"expected text that matches `\d+:\d\d`, found `930`", failure.Message);
    }

    [Fact]
    public void APartThatIsLeftOutNeedsAValue()
    {
        Nonterminal<Column> column = "column", careless = "careless";
        var g = new DcgBuilder { Tokeniser = Tokeniser.Formal };
        g.Rule(column[() => new Column(S, T)], Identifier(S), Either(Sequence("as", Identifier(T)), Let(T, null)));
        g.Rule(careless[() => new Column(S, T)], Identifier(S), Optional("as", Identifier(T)));
        Assert.Equal(new Column("a", null), g.Build(column).Parse("a"));
        Assert.Equal("a as b", g.Build(column).Print(new Column("a", "b")));
        var error = Assert.Throws<InvalidCastException>(() => g.Build(careless).Parse("a"));
        Assert.Matches(@"column\(a,\s*_\w*\).*Let", error.Message);
    }

    [Theory]
    [InlineData("join #", "#dev-ops #general")]
    [InlineData("join #dev-", "#dev-ops")]
    public void ANameWithMarksIsCompletedOnceAndWhole(string text, string names)
    {
        var commands = Reading(Tokeniser.Natural, S, "join", OneOf(S, ["#general", "#dev-ops"], each => each));
        Assert.Equal(
            names.Split(' ').Select(name => (name, 5)), commands.Grammar.Completions(text).Select(each => (each.Text, each.Span.Offset)));
    }

    private static DcgGrammar<string> Reading(Tokeniser tokeniser, Term<string> value, params DcgBody[] parts)
    {
        var g = new DcgBuilder { Tokeniser = tokeniser };
        g.Rule(Start[value], parts);
        return g.Build(Start);
    }

    public sealed record Column(string Name, string? Alias);
}
