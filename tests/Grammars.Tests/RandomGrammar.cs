namespace LogicNlp.Grammars.Tests;

/// <summary>A small grammar with features, empty rules and recursion, in which no category can lie directly beneath itself.</summary>
internal static class RandomGrammar
{
    private const int Categories = 4;

    /// <summary>Every sentence of up to four words.</summary>
    public static readonly string[] Sentences =
    [
        .. from length in Enumerable.Range(1, 4)
           from bits in Enumerable.Range(0, 1 << length)
           select string.Join(' ', Enumerable.Range(0, length).Select(i => "ab"[(bits >> i) & 1])),
    ];

    public static string Write(int seed)
    {
        var random = new Random(seed);
        var rules = new List<string> { "% start C0" };
        for (var mother = 0; mother < Categories; mother++)
        {
            rules.Add($"{Category(mother)} -> {Word()}");
            for (var count = random.Next(1, 4); count > 0; count--)
            {
                // A rule without a word has only later categories, which rules out cycles over the same words.
                var hasWord = random.Next(2) == 0;
                var length = hasWord || mother + 1 < Categories ? random.Next(3) : 0;
                var daughters = Enumerable
                    .Range(0, length)
                    .Select(_ => Category(random.Next(hasWord ? 0 : mother + 1, Categories)))
                    .ToList();
                if (hasWord)
                    daughters.Insert(random.Next(length + 1), Word());
                rules.Add($"{Category(mother)} -> {string.Join(' ', daughters)}");
            }
        }
        return string.Join('\n', rules);

        string Word() => random.Next(2) == 0 ? "'a'" : "'b'";

        string Category(int number) =>
            $"C{number}[{Some("F", Value())}{Some("G", Value())}{Some("H", random.Next(2) == 0 ? "?h" : $"[K={Value()}]")}]";

        string Some(string name, string value) => random.Next(2) == 0 ? $"{name}={value}, " : "";

        string Value() => new[] { "u", "v", "?x", "?x", "?y" }[random.Next(5)];
    }
}
