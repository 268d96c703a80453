using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>An integer expression for constraints. Its comparison operators make an <see cref="FdConstraint"/>.</summary>
public class FdExpression
{
    internal FdExpression(Term term, ImmutableList<Term> definitions) => (Term, Definitions) = (term, definitions);

    internal Term Term { get; }

    /// <summary>The goals that give its own variables their meaning.</summary>
    internal ImmutableList<Term> Definitions { get; }

    /// <summary>A known integer.</summary>
    public static implicit operator FdExpression(long value) => new(value, []);

    /// <summary>A variable that other goals use too.</summary>
    public static implicit operator FdExpression(Variable variable) => new(variable, []);

    /// <summary>The sum.</summary>
    public static FdExpression operator +(FdExpression left, FdExpression right) => Apply("+", left, right);

    /// <summary>The difference.</summary>
    public static FdExpression operator -(FdExpression left, FdExpression right) => Apply("-", left, right);

    /// <summary>The negation.</summary>
    public static FdExpression operator -(FdExpression operand) => Apply("-", operand);

    /// <summary>The product.</summary>
    public static FdExpression operator *(FdExpression left, FdExpression right) => Apply("*", left, right);

    /// <summary>The quotient, rounded towards zero as in C#.</summary>
    public static FdExpression operator /(FdExpression left, FdExpression right) => Apply("//", left, right);

    /// <summary>The remainder, with the sign of the dividend as in C#.</summary>
    public static FdExpression operator %(FdExpression left, FdExpression right) => Apply("rem", left, right);

    /// <summary><c>#=</c>.</summary>
    public static FdConstraint operator ==(FdExpression left, FdExpression right) => new(Apply("#=", left, right));

    /// <summary><c>#\=</c>.</summary>
    public static FdConstraint operator !=(FdExpression left, FdExpression right) => new(Apply("#\\=", left, right));

    /// <summary><c>#&lt;</c>.</summary>
    public static FdConstraint operator <(FdExpression left, FdExpression right) => new(Apply("#<", left, right));

    /// <summary><c>#&gt;</c>.</summary>
    public static FdConstraint operator >(FdExpression left, FdExpression right) => new(Apply("#>", left, right));

    /// <summary><c>#=&lt;</c>.</summary>
    public static FdConstraint operator <=(FdExpression left, FdExpression right) => new(Apply("#=<", left, right));

    /// <summary><c>#&gt;=</c>.</summary>
    public static FdConstraint operator >=(FdExpression left, FdExpression right) => new(Apply("#>=", left, right));

    /// <summary>Whether it is the same object. Unlike <c>==</c>, this makes no constraint.</summary>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>The expression as a Prolog term.</summary>
    public override string ToString() => Term.ToString();

    internal static FdExpression Apply(Atom name, params FdExpression[] operands) => new(
        name.Apply(Array.ConvertAll(operands, operand => (operand ?? throw new ArgumentNullException(nameof(operands))).Term)),
        operands.Select(operand => operand.Definitions).Aggregate((all, more) => all.AddRange(more)));
}

/// <summary>An integer that a query is to find. It converts to its <see cref="Variable"/>, by which an answer gives it.</summary>
/// <param name="name">The name to print, if any.</param>
public sealed class FdVariable(string? name = null) : FdExpression(new Variable(name), [])
{
    /// <summary>Its logical variable.</summary>
    public static implicit operator Variable(FdVariable variable) => (Variable)variable.Term;

    /// <summary>Its logical variable, as an argument of any goal.</summary>
    public static implicit operator Term(FdVariable variable) => variable.Term;

    /// <summary>It lies between the two, which are included.</summary>
    public FdConstraint In(long min, long max) => new(Apply("in", this, Apply("..", min, max)));
}
