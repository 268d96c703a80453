namespace LogicNlp.Grammars;

/// <summary>Which symbols can stand at the left edge of which categories, by their names alone.</summary>
internal sealed class LeftCorners
{
    private readonly List<int>?[] _beneath;
    private readonly List<int>?[] _above;
    private readonly bool[] _empty;

    public LeftCorners(List<ChartRule> rules, int categories, int symbols)
    {
        _beneath = new List<int>[categories];
        _above = new List<int>[symbols];
        var empty = _empty = CanBeEmpty(rules, symbols);
        var known = new CellTable<bool>();
        foreach (var rule in rules)
        {
            foreach (var daughter in rule.Daughters)
            {
                var pair = Pair.Key(rule.Mother, daughter);
                if (!known.GetOrDefault(pair))
                {
                    known.Set(pair, true);
                    (_above[daughter] ??= []).Add(rule.Mother);
                    if (daughter < categories)
                        (_beneath[rule.Mother] ??= []).Add(daughter);
                }
                if (!empty[daughter])
                    break;
            }
        }
    }

    /// <summary>The categories that can begin with the word, which may be unknown, and may have further categories.</summary>
    public SymbolSet BegunBy(int word, IEnumerable<int> categories)
    {
        var found = new SymbolSet(_beneath.Length);
        Spread(_above, [.. _above.ElementAtOrDefault(word) ?? [], .. categories], found, null);
        return found;
    }

    /// <summary>Whether the word is the first of a rule for one of the categories.</summary>
    public bool Begins(int word, SymbolSet categories) => _above[word]?.Exists(categories.Contains) == true;

    /// <summary>The categories among <paramref name="possible"/> that are wanted, or can begin one that is. Empties the list.</summary>
    public SymbolSet Predict(List<int> wanted, SymbolSet? possible)
    {
        var found = new SymbolSet(_beneath.Length);
        Spread(_beneath, wanted, found, possible);
        return found;
    }

    /// <summary>The categories after which the word can come.</summary>
    public SymbolSet FollowedBy(int word, SymbolSet begun, List<ChartRule> rules)
    {
        var pending = new List<int>();
        var lasts = new List<int>?[_beneath.Length];
        foreach (var rule in rules)
        {
            var (isLast, isFollowed) = (true, false);
            for (var i = rule.Daughters.Length - 1; i >= 0; i--)
            {
                var daughter = rule.Daughters[i];
                var isCategory = daughter < _beneath.Length;
                if (isCategory && isFollowed)
                    pending.Add(daughter);
                if (isCategory && isLast)
                    (lasts[rule.Mother] ??= []).Add(daughter);
                isFollowed = (isCategory ? begun.Contains(daughter) : daughter == word) || (isFollowed && _empty[daughter]);
                isLast &= _empty[daughter];
            }
        }
        var found = new SymbolSet(_beneath.Length);
        Spread(lasts, pending, found, null);
        return found;
    }

    private static void Spread(List<int>?[] links, List<int> pending, SymbolSet found, SymbolSet? within)
    {
        while (pending.Count > 0)
        {
            var symbol = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            if (within?.Contains(symbol) != false && found.Add(symbol) && links[symbol] is { } next)
                pending.AddRange(next);
        }
    }

    private static bool[] CanBeEmpty(List<ChartRule> rules, int symbols)
    {
        var empty = new bool[symbols];
        var pending = new Stack<int>();
        foreach (var rule in rules.TakeWhile(rule => rule.Daughters.Length == 0))
            pending.Push(rule.Mother);
        if (pending.Count == 0)
            return empty;
        var uses = new List<int>?[symbols];
        var missing = new int[rules.Count];
        for (var i = 0; i < rules.Count; i++)
        {
            missing[i] = rules[i].Daughters.Length;
            foreach (var daughter in rules[i].Daughters)
                (uses[daughter] ??= []).Add(i);
        }
        while (pending.TryPop(out var symbol))
        {
            if (empty[symbol])
                continue;
            empty[symbol] = true;
            foreach (var rule in uses[symbol] ?? [])
            {
                if (--missing[rule] == 0)
                    pending.Push(rules[rule].Mother);
            }
        }
        return empty;
    }
}

/// <summary>A set of categories' symbols.</summary>
internal sealed class SymbolSet(int size)
{
    private readonly ulong[] _bits = new ulong[(size + 63) / 64];

    public bool Contains(int symbol) => (_bits[symbol >> 6] & (1UL << symbol)) != 0;

    public bool IsSameAs(SymbolSet other) => _bits.AsSpan().SequenceEqual(other._bits);

    public bool ContainsAny(int[] symbols)
    {
        foreach (var symbol in symbols)
        {
            if (Contains(symbol))
                return true;
        }
        return false;
    }

    public bool Add(int symbol)
    {
        var isNew = !Contains(symbol);
        _bits[symbol >> 6] |= 1UL << symbol;
        return isNew;
    }
}

/// <summary>Packs two numbers from -1 up into one key of a <see cref="CellTable{T}"/>, which cannot be zero.</summary>
internal static class Pair
{
    public static Cell Key(int first, int second) => (Cell)(((first + 2L) << 32) | (uint)second);
}
