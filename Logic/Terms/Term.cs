using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>
/// An immutable Prolog term: an <see cref="Atom"/>, <see cref="Variable"/>, <see cref="Compound"/>,
/// <see cref="IntegerTerm"/>, <see cref="RationalTerm"/>, <see cref="FloatTerm"/>, <see cref="StringTerm"/> or <see cref="ObjectTerm"/>.
/// Terms compare by value, except that a variable equals only itself. They may be of any depth.
/// </summary>
public abstract class Term : IEquatable<Term>
{
    private protected Term()
    {
    }

    /// <summary>Whether the term contains no variable.</summary>
    public virtual bool IsGround => true;

    /// <summary>Whether a part was a record or a decimal, which <see cref="HostValues"/> may have to change for an engine.</summary>
    internal virtual bool HasHostValue => false;

    /// <summary>Makes an atom with this name. The text is never parsed.</summary>
    public static implicit operator Term(string name) => new Atom(name);

    /// <summary>Makes an integer.</summary>
    public static implicit operator Term(long value) => new IntegerTerm(value);

    /// <summary>Makes an integer.</summary>
    public static implicit operator Term(BigInteger value) => new IntegerTerm(value);

    /// <summary>Makes an atom of one character.</summary>
    public static implicit operator Term(char character) => new Atom(character.ToString());

    /// <summary>Makes a float.</summary>
    public static implicit operator Term(double value) => new FloatTerm(value);

    /// <summary>Whether two terms are identical, as by <c>==/2</c>.</summary>
    public static bool operator ==(Term? left, Term? right) => left is null ? right is null : left.Equals(right);

    /// <summary>Whether two terms differ, as by <c>\==/2</c>.</summary>
    public static bool operator !=(Term? left, Term? right) => !(left == right);

    /// <summary>Reads one term in standard syntax. The final full stop is optional.</summary>
    /// <exception cref="SourceException">The text is not one well-formed term.</exception>
    public static Term Parse(string text) => TermReader.ReadWhole(new SourceText(text, "term"), SyntaxRules.Standard).Term;

    /// <summary>Reads one term around the values of an interpolated string's holes.</summary>
    /// <exception cref="SourceException">The text is not one well-formed term.</exception>
    [OverloadResolutionPriority(1)]
    public static Term Parse(PrologText text) => TermReader.ReadWhole(text.ToSource("term"), SyntaxRules.Standard).Term;

    /// <summary>
    /// The term for a .NET value. Numbers become numbers; strings, characters, booleans, enum members and null, atoms;
    /// collections, lists; tuples, <c>(A, B)</c>; and positional records, compound terms. Names turn to snake case.
    /// The string "null" becomes a Prolog string, so that it stays apart from null.
    /// Anything else becomes an <see cref="ObjectTerm"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The value contains itself.</exception>
    public static Term From<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(T value) => ToTerm.Convert(value);

    /// <summary>
    /// The term as a .NET value: the reverse of <see cref="From"/>. For a base record, the term's name picks the derived one.
    /// </summary>
    /// <exception cref="InvalidCastException">The term, or a part of it, does not fit the type.</exception>
    public T As<[DynamicallyAccessedMembers(RecordShape.Needs)] T>()
    {
        try
        {
            return FromTerm.Convert<T>(this);
        }
        catch (PrologException error)
        {
            throw new InvalidCastException($"Cannot read {ErrorMessages.Show(this)} as {typeof(T).Name}: {error.Message}.", error);
        }
    }

    /// <summary>Like <see cref="As"/>, but gives false if the term does not fit the type.</summary>
    public bool TryAs<[DynamicallyAccessedMembers(RecordShape.Needs)] T>([MaybeNullWhen(false)] out T value)
    {
        try
        {
            value = FromTerm.Convert<T>(this);
            return true;
        }
        catch (PrologException)
        {
            value = default;
            return false;
        }
    }

