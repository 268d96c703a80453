namespace LogicNlp.Logic;

/// <summary>Cuts a term off at a depth, as the <c>max_depth</c> option does. Each item of a list counts as a level.</summary>
/// <param name="view">Takes terms apart.</param>
/// <param name="rebuild">Makes a compound term like the given one, with other arguments.</param>
/// <param name="ellipsis">Stands for what is left out.</param>
/// <param name="allowance">Bounds the work, since shared parts are cut off each by itself.</param>
internal sealed class Abbreviation<TNode>(ITermView<TNode> view, Func<TNode, TNode[], TNode> rebuild, TNode ellipsis, Allowance? allowance)
{
    private const int BytesPerPart = 32;

    public TNode Of(TNode term, long depth) => Recursion.Run<Part, TNode>(new Part(term, depth), Visit, allowance);

    private Visit<Part, TNode> Visit(Part part)
    {
        if (part.Depth <= 0)
            return new(ellipsis);
        var (name, arity) = view.Functor(part.Term);
        if (arity == 0 || ((name, arity) is ("$VAR", 1) && view.Functor(view.Argument(part.Term, 0)).Arity == 0))
            return new(part.Term);
        if ((name, arity) is (".", 2))
            return VisitList(part.Term, part.Depth);
        allowance?.Spend((long)arity * BytesPerPart);
        var arguments = new Part[arity];
        for (var i = 0; i < arity; i++)
            arguments[i] = new Part(view.Argument(part.Term, i), part.Depth - 1);
        return new(arguments, shown => rebuild(part.Term, shown));
    }

    private Visit<Part, TNode> VisitList(TNode list, long depth)
    {
        var parts = new List<Part>();
        var rest = list;
        for (; view.Functor(rest) is (".", 2) && parts.Count < Math.Max(1, depth - 1); rest = view.Argument(rest, 1))
        {
            allowance?.Spend(2 * BytesPerPart);
            parts.Add(new Part(view.Argument(rest, 0), depth - 1 - parts.Count));
        }
        parts.Add(new Part(rest, Atoms.Nil.Equals(view.Leaf(rest)) ? 1 : depth - 1 - parts.Count));
        return new(parts, shown => shown.Reverse().Aggregate((tail, item) => rebuild(list, [item, tail])));
    }

    private readonly record struct Part(TNode Term, long Depth);
}

internal static class Abbreviation
{
    public static Term Of(Term term, long depth) =>
        new Abbreviation<Term>(new TermView(null), (like, items) => like.GoalName[items], Atoms.Ellipsis, null).Of(term, depth);
}
