namespace LogicNlp.Logic;

/// <summary>
/// C# code as a predicate, made by <see cref="Host"/>. Index it to get a goal, as in <c>adult[person]</c>,
/// or give it a name with <see cref="ProgramBuilder.Define"/>.
/// </summary>
public sealed class HostPredicate
{
    private static readonly Atom Once = "$host";
    private static readonly Atom Many = "$host_search";

    private static long _made;

    private readonly ObjectTerm _self;

    internal HostPredicate(int inputs, bool hasResult, Func<Term[], Term?>? once, Func<Term[], IEnumerable<Term>>? many = null)
    {
        Inputs = inputs;
        Arity = inputs + (hasResult ? 1 : 0);
        Run = once;
        Generate = many;
        _self = new ObjectTerm(this);
    }

    /// <summary>The number of its arguments: one for each parameter, and one more for a result.</summary>
    public int Arity { get; }

    /// <summary>Tells it from every other, where it needs a name.</summary>
    internal long Number { get; } = Interlocked.Increment(ref _made);

    internal int Inputs { get; }

    /// <summary>Gives the result, any term if there is no place for one, or null to fail.</summary>
    internal Func<Term[], Term?>? Run { get; }

    internal Func<Term[], IEnumerable<Term>>? Generate { get; }

    internal bool IsAction { get; init; }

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
}
