using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// The usual cases of the commonest built-ins, for IL. Each has the arguments of CallBuiltin, and leaves all other cases to it.
internal sealed partial class Machine
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool CallArg(int number, Cell index, Cell term, Cell argument, Cell unused)
    {
        (index, term) = (Dereference(index), Dereference(term));
        return index.IsInteger && term.IsStructure && (ulong)(index.IntegerValue - 1) < (ulong)FunctorOf(term).Arity
            ? UnifyInLine(argument, At(term.Offset + (index.IntegerValue * Cells.Size)))
            : CallBuiltin(number, index, term, argument, unused);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool CallFunctor(int number, Cell term, Cell name, Cell arity, Cell unused)
    {
        term = Dereference(term);
        if (term.IsStructure)
            return UnifyInLine(name, FunctorOf(term).NameCell) && UnifyInLine(arity, Cell.Integer(FunctorOf(term).Arity));
        (name, arity) = (Dereference(name), Dereference(arity));
        if (!term.IsVariable || !name.IsAtom || !arity.IsInteger || arity.IntegerValue is < 1 or > Predicate.MaxArity)
            return CallBuiltin(number, term, name, arity, unused);
        Bind(term, NewStructure(Cell.Functor(name.NameCell, (int)arity.IntegerValue)));
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool CallCompare(int number, Cell order, Cell left, Cell right, Cell unused)
    {
        order = Dereference(order);
        if (!order.IsVariable)
            return CallBuiltin(number, order, left, right, unused);
        Bind(order, OrderOf(left, right));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell OrderOf(Cell left, Cell right) => Compare(left, right) switch { < 0 => Known.Less, > 0 => Known.Greater, _ => Known.Equal };

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool CallIdentical(int number, Cell left, Cell right, Cell third, Cell fourth) =>
        AreConstants(ref left, ref right) ? left == right : CallBuiltin(number, left, right, third, fourth);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool CallDifferent(int number, Cell left, Cell right, Cell third, Cell fourth) =>
        AreConstants(ref left, ref right) ? left != right : CallBuiltin(number, left, right, third, fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreConstants(ref Cell left, ref Cell right) =>
        !(left = Dereference(left)).IsPointer && !(right = Dereference(right)).IsPointer;
}
