namespace LogicNlp.Logic;

/// <summary>A statement about integers. It converts to the goal that imposes it.</summary>
public sealed class FdConstraint
{
    private readonly FdExpression _statement;

    internal FdConstraint(FdExpression statement) => _statement = statement;

    /// <summary>The goal that imposes it.</summary>
    public static implicit operator Term(FdConstraint constraint) => Fd.WithDefinitions(constraint._statement);

    /// <summary>Both hold.</summary>
    public static FdConstraint operator &(FdConstraint left, FdConstraint right) => left.Join("#/\\", right);

    /// <summary>At least one holds.</summary>
    public static FdConstraint operator |(FdConstraint left, FdConstraint right) => left.Join("#\\/", right);

    /// <summary>Exactly one holds.</summary>
    public static FdConstraint operator ^(FdConstraint left, FdConstraint right) => left.Join("#\\", right);

    /// <summary>It does not hold.</summary>
    public static FdConstraint operator !(FdConstraint constraint) => new(FdExpression.Apply("#\\", constraint._statement));

    /// <summary>If it holds, so does the other.</summary>
    public FdConstraint Implies(FdConstraint other) => Join("#==>", other);

    /// <summary>The constraint as a Prolog term.</summary>
    public override string ToString() => _statement.ToString();

    /// <summary>1 if it holds, and otherwise 0.</summary>
    internal FdExpression ToTruth()
    {
        var truth = new Variable();
        return new(truth, _statement.Definitions.Add(Fd.Goal(new Compound("#<==>", _statement.Term, truth))));
    }

    private FdConstraint Join(Atom connective, FdConstraint other) => new(FdExpression.Apply(connective, _statement, other._statement));
}
