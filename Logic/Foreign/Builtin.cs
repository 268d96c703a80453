using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

internal enum BuiltinKind
{
    /// <summary>Succeeds at most once, and runs in line.</summary>
    Deterministic,

    /// <summary>Likewise, but called as a predicate, because it changes the stack or the tier, which a guard must not.</summary>
    Called,
    Search,
    Call,
    CallInModule,

    /// <summary><c>@/2</c>.</summary>
    CallInContext,
    Catch,
    Throw,
}

/// <summary>A predicate written in C#. A deterministic one gets its arguments dereferenced.</summary>
internal sealed class Builtin
{
    public const int MaxDeterministicArity = 4;

    // Added to only under the library's lock. A number is read only after it has been given out.
    private static readonly List<Builtin> All = [];

    private readonly Delegate? _body;

    public Builtin(string name, int arity, BuiltinKind kind, Delegate? body = null)
    {
        Name = name;
        Arity = arity;
        Kind = kind;
        _body = body;
        Number = All.Count;
        All.Add(this);
    }

    public string Name { get; }

    public int Arity { get; }

    public BuiltinKind Kind { get; private set; }

    public int Number { get; }

    public bool IsInternal => Name.StartsWith('$');

    public ulong MetaArguments { get; private set; }

    /// <summary>For a type test, what it accepts.</summary>
    public Types Types { get; set; }

    /// <summary>For an arithmetic comparison, what it accepts.</summary>
    public Outcomes Outcomes { get; set; }

    public static Builtin ByNumber(int number) => All[number];

    /// <summary>Declares the arguments, counted from 0, whose meaning depends on the caller's module.</summary>
    public Builtin Meta(params ReadOnlySpan<int> arguments)
    {
        foreach (var argument in arguments)
            MetaArguments |= 1UL << argument;
        return this;
    }

    /// <summary>See <see cref="BuiltinKind.Called"/>.</summary>
    public void NeverInline() => Kind = BuiltinKind.Called;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Invoke(Machine m, Cell a, Cell b, Cell c, Cell d) => Arity switch
    {
        0 => Unsafe.As<Func<Machine, bool>>(_body!)(m),
        1 => Unsafe.As<Func<Machine, Cell, bool>>(_body!)(m, m.Dereference(a)),
        2 => Unsafe.As<Func<Machine, Cell, Cell, bool>>(_body!)(m, m.Dereference(a), m.Dereference(b)),
        3 => Unsafe.As<Func<Machine, Cell, Cell, Cell, bool>>(_body!)(m, m.Dereference(a), m.Dereference(b), m.Dereference(c)),
        _ => Unsafe.As<Func<Machine, Cell, Cell, Cell, Cell, bool>>(_body!)(
            m, m.Dereference(a), m.Dereference(b), m.Dereference(c), m.Dereference(d)),
    };

    public Search? Start(Machine machine) => ((Func<Machine, Search?>)_body!)(machine);
}
