using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace LogicNlp.Logic;

/// <summary>A name with arguments, such as <c>loves(john, X)</c>. A list cell is <c>'.'/2</c>.</summary>
/// <remarks>One without arguments comes only from Prolog, where it is written <c>f()</c>.</remarks>
public sealed class Compound : Term
{
    // Terms that share subterms can be exponentially larger as trees, so walks remember what they met past this size.
    internal const int TreeWalkLimit = 4096;
    private const int HashedNodes = 64;

    private readonly bool _ground = true;
    private readonly bool _hasHostValue;

    /// <summary>Makes the term <c>name(arguments...)</c>.</summary>
    /// <exception cref="ArgumentException">There are no arguments.</exception>
    public Compound(string name, params IEnumerable<Term> arguments)
        : this(new Atom(name), [.. arguments])
    {
    }

    /// <summary>Takes ownership of the array.</summary>
    internal Compound(Atom functor, Term[] arguments)
    {
        if (arguments.Length == 0)
            throw new ArgumentException("A compound term needs at least one argument.", nameof(arguments));
        Functor = functor;
        Items = arguments;
        _hasHostValue = functor.Record is not null;
        long size = 1 + arguments.Length;
        foreach (var argument in arguments)
        {
            ArgumentNullException.ThrowIfNull(argument, nameof(arguments));
            _ground &= argument.IsGround;
            _hasHostValue |= argument.HasHostValue;
            size += (argument as Compound)?.Size ?? 0;
        }
        Size = (int)Math.Min(size, int.MaxValue);
    }

    private Compound(Atom functor) => (Functor, Items, Size) = (functor, [], 1);

    /// <summary>The term's name.</summary>
    public string Name => Functor.Name;

    /// <summary>The number of arguments.</summary>
    public int Arity => Items.Length;

    /// <summary>The arguments, in order.</summary>
    public ImmutableArray<Term> Arguments => ImmutableCollectionsMarshal.AsImmutableArray(Items);

    /// <inheritdoc/>
    public override bool IsGround => _ground;

    internal override bool HasHostValue => _hasHostValue;

    internal Atom Functor { get; }

    internal Term[] Items { get; }

    /// <summary>How many heap cells the term takes as a tree, up to <see cref="int.MaxValue"/>.</summary>
    internal int Size { get; }

    /// <summary>The argument at this position, counted from 0.</summary>
    public Term this[int index] => Items[index];

    /// <summary>Gives the parts, for patterns such as <c>Compound("loves", [var who, Atom("mary")])</c>.</summary>
    public void Deconstruct(out string name, out ImmutableArray<Term> arguments) => (name, arguments) = (Name, Arguments);

    /// <inheritdoc/>
    public override bool Equals(Term? other)
    {
        if (other is not Compound start || start.Size != Size)
            return false;
        var met = Size > TreeWalkLimit ? new Dictionary<Term, Term>(ReferenceEqualityComparer.Instance) : null;
        var pending = new Stack<(Compound Left, Compound Right)>();
        pending.Push((this, start));
        while (pending.TryPop(out var pair))
        {
            var (left, right) = pair;
            if (ReferenceEquals(left, right) || ReferenceEquals(met?.GetValueOrDefault(left), right))
                continue;
            if (!right.Is(left.Functor, left.Arity))
                return false;
            met?[left] = right;
            for (var i = 0; i < left.Arity; i++)
            {
                if (left[i] is Compound a && right[i] is Compound b)
                    pending.Push((a, b));
                else if (!left[i].Equals(right[i]))
                    return false;
            }
        }
        return true;
    }

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.Add(Size);
        var pending = new Stack<Term>();
        pending.Push(this);
        for (var budget = HashedNodes; budget > 0 && pending.TryPop(out var term); budget--)
        {
            hash.Add(((term as Compound)?.Functor ?? term).GetHashCode());
            (term as Compound)?.PushArguments(pending);
        }
        return hash.ToHashCode();
    }

    internal static Compound WithoutArguments(Atom functor) => new(functor);

    /// <summary>Takes ownership of the array, which may be empty.</summary>
    internal static Compound Of(Atom functor, Term[] arguments) => arguments.Length == 0 ? new(functor) : new(functor, arguments);

    /// <summary>Pushes the arguments so that they pop from left to right.</summary>
    internal void PushArguments(Stack<Term> pending)
    {
        for (var i = Items.Length - 1; i >= 0; i--)
            pending.Push(Items[i]);
    }
}
