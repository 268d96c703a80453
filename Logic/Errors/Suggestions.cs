namespace LogicNlp.Logic;

/// <summary>Guesses what a misspelt name was meant to be.</summary>
internal static class Suggestions
{
    private const int Most = 4;

    /// <summary>For the error of an unknown procedure: its namesakes of other arities or modules, or else near spellings.</summary>
    public static string? For(Term ball, Database database)
    {
        if (
            ball
                is not Compound
                {
                    Name: "error",
                    Items: [Compound { Name: "existence_error", Items: [Atom { Name: "procedure" }, var missing] }, _]
                }
            || (missing.Is(Atoms.Colon, 2) ? missing.GoalArguments[1] : missing) is not Compound { Items: [Atom name, IntegerTerm arity] })
        {
            return null;
        }
        return For(name, (int)System.Numerics.BigInteger.Min(arity.Value, int.MaxValue), database, withLibrary: true);
    }

    public static string? For(Atom name, int arity, Database database, bool withLibrary)
    {
        var own = database
            .Modules.SelectMany(module => module.Own)
            .Where(predicate => predicate is { IsDefined: true, IsHidden: false })
            .Select(predicate =>
                (
                    predicate.Functor,
                    predicate.IsNonterminal,
                    Prefix: predicate.Module.IsUser || database.User.Local(predicate.Functor) == predicate
                        ? ""
                        : $"{predicate.Module.Name}:"));
        static string Arity(Cell functor, bool isNonterminal) => isNonterminal ? $"//{functor.Arity - 2}" : $"/{functor.Arity}";
        var ranked = own.Concat(
                (withLibrary ? Library.Public() : []).Select(functor => (Functor: functor, IsNonterminal: false, Prefix: "")))
            .Select(each =>
                (
                    Text: $"{each.Prefix}{each.Functor.Name}{Arity(each.Functor, each.IsNonterminal)}",
                    Distance: Distance(name.Name, each.Functor.Text),
                    SameArity: each.Functor.Arity == arity))
            .Where(each => each.Distance == 0 || (each.SameArity && each.Distance <= Tolerance(name.Name)))
            .OrderBy(each => each.Distance)
            .ThenBy(each => each.Text, StringComparer.Ordinal)
            .Select(each => each.Text)
            .Distinct()
            .Take(Most)
            .ToList();
        return ranked.Count == 0 ? null : $"did you mean {string.Join(" or ", ranked)}?";
    }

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
