namespace LogicNlp.Grammars;

/// <summary>Reduces the formulas in a category, joins its tuples and sets, and sorts its sets.</summary>
internal static class ComputedValues
{
    private const int MostItems = 1 << 20;

    /// <summary>Gives a copy that has the same variables. A cyclic term is left as it is.</summary>
    public static Cell Evaluate(Store store, Cell cell) => Rewrite(store, cell, opens: false);

    /// <summary>Likewise, with a variable for each value that still waits, since it could become anything.</summary>
    public static Cell Open(Store store, Cell cell) => Rewrite(store, cell, opens: true);

    private static Cell Rewrite(Store store, Cell cell, bool opens)
    {
        if (!store.IsAcyclic(cell))
            return cell;
        var done = new Dictionary<Term, Term>(ReferenceEqualityComparer.Instance);
        var result = Recursion.Run<Term, Term>(store.Export(cell, out var variables), term => term switch
            {
                _ when done.TryGetValue(term, out var known) => new(known),
                Compound(Lambda.Value or FeatureSequence.Concatenation or FeatureSequence.Union or FeatureSequence.Set, _)
                    when opens && !term.IsGround => new(new Variable()),
                Compound(Lambda.Value, [var body]) => new(done[term] = new Compound(Lambda.Value, Lambda.Reduce(body))),
                Compound node => new(node.Items, parts => done[term] = node.Name switch
                {
                    FeatureSequence.Concatenation => Join(node.Name, FeatureSequence.Tuple, parts[0]),
                    FeatureSequence.Union => Join(node.Name, FeatureSequence.Set, parts[0]),
                    FeatureSequence.Set => Sequence(node.Name, parts[0].ListItems(out _)),
                    _ => node.Functor.Apply(parts),
                }),
                _ => new(term),
            });
        return store.Load(result, variables);
    }

    /// <summary>An open operand may yet become a sequence, so the join waits for it.</summary>
    private static Term Join(string join, string kind, Term list)
    {
        var operands = Flatten(join, list.ListItems(out _));
        if (!operands.Exists(operand => operand is Variable))
            return Sequence(kind, Flatten(kind, operands));
        return operands is [var only] ? only : Sequence(join, operands);
    }

    private static List<Term> Flatten(string kind, List<Term> items) =>
        [.. items.SelectMany(item => item.Is(kind, 1) ? item.GoalArguments[0].ListItems(out _) : [item])];

    private static Compound Sequence(string kind, List<Term> items)
    {
        if (items.Count > MostItems)
            throw new LimitException(LimitKind.Size, "a tuple or set grew beyond a million items");
        return new(
            kind,
            Term.List(
                kind is FeatureSequence.Set or FeatureSequence.Union
                    ? items.Distinct().OrderBy(item => item.ToString(), StringComparer.Ordinal)
                    : items));
    }
}
