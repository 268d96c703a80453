using FsCheck;
using FsCheck.Fluent;
using LogicNlp.FsCheck;
using static LogicNlp.Examples.Filters;
using Random = System.Random;

namespace LogicNlp.Grammars.Tests;

/// <summary>The filter language of the examples.</summary>
public sealed class FilterTests
{
    private static readonly string[] Fields = ["name", "price", "unit price"];
    private static readonly DcgGrammar<Filter> Language = Build(Fields);

    [Seeded(300)]
    public void APrintedFilterParsesBackToTheSameTree(int seed)
    {
        var filter = RandomFilter(new Random(seed), depth: 5);
        var text = Language.Print(filter);
        Assert.Equal(filter, WithoutSpans(Language.Parse(text)));
        Assert.Equal(Brackets(filter, 0), Language.Grammar.Tokenise(text).Count(token => token.Text == "("));
    }

    [Seeded(40)]
    public Property EverySentenceParses() => Prop.ForAll(Arbitraries.Sentences(Language.Grammar), text => Language.TryParse(text, out _));

    [Fact]
    public void ASentenceShrinksOnlyToSentences() => Assert.Equal(
        ["name = 2", "price < 1", "price < 2", "price = 2"],
        Arbitraries.Sentences(Language.Grammar).Shrinker("price < 1 or name = 2").Distinct().Order());

    [Fact]
    public void TheTreeFollowsPrecedenceAndHasSpans()
    {
        const string text = "not price<1 or name=2 and\n price>3 and name=4";
        var tree = Language.Grammar.Parse(text).Single().Tree;
        Assert.Equal("[[not [price<1]] or [[[name=2] and [price>3]] and [name=4]]]", Outline(tree));
        Assert.Equal(new InputSpan(27, 7, 2, 2), tree.Children[2].Children[0].Children[2].Span);
        Assert.Equal(tree.ToString(), Language.Grammar.OnChart().Parse(text).Single().Tree.ToString());

        static string Outline(Tree node) => node.Label switch
        {
            "filter" => $"[{string.Join(' ', node.Children.Select(Outline))}]",
            "condition" => $"[{text[node.Span!.Value.Offset..node.Span.Value.End]}]",
            _ => node.Label,
        };
    }

    [Theory]
    [InlineData("price < 10%", 11, "expected `and`, `or` or the end, found `%`")]
    [InlineData("price < 1 adn name = 2", 11, "expected `and`, `or` or the end, found `adn` (did you mean `and`?)")]
    [InlineData("prise < 1", 1, "expected `(`, `not` or a field, found `prise` (did you mean `price`?)")]
    [InlineData("unit 3", 6, "expected `price`, found `3`")]
    [InlineData("(price 1", 8, "expected a comparison, found `1`")]
    [InlineData("", 1, "expected `(`, `not` or a field, found the end")]
    public void AFailureSaysWhereAndWhat(string text, int column, string message)
    {
        Assert.False(Language.TryParse(text, out _, out var failure));
        Assert.Equal((column, message), (failure.Span.Column, failure.Message));
    }

    [Theory]
    [InlineData("price<1 and N|", "name@12+1 not@12+1")]
    [InlineData("pr|ize < 1", "price@0+5")]
    [InlineData("unit |", "price@5+0")]
    [InlineData("price <|", "<@6+1 <=@6+1")]
    [InlineData("not (|", "(@5+0 name@5+0 not@5+0 price@5+0 unit price@5+0")]
    [InlineData("price < 1 // a|", "")]
    [InlineData("name = 'a a|", "")]
    public void ACompletionSaysWhatItReplaces(string typed, string expected) => Assert.Equal(
        expected,
        string.Join(' ',
            Language.Grammar.Completions(typed.Replace("|", "", StringComparison.Ordinal), typed.IndexOf('|', StringComparison.Ordinal))
            .Select(each => $"{each.Text}@{each.Span.Offset}+{each.Span.Length}")));

    [Fact]
    public void DeepAndLongFiltersNeedNoStack()
    {
        const int count = 20_000;
        Assert.IsType<Compare>(Language.Parse($"{new string('(', count)}price<1{new string(')', count)}"));
        var text = string.Join(" and ", Enumerable.Repeat("price < 1", count));
        Assert.Equal(text, Language.Print(Language.Parse(text)));
        Assert.Equal(text.Length, Language.Grammar.Parse(text).Single().Tree.Span!.Value.Length);
    }

    [Fact]
    public void AValueWithoutATextIsAnError() => Assert.Throws<PrologException>(() =>
        Language.Print(new Not(new Compare("colour", Sign.Less, new Amount(1), default))));

    private static Filter RandomFilter(Random random, int depth) => (depth == 0 ? 0 : random.Next(5)) switch
    {
        1 => new Not(RandomFilter(random, depth - 1)),
        2 or 3 => new And(RandomFilter(random, depth - 1), RandomFilter(random, depth - 1)),
        4 => new Or(RandomFilter(random, depth - 1), RandomFilter(random, depth - 1)),
        _ => new Compare(Fields[random.Next(Fields.Length)], (Sign)random.Next(6), RandomValue(random), default),
    };

    private static Value RandomValue(Random random) => random.Next(4) switch
    {
        0 => new Amount(random.Next(-1000, 1000) / 8m),
        1 => new Amount(new decimal(random.Next(), random.Next(), random.Next(), random.Next(2) == 0, (byte)random.Next(29))),
        2 => new Day(DateOnly.FromDayNumber(random.Next(DateOnly.MaxValue.DayNumber))),
        _ =>
            new Phrase(
                string.Concat(random.GetItems(["null", " ", "\"", "'", "\\", "\n", "\0", "//", ")", "e\u0301", "𝒳"], random.Next(4)))),
    };

    private static Filter WithoutSpans(Filter filter) => filter switch
    {
        Or(var a, var b) => new Or(WithoutSpans(a), WithoutSpans(b)),
        And(var a, var b) => new And(WithoutSpans(a), WithoutSpans(b)),
        Not(var a) => new Not(WithoutSpans(a)),
        _ => (Compare)filter with { At = default },
    };

    /// <summary>The fewest pairs of brackets that it needs, where operators of at least this precedence need none.</summary>
    private static int Brackets(Filter filter, int least) => filter switch
    {
        Or(var a, var b) => (least > 1 ? 1 : 0) + Brackets(a, 1) + Brackets(b, 2),
        And(var a, var b) => (least > 2 ? 1 : 0) + Brackets(a, 2) + Brackets(b, 3),
        Not(var a) => Brackets(a, 3),
        _ => 0,
    };
}
