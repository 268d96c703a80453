namespace LogicNlp.Logic.Tests;

/// <summary>C# predicates, and queries inside a C# program.</summary>
public sealed class HostingTests : IDisposable
{
    private readonly Engine _engine = new();
    private int _open;

    public void Dispose() => _engine.Dispose();

    [Fact]
    public void TestsFunctionsAndCollectionsServeAsPredicates()
    {
        var program = new ProgramBuilder();
        program.Define("even", Host.Test((int n) => n % 2 == 0));
        program.Define("shout", Host.Function((string text) => text.Length == 0 ? null : text.ToUpperInvariant()));
        program.Facts("age", [("ada", 36), ("bo", 7)]);
        program.Facts("nobody", Array.Empty<(string, int)>());
        _engine.Consult(program);
        Assert.Equal("P = ada, A = 36, S = 'ADA'", _engine.Answers("age(P, A), even(A), shout(P, S)"));
        Assert.Equal("false", _engine.Answers("shout('', _) ; nobody(_, _) ; shout(a, b) ; even(a)"));
        Assert.Equal("instantiation_error", _engine.Answers("even(_)"));
        Assert.StartsWith("type_error", _engine.Answers("shout(1, _)"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("naturals(N), N > 2, !")]
    [InlineData("naturals(N), N > 2")]
    [InlineData("catch((naturals(M), M > 2, throw(M)), N, true)")]
    public void AnIteratorIsLazyAndIsDisposedHoweverItIsLeft(string goal)
    {
        Define("naturals", Host.Generator(Naturals));
        Assert.Equal(3, _engine.Query(goal).First().Get<int>("N"));
        Assert.Equal(0, _open);
    }

    [Fact]
    public void AnExceptionCanBeCaughtOrReachesTheCallerWithItsCause()
    {
        var cause = new InvalidOperationException("no stock");
        Define("boom", Host.Action(() => throw cause));
        Assert.Equal(
            "T = 'System.InvalidOperationException', M = \"no stock\"",
            _engine.Answers("catch(boom, error(dotnet_error(T, M, _), _), true)"));
        var error = Assert.Throws<PrologException>(() => _engine.Prove("catch(boom, E, throw(E))"));
        Assert.Same(cause, error.InnerException);
        Assert.Contains("no stock", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void QueriesNestAndEndlessNestingIsAnError()
    {
        Define("factorial", Host.Function((int n) => n == 0 ? 1 : n * _engine.Query($"factorial({n - 1}, F)").Single().Get<int>("F")));
        Define("endless", Host.Test(() => _engine.Prove("endless")));
        Assert.Equal("F = 120", _engine.Answers("factorial(5, F)"));
        Assert.StartsWith("resource_error", _engine.Answers("endless"), StringComparison.Ordinal);
        var pairs =
            from x in _engine.Query("member(X, [1, 2])")
            from y in _engine.Query($"between(1, {x["X"]}, Y)")
            select $"{x["X"]}{y["Y"]}";
        Assert.Equal("11 21 22", string.Join(' ', pairs));
    }

    [Fact]
    public async Task AsynchronousQueriesAreLazyAndCanBeCancelled()
    {
        Assert.Equal([1, 2], await _engine.QueryAsync("between(1, inf, N)").Take(2).Select(answer => answer.Get<int>("N")).ToListAsync());
        using var stop = new CancellationTokenSource(20);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
            await _engine.QueryAsync("repeat, fail").ToListAsync(stop.Token));
    }

    [Fact]
    public void ConsultAddsAndReplaceReplaces()
    {
        _engine.Consult("p(1). q(1).");
        _engine.Consult("p(2).");
        Assert.Equal("X = 1; X = 2", _engine.Answers("p(X)"));
        _engine.Replace("p(3). p(4).");
        Assert.Equal("X = 3; X = 4; X = 1", _engine.Answers("p(X) ; q(X)"));
        var emptied = new ProgramBuilder();
        emptied.Facts<int>("p", []);
        _engine.Replace(emptied);
        Assert.Equal("false", _engine.Answers("p(X)"));
    }

    [Fact]
    public void EnginesShareNothingThatChanges()
    {
        _engine.Consult(":- op(700, xfx, likes). :- set_prolog_flag(double_quotes, atom). :- nb_setval(k, 1). append(_, _, mine).");
        using var other = new Engine();
        Assert.True(other.Prove("\\+ current_op(_, _, likes), \\+ atom(\"a\"), \\+ catch(nb_getval(k, _), _, fail), append([], [], [])"));
    }

    [Fact]
    public void TheTraceGivesEveryPort()
    {
        var steps = new List<string>();
        _engine.Consult("p :- q(X), r(X). q(1). q(2). r(2).");
        Assert.True(_engine.Prove("p", new QueryOptions { Trace = step => steps.Add($"{step.Port} {step.Depth} {step.Goal}") }));
        Assert.Equal(
            "Call 1 p, Call 2 q(A), Exit 2 q(1), Call 2 r(1), Fail 2 r(1), Redo 2 q(1), Exit 2 q(2), Call 2 r(2), Exit 2 r(2), Exit 1 p",
            System.Text.RegularExpressions.Regex.Replace(string.Join(", ", steps), @"_G\d+", "A"));
    }

    private IEnumerable<int> Naturals()
    {
        _open++;
        try
        {
            for (var n = 0; ; n++)
                yield return n;
        }
        finally
        {
            _open--;
        }
    }

    private void Define(Atom name, HostPredicate predicate)
    {
        var program = new ProgramBuilder();
        program.Define(name, predicate);
        _engine.Consult(program);
    }
}
