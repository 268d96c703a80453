using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// Walks over two terms at once: unification and the standard order.
internal unsafe partial class Store
{
    // Past this many pairs of structures a walk links each pair, so that cyclic and heavily shared terms end.
    private const int PairsBeforeLinking = 512;

    private readonly WorkBuffer _pending;
    private readonly WorkBuffer _links;

    /// <summary>Unifies without the occurs check. After a failure the caller undoes any bindings.</summary>
    public bool Unify(Cell left, Cell right) => UnifyInLine(left, right);

    /// <summary>Unifies, but fails where that would make finite terms cyclic.</summary>
    public bool UnifyWithOccursCheck(Cell left, Cell right)
    {
        var trailTop = TrailTop;
        if (!Unify(left, right))
            return false;
        if (TrailTop == trailTop || IsAcyclic(left))
            return true;
        Undo(trailTop);
        return !(IsAcyclic(left) && IsAcyclic(right)) && Unify(left, right);
    }

    public bool CanUnify(Cell left, Cell right)
    {
        var trailTop = TrailTop;
        var unified = Unify(left, right);
        Undo(trailTop);
        return unified;
    }

    /// <summary>The standard order of terms: variables, numbers, strings, atoms, then compound terms.</summary>
    public int Compare(Cell left, Cell right)
    {
        left = Dereference(left);
        right = Dereference(right);
        if (left == right)
            return 0;
        if (left.IsInteger && right.IsInteger)
            return left < right ? -1 : 1;
        return left.IsStructure && right.IsStructure ? CompareDeep(left, right) : CompareLeaves(left, right);
    }

    public bool AreIdentical(Cell left, Cell right)
    {
        left = Dereference(left);
        right = Dereference(right);
        return left == right || (left.Tag == right.Tag && left.Tag is Tag.Structure or Tag.Box && Compare(left, right) == 0);
    }

