namespace LogicNlp.Grammars.Tests;

public sealed class TokeniserTests
{
    [Theory]
    [InlineData("price<10", "price|<|10")]
    [InlineData("a<=b<-1", "a|<=|b|<|-|1")]
    [InlineData("\"Price  \\u0041\\n\" 'it\\'s' 007 2.50 1e3 1.e", "\"Price  A\\n\"|\"it's\"|7|2.5|1000.0|1|'.'|e")]
    [InlineData("Price 10% // all\n/* x\n */ 2026-12-24", "'Price'|10|'%'|date(2026,12,24)")]
    [InlineData("not-in not-inside é_1", "'not-in'|not|-|inside|é_1")]
    public void AFormalTextKeepsItsValues(string text, string values) => Assert.Equal(
        values, string.Join('|', Knowing("<", "<=", "not-in").WithTokeniser(Tokeniser.Formal).Tokenise(text).Select(token => token.Value)));

    /// <summary>The English cases are as the Penn Treebank has them.</summary>
    [Theory]
    [InlineData("Kim's dog doesn't bark.", "kim|'s|dog|does|n't|bark")]
    [InlineData("They’re in NEW   york, at 5 p.m.", "They|’re|in|New York|,|at|5|p.m.")]
    [InlineData("new yorker o'clock can't", "new|yorker|o'clock|ca|n't")]
    [InlineData("L'homme est-il là ?", "l'|homme|est|-il|là")]
    [InlineData("kim-kim kim-jo U.S.A.", "kim|-|kim|kim-jo|U.S.A.")]
    [InlineData("1,000.5 or -3, 3rd, 10%", "1,000.5|or|-3|,|3rd|,|10|%")]
    [InlineData("我喜欢北京大学的猫狗。", "我|喜欢|北京大学|的|猫狗")]
    public void ANaturalTextIsCutAsTheGrammarHasIt(string text, string words) => Assert.Equal(
        words,
        string.Join('|', Knowing("kim", "-", "'s", "New York", "p.m.", "o'clock", "l'", "-il", "我", "喜欢", "北京", "北京大学", "大学", "的")
            .WithTokeniser(Tokeniser.Natural).Split(text)));

    [Seeded(300)]
    public void TokensLieInOrderAndLoseNothing(int seed)
    {
        var random = new Random(seed);
        string[] pieces = ["a", "Kim", "'", "’s", "\"", "\\", " ", "\r\n", "\n", "-", "1", ",000", ".", "e", "2026-02-30", "𝒳", "\uD800",
            "é", "\u0301", "猫", "<="];
        var text = string.Concat(random.GetItems(pieces, random.Next(12))) + " z";
        foreach (var tokeniser in (Tokeniser[])[Tokeniser.Default, Tokeniser.Natural, Tokeniser.Formal, Tokeniser.Characters])
        {
            var tokens = Knowing("kim", "'s", "<=", "a a").WithTokeniser(tokeniser).Tokenise(text);
            Assert.Equal(Visible(text), Visible(string.Concat(tokens.Select(token => token.Text))));
            Assert.All(tokens, token =>
            {
                var lines = text[..token.Span.Offset].Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n');
                var isInLineEnd = token.Text == "\n" && token.Span.Offset > 0 && text[token.Span.Offset - 1] == '\r';
                Assert.Equal(text[token.Span.Offset..token.Span.End], token.Text);
                Assert.True(isInLineEnd || (lines.Length, lines[^1].EnumerateRunes().Count() + 1) == (token.Span.Line, token.Span.Column));
            });
        }

        static string Visible(string all) => string.Concat(all.Where(character => !char.IsWhiteSpace(character)));
    }

    [Theory]
    [InlineData("x = \"abc", "1:5: error: this string has no closing quote")]
    [InlineData("x =\r\n 2026-02-30", "2:2: error: there is no such date")]
    [InlineData("x = 1e999", "1:5: error: this number is too large")]
    [InlineData("x = 1 /* so", "1:7: error: this comment has no closing `*/`")]
    [InlineData("x =", "1:4: error: expected a number, a quoted string or a date, found the end")]
    public void AFaultyTokenIsExplained(string text, string error)
    {
        var grammar = Dcg(":- use_tokeniser(formal). s --> [x, =, V], { number(V) ; string(V) ; V = date(_, _, _) }.");
        Assert.StartsWith($"input:{error}", grammar.Parse(text).Explain()!.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void InArithmeticADateIsASubtraction() =>
        Assert.Equal(5, Knowing("-").WithTokeniser(Tokeniser.Formal).Tokenise("2020-10-10").Count);

    [Fact]
    public void AMeaningIsNoEntry() => Assert.Single(
        Dcg(":- use_tokeniser(natural). s(C) --> [new, york], { C = 'New York' }.").Parse("New York"));

    [Fact]
    public void AFileCanAddPatternsAndComments()
    {
        var grammar = Dcg("""
            :- use_tokeniser(formal, [ignore_case, comment("--"), pattern(colour, "#[0-9a-f]{6}")]).
            s(C) --> [paint, colour(C)].
            """);
        Assert.Equal("'#00ff00'", grammar.WithStart("s//1").Parse("PAINT #00ff00 -- green").Single().ValueText);
        Assert.Contains(
            "text:1:1", Assert.Throws<SourceException>(() => Dcg(":- use_tokeniser(formal, [pattern(a, \"(\")]). s --> [].")).Message);
    }

    [Fact]
    public void AUserCanBringTokens()
    {
        var grammar = Dcg("s(N) --> [take, N].");
        var analysis = grammar.WithTokeniser(Tokeniser.From(_ => [(0, 4, "take"), (5, 7, 12)])).Parse("nimm zwölfe!").Single();
        Assert.Equal(("12", new InputSpan(5, 7, 1, 6)), (analysis.ValueText, analysis.Tree.Children[1].Span));
        Assert.Throws<InvalidOperationException>(() => grammar.WithTokeniser(Tokeniser.From(_ => [(2, 9, "a")])).Parse("abc"));
    }

    [Fact]
    public void AChartReadsEntriesAndCharacters()
    {
        var cities = FeatureGrammar.LoadCfg(new SourceText("S -> 'to' C\nC -> 'New York' | 'Paris'")).WithTokeniser(Tokeniser.Natural);
        Assert.Equal(new InputSpan(4, 9, 2, 2), cities.WithStart("S").Parse("to\n new  york!").Single().Tree.Children[1].Span);
        Assert.Equal([new Completion("New York", new InputSpan(3, 5, 1, 4))], cities.Completions("to new y"));
        var nested = FeatureGrammar.LoadCfg(new SourceText("S -> 'a' S 'b' |")).WithTokeniser(Tokeniser.Characters);
        Assert.Equal((true, 4), (nested.Parse("aabb").Any(), nested.Parse("aab bb").Explain()!.Span.Column));
    }

    private static DcgGrammar Dcg(string text) => DcgGrammar.Load(new SourceText(text));

    private static DcgGrammar Knowing(params string[] words)
    {
        var g = new DcgBuilder();
        Array.ForEach(words, word => g.Rule("s", DcgBody.Terminals(word)));
        return g.Build();
    }
}
