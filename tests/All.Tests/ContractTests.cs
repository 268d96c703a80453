namespace LogicNlp.All.Tests;

/// <summary>What every formalism promises.</summary>
public abstract class ContractTests(string kind)
{
    private readonly Grammar _grammar = Formalism.Part(kind);

    [Fact]
    public void ASentenceHasAnAnalysisThatCoversIt()
    {
        var parse = _grammar.Parse("the book with Mary");
        Assert.Equal(4, Assert.Single(parse).End);
        Assert.Equal(1, parse.CountAll());
        Assert.Null(parse.Explain());
    }

    [Fact]
    public void AMatchStartsAnywhereAndGivesEveryEnd() =>
        Assert.Equal([3, 5], _grammar.Match(["zzz", "the", "book", "with", "Mary", "zzz"], 1).Select(each => each.End).Order());

    [Fact]
    public void AMatchKeepsOnlyTheValueThatIsWanted()
    {
        string[] words = ["the", "book", "with", "Mary"];
        Assert.Contains(_grammar.Match(words, 0, _grammar.Parse(words).First().Value), analysis => analysis.End == 4);
        Assert.Empty(_grammar.Match(words, 0, Term.Parse("something(else)")));
    }

    [Fact]
    public void APositionOutsideTheWordsIsRefused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => _grammar.Match(["the"], 2).ToList());

    [Fact]
    public void NoWordsHaveNoAnalysis()
    {
        Assert.Empty(_grammar.Parse([]));
        Assert.Empty(_grammar.Match(["the"], 1));
    }

    [Fact]
    public void AFailureNamesTheUnknownWord()
    {
        var parse = _grammar.Parse("the bokk");
        Assert.Empty(parse);
        var unknown = Assert.Single(parse.Explain()!.UnknownWords);
        Assert.Equal((1, "bokk"), (unknown.Position, unknown.Word));
        Assert.Contains("book", unknown.Suggestions);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TreesAndFailuresHaveTheirPlacesInTheText(bool isNatural)
    {
        const string text = " the  book\r\nwith Mary";
        var grammar = isNatural ? _grammar.WithTokeniser(Tokeniser.Natural) : _grammar;
        var tree = grammar.Parse(text).Single().Tree;
        Assert.Equal(new InputSpan(1, 20, 1, 2), tree.Span);
        Assert.Equal(
            "thebookwithMary", string.Concat(Leaves(tree).Select(leaf => text[leaf.Span!.Value.Offset..leaf.Span.Value.End])));
        Assert.Equal(new InputSpan(17, 4, 2, 6), grammar.Tokenise(text)[^1].Span);
        var failure = grammar.Parse(text + " zzz").Explain()!;
        Assert.Equal(grammar.Tokenise(text + " zzz").ElementAtOrDefault(failure.Position)?.Span ?? new(25, 0, 2, 14), failure.Span);
        Assert.Null(grammar.Parse(["the", "book"]).Single().Tree.Span);

        static IEnumerable<Tree> Leaves(Tree node) => node.IsWord ? [node] : node.Children.SelectMany(Leaves);
    }

    [Fact]
    public void ItReadsTheTokensThatItIsGiven() => Assert.Single(
        _grammar.WithTokeniser(Tokeniser.From(_ => [(0, 3, "the"), (3, 4, "book")])).Parse("dasBuch"));

    [Fact]
    public void ItKnowsItsVocabulary()
    {
        Assert.Contains("book", _grammar.Vocabulary);
        Assert.All(_grammar.Vocabulary.Take(100), word => Assert.True(_grammar.Knows(word), word));
    }

    [Fact]
    public void ACancelledParseStops() =>
        Assert.ThrowsAny<OperationCanceledException>(() => _grammar.Parse("the book", new CancellationToken(canceled: true)).ToList());

    [Fact]
    public void AnUnknownStartIsAnError() => Assert.Throws<SourceException>(() => _grammar.WithStart("nonesuch"));

    [Fact]
    public void ThreadsShareIt() => Assert.All(
        Enumerable.Range(0, 16).AsParallel().Select(_ => _grammar.Parse("the book").Select(each => each.Tree.ToString()).Single()).ToList(),
        tree => Assert.Equal(_grammar.Parse("the book").Single().Tree.ToString(), tree));

    public sealed class Dcg() : ContractTests("dcg");

    public sealed class DcgOnTheChart() : ContractTests("dcg on the chart");

    public sealed class Network() : ContractTests("atn");

    public sealed class Features() : ContractTests("fcfg");

    public sealed class ContextFree() : ContractTests("cfg");

    public sealed class Plnlp() : ContractTests("plnlp");

    public sealed class Phrases() : ContractTests("phr");

    public sealed class Gpsg() : ContractTests("gde");

    public sealed class Principles() : ContractTests("gb");

    public sealed class Categorial() : ContractTests("categorial");
}
