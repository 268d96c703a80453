using System.Diagnostics.CodeAnalysis;
using static LogicNlp.Logic.RecordShape;

namespace LogicNlp.Logic;

/// <summary>
/// Makes predicates of C# functions. Arguments arrive as by <see cref="Term.As"/>, and results leave as by
/// <see cref="Term.From"/>. An exception becomes <c>error(dotnet_error(Type, Message, Exception), _)</c>.
/// A function may be asynchronous. Then a last parameter of type <see cref="CancellationToken"/> is no argument, but is cancelled with
/// the query. <c>QueryAsync</c> holds no thread while it waits, and the other calls block.
/// </summary>
public static partial class Host
{
    /// <summary>A predicate that succeeds when the function gives true. An argument of another type fails it.</summary>
    public static HostPredicate Test(Func<bool> body) =>
        OfTest(0, _ => body());

    /// <inheritdoc cref="Test(Func{bool})"/>
    public static HostPredicate Test<[DynamicallyAccessedMembers(Needs)] T1>(Func<T1, bool> body) =>
        OfTest(1, a => a.Fits(0, out T1 x1) && body(x1));

    /// <inheritdoc cref="Test(Func{bool})"/>
    public static HostPredicate Test<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2>(Func<T1, T2, bool> body) =>
        OfTest(2, a => a.Fits(0, out T1 x1) && a.Fits(1, out T2 x2) && body(x1, x2));

    /// <inheritdoc cref="Test(Func{bool})"/>
    public static HostPredicate Test<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3>(Func<T1, T2, T3, bool> body) =>
        OfTest(3, a => a.Fits(0, out T1 x1) && a.Fits(1, out T2 x2) && a.Fits(2, out T3 x3) && body(x1, x2, x3));

    /// <summary>
    /// A predicate that runs the action and succeeds. Backtracking does not undo it, and explaining or completing a sentence skips it.
    /// </summary>
    public static HostPredicate Action(Action body) =>
        OfAction(0, body, _ => body());

    /// <inheritdoc cref="Action(System.Action)"/>
    public static HostPredicate Action<[DynamicallyAccessedMembers(Needs)] T1>(Action<T1> body) =>
        OfAction(1, body, a => body(a.Get<T1>(0)));

    /// <inheritdoc cref="Action(System.Action)"/>
    public static HostPredicate Action<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2>(Action<T1, T2> body) =>
        OfAction(2, body, a => body(a.Get<T1>(0), a.Get<T2>(1)));

    /// <inheritdoc cref="Action(System.Action)"/>
    public static HostPredicate Action<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3>(Action<T1, T2, T3> body) =>
        OfAction(3, body, a => body(a.Get<T1>(0), a.Get<T2>(1), a.Get<T3>(2)));

    /// <summary>A predicate whose last argument is the function's result, or that of its task. It fails if that is null.</summary>
    public static HostPredicate Function<[DynamicallyAccessedMembers(Needs)] TResult>(Func<TResult> body) =>
        OfFunction(0, false, _ => body());

    /// <inheritdoc cref="Function{TResult}(Func{TResult})"/>
    public static HostPredicate Function<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, TResult> body) =>
        OfFunction(1, IsToken<T1>(), a => body(a.Get<T1>(0)));

    /// <inheritdoc cref="Function{TResult}(Func{TResult})"/>
    public static HostPredicate Function<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, TResult> body) =>
        OfFunction(2, IsToken<T2>(), a => body(a.Get<T1>(0), a.Get<T2>(1)));

    /// <inheritdoc cref="Function{TResult}(Func{TResult})"/>
    public static HostPredicate Function<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, T3, TResult> body) =>
        OfFunction(3, IsToken<T3>(), a => body(a.Get<T1>(0), a.Get<T2>(1), a.Get<T3>(2)));

    /// <summary>
    /// A predicate whose last argument is each item in turn. Items are fetched as they are needed, and the enumerator is disposed when they
    /// no longer are.
    /// </summary>
    public static HostPredicate Generator<[DynamicallyAccessedMembers(Needs)] TResult>(Func<IEnumerable<TResult>> body) =>
        OfGenerator(0, _ => body());

    /// <inheritdoc cref="Generator{TResult}(Func{IEnumerable{TResult}})"/>
    public static HostPredicate Generator<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, IEnumerable<TResult>> body) =>
        OfGenerator(1, a => body(a.Get<T1>(0)));

    /// <inheritdoc cref="Generator{TResult}(Func{IEnumerable{TResult}})"/>
    public static HostPredicate Generator<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, IEnumerable<TResult>> body) =>
        OfGenerator(2, a => body(a.Get<T1>(0), a.Get<T2>(1)));

    /// <inheritdoc cref="Generator{TResult}(Func{IEnumerable{TResult}})"/>
    public static HostPredicate Generator<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, T3, IEnumerable<TResult>> body) =>
        OfGenerator(3, a => body(a.Get<T1>(0), a.Get<T2>(1), a.Get<T3>(2)));

    private static HostPredicate OfTest(int inputs, Func<HostCall, bool> body) =>
        new(inputs, hasResult: false) { Run = call => body(call) ? Atoms.True : null };

    private static HostPredicate OfAction(int inputs, Delegate original, Action<HostCall> body)
    {
        if (AsyncVoid.Is(original))
            return OfAsyncAction(inputs, call => AsyncVoid.Run(() => body(call)));
        return new(inputs, hasResult: false)
        {
            IsAction = true,
            Run = call =>
            {
                body(call);
                return Atoms.True;
            },
        };
    }

    private static HostPredicate OfFunction<[DynamicallyAccessedMembers(Needs)] T>(int parameters, bool endsInToken, Func<HostCall, T> body)
    {
        if (Awaitable.For<T>() is not { } awaited)
            return new(parameters, hasResult: true) { Run = call => body(call) is { } result ? ToTerm.Convert(result) : null };
        return new(parameters - (endsInToken ? 1 : 0), hasResult: true) { RunAsync = call => awaited(body(call)) };
    }

    private static HostPredicate OfGenerator<T>(int inputs, Func<HostCall, IEnumerable<T>> body) =>
        new(inputs, hasResult: true) { Generate = call => body(call).Select(item => ToTerm.Convert(item)) };
}
