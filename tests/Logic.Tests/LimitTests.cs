namespace LogicNlp.Logic.Tests;

public sealed class LimitTests
{
    private const string Program = """
        spin :- spin.
        grow(L) :- grow([x|L]).
        count(0) :- !.
        count(N) :- M is N - 1, count(M).
        :- table endless/1.
        endless(0).
        endless(N) :- endless(M), N is M + 1.
        """;

    [Theory]
    [InlineData("spin")]
    [InlineData("repeat, fail")]
    [InlineData("between(1, inf, _), fail")]
    [InlineData("findall(x, spin, _)")]
    [InlineData("endless(_)")]
    [InlineData("setup_call_cleanup(true, spin, spin)")]
    [InlineData("freeze(X, spin), X = 1")]
    [InlineData("with_output_to(atom(_), spin)")]
    [InlineData("format('~@', [spin])")]
    public void NoLoopEscapesALimit(string loop) => Assert.All(Prolog.Tiers, tier =>
        {
            using var engine = Prolog.Load(Program, new EngineOptions { Tier = tier });
            var goal = Term.Parse($"catch({Term.Parse(loop)}, _, true)");
            Assert.Equal(
                LimitKind.Time,
                Assert.Throws<LimitException>(() =>
                    engine.Prove(goal, new QueryOptions { TimeLimit = TimeSpan.FromMilliseconds(20) })).Kind);
            Assert.Equal(
                LimitKind.Inferences,
                Assert.Throws<LimitException>(() => engine.Prove(goal, new QueryOptions { InferenceLimit = 10_000 })).Kind);
            using var stop = new CancellationTokenSource(20);
            Assert.ThrowsAny<OperationCanceledException>(() => engine.Prove(goal, stop.Token));
            Assert.True(engine.Prove("count(10)"));
        });

    [Theory]
    [InlineData(ExecutionTier.Interpreted)]
    [InlineData(ExecutionTier.Compiled)]
    public void LimitsAreMetOnlyWhenTheyAreExceeded(ExecutionTier tier)
    {
        using var engine = Prolog.Load(Program, new EngineOptions { Tier = tier });
        Assert.True(engine.Prove("count(50000)", new QueryOptions { InferenceLimit = 50_010 }));
        Assert.Throws<LimitException>(() => engine.Prove("count(50000)", new QueryOptions { InferenceLimit = 49_990 }));
        var small = new QueryOptions { MemoryLimit = 4 << 20 };
        Assert.Equal(LimitKind.Memory, Assert.Throws<LimitException>(() => engine.Prove("catch(grow([]), _, true)", small)).Kind);
        Assert.True(engine.Prove("numlist(1, 1000000, L), length(L, _)"));
    }

    [Fact]
    public void ANestedQueryAndADirectiveSpendTheSameBudget()
    {
        using var engine = Prolog.Load(Program);
        var limits = new QueryOptions { InferenceLimit = 1000 };
        Assert.Throws<LimitException>(() => engine.Prove($"catch({Host.Test(() => engine.Prove("spin"))[[]]}, _, true)", limits));
        Assert.Throws<LimitException>(() => engine.Consult(":- spin.", limits));
        Assert.Throws<LimitException>(() =>
            engine.Prove(Host.Test(() => Record.Exception(() => engine.Prove("spin")) is not null)[[]], limits));
    }

    [Fact]
    public void AnInfiniteLimitIsNoneAndANegativeOneIsRefused()
    {
        Assert.Null(new QueryOptions { TimeLimit = Timeout.InfiniteTimeSpan }.TimeLimit);
        Assert.Throws<ArgumentOutOfRangeException>(() => new QueryOptions { InferenceLimit = -1 });
    }
}
