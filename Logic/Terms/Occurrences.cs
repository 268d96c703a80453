namespace LogicNlp.Logic;

internal static class Occurrences
{
    private const int LargeTerm = 1 << 20;
    private const int SmallPart = 3000;

    /// <summary>How often each variable occurs. In a term that shares parts, any count above 1 only means several.</summary>
    public static Dictionary<Variable, int> In(Term term)
    {
        var counts = new Dictionary<Variable, int>();
        var pending = new Stack<Term>([term]);

        // Walking each part at most twice keeps this linear, and only a large term needs that care.
        var visits = term is Compound { Size: > LargeTerm } ? new Dictionary<Term, int>(ReferenceEqualityComparer.Instance) : null;
        while (pending.TryPop(out var next))
        {
            if (next is Variable variable)
                counts[variable] = counts.GetValueOrDefault(variable) + 1;
            else if (next is Compound { IsGround: false } node && MayVisit(node))
                node.PushArguments(pending);
        }
        return counts;

        bool MayVisit(Compound node)
        {
            if (visits is null || node.Size <= SmallPart)
                return true;
            visits[node] = visits.GetValueOrDefault(node) + 1;
            return visits[node] <= 2;
        }
    }
}
