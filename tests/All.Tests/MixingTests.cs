using LogicNlp.Apsg;
using LogicNlp.Atn;
using LogicNlp.Phrasal;

namespace LogicNlp.All.Tests;

public sealed class MixingTests
{
    private static readonly Grammar Nouns = DcgGrammar.Load(new("""
        np(np(sg, dog)) --> [a, dog].
        np(np(pl, dog)) --> [dogs].
        np(np(Number, sheep)) --> [sheep], { Number == pl -> true ; var(Number) }.
        """));

    private static readonly Grammar Questions =
        GrammarFiles.Load(Path.Combine(Outside.Root, "examples/mixed/questions.pl"), new EngineOptions { AllowFiles = true });

    [Theory]
    [InlineData("a dog barks", 1)]
    [InlineData("dogs bark", 1)]
    [InlineData("dogs barks", 0)]
    [InlineData("a dog bark", 0)]
    [InlineData("sheep bark", 1)]
    public void EveryCallerSeesThePartsOfAValue(string sentence, int count)
    {
        Grammar[] callers =
        [
            DcgGrammar.Load(new("s --> np(np(N, _)), v(N). v(sg) --> [barks]. v(pl) --> [bark]."), Offer(Nouns)),
            FeatureGrammar.LoadFcfg(new("S -> NP[A1=?n] V[N=?n]\nV[N=sg] -> 'barks'\nV[N=pl] -> 'bark'"), Offer(Nouns)),
            PhrasalGrammar.Load(new("""
                (phrase:define one (pattern (np a1 sg) barks) (concept (s)))
                (phrase:define many (pattern (np a1 pl) bark) (concept (s)))
                """), Offer(Nouns)),
        ];
        Assert.All(callers, grammar => Assert.Equal(count, grammar.Parse(sentence).CountAll()));
    }

    [Fact]
    public void ACalledDcgSeesWhatItsCallerBound()
    {
        var caller = DcgGrammar.Load(new("s --> [one], np(np(sg, _)). s --> [two], np(np(pl, _))."), Offer(Nouns));
        Assert.Empty(caller.Parse("one sheep"));
        Assert.Single(caller.Parse("two sheep"));
    }

