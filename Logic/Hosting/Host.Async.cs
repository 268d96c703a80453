using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static LogicNlp.Logic.RecordShape;

namespace LogicNlp.Logic;

// The predicates of asynchronous functions. Where a lambda would fit several overloads, the priorities choose.
public static partial class Host
{
    /// <summary>A predicate that succeeds when the task gives true. An argument of another type fails it.</summary>
    [OverloadResolutionPriority(-1)]
    public static HostPredicate Test(Func<Task<bool>> body) =>
        OfAsyncTest(0, async _ => await body());

    /// <inheritdoc cref="Test(Func{Task{bool}})"/>
    [OverloadResolutionPriority(-1)]
    public static HostPredicate Test<[DynamicallyAccessedMembers(Needs)] T1>(Func<T1, Task<bool>> body) =>
        OfAsyncTest(Inputs<T1>(1), async a => a.Fits(0, out T1 x1) && await body(x1));

    /// <inheritdoc cref="Test(Func{Task{bool}})"/>
    [OverloadResolutionPriority(-1)]
    public static HostPredicate Test<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2>(Func<T1, T2, Task<bool>> body) =>
        OfAsyncTest(Inputs<T2>(2), async a => a.Fits(0, out T1 x1) && a.Fits(1, out T2 x2) && await body(x1, x2));

    /// <inheritdoc cref="Test(Func{Task{bool}})"/>
    [OverloadResolutionPriority(-1)]
    public static HostPredicate Test<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3>(Func<T1, T2, T3, Task<bool>> body) =>
        OfAsyncTest(Inputs<T3>(3), async a =>
            a.Fits(0, out T1 x1) && a.Fits(1, out T2 x2) && a.Fits(2, out T3 x3) && await body(x1, x2, x3));

    /// <inheritdoc cref="Test(Func{Task{bool}})"/>
    [OverloadResolutionPriority(-2)]
    public static HostPredicate Test(Func<ValueTask<bool>> body) =>
        OfAsyncTest(0, async _ => await body());

    /// <inheritdoc cref="Test(Func{Task{bool}})"/>
    [OverloadResolutionPriority(-2)]
    public static HostPredicate Test<[DynamicallyAccessedMembers(Needs)] T1>(Func<T1, ValueTask<bool>> body) =>
        OfAsyncTest(Inputs<T1>(1), async a => a.Fits(0, out T1 x1) && await body(x1));

    /// <inheritdoc cref="Test(Func{Task{bool}})"/>
    [OverloadResolutionPriority(-2)]
    public static HostPredicate Test<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2>(Func<T1, T2, ValueTask<bool>> body) =>
        OfAsyncTest(Inputs<T2>(2), async a => a.Fits(0, out T1 x1) && a.Fits(1, out T2 x2) && await body(x1, x2));

    /// <inheritdoc cref="Test(Func{Task{bool}})"/>
    [OverloadResolutionPriority(-2)]
    public static HostPredicate Test<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3>(Func<T1, T2, T3, ValueTask<bool>> body) =>
        OfAsyncTest(Inputs<T3>(3), async a =>
            a.Fits(0, out T1 x1) && a.Fits(1, out T2 x2) && a.Fits(2, out T3 x3) && await body(x1, x2, x3));

    /// <summary>A predicate that runs the action, waits for it to end, and succeeds.</summary>
    [OverloadResolutionPriority(1)]
    public static HostPredicate Action(Func<Task> body) =>
        OfAsyncAction(0, _ => body());

    /// <inheritdoc cref="Action(Func{Task})"/>
    [OverloadResolutionPriority(1)]
    public static HostPredicate Action<[DynamicallyAccessedMembers(Needs)] T1>(Func<T1, Task> body) =>
        OfAsyncAction(Inputs<T1>(1), a => body(a.Get<T1>(0)));

    /// <inheritdoc cref="Action(Func{Task})"/>
    [OverloadResolutionPriority(1)]
    public static HostPredicate Action<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2>(Func<T1, T2, Task> body) =>
        OfAsyncAction(Inputs<T2>(2), a => body(a.Get<T1>(0), a.Get<T2>(1)));

