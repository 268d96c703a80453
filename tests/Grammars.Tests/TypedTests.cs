using static LogicNlp.Grammars.DcgBody;

namespace LogicNlp.Grammars.Tests;

public sealed class TypedTests
{
    private static readonly Nonterminal<long> Sum = "sum", Operand = "operand";
    private static readonly Variable<long> N = new(), M = new();
    private static readonly Variable<string> Word = new();

    public static TheoryData<string> Tokenisers => ["words", "natural", "formal", "characters"];

    [Theory]
    [InlineData("1 - 2 - 3", -4)]
    [InlineData("2 ^ 3 ^ 2", 512)]
    [InlineData("-2 ^ 2", -4)]
    [InlineData("2 * -3 + 1", -5)]
    [InlineData("1 ^ -1 * 5", 5)]
    [InlineData("- - 3!", 6)]
    [InlineData("3!! - (1 + 1) * 2", 716)]
    [InlineData("1 + 1 < 3", 1)]
    [InlineData("1 < 2 < 3", null)]
    public void AnOperatorTableHasOneReading(string text, int? value)
    {
        var g = new DcgBuilder { Tokeniser = Tokeniser.Formal };
        g.Operators(Sum, Operand, table => table
            .NonAssociative(0, "<", (a, b) => a < b ? 1 : 0)
            .Left(1, "+", (a, b) => a + b)
            .Left(1, "-", (a, b) => a - b)
            .Left(2, "*", (a, b) => a * b)
            .Prefix(3, "-", a => -a)
            .Right(4, "^", (a, b) => (long)Math.Pow(a, b))
            .Postfix(5, "!", a => Enumerable.Range(1, (int)a).Aggregate(1L, (product, k) => product * k)));
        g.Rule(Operand[N], Either(Numeral(N), Sequence("(", Sum[N], ")")));
        var grammar = g.Build(Sum);
        Assert.Equal(value is null ? [] : [value.Value], grammar.ParseAll(text));
        Assert.Empty(grammar.Grammar.Check());
    }

    [Theory]
    [MemberData(nameof(Tokenisers))]
    public void ThePartsWorkWithEveryTokeniser(string name)
    {
        Nonterminal<Booking> booking = "booking";
        var (note, rest, day, room, price) = (new Variable<string>(), new Variable<string>(), new Variable<DateOnly>(), new Variable<int>(),
            new Variable<decimal>());
        var g = new DcgBuilder { Tokeniser = TokeniserNames.Read(name) };
        DcgBody[] parts = ["book", OneOf(room, [1, 2], each => $"Room {each}"), Identifier(Word), Quoted(note), IsoDate(day),
            Numeral(price)];
        g.Rule(booking[() => new Booking(room, Word, note, day, price, rest)], Sequence(parts.Select(part => Sequence(part, Blanks))),
            RestOfInput(rest));
        var grammar = g.Build(booking);
        var expected = new Booking(2, "McKay", "a  \"b\"", new DateOnly(2026, 1, 2), -7.25m, "Don't  be late!");
        Assert.Equal(expected, grammar.Parse("book  ROOM 2 McKay \"a  \\\"b\\\"\" 2026-01-02 -007.250 Don't  be late! "));
        Assert.Equal(expected, grammar.Parse(grammar.Print(expected)));
        Assert.Equal("expected a date, found `soon`",
            Failure(grammar, "book room 1 x 'y' soon").Replace("the unknown word ", "", StringComparison.Ordinal));
        Assert.Equal(["Room 1", "Room 2"], grammar.Grammar.Complete("book r"));
    }

    [Theory]
    [InlineData("1 and 2", null)]
    [InlineData("1 anx 2", "3: expected `and`, `or` or the end, found `anx` (did you mean `and`?)")]
    [InlineData("1 and", "6: expected a digit, found the end")]
    [InlineData("12x", "3: expected `and`, `or`, a digit or the end, found `x`")]
    public void CharactersAreExplainedByKeywordsAndClasses(string text, string? error)
    {
        var digit = new Variable();
        var g = new DcgBuilder { Tokeniser = Tokeniser.Characters };
        g.Rule("s", Many(Many(Terminals(digit), Goal($"code_type({digit}, digit)")).AtLeastOnce(), Blanks)
            .SeparatedBy(Either("and", "or"), Blanks).AtLeastOnce());
        var grammar = g.Build();
        Assert.Equal(error, grammar.Parse(text).Explain() is { } failure ? $"{failure.Span.Column}: {failure.Message}" : null);
        Assert.Equal([new Completion("and", new InputSpan(2, 2, 1, 3))], grammar.Completions("1 an"));
    }

