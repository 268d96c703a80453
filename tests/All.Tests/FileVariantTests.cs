using System.Globalization;
using System.Text;

namespace LogicNlp.All.Tests;

/// <summary>A file gives the same result however it was saved.</summary>
public sealed class FileVariantTests
{
    private const string Word = "œuvré";

    private static readonly Dictionary<string, string> Grammars = new()
    {
        ["pl"] = "s(it) --> [is],\n [œuvré].\n",
        ["cfg"] = "S -> 'is' W$\nW$ -> 'œuvré'\n",
        ["pcfg"] = "S -> 'is' 'œuvré' [0.25]\nS -> 'is' [0.75]\n",
        ["fcfg"] = "S[I=?i] -> 'is' W[I=?i]\nW[I=it] -> 'œuvré'\n",
        ["atn"] = "(defatn (s (wrd is t (to s1))) ; it\n (s1 (cat w t (setr it *) (to s2))) (s2 (POP $it t)))\n(lex œuvré w)\n",
        ["plnlp"] =
            "DECODE:\nRECORDS\nIS (IT) ŒUVRÉ (IT)\ndecoding\n# STEM('is') # STEM('ŒUVRÉ') # SPECIAL --> SENT(IT=STR(STEM#2))\nEOF\n"
                + ":END-OF-FILE:\n",
        ["phr"] = "; it\n(PHRASE:DEFINE it (pattern is œuvré)\n (concept (it size 1.5)))\n",
        ["gde"] = "FEATURE C {S, I, W}\nTOP [C S].\nPSRULE It : [C S] --> [C I] [C W].\nWORD is : [C I].\nWORD œuvré : [C W].\n",
    };

    private static readonly Dictionary<string, Func<string, byte[]>> Ways = new()
    {
        ["a byte-order mark"] = text => [.. Encoding.UTF8.Preamble, .. Utf8(text)],
        ["UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        ["UTF-16 with no mark"] = Encoding.BigEndianUnicode.GetBytes,
        ["Windows-1252"] = text => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text),
        ["CRLF"] = text => Utf8(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Utf8(text.ReplaceLineEndings("\r")),
        ["tabs"] = text => Utf8(text.Replace(' ', '\t')),
        ["no-break spaces"] = text => Utf8(text.Replace(' ', '\u00A0')),
        ["blank lines"] = text => Utf8("\n" + text.ReplaceLineEndings("\n \n")),
        ["no last newline"] = text => Utf8(text.TrimEnd()),
        ["decomposed accents"] = text =>
            Utf8(text.Replace("é", "e\u0301", StringComparison.Ordinal).Replace("É", "E\u0301", StringComparison.Ordinal)),
    };

    public static TheoryData<string> Extensions => [.. Grammars.Keys];

    [Theory]
    [MemberData(nameof(Extensions))]
    public void AGrammarIsReadAsItsCleanFileIs(string extension)
    {
        var clean = Parse($"g.{extension}", Utf8(Grammars[extension]), $"is {Word}");
        CultureInfo.CurrentCulture = Turkish();
        Assert.All(Ways, way =>
            Assert.Equal(clean, Parse($"G.{extension.ToUpperInvariant()}", way.Value(Grammars[extension]), $"is {Word}")));
        Assert.Equal(clean, Parse($"g.{extension}", Utf8(Grammars[extension]), "is\u00A0œuvre\u0301"));
    }

    [Fact]
    public void LanguagesAreReadAsTheirCleanFileIs()
    {
        var text = Samples.Text("principles/languages.gb");
        var clean = Parse("g.gb", Utf8(text), "Le regalé un libro a Juan");
        Assert.All(Ways, way => Assert.Equal(clean, Parse("g.GB", way.Value(text), "Le regalé un libro a Juan")));
    }

    [Fact]
    public void ASuiteIsReadAsItsCleanFileIs() => Assert.All(Ways, way =>
        {
            using var file = new TemporaryFile("s.txt", "");
            File.WriteAllBytes(file.Path, way.Value($"2: is {Word}\n* is\n"));
            using var reader = TextFile.Open(file.Path);
            Assert.Equal(
                [$"2 is {Word}", "0 is"],
                TestCase.ReadAll(reader, "s").Select(test => $"{test.Expected} {string.Join(' ', test.Words)}"));
        });

    [Fact]
    public void AccentsAreComposedWhereverABlockOfTheFileEnds()
    {
        using var file = new TemporaryFile("s.txt", string.Concat(Enumerable.Repeat("e\u0323\u0302\u1112\u1161\u11ABx", 9000)));
        Assert.Equal(string.Concat(Enumerable.Repeat("\u1EC7\uD55Cx", 9000)), SourceText.FromFile(file.Path).Text);
    }

    [Theory]
    [InlineData("pl", "s --> [‘a’].")]
    [InlineData("fcfg", "S -> ‘a’")]
    [InlineData("atn", "(defatn (s (pop ‘a t)))")]
    [InlineData("phr", "(phrase:define a (pattern “a”) (concept (a)))")]
    [InlineData("plnlp", "DECODE: DECODING STEM(‘A’) --> SENT EOF :END-OF-FILE:")]
    [InlineData("gde", "FEATURE C {S}\nWORD “a” : [C S].")]
    [InlineData("gb", "(DEF-PARAM PRO-DROP :A “T”)")]
    public void ATypographicQuoteIsNamed(string extension, string text) =>
        Assert.Contains(
            "typographic quote",
            Assert.Throws<SourceException>(() => Parse($"g.{extension}", Utf8(text), "a")).Message,
            StringComparison.Ordinal);

    // A process without ICU has no such culture, and gets one with its decimal comma at least.
    private static CultureInfo Turkish() => CultureInfo.GetCultures(CultureTypes.AllCultures).FirstOrDefault(each => each.Name == "tr-TR")
        ?? new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static string Parse(string name, byte[] bytes, string sentence)
    {
        using var file = new TemporaryFile(name, "");
        File.WriteAllBytes(file.Path, bytes);
        var analysis = Assert.Single(GrammarFiles.Load(file.Path).Parse(sentence));
        return $"{analysis} {analysis.Tree}";
    }
}
