namespace LogicNlp.Grammars.Tests;

public sealed class DcgTests
{
    [Theory]
    [InlineData("s --> a, [x], a. a --> [y] | [].", "y x", "(s (a y) x (a))")]
    [InlineData("s --> ( a -> b ; b ), \\+ a. a --> [a]. b --> [b], !. b --> [].", "a b", "(s (a a) (b b))")]
    [InlineData("s --> call(a), w(x). a --> [a]. w(W, [W|S], S).", "a x", "(s (a a) x)")]
    [InlineData("s --> a. :- dynamic a//0. a --> b. b --> [b].", "b", "(s (a b))")]
    [InlineData("s --> peek, [_]. peek, [X] --> [X].", "x", "(s (peek) x)")]
    [InlineData("s --> ['('], [N], { N > 1 }, [')'].", "(2)", "(s \"(\" 2 \")\")")]
    [InlineData("s --> d, \"+ \", d. d --> \"1\" | \"22\".", "1+ 22", "(s (d 1) \"+ \" (d 22))")]
    public void AParseHasItsTree(string rules, string sentence, string tree) =>
        Assert.Equal(tree, Assert.Single(Load(rules).Parse(sentence)).Tree.ToString());

    [Theory]
    [InlineData("Hello, World!", "hello , world")]
    [InlineData("kim at 5 (P.M.).", "Kim at 5 ( p.m.")]
    [InlineData("  hello\u00A0\tstranger?! ", "hello stranger")]
    [InlineData("usa", "USA")]
    [InlineData("...", "")]
    public void ASentenceIsFittedToTheVocabulary(string sentence, string words) => Assert.Equal(
        words, string.Join(' ', Load("s --> [hello, ',', world, 'Kim', at, 'p.m.', 'USA'], !.").Split(sentence)));

    [Theory]
    [InlineData("2.50", "2.5")]
    [InlineData("007", "7")]
    [InlineData("-1e3", "-1000.0")]
    [InlineData("42", "'42'")]
    [InlineData("0x1", "'0x1'")]
    public void ANumeralIsANumberUnlessTheGrammarHasItAsAnAtom(string word, string item) =>
        Assert.Equal(item, Assert.Single(Load("s(X) --> [X]. unused --> ['42'].").Parse(word)).ValueText);

    [Fact]
    public void AMeaningIsNotTakenForAWord() =>
        Assert.Equal("John", (Assert.Single(Load("s('John') --> [john].").Parse("John")).Value as Atom)?.Name);

    [Fact]
    public void MatchingGivesEveryEnd()
    {
        var grammar = Load("as(0) --> []. as(N) --> [a], as(M), { N is M + 1 }.");
        Assert.Equal(["1:0", "2:1", "3:2"], grammar.Match(["x", "a", "a", "x"], 1).Select(analysis => $"{analysis.End}:{analysis.Value}"));
    }

    [Theory]
    [InlineData("np", "np(sg,dog)")]
    [InlineData("np//2", "np(sg,dog)")]
    [InlineData("np(sg, X)", "np(sg,dog)")]
    [InlineData("np(pl, X)", null)]
    public void TheStartCanBeChosen(string start, string? value) =>
        Assert.Equal(value, Load("s --> np(_, _). np(sg, dog) --> [dog].").WithStart(start).Parse("dog").SingleOrDefault()?.ValueText);

    [Fact]
    public void AWrongStartNamesTheRightOne() =>
        Assert.Contains(
            "no nonterminal s//2, but it has s//1",
            Assert.Throws<SourceException>(() => Load("s(_) --> [].").WithStart("s(A, B)")).Message,
            StringComparison.Ordinal);

    [Fact]
    public void ALongSentenceGivesADeepTree()
    {
        var analysis = Assert.Single(Load("s --> [a], !, s. s --> [].").Parse([.. Enumerable.Repeat("a", 200_000)]));
        Assert.Equal((200_000 * "(s a )".Length) + "(s)".Length, analysis.Tree.ToString().Length);
    }

    private static DcgGrammar Load(string rules) => DcgGrammar.Load(new SourceText(rules));
}
