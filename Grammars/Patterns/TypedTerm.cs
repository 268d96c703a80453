using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;

namespace LogicNlp.Grammars;

/// <summary>
/// A term that stands for a <typeparamref name="T"/>, so that the compiler can check a rule. Only the compiler sees the type: underneath
/// it is an ordinary <see cref="Term"/>, and converts to one.
/// </summary>
public class Term<[DynamicallyAccessedMembers(RecordShape.Needs)] T> : ITypedTerm
{
    /// <summary>Gives an untyped term the type, unchecked.</summary>
    public Term(Term untyped) => Untyped = untyped;

    /// <summary>
    /// The term for what a lambda makes of typed variables. A record, tuple or array is taken apart, so the term unifies and runs
    /// backwards. Any other code, such as <c>a + b</c>, is run by the grammar rule once the variables have their values. What has no
    /// variable in it is worked out at once.
    /// </summary>
    public Term(Expression<Func<T>> pattern) => Untyped = TermPattern.Of(pattern);

    /// <summary>The term itself.</summary>
    public Term Untyped { get; }

    /// <summary>Stands for its value in the lambda of a pattern, where C# does not convert it by itself.</summary>
    /// <exception cref="InvalidOperationException">It is used anywhere else.</exception>
    public T Value => throw new InvalidOperationException("A term has a value only in the lambda of a pattern.");

    /// <summary>The term for a constant.</summary>
    public static implicit operator Term<T>(T value) => new(Term.From(value));

    /// <summary>An untyped variable fits any type.</summary>
    public static implicit operator Term<T>(Variable variable) => new(variable);

    /// <summary>Forgets the type.</summary>
    public static implicit operator Term(Term<T> term) => term.Untyped;

    /// <inheritdoc cref="Value"/>
    public static implicit operator T(Term<T> term) => term.Value;

    /// <inheritdoc/>
    public override string ToString() => Untyped.ToString();
}

/// <summary>A logical variable for a <typeparamref name="T"/>. Like an untyped one, it can serve many rules.</summary>
/// <param name="name">The name to print, if any.</param>
public sealed class Variable<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(string? name = null) : Term<T>(new Variable(name));
