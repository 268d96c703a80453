namespace LogicNlp.Grammars.Gde;

/// <summary>Finds the orders of an ID rule's daughters that the LP rules allow. A repeated daughter stays together.</summary>
internal static class Linearisation
{
    public static IEnumerable<Item[]> Orders(Rule rule, List<Precedence> precedences, PatternMatcher matcher)
    {
        var daughters = rule.Daughters;

        // For each daughter, a bit for each that must come before it.
        var before = new ulong[daughters.Length];
        foreach (var precedence in daughters.Length > 1 ? precedences : [])
        {
            var ranks = Array.ConvertAll(daughters, daughter =>
                Array.FindIndex(precedence.Order, term => matcher.Matches(term, daughter.Category)));
            Require((first, second) => ranks[first] >= 0 && ranks[first] < ranks[second]);
        }

        // Daughters that could not be told apart keep the order in which they were written.
        var prints = Array.ConvertAll(daughters, daughter => daughter.Category.Fingerprint());
        CategoryWriter? writer = null;
        Require((first, second) => first < second && prints[first] == prints[second]
            && (writer ??= new CategoryWriter(rule.Categories)).Write(daughters[first]) == writer.Write(daughters[second]));
        return HasOrder(before) ? Extend([], 0) : [];

        void Require(Func<int, int, bool> precedes)
        {
            for (var second = 0; second < before.Length; second++)
            {
                for (var first = 0; first < before.Length; first++)
                    before[second] |= precedes(first, second) ? 1UL << first : 0;
            }
        }

        IEnumerable<Item[]> Extend(Item[] order, ulong placed) => order.Length == daughters.Length
            ? [order]
            : Ready(before, placed).SelectMany(next => Extend([.. order, daughters[next]], placed | (1UL << next)));
    }

    private static IEnumerable<int> Ready(ulong[] before, ulong placed) =>
        Enumerable.Range(0, before.Length).Where(i => (placed >> i & 1) == 0 && (before[i] & ~placed) == 0);

    /// <summary>Without a cycle, the search for orders meets no dead end.</summary>
    private static bool HasOrder(ulong[] before)
    {
        ulong placed = 0;
        while (Ready(before, placed).FirstOrDefault(-1) is >= 0 and var next)
            placed |= 1UL << next;
        return (int)ulong.PopCount(placed) == before.Length;
    }
}
