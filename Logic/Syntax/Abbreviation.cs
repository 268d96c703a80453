namespace LogicNlp.Logic;

/// <summary>Cuts a term off at a depth, as the <c>max_depth</c> option does. Each item of a list counts as a level.</summary>
internal static class Abbreviation
{
    private static readonly Atom Ellipsis = "...";

    public static Term Of(Term term, long depth) => Recursion.Run<Part, Term>(new Part(term, depth), part =>
        {
            if (part.Depth <= 0)
                return new(Ellipsis);
            if (part.Term is not Compound compound)
                return new(part.Term);
            if (!compound.Is(Atoms.Dot, 2))
                return new(Array.ConvertAll(compound.Items, item => new Part(item, part.Depth - 1)), items => compound.Functor[items]);
            var all = compound.ListItems(out var tail);
            var shown = all.Take((int)Math.Clamp(part.Depth - 1, 1, int.MaxValue))
                .Select((item, i) => new Part(item, part.Depth - 1 - i))
                .ToList();
            shown.Add(shown.Count < all.Count ? new Part(tail, 0) : new Part(tail, Math.Max(1, part.Depth - all.Count)));
            return new(shown, items => Term.List(items[..^1], items[^1]));
        });

    private sealed record Part(Term Term, long Depth);
}
