using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace LogicNlp.Grammars;

/// <summary>Makes a term of a lambda's expression tree. It recurses, but only as deep as the C# source is nested.</summary>
internal sealed class TermPattern : ExpressionVisitor
{
    private static readonly ParameterExpression Inputs = Expression.Parameter(typeof(object[]));

    private readonly Dictionary<ParameterExpression, Term> _parameters;

    // The variables that the last visit met, which it replaced by items of the inputs.
    private readonly List<(Term Term, Type Type)> _holes = [];

    private TermPattern(Dictionary<ParameterExpression, Term> parameters) => _parameters = parameters;

    /// <param name="pattern">The lambda.</param>
    /// <param name="parameters">What its parameters stand for.</param>
    public static Term Of(LambdaExpression pattern, params Term[] parameters) =>
        new TermPattern(pattern.Parameters.Zip(parameters).ToDictionary()).TermOf(pattern.Body);

    public override Expression? Visit(Expression? node)
    {
        if (node is null || HoleAt(node) is not var (term, type))
            return base.Visit(node);
        _holes.Add((term, type));
        var input = Expression.ArrayIndex(Inputs, Expression.Constant(_holes.Count - 1));

        // A variable that C# has not converted stands where an object is wanted, as in an interpolation.
        return IsTyped(node) && type.IsValueType ? input : Expression.Convert(input, type);
    }

    private static bool IsTyped(Expression? node) => node?.Type.IsAssignableTo(typeof(ITypedTerm)) == true;

    /// <summary>Whether the value is the same term before and after the conversion.</summary>
    private static bool KeepsTerm(Type from, Type to) =>
        from.IsAssignableTo(to) || to.IsAssignableTo(from) || (from == typeof(int) && (to == typeof(long) || to == typeof(decimal)));

    private static object? Evaluate(Expression node) => node switch
    {
        ConstantExpression constant => constant.Value,
        MemberExpression { Member: FieldInfo field } member => field.GetValue(member.Expression is { } owner ? Evaluate(owner) : null),
        _ => Expression.Lambda<Func<object?>>(Expression.Convert(node, typeof(object))).Compile(preferInterpretation: true)(),
    };

    private Term TermOf(Expression node)
    {
        if (HoleAt(node) is var (term, _))
            return term;
        _holes.Clear();
        var code = Visit(node)!;
        if (_holes.Count == 0)
            return ToTerm.Convert(Evaluate(node));
        return node switch
        {
            UnaryExpression { NodeType: ExpressionType.Convert } cast when KeepsTerm(cast.Operand.Type, cast.Type) => TermOf(cast.Operand),
            NewExpression { Arguments.Count: > 1 and < 8 } tuple when tuple.Type.IsAssignableTo(typeof(ITuple)) =>
                Callable.Chain(Atoms.Comma, [.. tuple.Arguments.Select(TermOf)]),
            NewExpression made when RecordShape.Of(made.Type) is { } shape && shape.IsMadeBy(made.Constructor) =>
                shape.Name.Apply([.. made.Arguments.Select(TermOf)]),
            NewArrayExpression { NodeType: ExpressionType.NewArrayInit } array => Term.List([.. array.Expressions.Select(TermOf)]),
            _ => ComputedValue.Mark(
                Expression.Lambda<Func<object?[], object?>>(Expression.Convert(code, typeof(object)), Inputs).Compile(), [.. _holes]),
        };
    }

    private (Term Term, Type Type)? HoleAt(Expression node) => node switch
    {
        ParameterExpression parameter when _parameters.TryGetValue(parameter, out var term) => (term, parameter.Type),
        UnaryExpression { Method: not null, Operand: var typed } when IsTyped(typed) => (Untyped(typed), node.Type),
        MemberExpression { Member.Name: nameof(Term<>.Value), Expression: { } typed } when IsTyped(typed) => (Untyped(typed), node.Type),
        _ when IsTyped(node) => (Untyped(node), node.Type.GenericTypeArguments[0]),
        _ => null,
    };

    private static Term Untyped(Expression typed) => ((ITypedTerm)Evaluate(typed)!).Untyped;
}
