using static LogicNlp.Principles.Tests.Languages;

namespace LogicNlp.Principles.Tests;

public sealed class SuiteTests
{
    [Fact]
    public void EachPairTranslatesBothWays() => Assert.All(Rows("translations.tsv"), row =>
    {
        Assert.Contains(row[1], Spanish.Translate(row[0], English).Texts());
        Assert.Contains(row[0], English.Translate(row[1], Spanish, everyWording: true).Texts());
    });

    [Fact]
    public void EachRefusalNamesItsPrinciple() =>
        Assert.All(Rows("refusals.tsv"), row => Assert.Contains(row[2], Set[row[0]].Broken(row[1])));

    [Fact]
    public void SwitchingOffWhatASentenceBreaksLetsItThrough() =>
        Assert.All(Rows("refusals.tsv").Where(row => row[2] != "x-bar"), row =>
            Assert.NotEmpty(
                Set[row[0]].Broken(row[1]).Distinct().Aggregate(Set[row[0]], (grammar, name) => grammar.Without(name)).Parse(row[1])));

    [Fact]
    public void CheckingOnlyAfterwardsFindsTheSameAnalyses() =>
        Assert.All(
            Rows("translations.tsv")
                .Select(row => row[0])
                .Concat(Rows("refusals.tsv").Where(row => row[0] == "spanish").Select(row => row[1]))
                .Where(sentence => sentence.Count(' ') < 3 && sentence[0] != '¿'),
            sentence =>
                Assert.Equal(Spanish.Measure(sentence, checksLate: true).Analyses, Spanish.Measure(sentence, checksLate: false).Analyses));

    /// <summary>A language may leave open what the meaning decides, as a null subject does its gender.</summary>
    [Seeded(100)]
    public void ATranslationParsesBackToTheSameInterlingua(int seed, bool fromSpanish)
    {
        var random = new Random(seed);
        var (source, target) = fromSpanish ? (Spanish, English) : (English, Spanish);
        var meaning = Term.Parse(Clause(random, 1, random.Next(3) == 0 ? "question" : "statement"));
        var sentence = source.Generate(meaning)[0].Text;
        var translations = source.Translate(sentence, target);
        Assert.Contains(translations, each => Unifies(each.Meaning, meaning));
        Assert.All(translations.Take(5), each => Assert.Contains(target.Parse(each.Text), back => Unifies(back.Value, each.Meaning)));
        if (!meaning.ToString().Contains("pronoun", StringComparison.Ordinal))
            Assert.Contains(translations, each => target.Parse(each.Text).Any(back => back.Value == meaning));

        static bool Unifies(Term left, Term right)
        {
            using var unifier = new Unifier();
            return unifier.Unify(left, right);
        }
    }

    private static string Clause(Random random, int depth, string mood)
    {
        var asks = mood == "question" && random.Next(2) == 0;
        var marks = new List<string> { "not", "perfect" }.FindAll(_ => random.Next(4) == 0);
        var (verb, roles) = random.Next(depth > 0 ? 7 : 5) switch
        {
            0 => (Pick("sleep", "run", "work"), $"agent={(asks ? "thing(who, sg, none, [])" : Person())}"),
            1 => (Pick("buy", "paint", "find"), $"agent={Person()}, patient={(asks ? "thing(what, sg, none, [])" : Thing())}"),
            2 => (Pick("help", "visit", "wait"), $"agent={Person()}, patient={(asks ? "thing(who, sg, none, [])" : Person())}"),
            3 => (Pick("give", "send"), $"agent={Person()}, goal={Person()}, patient={Thing()}"),
            4 => ("be", $"property=quality({Pick("tired", "tall")}, {Pick("none", "very")}, []), theme={Person()}"),
            5 => (
                "want",
                $"aim=clause(statement, infinitive, [], read, [agent=controlled, patient={Thing()}], []), experiencer={Person()}"),
            _ => ("say", $"agent={Person()}, topic={Clause(random, 0, "statement")}"),
        };
        var modifiers = verb is not ("want" or "say") && random.Next(4) == 0 ? $"relation(with, {Person()})" : "";
        return $"clause({mood}, {Pick("present", "past", "future")}, [{string.Join(", ", marks)}], {verb}, [{roles}], [{modifiers}])";

        string Pick(params string[] choices) => choices[random.Next(choices.Length)];

        string Person() => Pick(
            $"pronoun({random.Next(1, 4)}, {Pick("sg", "pl")}, +, {Pick("m", "f")})",
            $"thing({Pick("'John'", "'Mary'")}, sg, none, [])",
            $"thing({Pick("girl", "king")}, {Pick("sg", "pl")}, {Pick("the", "my")}, [])");

        string Thing() =>
            $"thing({Pick("book", "song", "egg")}, {Pick("sg, a", "pl, the", "sg, this")}, [{Pick("", "quality(old, none, [])")}])";
    }
}
