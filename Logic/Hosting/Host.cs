using System.Diagnostics.CodeAnalysis;
using static LogicNlp.Logic.FromTerm;
using static LogicNlp.Logic.RecordShape;

namespace LogicNlp.Logic;

/// <summary>
/// Makes predicates of C# functions. Arguments arrive as by <see cref="Term.As"/>, and results leave as by
/// <see cref="Term.From"/>. An exception becomes <c>error(dotnet_error(Type, Message, Exception), _)</c>.
/// </summary>
public static class Host
{
    /// <summary>A predicate that succeeds when the function gives true. An argument of another type fails it.</summary>
    public static HostPredicate Test(Func<bool> body) =>
        OfTest(0, _ => body());

    /// <inheritdoc cref="Test(Func{bool})"/>
    public static HostPredicate Test<[DynamicallyAccessedMembers(Needs)] T1>(Func<T1, bool> body) =>
        OfTest(1, a => Fits(a[0], out T1 x1) && body(x1));

    /// <inheritdoc cref="Test(Func{bool})"/>
    public static HostPredicate Test<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2>(Func<T1, T2, bool> body) =>
        OfTest(2, a => Fits(a[0], out T1 x1) && Fits(a[1], out T2 x2) && body(x1, x2));

    /// <inheritdoc cref="Test(Func{bool})"/>
    public static HostPredicate Test<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3>(Func<T1, T2, T3, bool> body) =>
        OfTest(3, a => Fits(a[0], out T1 x1) && Fits(a[1], out T2 x2) && Fits(a[2], out T3 x3) && body(x1, x2, x3));

    /// <summary>
    /// A predicate that runs the action and succeeds. Backtracking does not undo it, and explaining or completing a sentence skips it.
    /// </summary>
    public static HostPredicate Action(Action body) =>
        OfAction(0, _ => body());

    /// <inheritdoc cref="Action(System.Action)"/>
    public static HostPredicate Action<[DynamicallyAccessedMembers(Needs)] T1>(Action<T1> body) =>
        OfAction(1, a => body(Convert<T1>(a[0])));

    /// <inheritdoc cref="Action(System.Action)"/>
    public static HostPredicate Action<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2>(Action<T1, T2> body) =>
        OfAction(2, a => body(Convert<T1>(a[0]), Convert<T2>(a[1])));

    /// <inheritdoc cref="Action(System.Action)"/>
    public static HostPredicate Action<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3>(Action<T1, T2, T3> body) =>
        OfAction(3, a => body(Convert<T1>(a[0]), Convert<T2>(a[1]), Convert<T3>(a[2])));

    /// <summary>A predicate whose last argument is the function's result. It fails if that is null.</summary>
    public static HostPredicate Function<[DynamicallyAccessedMembers(Needs)] TResult>(Func<TResult> body) =>
        OfFunction(0, _ => body());

    /// <inheritdoc cref="Function{TResult}(Func{TResult})"/>
    public static HostPredicate Function<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, TResult> body) =>
        OfFunction(1, a => body(Convert<T1>(a[0])));

    /// <inheritdoc cref="Function{TResult}(Func{TResult})"/>
    public static HostPredicate Function<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, TResult> body) =>
        OfFunction(2, a => body(Convert<T1>(a[0]), Convert<T2>(a[1])));

    /// <inheritdoc cref="Function{TResult}(Func{TResult})"/>
    public static HostPredicate Function<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, T3, TResult> body) =>
        OfFunction(3, a => body(Convert<T1>(a[0]), Convert<T2>(a[1]), Convert<T3>(a[2])));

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
        OfGenerator(1, a => body(Convert<T1>(a[0])));

    /// <inheritdoc cref="Generator{TResult}(Func{IEnumerable{TResult}})"/>
    public static HostPredicate Generator<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, IEnumerable<TResult>> body) =>
        OfGenerator(2, a => body(Convert<T1>(a[0]), Convert<T2>(a[1])));

    /// <inheritdoc cref="Generator{TResult}(Func{IEnumerable{TResult}})"/>
    public static HostPredicate Generator<
        [DynamicallyAccessedMembers(Needs)] T1,
        [DynamicallyAccessedMembers(Needs)] T2,
        [DynamicallyAccessedMembers(Needs)] T3,
        [DynamicallyAccessedMembers(Needs)] TResult>(Func<T1, T2, T3, IEnumerable<TResult>> body) =>
        OfGenerator(3, a => body(Convert<T1>(a[0]), Convert<T2>(a[1]), Convert<T3>(a[2])));

    private static bool Fits<T>(Term term, out T value)
    {
        try
        {
            value = Convert<T>(term);
            return true;
        }
        catch (PrologException error) when (error.Ball is Compound("error", [Compound("type_error", _), _]))
        {
            value = default!;
            return false;
        }
    }

    private static HostPredicate OfTest(int inputs, Func<Term[], bool> body) =>
        new(inputs, hasResult: false, arguments => body(arguments) ? Atoms.True : null);

    private static HostPredicate OfAction(int inputs, Action<Term[]> body) => new(inputs, hasResult: false, arguments =>
    {
        body(arguments);
        return Atoms.True;
    })
    { IsAction = true };

    private static HostPredicate OfFunction<T>(int inputs, Func<Term[], T> body) =>
        new(inputs, hasResult: true, arguments => body(arguments) is { } result ? ToTerm.Convert(result) : null);

    private static HostPredicate OfGenerator<T>(int inputs, Func<Term[], IEnumerable<T>> body) =>
        new(inputs, hasResult: true, null, arguments => body(arguments).Select(item => ToTerm.Convert(item)));
}
