namespace LogicNlp.Logic;

/// <summary>Sorting lists by the standard order. Every sort is stable.</summary>
internal static class SortBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("sort", (m, list, sorted) => Sort(m, list, sorted, item => item, direction: 1, distinct: true));
        table.Add("msort", (m, list, sorted) => Sort(m, list, sorted, item => item, direction: 1, distinct: false));
        table.Add("keysort", (m, list, sorted) =>
            Sort(
                m,
                list,
                sorted,
                item => m.Has(item, Known.Pair) ? m.Argument(item, 0) : throw m.Expected("pair", item),
                1,
                distinct: false));
        table.Add("sort", SortOnKey);
    }

    private static bool SortOnKey(Machine m, Cell key, Cell order, Cell list, Cell sorted)
    {
        var path = Array.ConvertAll(m.Has(key, Cells.ListFunctor) ? m.RequireList(key) : [key], step => m.RequireNatural(step));
        var name = m.RequireName(order);
        if (name is not ("@<" or "@=<" or "@>" or "@>=" or "<" or "=<" or ">" or ">="))
            throw m.OutOfDomain("order", order);
        return Sort(m, list, sorted, item => path.Aggregate(item, Part), name.Contains('<') ? 1 : -1, distinct: !name.Contains('='));

        Cell Part(Cell item, long index)
        {
            if (index == 0)
                return item;
            if (!item.IsStructure)
                throw m.Expected("compound", item);
            if (index > m.FunctorOf(item).Arity)
                throw Errors.Raise("existence_error", "argument", index, m.Culprit(item));
            return m.Argument(item, (int)index - 1);
        }
    }

    private static bool Sort(Machine m, Cell list, Cell sorted, Func<Cell, Cell> keyOf, int direction, bool distinct)
    {
        var items = m.RequireList(list, workPerItem: 2 * Entry.Bytes);
        m.RequirePartialList(sorted);
        var entries = new Entry[items.Length];
        for (var i = 0; i < items.Length; i++)
            entries[i] = new Entry(keyOf(items[i]), items[i]);
        MergeSort(m, (Entry[])entries.Clone(), entries, direction);
        var count = 0;
        for (var i = 0; i < entries.Length; i++)
        {
            if (!distinct || i == 0 || !m.AreIdentical(entries[i - 1].Key, entries[i].Key))
                items[count++] = entries[i].Item;
        }
        return m.Unify(sorted, m.NewList(items.AsSpan(0, count)));
    }

    // The framework's sort is unstable, and may throw on cyclic terms, whose order is not transitive.
    // Both spans hold the same entries at the start; the target holds them sorted at the end.
    private static void MergeSort(Machine m, Span<Entry> source, Span<Entry> target, int direction)
    {
        if (target.Length < 2)
            return;
        m.Poll();
        var middle = target.Length / 2;
        MergeSort(m, target[..middle], source[..middle], direction);
        MergeSort(m, target[middle..], source[middle..], direction);
        for (int left = 0, right = middle, i = 0; i < target.Length; i++)
        {
            var takesLeft = right == source.Length || (left < middle && direction * Order(m, source[left].Key, source[right].Key) <= 0);
            target[i] = source[takesLeft ? left++ : right++];
        }
    }

    private static int Order(Machine m, Cell left, Cell right) =>
        left.IsInteger && right.IsInteger ? ((long)left).CompareTo((long)right) : m.Compare(left, right);

    private readonly record struct Entry(Cell Key, Cell Item)
    {
        public const int Bytes = 2 * Cells.Size;
    }
}
