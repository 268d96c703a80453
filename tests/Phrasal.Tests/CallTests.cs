using static LogicNlp.Phrasal.Tests.Lexicons;

namespace LogicNlp.Phrasal.Tests;

/// <summary>The functions of sections 4.8 to 4.10, against what the paper says of each.</summary>
public sealed class CallTests
{
    private const string Words = """
        (prolog "double(X, Y) :- Y is 2 * X.  owner(frame(_, _, Slots), Owner) :- memberchk(owner=Owner, Slots).
                 bone(Dog, frame(bone, _, [of=Dog])).")
        (def dog (pattern dog) (concept (dog size 2 owner (human) :likes (cat))))
        """;

    [Theory]
    [InlineData("(pparse:check-var ?size)", true)]
    [InlineData("(pparse:check-var ?none)", false)]
    [InlineData("(pparse:check-null-var ?none)", true)]
    [InlineData("(pparse:check-class ?d (&cat &dog))", true)]
    [InlineData("(pparse:check-class ?d &cat)", false)]
    [InlineData("(pparse:check-link-on-var ?d likes)", true)]
    [InlineData("(pparse:check-link-on-var ?d owner)", false)]
    [InlineData("(pgen:check-var-slot-val ?d size 2)", true)]
    [InlineData("(pgen:check-var-slot-val ?d size 3)", false)]
    [InlineData("(or (> ?size 2) (not (eq ?size 2)))", false)]
    [InlineData("(and (double ?size ?twice) (eq ?twice 4))", true)]
    [InlineData("(owner ?d ?o) (eq ?o ?owner)", true)]
    [InlineData("(lexref:mentioned ?d *lexref-things*)", false)]
    [InlineData("(lexref:not-mentioned ?d *lexref-things*)", true)]
    public void ATestDecides(string test, bool holds) =>
        Assert.Equal(
            holds,
            Of($"{Words} (def t (pattern (dog d size ?size owner ?owner other ?none) runs) (concept (run)) (parse-test {test}))")
                .Parse("dog runs")
                .Any());

    [Theory]
    [InlineData("(pparse:set-slot ?r speed 'high)", "(run pace ?p speed high)")]
    [InlineData("(pparse:set-slot ?r pace nil)", "(run)")]
    [InlineData("(pparse:set-slot-from-var ?r pace ?size)", "(run pace 2)")]
    [InlineData("(pparse:set-slot-from-proc ?r pace (double ?size))", "(run pace 4)")]
    [InlineData("(is ?p (+ 1 (* 3 ?size)))", "(run pace 7)")]
    [InlineData("(double ?size ?p)", "(run pace 4)")]
    [InlineData("(pparse:add-link with ?size) (pparse:add-link with (stick long ?size))", "(run pace ?p :with 2 :with (stick long 2))")]
    [InlineData("(pparse:replace-root-val (bone ?size))", "(bone of 2)")]
    public void AProcedureChangesTheConcept(string procedure, string expected) =>
        AssertIs(
            expected,
            Of($"{Words} (def t (pattern (dog size ?size) runs) (concept (run r pace ?p)) (parse-proc {procedure}))").Concept("dog runs"));

    [Fact]
    public void NodesAreAddedInTheOrderWritten()
    {
        var grammar = Of("""
            (def t (pattern w) (concept (m))
              (parse-proc (pparse:add-node-bef (a)) (pparse:add-node-aft (y)) (pparse:add-node-bef (b)) (pparse:add-node-aft (z))))
            """);
        Assert.Equal("abmyz", string.Concat(new Discourse(grammar).Parse("w").Roots.Select(node => node.Concept!.Class)));
    }

    [Fact]
    public void GenerationTestsSeeThePreviousNodeAndReplacePlaceholders()
    {
        var grammar = Of("""
            (def pair (pattern ?a ?b count (unit of count)) (concept (pair first ?a second ?b n ?n))
              (gen-proc (pgen:replace-place-holder count ?n)))
            (def unit (pattern ?n) (concept (unit of ?n)))
            (def again (pattern again) (concept (dog d)) (gen-test (pgen:prev-eq ?d)))
            (def another (pattern another) (concept (dog)) (gen-test (pgen:prev-in-class &dog)))
            (def dog (pattern dog) (concept (dog)) (gen-test (pgen:prev-not-in-class (&dog))))
            """);
        Assert.Equal("dog again 2 2", grammar.Generate(Frame.Parse("(pair first (dog &d) second &d n 2)")));
        Assert.Equal("dog another 3 3", grammar.Generate(Frame.Parse("(pair first (dog) second (dog) n 3)")));
    }

