using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Grammars.Tests;

public sealed class BuilderTests
{
    private static readonly Atom S = "s", Item = "item";
    private static readonly Variable X = new("X"), Y = new("Y"), Xs = new("Xs");

    [Fact]
    public void RulesInCSharpMeanWhatTheyDoInText()
    {
        Atom s = "s", item = "item", split = "split", small = "small", less = "<";
        Variable x = new(), y = new();
        var g = new DcgBuilder();
        g.Rule(s[x, y], If(split, Sequence("de", "el"), Empty), Call(item, x), Not("stop"), Either(item[y], Text("a")));
        g.Rule(item[x], Terminals(x), Goal(small[x]), Cut);
        g.Rule(item["word"], Terminals(y));
        g.RuleWithPushback(split, "de el", "del");
        g.Clause(small[x], new Compound("integer", x), less[x, 10]);
        var built = g.Build();
        var written = Load("""
            s(X, Y) --> ( split -> [de, el] ; [] ), call(item, X), \+ [stop], ( item(Y) | "a" ).
            item(X) --> [X], { small(X) }, !.
            item(word) --> [_].
            split, [de, el] --> [del].
            small(X) :- integer(X), X < 10.
            """);
        string[] sentences = ["del 1 2", "1 97", "50 x", "1 stop", "del"];
        string[] expected = ["s(1,2)", "s(1,word) s(1,A)", "s(word,word)", "", ""];
        Assert.Equal(expected, sentences.Select(sentence => string.Join(' ', written.Parse(sentence))));
        Assert.Equal(expected, sentences.Select(sentence => string.Join(' ', built.Parse(sentence))));
    }

    [Fact]
    public void ABadRuleInCSharpIsReportedByItsLine()
    {
        var builder = new DcgBuilder();
        builder.Rule("s", "a");
        builder.Rule("s", (Term)42);
        var error = Assert.Single(Assert.Throws<SourceException>(() => builder.Build()).Diagnostics);
        var source = File.ReadAllLines(Path.Combine(Outside.Root, "tests", "Grammars.Tests", Path.GetFileName(error.Source)));
        Assert.EndsWith("(Term)42);", source[error.Line - 1], StringComparison.Ordinal);
    }

    [Fact]
    public void BuildingReportsWrongAritiesAndMissingNames()
    {
        var g = new DcgBuilder();
        g.Rule(S[X], Item[X, X]);
        g.Rule(Item[X], Many(new Atom("itme")[X]));
        g.Rule(Item[X], Goal(new Atom("smal")[X]));
        var messages = Assert.Throws<SourceException>(() => g.Build()).Diagnostics.Select(each => each.Message).ToList();
        Assert.Collection(
            messages,
            first => Assert.Matches("item//2.*item//1", first),
            second => Assert.Matches("itme//1.*item//1", second),
            third => Assert.Matches("smal/1", third));
    }

    [Theory]
    [InlineData(false, false, "^[ab]*$")]
    [InlineData(true, false, "^[ab]+$")]
    [InlineData(false, true, "^([ab](,[ab])*)?$")]
    [InlineData(true, true, "^[ab](,[ab])*$")]
    public void RepetitionAgreesWithARegularExpression(bool required, bool separated, string pattern)
    {
        var many = Many(Item[X]).Collect(X, Xs);
        many = required ? many.AtLeastOnce() : many;
        var g = new DcgBuilder();
        g.Rule(S[Xs], separated ? many.SeparatedBy(",") : many);
        g.Rule(Item["a"], "a");
        g.Rule(Item["b"], "b");
        var grammar = g.Build();
        var random = new Random(4);
        for (var i = 0; i < 200; i++)
        {
            var text = new string(random.GetItems<char>("ab,", random.Next(6)));
            string[] expected = System.Text.RegularExpressions.Regex.IsMatch(text, pattern)
                ? [text.Replace(",", "", StringComparison.Ordinal)]
                : [];
            Assert.Equal(
                expected,
                grammar.Parse([.. text.Select(char.ToString)]).Select(analysis => string.Concat(analysis.Value.As<string[]>())));
        }
    }

