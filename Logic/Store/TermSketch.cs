namespace LogicNlp.Logic;

/// <summary>The start of a term of the heap, for a message. Whatever the term's size, this is small: the rest is an ellipsis.</summary>
internal static class TermSketch
{
    private const int MostParts = 250;
    private const int LongestBox = 2048;

    public static Term Of(Store store, Cell term)
    {
        var left = MostParts;
        var variables = new Dictionary<Cell, Variable>();
        return Recursion.Run<Cell, Term>(term, part =>
        {
            if (left-- <= 0)
                return new(Atoms.Ellipsis);
            part = store.Dereference(part);
            if (!part.IsStructure)
                return new(Leaf(part));
            var arguments = store.Arguments(part);
            return new(arguments[..Math.Min(arguments.Length, MostParts)].ToArray(), store.FunctorOf(part).Name.Apply);
        });

        Term Leaf(Cell leaf)
        {
            if (leaf.IsBox && store.FunctorOf(leaf).ByteLength > LongestBox)
            {
                return store.IsBoxed(leaf, BoxKind.String)
                    ? new StringTerm(CodePoints.Excerpt(Boxes.Text(store.Box(leaf)), MostParts))
                    : Atoms.Ellipsis;
            }
            if (leaf.IsVariable && !variables.ContainsKey(leaf))
                variables[leaf] = new Variable(Store.NameOf(leaf));
            return store.ToTerm(leaf, cell => variables[cell]);
        }
    }
}
