namespace LogicNlp.Logic;

/// <summary>Guesses what a misspelt name was meant to be.</summary>
internal static class Suggestions
{
    /// <summary>The known names within so many slips of this one, whatever their case, the nearest first.</summary>
    public static IEnumerable<string> Near(string name, IEnumerable<string> known, int slips)
    {
        var typed = name.ToLowerInvariant();
        return known.Select(each => (Name: each, Distance: Distance(typed, each.ToLowerInvariant())))
            .Where(each => each.Distance <= slips)
            .OrderBy(each => each.Distance)
            .ThenBy(each => each.Name, StringComparer.Ordinal)
            .Select(each => each.Name);
    }

    /// <summary>The end of a message about an unknown name, or nothing.</summary>
    public static string Hint(string name, IEnumerable<string> known) =>
        Near(name, known, Math.Max(1, Tolerance(name))).Select(each => $"; did you mean {each}?").FirstOrDefault("");

    /// <summary>How many slips a name of this length may have and still be recognised.</summary>
    public static int Tolerance(string name)
    {
        if (name.Length < 3)
            return 0;
        return name.Length < 8 ? 1 : 2;
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours between two names; 3 if it is more than 2.</summary>
    public static int Distance(string left, string right)
    {
        const int far = 3;
        if (left.Length > 200 || Math.Abs(left.Length - right.Length) >= far)
            return left == right ? 0 : far;
        return Within(left, right, far);

        static int Within(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int budget)
        {
            var same = a.CommonPrefixLength(b);
            a = a[same..];
            b = b[same..];
            if (a.IsEmpty || b.IsEmpty || budget == 0)
                return Math.Min(budget, Math.Max(a.Length, b.Length));
            var best = Math.Min(Within(a[1..], b[1..], budget - 1), Math.Min(Within(a[1..], b, budget - 1), Within(a, b[1..], budget - 1)));
            var swapped = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0];
            return 1 + (swapped ? Math.Min(best, Within(a[2..], b[2..], budget - 1)) : best);
        }
    }
}
