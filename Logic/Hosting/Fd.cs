namespace LogicNlp.Logic;

/// <summary>Constraints on many integers, and the search for their values. These are goals of <c>library(clpfd)</c>.</summary>
public static class Fd
{
    /// <summary>Any goal of the library, such as <c>circuit/1</c>. The engine need not have imported it.</summary>
    public static Term Goal(Term goal) => Atoms.Colon["clpfd", goal];

    /// <summary>Each lies between the two, which are included.</summary>
    public static Term In(IEnumerable<FdVariable> variables, long min, long max) =>
        Goal(new Compound("ins", ListOf(variables), new Compound("..", min, max)));

    /// <summary>No two are equal.</summary>
    public static Term AllDistinct(params IEnumerable<FdVariable> variables) => Goal(new Compound("all_distinct", ListOf(variables)));

    /// <summary>The sum of the terms.</summary>
    public static FdExpression Sum(params IEnumerable<FdExpression> terms) => terms.Aggregate((FdExpression)0, (sum, term) => sum + term);

    /// <summary>How many of the constraints hold.</summary>
    public static FdExpression Count(params IEnumerable<FdConstraint> constraints) => Sum(constraints.Select(each => each.ToTruth()));

    /// <summary>The absolute value.</summary>
    public static FdExpression Abs(FdExpression value) => FdExpression.Apply("abs", value);

    /// <summary>The smaller of the two.</summary>
    public static FdExpression Min(FdExpression left, FdExpression right) => FdExpression.Apply("min", left, right);

    /// <summary>The larger of the two.</summary>
    public static FdExpression Max(FdExpression left, FdExpression right) => FdExpression.Apply("max", left, right);

    /// <summary>Gives the variables their values, in each possible way. It takes the one with the fewest values first.</summary>
    public static Term Label(params IEnumerable<FdVariable> variables) =>
        Goal(new Compound("labeling", Term.List(["ff"]), ListOf(variables)));

    /// <summary>Like <see cref="Label"/>, with the solutions in order of their cost, the lowest first.</summary>
    public static Term Minimize(FdExpression cost, params IEnumerable<FdVariable> variables)
    {
        ArgumentNullException.ThrowIfNull(cost);
        var options = Term.List(["ff", new Compound("min", cost.Term)]);
        return WithDefinitions(new FdExpression(new Compound("labeling", options, ListOf(variables)), cost.Definitions));
    }

    internal static Term WithDefinitions(FdExpression goal) => Goals.And([.. goal.Definitions, Goal(goal.Term)]);

    private static Term ListOf(IEnumerable<FdVariable> variables) => Term.List(variables.Select(variable => variable.Term));
}