    [Fact]
    public void AFileOverCharactersHasSpansAndCompletesWithoutATokeniser()
    {
        var grammar = DcgGrammar.Load(new SourceText("""s --> "go ", way. way --> "north" ; "nowhere" ; "south"."""));
        Assert.Equal(new InputSpan(5, 5, 1, 6), grammar.Parse("go   north").Single().Tree.Children[1].Span);
        Assert.Equal(["north", "nowhere"], grammar.Complete("go no"));
        Assert.Equal("word 2: expected `north`, `nowhere` or `south`, found `nord`", grammar.Parse("go nord").Explain()!.ToString());
    }

    [Fact]
    public void TypedAndUntypedRulesUnify()
    {
        Nonterminal<string, long> count = "count";
        var any = new Variable();
        var g = new DcgBuilder();
        g.Facts("fruit", ["Pear", "fig"]);
        g.Rule(Sum[N], count[Word, N], "and", count[Word, any], Goal($"fruit({Word}), {any} > {N}"));
        g.IncludeProlog("count(What, N) --> [N], name(What).");
        g.Rule(new Atom("name")[Word], Quoted(Word));
        var grammar = g.Build(Sum);
        Assert.Equal(2, grammar.Parse("2 'Pear' and 3 'Pear'"));
        Assert.False(grammar.TryParse("2 'Pear' and 3 'fig'", out _));
        Assert.Equal(2, grammar.Grammar.Parse(Sum[M], "2 'fig' and 3 'fig'").Single().Get(M));
        Assert.Throws<InvalidCastException>(() => grammar.Grammar.As<DateOnly>().Parse("2 'fig' and 3 'fig'"));
    }

    [Fact]
    public void ATestThatRefusesAValueIsNamedSo()
    {
        var g = new DcgBuilder { Tokeniser = Tokeniser.Formal };
        g.Rule(Sum[N], "dim", Numeral(N), Goal($"between(0, 100, {N})"), "%");
        var grammar = g.Build(Sum);
        Assert.Equal("the grammar refuses `-20` here", Failure(grammar, "dim -20 %"));
        Assert.Equal("expected a whole number, found `2.5`", Failure(grammar, "dim 2.5 %"));
    }

    [Fact]
    public void PartsRunFromPrologToo()
    {
        var g = new DcgBuilder();
        g.Rule(Sum[N], "add", Numeral(N), Quoted("x"));
        using var engine = new Engine();
        engine.Consult(g);
        Assert.True(engine.Prove("""phrase(sum(3), [add, 3, "x"]), \+ phrase(sum(_), [add, a, "x"])"""));
        Assert.Equal("[add,4,\"x\"]", engine.Query("phrase(sum(4), Words)").Single()["Words"].ToString());
    }

    [Fact]
    public void AnActionRunsOnceForAResult()
    {
        List<long> done = [];
        var g = new DcgBuilder();
        g.Rule(Sum[N], "go", Goal($"between(1, 100, {N})"), Goal(Host.Action((long n) => done.Add(n))[N]));
        var result = g.Build().Parse("go");
        Assert.True(result.Any());
        Assert.Equal(("1", 1), (result.First().ValueText, done.Count));
        Assert.Equal(Enumerable.Range(1, 100).Select(n => $"{n}"), result.Select(analysis => analysis.ValueText));
        Assert.Equal((100, 100), (result.Count(), (int)result.CountAll().Value));
        Assert.Equal(Enumerable.Range(1, 100).Select(n => (long)n), done);
    }

    [Fact]
    public void TryAsGivesFalseForAMisfit() =>
        Assert.Equal((true, 3, false), (Term.Parse("[3]").TryAs<int[]>(out var items), items![0], Term.Parse("[a]").TryAs<int[]>(out _)));

    [Fact]
    public void AnErrorInAnOperatorTableCitesItsLine()
    {
        var g = new DcgBuilder();
        g.Operators(Sum, Operand, table => table.Left(1, "+", (a, b) => a + b));
        var error = Assert.Throws<SourceException>(() => g.Build(Sum)).Diagnostics[0];
        Assert.Equal(
            ("TypedTests.cs", true), (Path.GetFileName(error.Source), error.Message.Contains("operand//1", StringComparison.Ordinal)));
        Assert.Throws<ArgumentException>(() =>
            g.Operators(Sum, Operand, table => table.Left(1, "+", (a, b) => a).Right(1, "^", (a, b) => a)));
    }

    private static string Failure<T>(DcgGrammar<T> grammar, string text) =>
        grammar.TryParse(text, out _, out var failure) ? "" : failure.Message;

    private sealed record Booking(int Room, string Guest, string Note, DateOnly Day, decimal Price, string Rest);
}
