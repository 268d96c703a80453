using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// The steps that both tiers call rather than do in line.
internal sealed unsafe partial class Machine
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasType(Cell term, Types accepted) =>
        (((int)accepted >> (term.IsBox ? 8 + (int)FunctorOf(term).BoxKind : (int)term.Tag)) & 1) != 0;

    public Cell Compute(Operation operation, Cell functor, Cell left, Cell right)
    {
        left = Dereference(left);
        right = Dereference(right);
        if (left.IsInteger && right.IsInteger)
        {
            var result = SmallIntegers.Compute(operation, left.IntegerValue, right.IntegerValue);
            if (Cell.FitsInteger(result))
                return Cell.Integer(result);
        }
        return ComputeSlowly(functor, left, right);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Cell ComputeSlowly(Cell functor, Cell left, Cell right) =>
        functor == Cell.None ? NewNumber(Evaluator.Evaluate(left)) : Evaluator.Apply(functor, left, right);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool CompareSlowly(Cell left, Cell right, Outcomes accepted) => Evaluator.Test(left, right, accepted);

    /// <summary>Runs a deterministic built-in. Arguments beyond its arity may be anything.</summary>
    public bool CallBuiltin(int number, Cell first, Cell second, Cell third, Cell fourth)
    {
        var builtin = Builtin.ByNumber(number);
        try
        {
            return builtin.Invoke(this, first, second, third, fourth);
        }
        catch (PrologException) when (Blame(builtin))
        {
            throw;
        }
    }

    // Inlined into every generated method, this would cost more in compile time than it saves.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool UnifyOutOfLine(Cell left, Cell right) => UnifyInLine(left, right);

    /// <summary>Loads the term of a <see cref="Op.PutStored"/> instruction.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Cell LoadStored(nint instruction) =>
        Load(new ReadOnlySpan<Cell>((Cell*)instruction + 2, (int)((long*)instruction)[1]));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Cell AddSlowly(Cell left, long right) => Evaluator.Apply(Known.Plus, left, Cell.Integer(right));
}
