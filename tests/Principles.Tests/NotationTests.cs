using static LogicNlp.Principles.Tests.Languages;

namespace LogicNlp.Principles.Tests;

public sealed class NotationTests
{
    private const string Base = "(DEF-PARAM PRO-DROP :A T :B NIL) ";

    /// <summary>A caret marks where the error is.</summary>
    [Theory]
    [InlineData("(^DEF-PRAM X)", "expected DEF-FEATURE")]
    [InlineData("(DEF-PARAM ^PRO-DORP :A T)", "did you mean PRO-DROP?")]
    [InlineData("(DEF-PARAM WH-MOVEMENT :A ^yes)", "expected T or NIL")]
    [InlineData("(DEF-PARAM WH-MOVEMENT ^:A)", "a language and its value")]
    [InlineData("(DEF-PARAM CONSTITUENT-ORDER :A ^(SPEC HEAD))", "each once")]
    [InlineData("(DEF-LEXICON ^:C)", "no DEF-PARAM has the language c")]
    [InlineData("(DEF-LEXICON :A ^(dog N))", "expected an entry")]
    [InlineData("(DEF-LEXICON :A (dog: N ^+humn))", "did you mean +human?")]
    [InlineData("(DEF-LEXICON :A (go: ^[ext: agent V))", "closing ]")]
    [InlineData("(DEF-AFFIXES :A n :for N \"$\" (s \"+s\")) (DEF-LEXICON :A (ox: N (irregular (^pl oxen))))", "expected s")]
    [InlineData("(DEF-SPELLING :A (^\"(\" \"\"))", "regular expression")]
    [InlineData("(DEF-RULE R :A (REFUSE ^nothing))", "no predicate nothing/1")]
    [InlineData("^(DEF-LEXICON)", "expected something after")]
    [InlineData("(DEF-PARAM WH-MOVEMENT :A T ^:A NIL)", "expected one value of WH-MOVEMENT for each language")]
    [InlineData("(DEF-AFFIXES :A n ^(s \"s\"))", "with one + for the stem")]
    [InlineData("(DEF-AFFIXES :A n (s \"+s\")) (DEF-AFFIXES :A ^n (s \"+s\"))", "expected each paradigm once")]
    [InlineData("(DEF-LEXICON :A ^(dog:))", "expected a category")]
    [InlineData("(DEF-LEXICON :A (ox: N (irregular ^(pl oxen))))", "only a root with affixes")]
    public void AMistakeHasItsPlace(string marked, string message)
    {
        var error = Assert.Throws<SourceException>(() => Load(marked.Replace("^", "", StringComparison.Ordinal))).Diagnostics[0];
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal(Base.Length + marked.IndexOf('^', StringComparison.Ordinal) + 1, error.Column);
    }

    [Fact]
    public void AnEntryLikeThePapersLinksToALanguageThatTheFileLacks()
    {
        var set = Load("""
            (DEF-AFFIXES :A verbs :for V "$" (now "+" finite present))
            (DEF-LEXICON :A (amar: [ext: agent] [int: patient] V (french: aimer) (b: love)) (Ana: N -det sg (b: Ann)))
            (DEF-LEXICON :B (love: [ext: agent] [int: patient] V finite present) (Ann: N -det sg))
            """);
        Assert.Equal(["Ann love Ann"], set["a"].Translate("Ana amar Ana", set["b"]).Texts());
        Assert.Matches(
            @"^b cannot express pronoun\(",
            Assert.Throws<PrologException>(() => set["a"].Translate("amar Ana", set["b"])).Message);
    }

    [Fact]
    public void AFileAddsAPrincipleInProlog()
    {
        var language = Load("""
            (PROLOG "plural_subject(node('i-max', _, _, [node(_, _, Features, _)|_])) :- memberchk(number=pl, Features).")
            (DEF-RULE ALONE :B (REFUSE plural_subject))
            (DEF-LEXICON :B (sleep: [ext: agent] V finite) (ox: N sg) (oxen: N pl))
            """)["b"];
        Assert.Equal([[], ["alone"]], new[] { language.Broken("ox sleep"), language.Broken("oxen sleep") });
    }

    [Theory]
    [InlineData("(DEF-LEXICON :A (the: DET))", "no template has a place for the category DET")]
    [InlineData("(DEF-LEXICON :A (go: V))", "has no form")]
    [InlineData("(DEF-LEXICON :A (go: [int: goal p: to] V finite))", "takes to")]
    [InlineData("(DEF-LEXICON :A (can: N (b: dog)))", "b has no N dog")]
    public void CheckWarns(string text, string message) =>
        Assert.Contains(Load(text).Check(), warning => warning.Message.Contains(message, StringComparison.Ordinal));

    [Fact]
    public void AnUnknownWordIsNamed() =>
        Assert.Equal("unknown word `qiere` (did you mean `quiere`?)", Spanish.Parse("Juan qiere dormir").Explain()!.ToString());

    [Fact]
    public void MatchGivesEachEndAndAStartTakesOtherPhrases()
    {
        Assert.Equal([3, 6], English.WithStart("NP").Match("in the dog of the king".Split(' '), 1).Select(analysis => analysis.End));
        Assert.Equal(["la casa del rey"], English.WithStart("NP").Translate("the house of the king", Spanish).Texts());
    }

    [Fact]
    public void APrincipleInCSharpSeesTheParametersAndShowsInTheSteps()
    {
        var modesty = new Principle("modesty", "Where subjects can be dropped, Juan is not named.", context =>
        {
            if (context.IsSet("pro-drop") && context.Phrase.Text is "Juan" or "John")
                context.Refuse("he is named");
        });
        var steps = new List<string>();
        var traced = new ParseOptions { Trace = step => steps.Add($"{step}") };
        Assert.Empty(Spanish.With(modesty).WithSteps().Parse("Juan quiere dormir", traced));
        Assert.Contains(steps, step => step.EndsWith("modesty: he is named", StringComparison.Ordinal));
        Assert.NotEmpty(Spanish.With(modesty).Parse("quiere dormir"));
        Assert.NotEmpty(English.With(modesty).Parse("John saw the dog"));
    }

    [Theory]
    [InlineData("John did not see the dog", true)]
    [InlineData("John did see not the dog", false)]
    [InlineData("John saw a dog", true)]
    [InlineData("John saw an dog", false)]
    public void NegationAndSpellingHaveTheirPlaces(string sentence, bool isGood) => Assert.Equal(isGood, English.Parse(sentence).Any());

    [Fact]
    public void AMatchTakesInTheMarksOfAQuestion()
    {
        var words = Spanish.Split("¿Qué vio Juan?");
        Assert.Contains(Spanish.Match(words, 0), analysis => analysis.End == words.Count);
    }

    [Fact]
    public void TheCallersLimitsStopAnAmbiguousSentence()
    {
        var sentence = "John saw the dog" + string.Concat(Enumerable.Repeat(" in the house", 40));
        Assert.Equal(LimitKind.Time, Stop(new ParseOptions { TimeLimit = TimeSpan.FromMilliseconds(50) }));
        Assert.Equal(LimitKind.Memory, Stop(new ParseOptions { MemoryLimit = 1 << 20 }));

        LimitKind Stop(ParseOptions options) => Assert.Throws<LimitException>(() => English.Parse(sentence, options)).Kind;
    }

    private static LanguageSet Load(string text) => LanguageSet.Load(new SourceText(Base + text));
}
