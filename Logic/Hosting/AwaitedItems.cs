namespace LogicNlp.Logic;

/// <summary>The result of an asynchronous function, or the items of an asynchronous generator.</summary>
internal sealed class AwaitedItems(Machine owner, HostPredicate predicate, Variable[] variables, HostCall call)
    : HostSearch(predicate, variables), IDisposable
{
    private readonly CancellationTokenSource _cancellation = CancellationTokenSource.CreateLinkedTokenSource(owner.Budget.Cancellations);
    private IAsyncEnumerator<Term>? _items;
    private Task<Term?>? _next;

    public override Task? Awaited(Machine machine)
    {
        // An enumerator that was cut off may hold what this one needs, such as a connection.
        if (machine.Disposals is { IsCompleted: false } earlier)
            return earlier;
        _next ??= WithoutContext(Start);
        return _next.IsCompleted ? null : _next;
    }

    public override bool TryNext(Machine machine)
    {
        var next = _next!;
        _next = null;
        var result = HostCalls.Guarded(machine, next.GetAwaiter().GetResult);
        machine.Budget.Check();
        HasEnded = result is null || _items is null;
        return result is not null && Yield(machine, result);
    }

    public void Dispose()
    {
        var isAbandoned = _next is { IsCompleted: false };
        var disposal = WithoutContext(DisposeAsync);
        if (owner.MayWait && !disposal.IsCompleted)
        {
            owner.Disposals = isAbandoned ? owner.Disposals : Both(owner.Disposals, disposal);
            return;
        }

        // A task that ignores its token must not hold up a query that has reached its limit.
        if (!isAbandoned)
            owner.Wait(disposal);
        if (!isAbandoned && disposal is { IsCompleted: true, Result: { } error })
            throw error;
    }

    private static async Task<PrologException?> Both(Task<PrologException?>? earlier, Task<PrologException?> later)
    {
        var first = earlier is null ? null : await earlier.ConfigureAwait(false);
        var second = await later.ConfigureAwait(false);
        return first ?? second;
    }

    private Task<Term?> Start()
    {
        var cancellable = call with { Cancellation = _cancellation.Token };
        if (Predicate.RunAsync is { } run)
            return run(cancellable);
        _items ??= Predicate.GenerateAsync!(cancellable).GetAsyncEnumerator(_cancellation.Token);
        return NextItem(_items);

        static async Task<Term?> NextItem(IAsyncEnumerator<Term> items) => await items.MoveNextAsync() ? items.Current : null;
    }

    private async Task<PrologException?> DisposeAsync()
    {
        try
        {
            if (_next is { IsCompleted: false })
                await _cancellation.CancelAsync();
            await ((Task?)_next ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await (_items?.DisposeAsync() ?? ValueTask.CompletedTask);
            return null;
        }
        catch (Exception error)
        {
            return HostCalls.ErrorOf(error);
        }
        finally
        {
            _cancellation.Dispose();
        }
    }

    /// <summary>The query may block this thread, so the function must not ask to go on there, as it would in a desktop program.</summary>
    private T WithoutContext<T>(Func<T> work)
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            return HostCalls.Guarded(owner, work);
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }
}