    [Fact]
    public void ANetworkSendsAValueDown()
    {
        var part = DcgGrammar.Load(new("n([Seen, Given]) --> [x], { nonvar(Given) -> Seen = yes ; Seen = no }."));
        const string text = "(defatn (s (push np t (sendu value '($seen here)) (to end))) (end (pop $seen t)))";
        Assert.Equal("yes", Assert.Single(AtnGrammar.Load(new(text), Offer(part)).Parse("x")).ValueText);
        var error = Assert.Throws<SourceException>(() =>
            AtnGrammar.Load(new(text.Replace("value", "other", StringComparison.Ordinal)), Offer(part)));
        Assert.Contains("1:23: error: expected (sendu value FORM)", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void FeaturesAndAttributesKeepTheirNames()
    {
        var chart = FeatureGrammar.LoadFcfg(
            new("% start S\nS -> NP[AGR=[NUM=sg], -OWNED] 'one' | NP[AGR=[NUM=pl]] 'two'"),
            Offer(Formalism.Part("fcfg")));
        Assert.Single(chart.Parse("the book one"));
        Assert.Empty(chart.Parse("the book two"));
        var program = ApsgGrammar.Load(
            new("DECODE: DECODING # NP(NAME.EQ.\"book\") # SPECIAL --> SENT(WHO=NAME(OWNER(NP))) EOF :END-OF-FILE:"),
            Offer(Formalism.Part("phr")));
        Assert.Equal("mary", Assert.Single(program.Decode("the book with Mary")).Get<string>("WHO"));
    }

    [Fact]
    public void ACalleeGetsNumeralsAsTheyWereWritten()
    {
        var digits = DcgGrammar.Load(new("n(Text) --> \"0\", remainder(Codes), { atom_codes(Text, [0'0|Codes]) }."));
        Assert.Equal("'007'", Assert.Single(DcgGrammar.Load(new("s(X) --> [agent], np(X)."), Offer(digits)).Parse("agent 007")).ValueText);
    }

    [Fact]
    public void AGrammarsOwnRulesComeFirst()
    {
        Assert.Empty(DcgGrammar.Load(new("s --> np(_). np(x) --> [cats]."), Offer(Nouns)).Parse("dogs"));
        Assert.Empty(FeatureGrammar.LoadCfg(new("S -> NP\nNP -> 'cats'"), Offer(Nouns)).Parse("dogs"));
    }

    [Fact]
    public void ABuilderCallsGrammarsAndFunctions()
    {
        Variable value = new();
        var builder = new DcgBuilder();
        builder.Rule(new Atom("s")[value], new Atom("np")[value], DcgBody.Goal(new Atom("plural")[value]));
        var grammar = builder.Build(Offer(Nouns) with
        {
            Functions = new Dictionary<string, HostPredicate> { ["plural"] = Host.Test((Term np) => np is Compound(_, [Atom("pl"), _])) },
        });
        Assert.Single(grammar.Parse("dogs"));
        Assert.Empty(grammar.Parse("a dog"));
        Assert.Contains(
            "calls another, here np",
            Assert.Throws<SourceException>(() => grammar.Generate().ToList()).Message,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Was two books published?", "word 2: expected <np>, found `two`; in <np> from word 2: it reads `two books` as [plural,")]
    [InlineData("Did every write a book", "word 3: expected `author`, `book`, `man` or `woman`, found `write`")]
    [InlineData("Did Emma come out in May", "word 6: expected <date>, found `may`; in <date> from word 6: ")]
    [InlineData("Which books was published", "word 3: expected ")]
    public void AFailureIsExplainedInsideTheCallee(string sentence, string start) =>
        Assert.StartsWith(start, Questions.Parse(sentence).Explain()!.ToString(), StringComparison.Ordinal);

    [Fact]
    public void CompletionReachesIntoTheCallee() => Assert.Equal(["woman"], Questions.Complete("did every wo"));

    [Fact]
    public void TheHoleIsFilledAfterTheNetworkHasPopped() => Assert.True(
        Questions.Parse("Was every book written by a woman?").Single().Value
            .IsVariantOf(Term.Parse("[all, X, [book, X], [some, Y, [woman, Y], [wrote, Y, X]]]")));

    [Theory]
    [InlineData("dcg", "the book with Mary")]
    [InlineData("atn", "the book with Mary")]
    [InlineData("fcfg", "the book with Mary")]
    [InlineData("gde", "the book with Mary")]
    [InlineData("gb", "the book with Mary")]
    public void AValueIsPutBackIntoWords(string kind, string sentence)
    {
        var grammar = Formalism.Part(kind);
        Assert.Equal(sentence, grammar.Express(grammar.Parse(sentence).Single().Value).First());
    }

    [Theory]
    [InlineData(":- use_grammar(me, 'a.pl').\ns --> me(_).", "a.pl:1:1: error: ", "would be a part of itself")]
    [InlineData(":- use_grammar(x, 'none.atn').\ns --> [a].", "a.pl:1:1: error: ", "none.atn")]
    [InlineData(":- use_grammar(x, 'b.cfg', [all]).\ns --> x.", "a.pl:1:1: error: ", "expected the option start")]
    [InlineData("s --> x.\n:- use_grammar(x, 'b.cfg', [start(t)]).", "a.pl:2:1: error: ", "no category t")]
    [InlineData(":- use_grammar(x, 'b.cfg', [start(S)]).", "a.pl:1:1: error: ", "needs quotes")]
    [InlineData(":- use_grammar(x, 'bad.cfg').\ns --> [a].", "bad.cfg:1:", "error")]
    public void AFaultInAFileIsPlaced(string text, string place, string words)
    {
        using var file = new TemporaryFile("a.pl", text);
        File.WriteAllText(Path.Combine(Path.GetDirectoryName(file.Path)!, "b.cfg"), "S -> 'a'");
        File.WriteAllText(Path.Combine(Path.GetDirectoryName(file.Path)!, "bad.cfg"), "S -> 'a");
        var message = Assert.Throws<SourceException>(() => GrammarFiles.Load(file.Path, new EngineOptions { AllowFiles = true })).Message;
        Assert.Contains(place, message, StringComparison.Ordinal);
        Assert.Contains(words, message, StringComparison.Ordinal);
    }

    [Fact]
    public void ACalledLanguageKeepsItsQuestionsAndItsPrinciples()
    {
        var spanish = GrammarFiles.Load(Path.Combine(Outside.Root, "examples/principles/languages.gb"));
        var caller = DcgGrammar.Load(new("s(X) --> [ask], np(X)."), Offer(spanish));
        Assert.Equal(
            spanish.Parse("¿No dormiste?").Select(each => each.ValueText),
            caller.Parse("ask ¿No dormiste?").Select(each => each.ValueText));
        Assert.Contains("clitic-doubling", $"{caller.Parse("ask la quiere a Juan").Explain()}", StringComparison.Ordinal);
    }

    [Fact]
    public void ASuiteTakesTheWordsOfACalleeAsTheyStand() =>
        Assert.Null(new TestCase(1, ["DOGS"], 0).Check(DcgGrammar.Load(new("s --> np."), Offer(Nouns))));

    [Fact]
    public void CheckingAFileChecksWhatItLoads()
    {
        using var file = new TemporaryFile("a.pl", ":- use_grammar(x, 'b.cfg').");
        File.WriteAllText(Path.Combine(Path.GetDirectoryName(file.Path)!, "b.cfg"), "S -> 'a' | LATER");
        var found = Assert.Single(GrammarFiles.Load(file.Path, new EngineOptions { AllowFiles = true }).Check());
        Assert.Contains("LATER", found.Message, StringComparison.Ordinal);
        Assert.Empty(Questions.Check());
    }

    [Fact]
    public void AnEngineLoadsGrammarsOnlyIfItIsAllowed()
    {
        var path = Path.Combine(Outside.Root, "examples/mixed/numbers.plnlp");
        using var closed = new Engine(new EngineOptions().WithGrammarFiles() with { AllowFiles = false });
        Assert.Throws<PrologException>(() => closed.Prove($"use_grammar(date, {new Atom(path)})"));
        using var open = new Engine(new EngineOptions().WithGrammarFiles());
        Assert.True(open.Prove($"use_grammar(date, {new Atom(path)}, [start(date)])"));
        Assert.True(open.Prove($"use_grammar(date, {new Atom(path)}, [start(date)]), findall(x, phrase(date, [1897]), [x])"));
        Assert.True(open.Prove("phrase(date(D), ['3rd', may, 1897]), express(date, D, [3, 'May', 1897])"));
        Assert.True(open.Prove("catch(phrase(date(_), _), error(instantiation_error, _), true)"));
    }

    private static GrammarOptions Offer(Grammar grammar) => new() { Grammars = new Dictionary<string, Grammar> { ["np"] = grammar } };
}