    [Fact]
    public void AFirstMentionIsFullAndALaterOneShort()
    {
        var text = new Discourse(Of("""
            (def long (pattern "a white cockatoo") (concept (bird b))
              (gen-test (lexref:not-mentioned ?b *lexref-things*)) (gen-proc (lexref:gen-save-ref *lexref-things*)))
            (def other (pattern "the other bird") (concept (bird b)) (gen-test (lexref:not-most-recent-ref ?b (bird) *lexref-things*)))
            (def short (pattern "the bird") (concept (bird b)))
            """));
        Frame first = new("bird"), second = new("bird");
        Assert.Equal(
            ["a white cockatoo", "the bird", "a white cockatoo", "the other bird"],
            new[] { first, first, second, first }.Select(bird => text.Generate(bird).ToString()));
    }

    [Fact]
    public void ADemonPassesOverACoArgumentAndKeepsWhatWasSaidOfThePronoun()
    {
        var text = new Discourse(Of("""
            (def name (pattern mr ?*n+&word) (concept (human name ?n)) (parse-proc (lexref:save-ref *lexref-people*)))
            (def him (pattern him) (concept (human h)) (parse-proc (lexref:spawn-resolver-demon ?h people)))
            (def hit (pattern ?*a+&human hit ?*b+&human) (concept (hit by ?a on ?b)) (parse-proc (pparse:set-slot ?b mood sore)))
            """));
        var bill = text.Concept("mr bill");
        Assert.Same(bill, text.Concept("mr john hit him").Get<Frame>("on"));
        AssertIs("(human name bill mood sore)", bill);
        Assert.Equal(["bill", "john"], text.Referents(Discourse.People).Select(person => person.Get<string>("name")));
    }

    [Fact]
    public void CSharpFunctionsGetFramesAndTheContext()
    {
        var options = new GrammarOptions
        {
            Functions = new Dictionary<string, HostPredicate>
            {
                ["is-small"] = Host.Test((Frame dog) => dog.Get<int>("size") < 3),
                ["words"] = Host.Function((PhraseContext context) => context.Tree.Words.Count),
            },
        };
        var grammar = Of(
            $"{Words} (def t (pattern ?*d+&dog runs) (concept (run words ?n)) (parse-test (is-small ?d) (words *context* ?n)))", options);
        AssertIs("(run words 2)", grammar.Concept("dog runs"));
    }

    [Fact]
    public void AProcedureCanLearnAPhraseAndReorderNodes()
    {
        PhrasalVariable word = new("word", "word"), pet = new("pet", "pet");
        var lexicon = new PhrasalBuilder();
        lexicon.Define(new Phrase("naming", ["meet", word], new Frame("greeting"))
        {
            ParseProcedure = context => context.Define(new Phrase("learnt", [context[word]], new Frame("pet", ("name", context[word])))),
        });
        lexicon.Define(new Phrase("sleep", [pet, "sleeps"], new Frame("sleep", ("actor", pet)))
        {
            GenerateProcedure = context => context.Reorder(context.Node.Constituents.Reverse()),
        });
        var grammar = lexicon.Build();
        var text = new Discourse(grammar);
        text.Parse("meet rex");
        var tree = text.Generate(text.Concept("rex sleeps"));
        Assert.Equal("sleeps rex", tree.ToString());
        Assert.Equal([.. tree.Walk().Skip(1), null], tree.Map(node => node.Next));
        Assert.Empty(grammar.Parse("rex sleeps"));
    }