    /// <summary>The usual cases need no call, and so no registers saved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool UnifyInLine(Cell left, Cell right)
    {
        var heap = Heap;
        left = Dereference(heap, left);
        right = Dereference(heap, right);
        if (left == right)
            return true;
        if (left.Tag == right.Tag)
            return left.IsPointer && UnifyPointers(left, right);
        if (left.IsVariable)
            Bind(left, right);
        else if (right.IsVariable)
            Bind(right, left);
        else
            return false;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool UnifyPointers(Cell left, Cell right) => left.IsStructure ? UnifyFlat(left, right) : UnifyLeaves(left, right);

    /// <summary>Most structures differ, or are done with, before a second pair is met. Until then no stack or link is needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool UnifyFlat(Cell left, Cell right)
    {
        var heap = Heap;
        var a = (Cell*)(heap + (long)left - (long)Tag.Structure);
        var b = (Cell*)(heap + (long)right - (long)Tag.Structure);
        if (*a != *b)
            return false;
        for (var end = a + (*a).Arity; a < end;)
        {
            var x = Dereference(heap, *++a);
            var y = Dereference(heap, *++b);
            if (x == y)
                continue;
            if (x.IsVariable && (!y.IsVariable || (x > y && !HasAttributes)))
                Bind(x, y);
            else if (y.IsVariable && (!x.IsVariable || !HasAttributes))
                Bind(y, x);
            else
                return x.IsPointer && x.Tag == y.Tag && UnifyDeep(left, right);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool UnifyDeep(Cell left, Cell right)
    {
        try
        {
            return UnifyStructures(left, right);
        }
        finally
        {
            if (_links.Count > 0)
                Unlink();
        }
    }

    private int CompareDeep(Cell left, Cell right)
    {
        try
        {
            return CompareStructures(left, right);
        }
        finally
        {
            if (_links.Count > 0)
                Unlink();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool UnifyLeaves(Cell left, Cell right)
    {
        // The younger of two variables is bound, so that the order of variables stays as it was.
        if (left.IsVariable && (!right.IsVariable || (HasAttributes ? GivesWay(left, right) : left > right)))
            Bind(left, right);
        else if (right.IsVariable)
            Bind(right, left);
        else
            return left.IsBox && right.IsBox && SameBox(left, right);
        return true;
    }

    // A plain variable is bound to an attributed one whatever their ages, so that the attributes stay.
    private bool GivesWay(Cell left, Cell right) => IsAttributed(left) == IsAttributed(right) ? left > right : IsAttributed(right);

    private bool SameBox(Cell left, Cell right)
    {
        Poll();
        return Box(left).SequenceEqual(Box(right));
    }

    private bool UnifyStructures(Cell left, Cell right)
    {
        var heap = Heap;
        var pending = _pending;
        pending.Count = 0;
        for (var pairs = 0; ; pairs++)
        {
            var a = Representative(heap, left);
            var b = Representative(heap, right);
            if (*a != *b)
                return false;
            var arity = a == b ? 0 : (*a).Arity;
            if (pairs > PairsBeforeLinking && a != b)
                Link(a, b);

            // The last pair of structures is taken next without a visit to the stack, which suits lists.
            left = Cell.None;
            for (var i = 1; i <= arity; i++)
            {
                var x = Dereference(heap, a[i]);
                var y = Dereference(heap, b[i]);
                if (x == y)
                    continue;
                if (!x.IsStructure || !y.IsStructure)
                {
                    if (!UnifyLeaves(x, y))
                        return false;
                    continue;
                }
                if (left != Cell.None)
                {
                    pending.Push(left);
                    pending.Push(right);
                }
                left = x;
                right = y;
            }
            if (left != Cell.None)
                continue;
            if (pending.Count == 0)
                return true;
            right = pending.Pop();
            left = pending.Pop();
        }
    }

    private int CompareStructures(Cell left, Cell right)
    {
        var heap = Heap;
        var pending = _pending;
        pending.Count = 0;
        for (var pairs = 0; ; pairs++)
        {
            var a = Representative(heap, left);
            var b = Representative(heap, right);
            if (*a != *b)
                return (*a).Arity != (*b).Arity ? (*a).Arity - (*b).Arity : CompareNames(*a, *b);
            for (var i = a == b ? 0 : (*a).Arity; i > 0; i--)
            {
                pending.Push(a[i]);
                pending.Push(b[i]);
            }
            if (pairs > PairsBeforeLinking && a != b)
                Link(a, b);
            while (true)
            {
                if (pending.Count == 0)
                    return 0;
                right = Dereference(heap, pending.Pop());
                left = Dereference(heap, pending.Pop());
                if (left == right)
                    continue;
                if (left.IsStructure && right.IsStructure)
                    break;
                if (CompareLeaves(left, right) is not 0 and var order)
                    return order;
            }
        }
    }

    private int CompareLeaves(Cell left, Cell right)
    {
        Poll();
        if (left.Tag == right.Tag && !left.IsBox)
        {
            if (left.IsAtom)
                return CompareNames(left, right);
            return left < right ? -1 : 1;
        }
        var rank = Rank(left);
        if (rank != Rank(right))
            return rank - Rank(right);
        return IsBoxed(left, BoxKind.String)
            ? CodePoints.Compare(Boxes.Text(Box(left)), Boxes.Text(Box(right)))
            : Number.StandardOrder(NumberOf(left), NumberOf(right));
    }

    // Objects of one type have one name, and then their numbers decide.
    private static int CompareNames(Cell left, Cell right) => CodePoints.Compare(left.Text, right.Text) is not 0 and var order
        ? order
        : Times.Order(Symbols.At(left.Symbol).Term, Symbols.At(right.Symbol).Term) ?? (left.Symbol - right.Symbol);

    private int Rank(Cell term) => term.Tag switch
    {
        Tag.Reference => 0,
        Tag.Atom => 3,
        Tag.Structure => 4,
        _ => IsBoxed(term, BoxKind.String) ? 2 : 1,
    };

    /// <summary>The functor cell of the structure, or of the one that it is linked to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Cell* Representative(byte* heap, Cell structure)
    {
        var functor = (Cell*)(heap + (long)structure - (long)Tag.Structure);
        while ((*functor).IsStructure)
            functor = (Cell*)(heap + (*functor).Offset);
        return functor;
    }

    private void Link(Cell* from, Cell* to)
    {
        Poll();
        _links.Push((Cell)((byte*)from - Heap));
        *from = Cell.Pointer(Tag.Structure, (byte*)to - Heap);
    }

    private void Unlink()
    {
        // In reverse order each link's target is a functor again by the time it is read.
        while (_links.Count > 0)
        {
            ref var functor = ref At((long)_links.Pop());
            functor = FunctorOf(functor);
        }
    }
}
