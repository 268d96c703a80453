namespace LogicNlp.Logic.Tests;

/// <summary>Asynchronous C# predicates, in synchronous and asynchronous queries.</summary>
public sealed class AwaitTests : IDisposable
{
    private readonly Engine _engine = new();
    private readonly TaskCompletionSource _cancelled = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly List<string> _log = [];

    public AwaitTests()
    {
        var program = new ProgramBuilder();
        program.Define("twice", Host.Function(async (int n) => await Later(2 * n)));
        program.Define("half", Host.Function((int n, CancellationToken _) => new ValueTask<int?>(Later<int?>(n % 2 == 0 ? n / 2 : null))));
        program.Define("even", Host.Test(async (int n) => await Later(n % 2 == 0)));
        program.Define("odd", Host.Test((int n) => ValueTask.FromResult(n % 2 == 1)).Strict());
        program.Define("log", Host.Action(async (string line) => _log.Add(await Later(line))));
        program.Define("broken", Host.Action(async () => throw new InvalidOperationException(await Later("late"))));
        program.Define("broken_void", Host.Action(new Action(async () => throw new InvalidOperationException(await Later("late")))));
        program.Define("count", Host.Generator((int last) => Count(last)));
        program.Define("leaky", Host.Generator(Leaky));
        program.Define("leaky_async", Host.Generator(LeakyAsync));
        program.Define("never", Host.Action((CancellationToken token) =>
        {
            token.Register(() => _cancelled.TrySetResult());
            return new TaskCompletionSource().Task;
        }));
        program.IncludeProlog(":- table reach/1. reach(1). reach(Y) :- reach(X), X < 8, twice(X, Y).");
        _engine.Consult(program);
    }

    public void Dispose() => _engine.Dispose();

    [Theory]
    [InlineData("twice(2, X), half(8, Y), \\+ half(3, _)", "X = 4, Y = 4", "")]
    [InlineData("findall(_N, (count(5, _N), even(_N)), L)", "L = [2,4]", "closed")]
    [InlineData("\\+ even(a), odd(1), catch(\\+ odd(a), error(E, _), true)", "E = type_error(int32,a)", "")]
    [InlineData("setof(_X, reach(_X), L)", "L = [1,2,4,8]", "")]
    [InlineData("once(count(9, X)), log(next)", "X = 1", "closed next")]
    [InlineData("count(9, X), X > 1", "X = 2", "closed")]
    [InlineData("catch(broken, error(dotnet_error(_, M, _), _), true)", "M = \"late\"", "")]
    [InlineData("catch(broken_void, error(dotnet_error(_, M, _), _), true)", "M = \"late\"", "")]
    [InlineData("catch(call_with_time_limit(0.01, never), E, true)", "E = time_limit_exceeded", "")]
    [InlineData("setup_call_cleanup(true, member(X, [1, 2]), log(cleaned)), !", "X = 1", "cleaned")]
    [InlineData("freeze(X, twice(X, Y)), X = 3", "X = 3, Y = 6", "")]
    public async Task BothKindsOfQueryWait(string text, string answer, string log)
    {
        var goal = _engine.Parse(text, "goal");
        Assert.Equal((answer, log), (_engine.Query(goal).First().ToString(), string.Join(' ', _log)));
        _log.Clear();
        Assert.Equal((answer, log), ((await _engine.QueryAsync(goal).FirstAsync()).ToString(), string.Join(' ', _log)));
    }

    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public async Task ALimitEndsTheWaitAndCancelsTheTask(bool isAsync, bool byToken)
    {
        var soon = TimeSpan.FromMilliseconds(300);
        using var stop = new CancellationTokenSource();
        var program = new ProgramBuilder();
        program.Define("start", Host.Action(() => stop.CancelAfter(soon)));
        _engine.Consult(program);
        var options = byToken ? stop.Token : new QueryOptions { TimeLimit = 10 * soon };
        var goal = Term.Parse("start, catch(never, _, true)");
        var error = await Record.ExceptionAsync(async () =>
            _ = isAsync ? await _engine.QueryAsync(goal, options).AnyAsync() : _engine.Prove(goal, options));
        Assert.IsAssignableFrom(byToken ? typeof(OperationCanceledException) : typeof(LimitException), error);
        await _cancelled.Task.WaitAsync(TimeSpan.FromMinutes(1));
    }

    [Theory]
    [InlineData("leaky(_)")]
    [InlineData("leaky_async(_)")]
    [InlineData("once(leaky_async(_))")]
    [InlineData("catch((leaky(_), throw(mine)), mine, true)")]
    public async Task AnErrorFromDisposingReachesTheCaller(string text)
    {
        var goal = Term.Parse(text);
        Assert.IsType<IOException>(Assert.Throws<PrologException>(() => _engine.Prove(goal)).InnerException);
        var error = await Assert.ThrowsAsync<PrologException>(async () => await _engine.QueryAsync(goal).FirstAsync());
        Assert.IsType<IOException>(error.InnerException);
        Assert.True(_engine.Prove("true"));
    }

    /// <summary>None goes on until all have arrived, which could not happen if each kept a thread of the pool.</summary>
    [Fact]
    public async Task ManyQueriesWaitAtOnce()
    {
        const int queries = 3000;
        var (arrived, all) = (0, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        var meet = Host.Action(() =>
        {
            if (Interlocked.Increment(ref arrived) == queries)
                all.SetResult();
            return all.Task;
        });
        var answers = await Task.WhenAll(Enumerable.Range(0, queries).Select(i =>
            _engine.QueryAsync($"{meet[[]]}, X is {i} + 1").SingleAsync().AsTask())).WaitAsync(TimeSpan.FromMinutes(2));
        Assert.Equal(Enumerable.Range(1, queries), answers.Select(answer => answer.Get<int>("X")));
    }

    [Fact]
    public void ALambdaThatOnlyThrowsStillChoosesAnOverload()
    {
        HostPredicate[] all = [Host.Test(() => throw new IOException()), Host.Action(() => throw new IOException())];
        Assert.All(all, each => Assert.IsType<IOException>(Assert.Throws<PrologException>(() => _engine.Prove(each[[]])).InnerException));
    }

    private static async Task<T> Later<T>(T value)
    {
        await Task.Delay(1);
        return value;
    }

    private static IEnumerable<int> Leaky()
    {
        using var failing = new Failing();
        yield return 1;
        yield return 2;
    }

    private static async IAsyncEnumerable<int> LeakyAsync()
    {
        await using var failing = new Failing();
        yield return 1;
        yield return 2;
    }

    private async IAsyncEnumerable<int> Count(int last)
    {
        try
        {
            for (var n = 1; n <= last; n++)
                yield return await Later(n);
        }
        finally
        {
            _log.Add(await Later("closed"));
        }
    }

    private sealed class Failing : IDisposable, IAsyncDisposable
    {
        public void Dispose() => throw new IOException();

        public async ValueTask DisposeAsync() => throw await Later(new IOException());
    }
}
