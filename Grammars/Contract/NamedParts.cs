namespace LogicNlp.Grammars;

/// <summary>Takes a callee's value apart, for a caller whose features, attributes or slots have names.</summary>
internal static class NamedParts
{
    /// <summary>The name under which the caller gets the whole value.</summary>
    public const string Whole = "VALUE";

    /// <summary>The features, attributes or slots of the value; or else its arguments or items, as A1, A2 and so on.</summary>
    public static List<(string Name, Term Value)> Of(Term value) =>
        [.. (Pairs(value) ?? Items(value).Select((item, i) => ($"A{i + 1}", item))).DistinctBy(part => part.Item1.ToUpperInvariant())];

    /// <summary>Gives null unless the value is a feature structure, a record or a frame.</summary>
    public static IEnumerable<(string Name, Term Value)>? Pairs(Term value)
    {
        var items = Items(value switch
        {
            Compound("record", [Compound(".", _) list]) => list,
            Compound("frame", [Atom, _, var list]) => list,
            _ => value,
        });
        return items.Count > 0 && items.All(item => item is Compound("=" or "->", [Atom, _]))
            ? items.Select(item => (item.GoalArguments[0].GoalName.Name, item.GoalArguments[1]))
            : null;
    }

    private static IReadOnlyList<Term> Items(Term value) => value.TryGetList(out var items) ? items : value.GoalArguments;
}
