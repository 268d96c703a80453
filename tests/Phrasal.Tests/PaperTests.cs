using static LogicNlp.Phrasal.Tests.Lexicons;

namespace LogicNlp.Phrasal.Tests;

/// <summary>The results that Reeves gives, by his sections.</summary>
public sealed class PaperTests
{
    private const string Sentence = "John picked up the ball and put it in the box";

    private const string Result = """
        (action type ptrans
                actor (human &john name john gender male)
                object (phys-obj &ball ref definite type game-obj name ball)
                to (phys-obj ref definite type container name box)
                instr (action type grasp actor &john object &ball instr (action type move actor &john object fingers to &ball)))
        """;

    [Fact]
    public void Section52ParsesByThePhrasesOfTheTrace()
    {
        AssertIs(Result, Story.Concept(Sentence));
        Assert.Equal(
            "ph-1 ph-2 ph-3 ph-4 ph-5 ph-6 ph-7 ph-9 ph-8 ph-it ph-4 ph-12 ph-6 ph-11 ph-13 ph-14",
            Traced(TracePort.Exit, options => Story.Parse(Sentence, options)));
    }

    [Fact]
    public void Section52GeneratesByThePhrasesOfTheTrace()
    {
        Assert.Equal("john picked up the ball and john put the ball in the box", Story.Generate(Frame.Parse(Result)));
        Assert.Equal(
            "ph-14 ph-7 ph-1 ph-3 ph-2 ph-6 ph-4 ph-5 ph-13 ph-1 ph-9 ph-6 ph-4 ph-5 ph-11 ph-6 ph-4 ph-12",
            Traced(TracePort.Exit, options => Story.Generate(Frame.Parse(Result), options)));
    }

    [Fact]
    public void PronounsStandForTheMostRecentReferent() =>
        Assert.Equal("john picked up the ball and he put it in the box", Pronouns.Generate(Frame.Parse(Result)));

    [Fact]
    public void Section2SelectsTheSenseAndTheSchema()
    {
        var tree = new Discourse(Senses).Parse("John robbed a bank.");
        AssertIs(
            """
            (action type atrans actor (human &john name john) object money from (human employee-of (financial-institution))
                    to &john time past in-pschema PS-Bank-Robbery)
            """,
            tree.Concept!);
        Assert.Equal("financial-institution", tree.Roots[0].Constituents[2].Concept!.Class);
        Assert.Equal("river-side", Senses.Concept("John swam to a bank").Get<Frame>("to").Class);
    }

    [Fact]
    public void Section33AttachesToTheActionUnlessEveryReadingIsSought()
    {
        const string sentence = "I saw the man with the telescope";
        const string seeing =
            "(action type attend actor (human name reader) object (human gender male) instrument (phys-obj name telescope))";
        AssertIs(seeing, Frame.FromTerm(Senses.Parse(sentence).Single().Value));
        Assert.Collection(
            new Discourse(Senses).Readings(sentence),
            first => AssertIs(seeing, first.Concept!),
            second => Assert.Equal("telescope", second.Concept!.Get<Frame>("object").Get<Frame>("possess").Get<string>("name")));
        Assert.Equal(
            ["state-change", "action"],
            new Discourse(Senses).Readings("John kicked the bucket").Select(tree => tree.Concept!.Class));
    }

    [Theory]
    [InlineData("John hit Bill and he fell", "bill")]
    [InlineData("John hit Bill and he hurt his knuckles", "john")]
    public void Section4101LetsADemonUseTheContext(string sentence, string name) => Assert.Equal(
        name, Example("constraints").Concept(sentence).Links.Single().Target.As<Frame>().Get<Frame>("object").Get<string>("name"));

    [Fact]
    public void Section4101TakesAPronounWithoutAReferentAsSomeoneNew()
    {
        var text = new Discourse(Pronouns);
        var stranger = text.Concept("He picked up the ball").Get<Frame>("actor");
        AssertIs("(human gender male)", stranger);
        Assert.Same(stranger, text.Concept("He put it in the box").Get<Frame>("actor"));
    }

    /// <summary>The definition is laid out as the paper's, with quotes, names for frames, and a list of classes.</summary>
    [Fact]
    public void ThePapersNotationLoads()
    {
        var grammar = Of("""
            (def 'ph-a (comment "cat") (pattern 'Tom) (concept (cat 'ph-a-con 'name 'tom)))
            (def 'ph-b (comment "<animate> *comma* ran")
              (flags 'dont-gen)
              (pattern ?*animate+(&human &cat &dog) *comma* 'ran)
              (concept (action nil 'actor ?animate 'in-pschema PS-Flight))
              (parse-test (pparse:check-class ?animate (list &cat))))
            """);
        AssertIs("(action actor (cat name tom) in-pschema ps-flight)", grammar.Concept("Tom, ran."));
    }
}