    /// <summary>Makes a list of the items that ends in <paramref name="tail"/>, or in <c>[]</c> without one.</summary>
    public static Term List(IEnumerable<Term> items, Term? tail = null)
    {
        var all = items as IReadOnlyList<Term> ?? [.. items];
        var list = tail ?? Atoms.Nil;
        for (var i = all.Count - 1; i >= 0; i--)
            list = Atoms.Dot[all[i], list];
        return list;
    }

    /// <summary>Gives the items of a list that ends in <c>[]</c>.</summary>
    /// <returns>False, with no items, for any other term.</returns>
    public bool TryGetList(out IReadOnlyList<Term> items)
    {
        var found = ListItems(out var tail);
        var proper = Atoms.Nil.Equals(tail);
        items = proper ? found : [];
        return proper;
    }

    /// <summary>The distinct variables of the term, from left to right.</summary>
    public IReadOnlyList<Variable> Variables()
    {
        var found = new List<Variable>();
        var seen = new HashSet<Term>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<Term>();
        pending.Push(this);
        while (pending.TryPop(out var term))
        {
            if (term.IsGround || !seen.Add(term))
                continue;
            if (term is Variable variable)
                found.Add(variable);
            else
                ((Compound)term).PushArguments(pending);
        }
        return found;
    }

    /// <summary>Whether the two terms are the same but for a one-to-one renaming of variables.</summary>
    public bool IsVariantOf(Term other)
    {
        var mine = Variables();
        var theirs = other.Variables();
        if (mine.Count != theirs.Count)
            return false;
        var renaming = new Dictionary<Variable, Term>();
        for (var i = 0; i < mine.Count; i++)
            renaming[mine[i]] = theirs[i];
        return Substitute(variable => renaming[variable]).Equals(other);
    }

    /// <summary>A copy with a new variable for each of its own, as <c>copy_term/2</c> makes.</summary>
    public Term WithNewVariables()
    {
        var renaming = Variables().ToDictionary(variable => variable, _ => new Variable());
        return Substitute(variable => renaming[variable]);
    }

    /// <inheritdoc/>
    public abstract bool Equals(Term? other);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Term);

    /// <inheritdoc/>
    public abstract override int GetHashCode();

    /// <summary>
    /// The term in standard syntax, which <see cref="Parse(string)"/> reads back as a variant.
    /// Variables keep their names; those without one are called A, B, C and so on.
    /// </summary>
    /// <exception cref="LimitException">Written out, the term would have more than 33 million parts.</exception>
    public sealed override string ToString() => TermWriter.Show(this, SyntaxRules.Standard.Operators);

    internal List<Term> ListItems(out Term tail) => Unchain(Atoms.Dot, out tail);

    /// <summary>The operands of a right-nested chain such as <c>a, b, c</c>.</summary>
    internal List<Term> Operands(Atom name)
    {
        var operands = Unchain(name, out var last);
        operands.Add(last);
        return operands;
    }

    internal bool Is(Atom name, int arity) => this is Compound c && c.Arity == arity && c.Functor.Equals(name);

    /// <summary>Replaces every variable. Shared subterms stay shared, so the cost is that of the graph.</summary>
    internal Term Substitute(Func<Variable, Term> replace)
    {
        var done = new Dictionary<Term, Term>(ReferenceEqualityComparer.Instance);
        return Recursion.Run<Term, Term>(this, term => term switch
        {
            { IsGround: true } => new(term),
            Variable variable => new(replace(variable)),
            _ when done.TryGetValue(term, out var known) => new(known),
            _ => new(((Compound)term).Items, parts => done[term] = new Compound(((Compound)term).Functor, parts)),
        });
    }

    private List<Term> Unchain(Atom name, out Term last)
    {
        var items = new List<Term>();
        for (last = this; last.Is(name, 2); last = ((Compound)last)[1])
            items.Add(((Compound)last)[0]);
        return items;
    }
}
