namespace LogicNlp.Grammars.Gde;

/// <summary>Matches patterns against rules. A category matches if it already has what the pattern says; nothing is bound.</summary>
/// <param name="unifier">Has the bindings of a rule that is being worked on.</param>
/// <param name="step">Is called for each try, and may stop the search.</param>
/// <param name="isLoose">Whether to leave out every test that a rule could have passed before it was given more features.</param>
internal sealed class PatternMatcher(Unifier unifier, Action step, bool isLoose = false)
{
    public Term? Resolve(Term? value) => value is Variable ? unifier.Resolve(value) : value;

    public bool Matches(Category pattern, Category category)
    {
        foreach (var (feature, wanted) in pattern.Specs)
        {
            var value = Resolve(category[feature]);
            var isAbsent = value is null || Category.IsAbsent(value);
            var matches = wanted switch
            {
                _ when Category.IsAbsent(wanted) => isAbsent || isLoose,
                _ when isAbsent => false,
                Atom => wanted.Equals(value),
                Variable => true,
                _ => Category.In(value) is { } inner && Matches(Category.In(wanted)!, inner),
            };
            if (!matches)
                return false;
        }
        return true;
    }

    /// <summary>Each way to match, as the daughters that each item takes.</summary>
    public List<int[][]> Matches(Pattern pattern, Rule rule)
    {
        var count = rule.Daughters.Length;
        var fitsOrder = rule.IsOrdered || !pattern.IsLinear;
        var fitsLength = pattern.HasRest ? count >= pattern.Categories : count == pattern.Categories;
        if (!fitsOrder || !fitsLength || !Matches(pattern.Mother, rule.Mother))
        {
            return [];
        }
        var found = new List<int[][]>();
        var taken = new int[pattern.Items.Length][];
        Extend(0, 0);
        return found.FindAll(match => Bindings(pattern, rule, match) is not null);

        // A bit for each daughter that is used. In a linear pattern they are the first so many.
        void Extend(int i, ulong used)
        {
            step();
            var next = (int)ulong.PopCount(used);
            if (i == taken.Length)
            {
                if (!pattern.IsLinear || next == count)
                    found.Add([.. pattern.Items.Select((item, k) => pattern.IsLinear || item.Rest is null ? taken[k] : Others(used))]);
            }
            else if (pattern.Items[i].Rest is null)
            {
                var (first, end) = pattern.IsLinear ? (next, Math.Min(count, next + 1)) : (0, count);
                for (var d = first; d < end; d++)
                {
                    if ((used >> d & 1) == 0 && Matches(pattern.Items[i].Category, rule.Daughters[d].Category))
                    {
                        taken[i] = [d];
                        Extend(i + 1, used | (1UL << d));
                    }
                }
            }
            else
            {
                for (var end = next; end <= (pattern.IsLinear ? count : next); end++)
                {
                    taken[i] = [.. Enumerable.Range(next, end - next)];
                    Extend(i + 1, pattern.IsLinear ? (1UL << end) - 1 : used);
                }
            }
        }

        int[] Others(ulong used) => [.. Enumerable.Range(0, count).Where(d => (used >> d & 1) == 0)];
    }

    /// <summary>What the pattern's variables stand for, or null if one would stand for two different things.</summary>
    public Dictionary<Variable, Term>? Bindings(Pattern pattern, Rule rule, int[][] match)
    {
        var bindings = new Dictionary<Variable, Term>();
        var agree = Bind(pattern.Mother, rule.Mother);
        for (var i = 0; i < match.Length; i++)
            agree &= pattern.Items[i].Rest is not null || Bind(pattern.Items[i].Category, rule.Daughters[match[i][0]].Category);
        return agree ? bindings : null;

        bool Bind(Category wanted, Category category) => wanted.Specs.TrueForAll(spec =>
            spec.Value is Atom || (Resolve(category[spec.Feature]) is var value && spec.Value is Variable variable
                ? bindings.TryAdd(variable, value!) || AreSame(bindings[variable], value)
                : Bind(Category.In(spec.Value)!, Category.In(Resolve(category[spec.Feature]))!)));
    }

    private bool AreSame(Term? left, Term? right) =>
        Category.In(left) is { } first && Category.In(right) is { } second
            ? first.Specs.Count == second.Specs.Count
                && first.Specs.TrueForAll(spec => AreSame(Resolve(spec.Value), Resolve(second[spec.Feature])))
            : left == right;
}