    [Fact]
    public void ARepetitionSharesOnlyTheVariablesThatStandOutsideIt()
    {
        var g = new DcgBuilder();
        g.Rule(S[X], Many(Terminals(X, Y)), Optional("."));
        var grammar = g.Build();
        Assert.Equal("(s a 1 a 2 .)", Assert.Single(grammar.Parse("a 1 a 2 .")).Tree.ToString());
        Assert.Empty(grammar.Parse("a 1 b 2"));
    }

    [Fact]
    public void ARepetitionMayBeReusedAndMayMatchNothing()
    {
        var numbers = Many(Terminals(X), Goal($"integer({X})"));
        var g = new DcgBuilder();
        g.Rule(S, numbers, "route 66", numbers, Many(Optional("a")), Many(Many("b")), Goal("1 < 2"));
        Assert.Single(g.Build().Parse("66 2 route 66 3 a a b"));
    }

    [Fact]
    public void BuildingLooksIntoCallsAndPastTablesAndTheLibrary()
    {
        DcgBody[] bodies =
        [
            Item[X],
            Call(new Atom("gone"), 1),
            Goal(Goals.FindAll(X, new Atom("gone")[X], Xs)),
            new Atom("select")[X],
            Host.Test(() => true)[[]],
        ];
        string[] expected = ["nonterminal item//1", "nonterminal gone//1", "predicate gone/1", "nonterminal select//1", "put it in Goal"];
        Assert.All(bodies, (body, i) =>
        {
            var g = new DcgBuilder();
            g.TableNonterminal(Item[X]);
            g.Rule(S, body);
            Assert.Contains(expected[i], Assert.Throws<SourceException>(() => g.Build()).Message, StringComparison.Ordinal);
        });
        Assert.Contains(
            "choose another name",
            Assert.Throws<SourceException>(() => Load("close --> [x].")).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void CompletionAsksALexiconInCSharp()
    {
        string[] names = ["bob", "al"];
        var g = new DcgBuilder();
        g.Rule(S, "call", Terminals(X), Goal(Host.Generator(() => names)[X]));
        g.Rule(S, "year", Terminals(X), Goal(Host.Test((int year) => year is > 1900 and < 1950)[X]));
        var grammar = g.Build();
        Assert.Equal(["al", "bob"], grammar.Complete("call "));
        Assert.Equal("word 2: expected a word that passes the rule's test, found `call`", grammar.Parse("year call").Explain()?.ToString());
    }

    [Fact]
    public void RulesInCSharpAndInTextCallEachOtherAndMayBeTabled()
    {
        Atom sum = "sum", number = "number", digit = "digit";
        var seen = new List<int>();
        var g = new DcgBuilder();
        g.TableNonterminal(sum[X]);
        g.Rule(sum[Xs], sum[X], "+", number[Y], Goal($"{Xs} is {X} + {Y}"));
        g.Rule(sum[X], number[X]);
        g.IncludeProlog("number(N) --> digit(N).");
        g.Rule(digit[X], Terminals(X), Goal(Host.Action((int each) => seen.Add(each))[X]));
        var analysis = Assert.Single(g.Build().Parse("1 + 2"));
        Assert.Equal(3, analysis.Value.As<int>());
        Assert.Equal("(sum (sum (number (digit 1))) + (number (digit 2)))", analysis.Tree.ToString());
        Assert.Equal([1, 2], seen.Distinct());
    }

    [Fact]
    public void ABuilderPrintsAsPrologThatMeansTheSame()
    {
        var g = new DcgBuilder();
        g.Rule(S[Xs], Many(Item[X]).SeparatedBy("and").Collect(X, Xs));
        g.Rule(Item[X], Terminals(X), Not("!"));
        Assert.Equal("[a,b]", Assert.Single(Load(g.ToString()).Parse("a and b")).ValueText);
    }

    [Theory]
    [InlineData("s --> twice(x). twice(G) --> call(G), call(G). x --> [a].", "(s (twice (x a) (x a)))")]
    [InlineData("s --> twice(x). twice(G) --> G, G. x --> [a].", "(s (twice (x a) (x a)))")]
    [InlineData(":- table s//0. s --> s, [a]. s --> [a].", "(s (s a) a)")]
    public void CalledAndTabledNonterminalsHaveTrees(string rules, string tree) =>
        Assert.Equal(tree, Assert.Single(Load(rules).Parse("a a")).Tree.ToString());

    private static DcgGrammar Load(string rules) => DcgGrammar.Load(new SourceText(rules));
}
