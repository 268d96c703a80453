using System.Linq.Expressions;

namespace LogicNlp.Grammars;

/// <summary>The operators of an expression, for <see cref="DcgBuilder.Operators"/>.</summary>
public sealed class OperatorTable<T>
{
    internal OperatorTable()
    {
    }

    internal List<OperatorRule> Operators { get; } = [];

    /// <summary>Adds an operator for which <c>a - b - c</c> is <c>(a - b) - c</c>.</summary>
    /// <param name="precedence">A higher one binds more tightly.</param>
    /// <param name="sign">Its words, or any other part.</param>
    /// <param name="value">A pattern for the result, such as <c>(a, b) =&gt; new Minus(a, b)</c>.</param>
    /// <exception cref="ArgumentException">An operator of another kind has that precedence.</exception>
    public OperatorTable<T> Left(int precedence, DcgBody sign, Expression<Func<T, T, T>> value) =>
        Add(OperatorKind.Left, precedence, sign, value);

    /// <summary>Adds an operator for which <c>a ^ b ^ c</c> is <c>a ^ (b ^ c)</c>.</summary>
    /// <inheritdoc cref="Left"/>
    public OperatorTable<T> Right(int precedence, DcgBody sign, Expression<Func<T, T, T>> value) =>
        Add(OperatorKind.Right, precedence, sign, value);

    /// <summary>Adds an operator for which <c>a &lt; b &lt; c</c> is an error.</summary>
    /// <inheritdoc cref="Left"/>
    public OperatorTable<T> NonAssociative(int precedence, DcgBody sign, Expression<Func<T, T, T>> value) =>
        Add(OperatorKind.NonAssociative, precedence, sign, value);

    /// <summary>Adds an operator that stands before its operand.</summary>
    /// <inheritdoc cref="Left"/>
    public OperatorTable<T> Prefix(int precedence, DcgBody sign, Expression<Func<T, T>> value) =>
        Add(OperatorKind.Prefix, precedence, sign, value);

    /// <summary>Adds an operator that stands after its operand.</summary>
    /// <inheritdoc cref="Left"/>
    public OperatorTable<T> Postfix(int precedence, DcgBody sign, Expression<Func<T, T>> value) =>
        Add(OperatorKind.Postfix, precedence, sign, value);

    private OperatorTable<T> Add(OperatorKind kind, int precedence, DcgBody sign, LambdaExpression value)
    {
        if (Operators.Find(other => other.Precedence == precedence && other.Kind != kind) is { } clash)
            throw new ArgumentException($"The precedence {precedence} is that of a {clash.Kind} operator already.", nameof(precedence));
        var operands = Variable.Fresh(value.Parameters.Count);
        Operators.Add(new OperatorRule(kind, precedence, sign.Term, operands, TermPattern.Of(value, operands)));
        return this;
    }
}