    /// <inheritdoc cref="Action(Func{Task})"/>
    [OverloadResolutionPriority(1)]
    public static HostPredicate Action<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3>(Func<T1, T2, T3, Task> body) =>
        OfAsyncAction(Inputs<T3>(3), a => body(a.Get<T1>(0), a.Get<T2>(1), a.Get<T3>(2)));

    /// <inheritdoc cref="Action(Func{Task})"/>
    public static HostPredicate Action(Func<ValueTask> body) =>
        OfAsyncAction(0, _ => body().AsTask());

    /// <inheritdoc cref="Action(Func{Task})"/>
    public static HostPredicate Action<[DynamicallyAccessedMembers(Needs)] T1>(Func<T1, ValueTask> body) =>
        OfAsyncAction(Inputs<T1>(1), a => body(a.Get<T1>(0)).AsTask());

    /// <inheritdoc cref="Action(Func{Task})"/>
    public static HostPredicate Action<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2>(Func<T1, T2, ValueTask> body) =>
        OfAsyncAction(Inputs<T2>(2), a => body(a.Get<T1>(0), a.Get<T2>(1)).AsTask());

    /// <inheritdoc cref="Action(Func{Task})"/>
    public static HostPredicate Action<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3>(Func<T1, T2, T3, ValueTask> body) =>
        OfAsyncAction(Inputs<T3>(3), a => body(a.Get<T1>(0), a.Get<T2>(1), a.Get<T3>(2)).AsTask());

    /// <summary>A predicate whose last argument is each item in turn, as it arrives.</summary>
    [OverloadResolutionPriority(-1)]
    public static HostPredicate Generator<[DynamicallyAccessedMembers(Needs)] TResult>(Func<IAsyncEnumerable<TResult>> body) =>
        OfAsyncGenerator(0, _ => body());

    /// <inheritdoc cref="Generator{TResult}(Func{IAsyncEnumerable{TResult}})"/>
    [OverloadResolutionPriority(-1)]
    public static HostPredicate Generator<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, IAsyncEnumerable<TResult>> body) =>
        OfAsyncGenerator(Inputs<T1>(1), a => body(a.Get<T1>(0)));

    /// <inheritdoc cref="Generator{TResult}(Func{IAsyncEnumerable{TResult}})"/>
    [OverloadResolutionPriority(-1)]
    public static HostPredicate Generator<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, IAsyncEnumerable<TResult>> body) =>
        OfAsyncGenerator(Inputs<T2>(2), a => body(a.Get<T1>(0), a.Get<T2>(1)));

    /// <inheritdoc cref="Generator{TResult}(Func{IAsyncEnumerable{TResult}})"/>
    [OverloadResolutionPriority(-1)]
    public static HostPredicate Generator<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, T3, IAsyncEnumerable<TResult>> body) =>
        OfAsyncGenerator(Inputs<T3>(3), a => body(a.Get<T1>(0), a.Get<T2>(1), a.Get<T3>(2)));

    private static bool IsToken<T>() => typeof(T) == typeof(CancellationToken);

    private static int Inputs<TLast>(int parameters) => IsToken<TLast>() ? parameters - 1 : parameters;

    private static HostPredicate OfAsyncTest(int inputs, Func<HostCall, Task<bool>> body) =>
        new(inputs, hasResult: false) { RunAsync = async call => await body(call) ? Atoms.True : null };

    private static HostPredicate OfAsyncAction(int inputs, Func<HostCall, Task> body) => new(inputs, hasResult: false)
    {
        IsAction = true,
        RunAsync = async call =>
        {
            await body(call);
            return Atoms.True;
        },
    };

    private static HostPredicate OfAsyncGenerator<T>(int inputs, Func<HostCall, IAsyncEnumerable<T>> body) =>
        new(inputs, hasResult: true) { GenerateAsync = call => body(call).Select(item => ToTerm.Convert(item)) };
}