    [Fact]
    public void GoingBackUndoesWhatProceduresDid()
    {
        var text = new Discourse(Of("""
            (def dog (pattern dog) (concept (dog)) (parse-proc (lexref:save-ref *lexref-things*)))
            (def one (pattern ?*d+&dog w) (concept (r of ?d)) (parse-proc (pparse:set-slot ?d one yes)))
            (def two (pattern ?*d+&dog w) (concept (r of ?d)) (parse-proc (pparse:set-slot ?d two yes)))
            """));
        var readings = text.Readings("dog w").ToList();
        Assert.Collection(
            readings,
            one => AssertIs("(r of (dog one yes))", one.Concept!),
            two => AssertIs("(r of (dog two yes))", two.Concept!));
        Assert.Empty(text.Referents(Discourse.Things));
        text.Accept(readings[1]);
        Assert.Same(readings[1].Concept!.Get<Frame>("of"), text.Referents(Discourse.Things).Single());
    }

    [Fact]
    public void ItemsThatShareAVariableAgreeInGeneration() => Assert.Equal("dogs bark", Of("""
        (def s (pattern (n number ?x) (v number ?x)) (concept (s)))
        (def dogs (pattern dogs) (concept (n number plural)))
        (def barks (pattern barks) (concept (v number singular)))
        (def bark (pattern bark) (concept (v number plural)))
        """).Generate(new Frame("s")));

    [Fact]
    public void StepsShowTheCandidatesAndTheFlagsKeepPhrasesOut()
    {
        var grammar = Of("""
            (def refused (pattern w) (concept (c)) (parse-test (fail)) (gen-test (fail)))
            (def in (pattern w) (concept (c)) (flags dont-gen))
            (def out (pattern w) (concept (c)) (flags dont-parse) (priority -1))
            """);
        Assert.Equal("", Traced(TracePort.Call, options => grammar.Parse("w", options)));
        Assert.Equal(
            "refused in",
            Traced(TracePort.Call, options => _ = grammar.WithSteps().WithAllReadings().Parse("w", options).Count()));
        Assert.Equal("refused out", Traced(TracePort.Call, options => grammar.WithSteps().Generate(new Frame("c"), options)));
    }

    [Theory]
    [InlineData("a bat broke", true)]
    [InlineData("a bat", true)]
    [InlineData("a bat flew", false)]
    [InlineData("a bat bat", false)]
    public void APronounMeansOnlyASenseThatIsStillPossible(string before, bool isKnown)
    {
        var text = new Discourse(Of("""
            (def bat (pattern "a bat") (concept (ambiguous-word sense0 (animal) sense1 (club of wood)))
              (parse-proc (lexref:save-ref *lexref-things*)))
            (def it (pattern it) (concept (club p)) (parse-proc (lexref:spawn-resolver-demon ?p things)))
            (def flew (pattern ?*a+&animal flew) (concept (fly actor ?a)))
            (def broke (pattern ?*a+&club broke) (concept (break object ?a)))
            """));
        text.Parse(before);
        AssertIs(isKnown ? "(break object (club of wood))" : "(break object (club))", text.Concept("it broke"));
    }

    [Fact]
    public void TwoLinksOfAPatternNeedTwoOfTheFrame()
    {
        var grammar = Of("(def two (pattern ?p and ?q) (concept (x :l ?p :l ?q))) (def one (pattern ?p) (concept (x :l ?p)))");
        Assert.Equal(("a and b", "a"), (grammar.Generate(Frame.Parse("(x :l a :l b)")), grammar.Generate(Frame.Parse("(x :l a)"))));
    }

    [Fact]
    public void ANumberMayBeWrittenInAnyWay() =>
        AssertIs("(c of 2.5)", Of("(def n (pattern ?*n+&number) (concept (c of ?n)))").Concept("02.50"));

    [Fact]
    public void ALabelAloneMeansAFrameOfAnEarlierConcept()
    {
        var text = new Discourse(Story);
        Assert.Same(
            text.ParseConcept(new SourceText("(human &h name john)")),
            text.ParseConcept(new SourceText("(act by &h)")).Get<Frame>("by"));
        Assert.Throws<SourceException>(() => Frame.Parse("(act type sleep actor)"));
    }

    [Fact]
    public void MatchGivesEachEnd() =>
        Assert.Equal([2, 6], Story.Match("so john picked up the ball and".Split(' '), 1).Select(analysis => analysis.End));
}
