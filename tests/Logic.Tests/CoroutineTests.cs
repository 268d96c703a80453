namespace LogicNlp.Logic.Tests;

public sealed class CoroutineTests
{
    private const string Program = """
        first(a) :- !.
        first(b).
        sign(X, S) :- ( X = 0 -> S = zero ; S = other ).
        naturals(N, L) :- freeze(L, ( L = [N|T], M is N + 1, naturals(M, T) )).
        total(0, _, Sum, Sum) :- !.
        total(K, [N|T], Sum0, Sum) :- Sum1 is Sum0 + N, J is K - 1, total(J, T, Sum1, Sum).
        tick(0, _) :- !.
        tick(N, Counter) :- setarg(1, Counter, n(N)), M is N - 1, tick(M, Counter).
        """;

    [Theory]
    [InlineData("dif(X, a)", "dif(X,a)")]
    [InlineData("dif(f(X, Y), f(1, 2)), X = 1", "X = 1, dif(f(1,Y),f(1,2))")]
    [InlineData("dif(f(X, Y), f(1, 2)), Y = 3", "Y = 3")]
    [InlineData("freeze(X, write(Y)), Y = g(_)", "Y = g(_A), freeze(X,write(g(_A)))")]
    [InlineData("when(ground(X + Y), true), X = Y", "X = Y, when(ground(X+X),true)")]
    [InlineData("dif(X, a), first(X)", "X = b")]
    [InlineData("dif(X, 0), sign(X, S)", "S = other, dif(X,0)")]
    [InlineData("freeze(X, member(Y, [1, 2])), first(X)", "X = a, Y = 1")]
    [InlineData("freeze(X, member(Y, [1, 2])), X = a, Y > 0", "X = a, Y = 1; X = a, Y = 2")]
    [InlineData("freeze(X, Y = 2), X = 1, Z is X + Y", "X = 1, Y = 2, Z = 3")]
    [InlineData("member(K, [1, 2]), dif(X, K), X = 1", "K = 2, X = 1")]
    [InlineData("freeze(X, garbage_collect), T = f(1.5, \"s\"), X = 1, T = f(A, _), A > X", "X = 1, T = f(1.5,\"s\"), A = 1.5")]
    public void WaitingGoalsRunInTimeAndAreShown(string goal, string expected) => Prolog.Check(Program, goal, expected);

    [Fact]
    public void ALazyListAndRepeatedAssignmentNeedLittleMemory()
    {
        using var engine = Prolog.Load(
            Program + "\nsum(S) :- naturals(1, L), total(300000, L, 0, S).",
            new EngineOptions { MemoryLimit = 16 << 20 });
        Assert.Equal("S = 45000150000", engine.Answers("sum(S)"));
        Assert.Equal("C = c(n(1)); C = c(start)", engine.Answers("C = c(start), ( tick(1000000, C) ; true )"));
    }

    [Fact]
    public void LeavingAQueryRunsItsCleanup()
    {
        using var engine = new Engine();
        Assert.NotNull(engine.Query("call_cleanup(member(X, [1, 2]), assertz(closed(left)))").First());
        using var time = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            engine.Prove("call_cleanup((repeat, fail), assertz(closed(cancelled)))", time.Token));
        Assert.Equal("X = left; X = cancelled", engine.Answers("closed(X)"));
    }

    [Fact]
    public void NestedQueriesStopBeforeTheStackDoes()
    {
        using var engine = Prolog.Load("nest :- format(\"~@\", [nest]).");
        Assert.Equal("resource_error(nested_queries)", engine.Answers("nest"));
    }
}
