namespace LogicNlp.Logic;

/// <summary>
/// C# code as a predicate, made by <see cref="Host"/>. Index it to get a goal, as in <c>adult[person]</c>,
/// or give it a name with <see cref="ProgramBuilder.Define(Atom, HostPredicate)"/>.
/// </summary>
public sealed class HostPredicate
{
    private static readonly Atom Once = "$host";
    private static readonly Atom Many = "$host_search";

    private static long _made;

    private readonly ObjectTerm _self;

    internal HostPredicate(int inputs, bool hasResult)
    {
        Inputs = inputs;
        Arity = inputs + (hasResult ? 1 : 0);
        _self = new ObjectTerm(this);
    }

    /// <summary>The number of its arguments: one for each parameter, and one more for a result.</summary>
    public int Arity { get; }

    /// <summary>Tells it from every other, where it needs a name.</summary>
    internal long Number { get; } = Interlocked.Increment(ref _made);

    internal int Inputs { get; }

    // It has one of these four bodies. A result is any term if there is no place for one, and null is failure.
    internal Func<HostCall, Term?>? Run { get; init; }

    internal Func<HostCall, IEnumerable<Term>>? Generate { get; init; }

    internal Func<HostCall, Task<Term?>>? RunAsync { get; init; }

    internal Func<HostCall, IAsyncEnumerable<Term>>? GenerateAsync { get; init; }

    internal bool IsGenerator => Generate is not null || GenerateAsync is not null;

    internal bool IsAction { get; init; }

    internal bool IsStrict { get; private init; }

    /// <summary>The goal that calls it with these arguments.</summary>
    /// <exception cref="ArgumentException">There are not <see cref="Arity"/> of them.</exception>
    public Term this[params ReadOnlySpan<Term> arguments]
    {
        get
        {
            if (arguments.Length != Arity)
                throw new ArgumentException($"This predicate takes {Arity} arguments, not {arguments.Length}.", nameof(arguments));
            return (Run is null ? Many : Once)[_self, Term.List(arguments.ToArray())];
        }
    }

    /// <summary>
    /// The same predicate, but one that raises a type error for an argument of another type, where a <c>Test</c> would fail,
    /// and for null in place of a reference. Under a negation, failing grants what nobody has checked.
    /// </summary>
    public HostPredicate Strict() => new(Inputs, hasResult: Arity > Inputs)
    {
        Run = Run,
        Generate = Generate,
        RunAsync = RunAsync,
        GenerateAsync = GenerateAsync,
        IsAction = IsAction,
        IsStrict = true,
    };

    /// <summary>Its results, for a formalism that calls it without a machine.</summary>
    internal IEnumerable<Term> Results(Term[] inputs, Budget budget)
    {
        var call = new HostCall(inputs, null, IsStrict);
        if (Run is not null)
            return Run(call) is { } result ? [result] : [];
        return Generate?.Invoke(call) ?? Awaited(call, budget);
    }

    private static T Wait<T>(Func<Task<T>> start, Budget budget)
    {
        var task = Task.Run(start);
        while (Task.WaitAny([task], TimeSpan.FromMilliseconds(10)) < 0)
            budget.Check();
        return task.GetAwaiter().GetResult();
    }

    private List<Term> Awaited(HostCall call, Budget budget)
    {
        using var stop = new CancellationTokenSource();
        call = call with { Cancellation = stop.Token };
        try
        {
            if (RunAsync is not null)
                return Wait(() => RunAsync(call), budget) is { } result ? [result] : [];
            return Wait(() => GenerateAsync!(call).ToListAsync(stop.Token).AsTask(), budget);
        }
        finally
        {
            stop.Cancel();
        }
    }
}
