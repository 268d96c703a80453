namespace LogicNlp.Cli;

/// <summary>Generates from a meaning with a grammar that cannot run backwards: it parses each of its sentences in turn.</summary>
/// <param name="grammar">One that lists its sentences.</param>
/// <param name="meaning">A value as <c>parse</c> prints it.</param>
/// <param name="feature">The path of the feature that holds the meaning; or null, for the whole value.</param>
internal sealed class MeaningSearch(Grammar grammar, string meaning, string? feature)
{
    /// <summary>Most languages are infinite, so a search that has no longest sentence gives up after so many.</summary>
    public const int MostTried = 50_000;

    private readonly string _meaning = WithoutSpaces(meaning);

    public bool GaveUp { get; private set; }

    /// <summary>Without a longest sentence, it gives only the shortest ones that have the meaning.</summary>
    public IEnumerable<IReadOnlyList<string>> Sentences(GenerationOptions options)
    {
        var limits = new ParseOptions { Cancellation = options.Cancellation, MemoryLimit = options.MemoryLimit };
        var isEndless = options.MaxLength is null || options.Seed is not null;
        int? shortest = null;
        foreach (var (tried, sentence) in grammar.Generate(options).Index())
        {
            if (isEndless && options.Seed is null && sentence.Count > shortest)
                yield break;
            GaveUp = isEndless && tried == MostTried;
            if (GaveUp)
                yield break;
            var analyses = grammar.Parse(sentence, limits);
            if (!analyses.Where((analysis, number) => number < MostTried ? HasMeaning(analysis) : throw TooAmbiguous(sentence)).Any())
                continue;
            shortest ??= sentence.Count;
            yield return sentence;
        }
    }

    private static LimitException TooAmbiguous(IReadOnlyList<string> sentence) =>
        new(LimitKind.Size, $"{Phrases.Quote(sentence, 0, sentence.Count)} has too many analyses to search for the meaning");

    // Space only matters between two words.
    private static string WithoutSpaces(string text)
    {
        var words = Words.Split(text);
        return string.Concat(words.Select((word, i) =>
            i > 0 && char.IsLetterOrDigit(words[i - 1][^1]) && char.IsLetterOrDigit(word[0]) ? $" {word}" : word));
    }

    private bool HasMeaning(Analysis analysis)
    {
        if (feature is null)
            return WithoutSpaces(analysis.ValueText) == _meaning;
        return analysis.Tree.Features?.At(feature.Split('.')) is not null
            && new ShownFeature(feature).Texts(analysis).Any(value => WithoutSpaces(value) == _meaning);
    }
}
