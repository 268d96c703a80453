using System.Text.RegularExpressions;

namespace LogicNlp.All.Tests;

/// <summary>Seeded mutations of the examples. LOGICNLP_FUZZ gives the number for each file, for a longer run.</summary>
public sealed partial class FuzzTests
{
    private static readonly string[] Oddities =
    [
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "<",
        ">",
        "'",
        "\"",
        "|",
        "\\",
        "/*",
        "#|",
        ".",
        ",",
        ":",
        "=",
        "?",
        "$",
        "@",
        "*",
        "-",
        "+",
        "%",
        "~",
        "nil",
        "()",
        "[]",
        "\n",
        "\0",
        "\uD800",
        "\uFFFF",
        "😀",
        "“",
        "0",
        "-1",
        "99999999999999999999",
        "1e999",
        "-->",
        "->",
        "''",
        "\"\"",
    ];

    private static int Count => int.TryParse(Outside.Find("LOGICNLP_FUZZ"), out var count) ? count : 40;

    public static TheoryData<string> Files => [.. Samples.Sentences.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public void AGrammarGivesAResultOrAPlacedError(string name)
    {
        using var file = new TemporaryFile(Path.GetFileName(name), Samples.Text(name));
        Assert.True(GrammarFiles.Load(file.Path).Parse(Samples.Sentences[name]).Any());
        Fuzz(Samples.Text(name), name.EndsWith(".gb", StringComparison.Ordinal) ? Count / 4 : Count, text =>
        {
            File.WriteAllBytes(file.Path, System.Text.Encoding.UTF8.GetBytes(text));
            var limits = new ParseOptions { TimeLimit = TimeSpan.FromMilliseconds(300), MemoryLimit = 64 << 20 };
            var grammar = GrammarFiles.Load(file.Path, limits: limits with { TimeLimit = TimeSpan.FromSeconds(10) });
            Assert.NotNull(grammar.Check());
            try
            {
                var parse = grammar.Parse(Samples.Sentences[name], limits);
                Assert.NotEmpty(parse.FirstOrDefault() is { } first ? $"{first} {first.Tree.ToSvg()}" : $"{parse.Explain()}.");
            }
            catch (PrologException error)
            {
                Assert.NotEmpty(error.Message);
            }
        });
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void AGrammarThatIsCutShortGivesAResultOrAnError(string name)
    {
        using var file = new TemporaryFile(Path.GetFileName(name), "");
        var text = Samples.Text(name);

        // After the first of each character, and at even steps.
        var ends = text.Distinct().Select(c => text.IndexOf(c, StringComparison.Ordinal) + 1)
            .Concat(Enumerable.Range(0, Count / 4).Select(i => (int)((long)text.Length * i * 4 / Count)));
        Assert.All(ends.Where(end => end < 20_000), end =>
        {
            File.WriteAllText(file.Path, text[..end]);
            Assert.True(Record.Exception(() => GrammarFiles.Load(file.Path)) is null or SourceException);
        });
    }

    [Fact]
    public void AFormulaThatEndsInItsBackslashIsAnError() => Assert.Throws<SourceException>(() => FeatureStructure.Parse("A[F=<\\"));

    [Fact]
    public void ASuiteGivesCasesOrAPlacedError() => Fuzz(Samples.Text("agreement.suite"), Count, text =>
        Assert.All(TestCase.ReadAll(new StringReader(text), "suite").ToList(), test => Assert.True(test.Line > 0)));

    [Fact]
    public void ASmallNotationGivesAValueOrAPlacedError()
    {
        Fuzz(@"all x.(dog(x) -> (\y.exists z.(chase(y,z) & -(z = x)))(x))", 10 * Count, text => Assert.NotEmpty($"{Formula.Parse(text)}"));
        Fuzz("NP[AGR=(1)[NUM=sg, +X], H=[AGR->(1)], S={a, ?b}, T=(a+?c), F=<\\x.f(x)>]/VP", 10 * Count, text =>
            Assert.NotEmpty($"{FeatureStructure.Parse(text)}"));
        Fuzz("(act &act.1 by (human &h.2 name |John| age 3) to &h.2 :goal (state what (prolog \"f(X)\")))", 10 * Count, text =>
            Assert.NotEmpty($"{Phrasal.Frame.Parse(text)}"));
    }

    private static void Fuzz(string original, int count, Action<string> read)
    {
        var tokens = Token().Matches(original).Select(match => match.Value).ToList();
        var faults = new Dictionary<string, string>();
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                read(Mutate(tokens, new Random(seed)));
            }
            catch (Exception error) when (!IsFair(error))
            {
                var where = error.StackTrace!.Split('\n').FirstOrDefault(line => line.Contains("LogicNlp", StringComparison.Ordinal));
                faults.TryAdd($"{error.GetType().Name}{where}", $"seed {seed}: {error.Message}");
            }
            catch (LogicNlpException)
            {
                continue;
            }
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static bool IsFair(Exception error) =>
        error is LimitException
        || (error is SourceException { Diagnostics: var all } && all.All(each => each is { Line: > 0, Column: > 0 }));

    private static string Mutate(List<string> original, Random random)
    {
        var tokens = original.ToList();
        for (var edits = random.Next(1, 4); edits > 0 && tokens.Count > 0; edits--)
        {
            var at = random.Next(tokens.Count);
            var length = Math.Min(random.Next(1, 12), tokens.Count - at);
            var other = original[random.Next(original.Count)];
            switch (random.Next(8))
            {
                case 0:
                    tokens.RemoveAt(at);
                    break;
                case 1:
                    tokens.RemoveRange(at, length);
                    break;
                case 2:
                    tokens.InsertRange(at, tokens.GetRange(at, length));
                    break;
                case 3:
                    tokens.Insert(at, Oddities[random.Next(Oddities.Length)]);
                    break;
                case 4:
                    tokens[at] = Oddities[random.Next(Oddities.Length)];
                    break;
                case 5 when random.Next(5) == 0:
                    tokens.Insert(at, string.Concat(Enumerable.Repeat(tokens[at], 20_000)));
                    break;
                default:
                    // A word for a word keeps the syntax, and so reaches the later stages.
                    tokens[at] = char.IsLetter(other[0]) == char.IsLetter(tokens[at][0]) ? other : tokens[at];
                    break;
            }
        }
        return string.Concat(tokens);
    }

    [GeneratedRegex(@"\w+\s*|\S\s*|\s+")]
    private static partial Regex Token();
}
