using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// The steps that both tiers call rather than do in line.
internal sealed unsafe partial class Machine
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasType(Cell term, Types accepted)
    {
        CheckDereferenced(term);
        return (((int)accepted >> (term.IsBox ? 8 + (int)FunctorOf(term).BoxKind : (int)term.Tag)) & 1) != 0;
    }

    /// <summary>Small integers are done here, and the usual work on floats if its result is finite. The evaluator has all else.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Cell Compute(Operation operation, Cell functor, Cell left, Cell right)
    {
        (left, right) = (Dereference(left), Dereference(right));
        if (left.IsInteger && right.IsInteger && operation != Operation.Other)
        {
            var small = SmallIntegers.Compute(operation, left.IntegerValue, right.IntegerValue);
            return Cell.FitsInteger(small) ? Cell.Integer(small) : Evaluate(operation, functor, left, right);
        }
        var (a, b) = (RealOf(left), RealOf(right));
        var result = operation switch
        {
            Operation.Other => double.IsNaN(a) ? a : Functions.FindReal(functor)?.Invoke(a) ?? double.NaN,
            Operation.Evaluate => a,
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.Negate => -a,
            Operation.Absolute => Math.Abs(a),
            _ => double.NaN,
        };
        return double.IsFinite(result) ? NewFloat(result) : Evaluate(operation, functor, left, right);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool CompareSlowly(Cell left, Cell right, Outcomes accepted)
    {
        var (a, b) = (RealOf(Dereference(left)), RealOf(Dereference(right)));
        if (!double.IsNaN(a) && !double.IsNaN(b))
            return (Outcome.Of(a, b) & accepted) != 0;
        return SmallFraction.Of(this, left) is { } first && SmallFraction.Of(this, right) is { } second
            ? (Outcome.Of(first.CompareTo(second), 0) & accepted) != 0
            : Evaluator.Test(left, right, accepted);
    }

    /// <summary>Compares two dereferenced expressions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreInOrder(Cell left, Cell right, Outcomes accepted) =>
        left.IsInteger && right.IsInteger ? (accepted & Outcome.Of((long)left, (long)right)) != 0 : CompareSlowly(left, right, accepted);

    /// <summary>
    /// Runs a deterministic built-in. Arguments beyond its arity may be anything. After a failure the caller must look for a
    /// <see cref="PendingError"/>.
    /// </summary>
    public bool CallBuiltin(int number, Cell first, Cell second, Cell third, Cell fourth)
    {
        var builtin = Builtin.ByNumber(number);
        Poll();
        try
        {
            if (builtin.Invoke(this, first, second, third, fourth))
                return true;
        }
        catch (PrologException error)
        {
            PendingError = error;
        }
        return PendingError is not null && Raised.Blame(builtin);
    }

    // Inlined into every generated method, this would cost more in compile time than it saves.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool UnifyOutOfLine(Cell left, Cell right) => UnifyInLine(left, right);

    /// <summary>Loads the term of a <see cref="Op.PutStored"/> instruction.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Cell LoadStored(nint instruction) =>
        Load(new ReadOnlySpan<Cell>((Cell*)instruction + 2, (int)((long*)instruction)[1]));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Cell Evaluate(Operation operation, Cell functor, Cell left, Cell right)
    {
        var natural = operation switch
        {
            Operation.Add => AddNaturals(left, right),
            Operation.Multiply => MultiplyNaturals(left, right),
            Operation.Quotient => DivideNatural(left, right, givesRemainder: false),
            Operation.Remainder or Operation.Modulo => DivideNatural(left, right, givesRemainder: true),
            _ => Cell.None,
        };
        if (natural != Cell.None)
            return natural;
        if (Engine.Arithmetic == ArithmeticRules.Iso && SmallFraction.Compute(this, operation, functor, left, right) is { } fraction)
            return fraction.ToCell(this);
        return functor == Cell.None ? NewNumber(Evaluator.Evaluate(left)) : Evaluator.Apply(functor, left, right);
    }
}
