namespace LogicNlp.Grammars;

/// <summary>The grammars that one grammar calls.</summary>
internal sealed class Callees
{
    public Callees(IEnumerable<Callee> all)
    {
        All = [.. all];
        Depth = All.Select(callee => 1 + callee.Grammar.Callees.Depth).DefaultIfEmpty().Max();
    }

    public static Callees None { get; } = new([]);

    public Callee[] All { get; }

    /// <summary>The length of the longest chain of calls from here.</summary>
    public int Depth { get; }

    public bool IsEmpty => All.Length == 0;

    public static Callees Of(GrammarOptions? options) =>
        options is null || options.Grammars.Count == 0 ? None : new(options.Grammars.Select(each => new Callee(each.Key, each.Value)));

    public Callee? Find(string name) => Array.FindLast(All, callee => callee.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The items that have a callee's name, each with that callee.</summary>
    public (T Item, Callee Callee)[] FindEach<T>(IEnumerable<T> items, Func<T, string> nameOf) =>
        IsEmpty ? [] : [.. from item in items let callee = Find(nameOf(item)) where callee is not null select (item, callee)];
}
