using static LogicNlp.Phrasal.Tests.Lexicons;

namespace LogicNlp.Phrasal.Tests;

public sealed class ErrorTests
{
    /// <summary>A caret marks where the error is.</summary>
    [Theory]
    [InlineData("^(phrase:defin a)", "did you mean phrase:define?")]
    [InlineData("(phrase:define a (pattern w) ^(concpt (c)))", "did you mean concept?")]
    [InlineData("^(phrase:define a (concept (c)))", "expected a section (pattern")]
    [InlineData("(phrase:define a (pattern w) (concept (c) ^(d)))", "expected one frame")]
    [InlineData("(phrase:define a (pattern w) (concept (c p ^?x q)))", "lack its value")]
    [InlineData("(phrase:define a (pattern w) (concept (c p 1 ^p 2)))", "each slot once")]
    [InlineData("(phrase:define a (pattern ^?*x) (concept (c)))", "expected a phrasal variable")]
    [InlineData("(phrase:define a (pattern ?*x+&a ^?*x+&b) (concept (c)))", "restricted to other classes")]
    [InlineData("(phrase:define a (pattern w) (concept (c)) (flags ^dont-go))", "expected dont-gen")]
    [InlineData("(phrase:define a (pattern w) (concept (c)) (parse-proc ^#'(lambda () t)))", "Lisp cannot run")]
    [InlineData("(phrase:define a (pattern w) (concept (c)) (parse-test (^pparse:chek-var 1)))", "did you mean pparse:check-var?")]
    [InlineData("(phrase:define a (pattern ?ref) (concept (c)) (parse-test (pparse:check-var ^?rf)))", "did you mean ?ref?")]
    [InlineData("(phrase:define a (pattern w) (concept (c)) (gen-proc (^pparse:add-node-bef w)))", "only in a parse-proc")]
    [InlineData("(phrase:define a (pattern w) (concept (c)) (parse-proc ^(pparse:set-slot 1)))", "VARIABLE SLOT VALUE")]
    [InlineData("(phrase:define a (pattern w) (concept (c k)) (parse-proc (lexref:spawn-resolver-demon ?k ^he)))", "no demon he")]
    [InlineData("(phrase:define a (pattern w) (concept (c))) ^(phrase:define a (pattern v) (concept (c)))", "each phrase once")]
    [InlineData("(phrase:define a (pattern ^?x+&h) (concept (c)))", "did you mean ?*x+&h?")]
    [InlineData("(prolog \"a(1 ^2).\")", "expected")]
    [InlineData("(load ^\"other.phr\")", "may not load files")]
    public void AMistakeHasItsPlace(string marked, string message)
    {
        var error = Assert.Throws<SourceException>(() => Of(marked.Replace("^", "", StringComparison.Ordinal))).Diagnostics[0];
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal((1, marked.IndexOf('^', StringComparison.Ordinal) + 1), (error.Line, error.Column));
    }

    [Theory]
    [InlineData("(def a (pattern (humn)) (concept (c))) (def b (pattern w) (concept (human)))",
        "no phrase makes the class humn; did you mean human?")]
    [InlineData("(def a (pattern (h nme 1)) (concept (c))) (def b (pattern w) (concept (h name 1)))", "did you mean name?")]
    [InlineData("(def a (pattern w ?x) (concept (c)))", "gives ?x no value")]
    [InlineData("(def a (pattern (c)) (concept (c p 1)) (flags dont-gen))", "would parse without end")]
    [InlineData("(def a (pattern very ?x) (concept ?x))", "would generate without end")]
    [InlineData("(def a (pattern w) (concept (c))) (def b (pattern w) (concept (d)))", "b has the words of a")]
    [InlineData("(def a (pattern w) (concept (c name big dog))) (def b (pattern v) (concept (c name x)))", "lack its value")]
    public void CheckWarns(string text, string message) =>
        Assert.Contains(Of(text).Check(), warning => warning.Message.Contains(message, StringComparison.Ordinal));

    [Fact]
    public void TheExamplesHaveNoWarnings() =>
        Assert.All([Story, Pronouns, Senses, Example("constraints")], grammar => Assert.Empty(grammar.Check()));

    [Fact]
    public void AFailureGivesFragmentsAndUnknownWords()
    {
        var failure = Story.Parse("john picked up the bal in the box").Explain()!;
        Assert.Equal(["john", "picked up", "the", "bal", "in the box"], failure.Fragments.Select(fragment => fragment.Text));
        Assert.Equal(["bal", "ball"], failure.UnknownWords.SelectMany(each => each.Suggestions.Prepend(each.Word)));
        Assert.Null(Story.Parse("the box").Explain());
        Assert.Empty(Story.WithStart("action").Parse("the box"));
    }

    [Fact]
    public void AConceptThatNoPhraseExpressesIsNamed() =>
        Assert.Matches(
            @"^no phrase expresses \(cup \S+ size 3\), which the phrase p at t.phr:1 needs",
            Assert
                .Throws<PrologException>(() =>
                    Of("(def p (pattern in ?x) (concept (in of ?x)))").Generate(Frame.Parse("(in of (cup size 3))")))
                .Message);

    [Theory]
    [InlineData("(def loop (pattern (c)) (concept (c)))", "the phrase loop at t.phr:1")]
    [InlineData("(def there (pattern (c)) (concept (d))) (def back (pattern (d)) (concept (c)))", "back at t.phr:1")]
    [InlineData("(def grow (pattern (c k)) (concept (d)) (parse-proc (pparse:add-node-aft ?k)))", "the phrase grow")]
    public void EndlessParsingStopsAndNamesThePhrase(string phrases, string culprit) => Assert.All([false, true], all =>
    {
        var grammar = Of($"(def w (pattern w) (concept (c))) {phrases}");
        var error = Assert.Throws<LimitException>(() => (all ? grammar.WithAllReadings() : grammar).Parse("w").ToList());
        Assert.Contains(culprit, error.Message, StringComparison.Ordinal);
    });

    [Fact]
    public void EndlessGenerationStopsAndNamesThePhrase() => Assert.EndsWith(
        "the phrase loop at t.phr:1",
        Assert.Throws<LimitException>(() => Of("(def loop (pattern (c) w) (concept (c)))").Generate(new Frame("c"))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void AVeryDeepConceptIsParsedPrintedReadAndGenerated()
    {
        var grammar = Of("(def end (pattern end) (concept (c of nil))) (def more (pattern more ?*x+&c) (concept (c of ?x)))");
        var sentence = string.Concat(Enumerable.Repeat("more ", 20_000)) + "end";
        Assert.Equal(sentence, grammar.Generate(Frame.Parse(grammar.Parse(sentence).Single().ValueText)));
    }

    [Fact]
    public void TheCallersLimitsStopASearch()
    {
        var grammar = Of("(def w (pattern w) (concept (t))) (def pair (pattern ?*l+&t ?*r+&t) (concept (t left ?l right ?r)))")
            .WithAllReadings();
        var words = Enumerable.Repeat("w", 40).ToList();
        Assert.Equal(LimitKind.Time, Stop(new ParseOptions { TimeLimit = TimeSpan.FromMilliseconds(50) }));
        Assert.Equal(LimitKind.Memory, Stop(new ParseOptions { MemoryLimit = 1 << 20 }));

        LimitKind Stop(ParseOptions options) => Assert.Throws<LimitException>(() => grammar.Parse(words, options).CountAll()).Kind;
    }
}
