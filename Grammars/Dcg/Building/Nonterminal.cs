using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;

namespace LogicNlp.Grammars;

/// <summary>
/// A nonterminal whose argument has a type. Index it to get the head of a rule or a part of one: <c>value[v]</c>, or with a pattern,
/// <c>value[() =&gt; new Amount(n)]</c>. It is the same nonterminal as an untyped one of its name.
/// </summary>
/// <param name="name">Its name in the rules and in trees.</param>
public sealed class Nonterminal<[DynamicallyAccessedMembers(RecordShape.Needs)] T>(string name)
{
    /// <summary>Its name, as an untyped nonterminal.</summary>
    public Atom Name { get; } = name;

    /// <summary>The nonterminal with this argument.</summary>
    public Term this[Term<T> value] => Name[value.Untyped];

    /// <summary>The nonterminal with a pattern as its argument. See <see cref="Term{T}(Expression{Func{T}})"/>.</summary>
    public Term this[Expression<Func<T>> pattern] => this[new Term<T>(pattern)];

    /// <summary>The nonterminal of this name.</summary>
    public static implicit operator Nonterminal<T>(string name) => new(name);
}

/// <summary>A nonterminal with two typed arguments. For a pattern, pass <c>new(() =&gt; ...)</c>.</summary>
/// <param name="name">Its name in the rules and in trees.</param>
public sealed class Nonterminal<
    [DynamicallyAccessedMembers(RecordShape.Needs)] T1,
    [DynamicallyAccessedMembers(RecordShape.Needs)] T2>(string name)
{
    /// <summary>Its name, as an untyped nonterminal.</summary>
    public Atom Name { get; } = name;

    /// <summary>The nonterminal with these arguments.</summary>
    public Term this[Term<T1> first, Term<T2> second] => Name[first.Untyped, second.Untyped];

    /// <summary>The nonterminal of this name.</summary>
    public static implicit operator Nonterminal<T1, T2>(string name) => new(name);
}

/// <summary>A nonterminal with three typed arguments. For a pattern, pass <c>new(() =&gt; ...)</c>.</summary>
/// <param name="name">Its name in the rules and in trees.</param>
public sealed class Nonterminal<
    [DynamicallyAccessedMembers(RecordShape.Needs)] T1,
    [DynamicallyAccessedMembers(RecordShape.Needs)] T2,
    [DynamicallyAccessedMembers(RecordShape.Needs)] T3>(string name)
{
    /// <summary>Its name, as an untyped nonterminal.</summary>
    public Atom Name { get; } = name;

    /// <summary>The nonterminal with these arguments.</summary>
    public Term this[Term<T1> first, Term<T2> second, Term<T3> third] => Name[first.Untyped, second.Untyped, third.Untyped];

    /// <summary>The nonterminal of this name.</summary>
    public static implicit operator Nonterminal<T1, T2, T3>(string name) => new(name);
}

/// <summary>A nonterminal with four typed arguments. For a pattern, pass <c>new(() =&gt; ...)</c>.</summary>
/// <param name="name">Its name in the rules and in trees.</param>
public sealed class Nonterminal<
    [DynamicallyAccessedMembers(RecordShape.Needs)] T1,
    [DynamicallyAccessedMembers(RecordShape.Needs)] T2,
    [DynamicallyAccessedMembers(RecordShape.Needs)] T3,
    [DynamicallyAccessedMembers(RecordShape.Needs)] T4>(string name)
{
    /// <summary>Its name, as an untyped nonterminal.</summary>
    public Atom Name { get; } = name;

    /// <summary>The nonterminal with these arguments.</summary>
    public Term this[Term<T1> first, Term<T2> second, Term<T3> third, Term<T4> fourth] =>
        Name[first.Untyped, second.Untyped, third.Untyped, fourth.Untyped];

    /// <summary>The nonterminal of this name.</summary>
    public static implicit operator Nonterminal<T1, T2, T3, T4>(string name) => new(name);
}
