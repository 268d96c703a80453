using static LogicNlp.Principles.Tests.Languages;

namespace LogicNlp.Principles.Tests;

internal static class Languages
{
    public static LanguageSet Set { get; } = LanguageSet.LoadFile(PathOf("languages.gb"));

    public static PrincipleGrammar Spanish => Set["spanish"];

    public static PrincipleGrammar English => Set["english"];

    public static List<string[]> Rows(string file) =>
        [.. File.ReadLines(PathOf(file)).Where(line => line[0] != '#').Select(line => line.Split('\t'))];

    public static List<string> Texts(this IEnumerable<Wording> wordings) => [.. wordings.Select(each => each.Text)];

    public static List<string> Broken(this PrincipleGrammar grammar, string sentence) =>
        [.. grammar.Parse(sentence).Explain()?.Violations.Select(each => each.Principle) ?? []];

    private static string PathOf(string name) => Path.Combine(Outside.Root, "examples", "principles", name);
}

/// <summary>What Dorr says of her examples and parameters.</summary>
public sealed class PaperTests
{
    [Fact]
    public void Section4HasAProAgentAndACliticThatPassesItsRole()
    {
        var tree = Spanish.Parse("Le quiere a Juan").Single().Tree.ToString();
        Assert.Contains("(NP:agent (pro))", tree, StringComparison.Ordinal);
        Assert.Contains("(CL#1:patient le)", tree, StringComparison.Ordinal);

        // Footnote 19: the role is the noun phrase's, not the prepositional phrase's.
        Assert.Contains("(PP (P a) (NP#1:patient (N Juan)))", tree, StringComparison.Ordinal);
    }

    [Fact]
    public void TheCliticHasItsRoleBeforeItsDoubleIsScanned()
    {
        var steps = new List<string>();
        _ = Spanish.Parse("Le quiere a Juan", new ParseOptions { Trace = step => steps.Add(step.ToString()) });
        Assert.InRange(
            steps.FindIndex(step => step.Contains("CL:patient le", StringComparison.Ordinal)),
            0,
            steps.IndexOf("builder: scans a"));
        Assert.StartsWith("  accepted", steps.FindLast(step => step.Contains("CL#1", StringComparison.Ordinal)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("spanish", "Le quiere a Juan", "She loves John")]
    [InlineData("spanish", "Le regalé un libro a Juan.", "I gave a book to John")]
    [InlineData("spanish", "Hablé con ella.", "I spoke with her")]
    [InlineData("navajo", "ashkii at'éd yiyiiltsá", "The boy saw the girl")]
    public void HerExamplesHaveOneParseAndHerGloss(string language, string sentence, string gloss)
    {
        Assert.Single(Set[language].Parse(sentence));
        Assert.Contains(gloss, Set[language].Translate(sentence, English).Texts());
    }

    /// <summary>Over the whole suite, just the sentences that use the parameter are lost.</summary>
    [Theory]
    [InlineData("PRO-DROP", "NIL", @"\(pro\)", "pro-drop")]
    [InlineData("CLITIC-DOUBLING", "(T NIL)", "CL#", "clitic-doubling")]
    [InlineData("CLITIC-DOUBLING", "(NIL NIL)", @"\(CL", null)]
    [InlineData("CHOICE-OF-TRACES", "NIL", @"\(t\)", null)]
    public void FlippingAParameterLosesJustWhatUsesIt(string parameter, string value, string sign, string? principle)
    {
        var flipped = Spanish.WithParameter(parameter, value);
        var sentences = Rows("translations.tsv").ConvertAll(row => row[0]);
        var users = sentences.FindAll(each =>
            Spanish.Parse(each).All(analysis => System.Text.RegularExpressions.Regex.IsMatch(analysis.ToString(), sign)));
        Assert.NotEmpty(users);
        Assert.Equal(users, sentences.FindAll(each => !flipped.Parse(each).Any()));
        if (principle is not null)
            Assert.Contains(principle, flipped.Broken(users[0]));
    }

    [Fact]
    public void WithProDropEnglishLosesNothingAndGainsNullSubjects()
    {
        var flipped = English.WithParameter("PRO-DROP", "T");
        Assert.All(Rows("translations.tsv"), row => Assert.NotEmpty(flipped.Parse(row[1])));
        Assert.Equal(["Loves John"], Spanish.Translate("Le quiere a Juan", flipped).Texts());
    }

    [Fact]
    public void ConstituentOrderMovesTheHeadsAndKeepsTheMeaning()
    {
        var flipped = English.WithParameter("CONSTITUENT-ORDER", "(SPEC COMP HEAD)");
        Assert.Equal(["The boy the girl saw"], English.Translate("The boy saw the girl", flipped).Texts());
        Assert.Equal(["John the house in is"], English.Translate("John is in the house", flipped).Texts());
        Assert.Empty(flipped.Parse("The boy saw the girl"));
        Assert.True(flipped.Parse("The boy the girl saw").Single().Value.IsVariantOf(English.Parse("The boy saw the girl").Single().Value));
    }

    [Theory]
    [InlineData("John gave a book to Mary", "Jon ga Mearii ni hon o agemashita")]
    [InlineData("John said that the dog did not sleep", "Jon ga inu ga nemasendeshita to iimashita")]
    [InlineData("What does Mary read in the house?", "Mearii ga ie de nani o yomimasu ka?")]
    public void JapaneseNeedsOnlyData(string english, string japanese)
    {
        Assert.Contains(japanese, English.Translate(english, Set["japanese"]).Texts());
        Assert.Contains(english, Set["japanese"].Translate(japanese, English).Texts());
    }

    [Fact]
    public void NoLanguageHasMoreThan150TemplatesAndTwoHave150Roots()
    {
        Assert.All(Set, language => Assert.InRange(language.Templates.Count, 1, 150));
        Assert.All([Spanish, English], language =>
            Assert.InRange(language.Language.Words.All.DistinctBy(form => form.Entry.Root).Count(), 150, 1000));
        Assert.Empty(Set.Check());
    }
}
