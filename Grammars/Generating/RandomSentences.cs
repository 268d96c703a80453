namespace LogicNlp.Grammars;

/// <summary>A sentence in the making.</summary>
/// <param name="CanEnd">Whether the words so far are a sentence.</param>
/// <param name="Next">Adds a random word, given the room that is left; or gives null if none fits.</param>
internal sealed record Walk(Func<bool> CanEnd, Func<int, string?> Next);

internal static class RandomSentences
{
    // After so many attempts in a row, the grammar is taken to have no sentence of the length.
    private const int MostFailures = 1000;
    private const int MostRules = 100_000;

    /// <summary>Makes attempt after attempt. One that fails gives null.</summary>
    public static IEnumerable<IReadOnlyList<string>> Repeat(int seed, Func<Random, IReadOnlyList<string>?> attempt)
    {
        var random = new Random(seed);
        for (var failures = 0; failures < MostFailures; failures++)
        {
            if (attempt(random) is not { } sentence)
                continue;
            failures = 0;
            yield return sentence;
        }
    }

    /// <summary>Stops at one in three of the places where it can. At a dead end it goes back to the last of them.</summary>
    public static List<string>? Follow(Walk walk, Random random, int longest)
    {
        var words = new List<string>();
        int? end = null;
        while (true)
        {
            end = walk.CanEnd() ? words.Count : end;
            var choosesToStop = end == words.Count && random.Next(3) == 0;
            if (choosesToStop || words.Count == longest || walk.Next(longest - words.Count) is not { } word)
                return end is { } length ? words[..length] : null;
            words.Add(word);
        }
    }

    /// <summary>Expands the start with rules drawn by their probabilities.</summary>
    public static List<string>? Draw(ILookup<string, Production> rules, RuleSymbol start, Random random, int longest, Budget budget)
    {
        var words = new List<string>();
        var pending = new Stack<RuleSymbol>([start]);
        for (var steps = 0; pending.TryPop(out var symbol); steps++)
        {
            budget.Check();
            if (symbol.IsWord)
                words.Add(symbol.Name);
            var isTooLong = words.Count > longest || steps > MostRules + longest;
            var isUndefined = !symbol.IsWord && !rules.Contains(symbol.Name);
            if (isTooLong || isUndefined)
                return null;
            var left = symbol.IsWord ? 0 : random.NextDouble() * rules[symbol.Name].Sum(rule => rule.Probability);
            foreach (
                var daughter in symbol.IsWord
                    ? []
                    : rules[symbol.Name]
                        .FirstOrDefault(rule => (left -= rule.Probability) < 0, rules[symbol.Name].Last())
                        .Daughters.Reverse())
                pending.Push(daughter);
        }
        return words;
    }

    public static T[] InRandomOrder<T>(this IEnumerable<T> items, Random random)
    {
        T[] shuffled = [.. items];
        random.Shuffle(shuffled);
        return shuffled;
    }
}
