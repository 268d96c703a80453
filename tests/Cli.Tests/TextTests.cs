namespace LogicNlp.Cli.Tests;

/// <summary>Sentences and grammars in other scripts, and sentences that look like options.</summary>
public sealed class TextTests
{
    private static readonly Dictionary<string, string> OneWord = new()
    {
        ["pl"] = "s --> ['WORD'].",
        ["cfg"] = "S -> 'WORD'",
        ["fcfg"] = "S[A=1] -> 'WORD'",
        ["atn"] = "(defatn (s (wrd WORD t (to s/1))) (s/1 (pop 'found t)))",
        ["phr"] = "(phrase:define one (pattern WORD) (concept (found what it)))",
        ["gde"] = "FEATURE C {S, W}\nTOP [C S].\nPSRULE One : [C S] --> [C W].\nWORD WORD : [C W].",
    };

    [Theory]
    [InlineData("λόγος", "ΛΌΓΟΣ")]
    [InlineData("ışık", "Işık")]
    [InlineData("ışık", "IŞIK.")]
    [InlineData("iki", "İKİ")]
    [InlineData("straße", "STRASSE")]
    [InlineData("\u01F0a", "J\u030Ca")]
    [InlineData("vi\u1EC7t", "Vi\u00EA\u0323t")]
    [InlineData("\u0958\u0932\u092E", "\u0915\u093C\u0932\u092E")]
    [InlineData("\u05D1\u05BC\u05B8", "\u05D1\u05B8\u05BC")]
    public void AWordIsFoundInAnyCaseAndSpelling(string written, string typed) => Assert.All(OneWord, grammar =>
    {
        var place = grammar.Value.LastIndexOf("WORD", StringComparison.Ordinal);
        using var file = new TemporaryFile($"g.{grammar.Key}", grammar.Value.Remove(place, 4).Insert(place, written));
        Assert.Equal(new Invocation(0, "1\n", ""), Invocation.Of("parse", file.Path, "--format", "count", typed));
    });

    [Theory]
    [InlineData("-hood")]
    [InlineData("-h is a flag")]
    [InlineData("-?x")]
    public void ASentenceMayBeginLikeTheHelpOption(string sentence)
    {
        using var file = new TemporaryFile("g.cfg", "S -> '-hood' | '-h' 'is' 'a' 'flag' | '-?x'");
        Assert.Equal(new Invocation(0, "1\n", ""), Invocation.Of("parse", file.Path, "--format", "count", sentence));
        Assert.Contains("Examples:", Invocation.Of("parse", file.Path, "-h").Output, StringComparison.Ordinal);
    }

    [TheoryWith(Outside.Python)]
    [InlineData("cfg", "वाक्य -> संज्ञा सज्ञा\nसंज्ञा -> 'a'\nसज्ञा -> 'b' | संज्ञा", "1 0 1")]
    [InlineData("fcfg", "S -> N[A=?ñ, B=?v1] V[A=?ñ, B=?1]\nN[A=1, B=1] -> 'a'\nV[A=1, B=2] -> 'b'\nV[A=2] -> 'a'", "1 0 0")]
    [InlineData("fcfg", "S -> संज्ञा[F=क्रिया[]] V/संज्ञा\nसंज्ञा[F=क्रिया[]] -> 'a'\nV/संज्ञा -> 'b'\nV/सज्ञा -> 'a'", "1 0 0")]
    [InlineData("fcfg", "S[M=<?é(?ü)>] -> N[M=?ü] V[M=?é]\nN[M=<x>] -> 'a'\nV[M=<\\y.go(y)>] -> 'b'", "1 0 0")]
    [InlineData("fcfg", "S -> N[F='e\\u0301'] 'b' | N[F='é'] 'a'\nN[F='e\\u0301'] -> 'a'", "1 0 0")]
    [InlineData("pl", "s --> संज्ञा(Ñ), 'v v'(Ñ). संज्ञा(1) --> [a]. 'v v'(1) --> [b]. 'v v'(2) --> [a].", "1 0 0")]
    public void NltkReadsWhatIsExported(string extension, string text, string counts)
    {
        using var file = new TemporaryFile($"g.{extension}", text);
        using var exported = new TemporaryFile("exported.fcfg", Invocation.Of("export", file.Path, "--to", "fcfg").Output);
        const string script = """
            import nltk, sys
            parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(open(sys.argv[1], encoding="utf-8").read()))
            print(*(len(list(parser.parse(words))) for words in (["a", "b"], ["b", "a"], ["a", "a"])), end="")
            """;
        Assert.Equal(counts, Outside.Run(Outside.Get(Outside.Python), ["-c", script, exported.Path]));
        Assert.All([file.Path, exported.Path], path =>
            Assert.Equal(
                counts, Invocation.Of("parse", path, "--format", "count", "a b", "b a", "a a").Output.Replace('\n', ' ').TrimEnd()));
    }

    [Theory]
    [InlineData("pl", "s --> t.\nt --> ['\"\\''].", "2:1: error: NLTK cannot read the word")]
    [InlineData("fcfg", "S -> N\nN[*case*=1] -> 'a'", "2:1: error: NLTK cannot read the feature *case*")]
    public void WhatNltkCannotReadIsRefused(string extension, string text, string message)
    {
        using var file = new TemporaryFile($"g.{extension}", text);
        var run = Invocation.Of("export", file.Path, "--to", "fcfg");
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    // The values are Python's.
    [Theory]
    [InlineData(@"\101\60\0601\8", @"A001\8")]
    [InlineData(@"\N{LATIN SMALL LETTER N WITH TILDE}\N{greek small letter alpha}\N{LATIN CAPITAL LETTER GHA}", "ñαƢ")]
    [InlineData(@"\N{HANGUL SYLLABLE HAN}\N{CJK UNIFIED IDEOGRAPH-6F22}\N{OWL}", "한漢🦉")]
    public void EscapesAreReadAsInPython(string escaped, string value)
    {
        using var file = new TemporaryFile("g.fcfg", $"S[F='{escaped}'] -> 'a'");
        Assert.Equal(new Invocation(0, value + "\n", ""), Invocation.Of("parse", file.Path, "--show", "F", "a"));
    }

    [Fact]
    public void AnUnknownCharacterNameIsAnError()
    {
        using var file = new TemporaryFile("g.fcfg", @"S[F='\N{NO SUCH}'] -> 'a'");
        Assert.Contains("1:7: error: Unicode has no character named", Invocation.Of("check", file.Path).Error, StringComparison.Ordinal);
    }
}
