using System.Text.RegularExpressions;

namespace LogicNlp.Atn.Tests;

/// <summary>Finin and Palmer's grammars, and the examples.</summary>
public sealed class PaperTests
{
    [FactWith(Outside.Data)]
    public void TheNetworksGiveFigure6() =>
        Assert.All(Networks(), network =>
            Assert.All(File.ReadLines(Outside.DataFile("papers/figure6.tsv")).Select(line => line.Split('\t')), row =>
                Assert.Equal(row[1], Assert.Single(network.Parse(row[0])).ToString())));

    [FactWith(Outside.Data)]
    public void TheNetworksAgreeWithTheDcg()
    {
        var dcg = DcgGrammar.LoadFile(Example("quantifiers.pl"));
        var random = new Random(6);
        var generated = dcg.Generate()
            .Take(150)
            .Concat(dcg.Generate(new GenerationOptions { Seed = 6, MaxLength = 20 }).Take(150))
            .ToList();
        var shuffled = generated.Select(words => words.OrderBy(_ => random.Next()).ToList()).ToList();
        Assert.Contains(shuffled, words => !dcg.Parse(words).Any());
        foreach (var network in Networks())
        {
            Assert.All(generated.Concat(shuffled), words =>
                Assert.Equal(
                    dcg.Parse(words).Select(each => Named(Lisp(each.Value))),
                    network.Parse(words).Select(each => Named(each.ToString()))));
            Assert.Equal(UpTo5(dcg), UpTo5(network));
        }

        static IEnumerable<string> UpTo5(Grammar grammar) =>
            grammar.Generate(new GenerationOptions { MaxLength = 5 }).Select(words => string.Join(' ', words)).Order();

        static string Lisp(Term term) => term switch
        {
            Compound(var name, var parts) => $"({(name == "implies" ? "=>" : name)} {string.Join(' ', parts.Select(Lisp))})",
            Variable variable => $"X{variable.GetHashCode()}",
            _ => term.ToString(),
        };

        static string Named(string form)
        {
            var names = new Dictionary<string, int>();
            return Regex
                .Replace(form, @"X\d+", match => $"v{(names.TryAdd(match.Value, names.Count) ? names.Count - 1 : names[match.Value])}")
                .ToLowerInvariant();
        }
    }

    [Fact]
    public void TheEnglishSuitePasses()
    {
        var network = AtnGrammar.LoadFile(Example("english.atn"));
        using var suite = TextFile.Open(Example("english.suite"));
        var cases = TestCase.ReadAll(suite, "suite").ToList();
        Assert.True(cases.Count(test => test.Expected is null) >= 60 && cases.Count(test => test.Expected == 0) >= 40);
        Assert.Empty(cases.AsParallel().Select(test => test.Check(network)).OfType<string>());
        Assert.Empty(network.Check());
    }

    [Theory]
    [InlineData("the owl chased Kim", "Kim was chased by the owl", "")]
    [InlineData("the owl chased Kim", "did the owl chase Kim", "do ")]
    public void RelatedSentencesShareADeepStructure(string plain, string related, string auxiliary)
    {
        var network = AtnGrammar.LoadFile(Example("english.atn"));
        Assert.EndsWith(
            "past (NP third the owl) (VP (chase) (NP third Kim)))",
            Assert.Single(network.Parse(plain)).ToString(),
            StringComparison.Ordinal);
        Assert.EndsWith(
            $"past (NP third the owl) (VP ({auxiliary}chase) (NP third Kim)))",
            Assert.Single(network.Parse(related)).ToString(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void TenThousandWordsNestedAThousandDeepParse()
    {
        var words = $"Kim saw {string.Concat(Enumerable.Repeat("the old old old old old old owl that saw ", 1000))}Lee".Split(' ');
        var analysis = AtnGrammar.LoadFile(Example("english.atn")).Parse(words).First();
        Assert.Equal((10_003, 1000), (analysis.End, Regex.Count(analysis.Tree.ToString(), @"\(relative")));
        Assert.Equal(1000, Regex.Count(analysis.ToString(), @"\(NP third the old old old old old old owl \(S relative"));
        var quantified = $"john loves {string.Concat(Enumerable.Repeat("a dog who loves ", 2500))}mary";
        Assert.Contains(
            "(loves X2500 mary)",
            AtnGrammar.LoadFile(Example("quantifiers.atn")).Parse(quantified).First().ToString(),
            StringComparison.Ordinal);
    }

    private static string Example(string name) => Path.Combine(Outside.Root, "examples", name);

    private static IEnumerable<AtnGrammar> Networks() =>
        from path in new[]
        {
            Outside.DataFile("papers/registers.atn"),
            Outside.DataFile("papers/variables.atn"),
            Example("quantifiers.atn"),
        }
        from early in Enumerable.Range(0, 2)
        select AtnGrammar.LoadFile(path, new AtnOptions { UnifiesEarly = early == 0 });
}
