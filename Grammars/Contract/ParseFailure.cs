namespace LogicNlp.Grammars;

/// <summary>A word of a sentence that the grammar does not know.</summary>
/// <param name="Position">Its place in the sentence, from 0.</param>
/// <param name="Word">The word.</param>
/// <param name="Suggestions">Known words that are spelt nearly so, the likeliest first.</param>
public sealed record UnknownWord(int Position, string Word, IReadOnlyList<string> Suggestions);

/// <summary>Why a sentence has no analysis.</summary>
public sealed class ParseFailure
{
    private const int MostUnknownWords = 10;
    private const int MostSuggestions = 3;

    private readonly Obstacle _obstacle;
    private readonly bool _isBottomUp;

    internal ParseFailure(Grammar grammar, IReadOnlyList<string> words, Obstacle obstacle)
    {
        (_obstacle, _isBottomUp) = (obstacle, grammar.IsBottomUp);
        Found = Position < words.Count ? words[Position] : null;

        // A word before the obstacle was accepted, even if the grammar does not name it.
        var accepted = Fragments.Count + Violations.Count > 0 ? 0 : Position;
        UnknownWords =
        [
            .. words
                .Index()
                .Skip(accepted)
                .Where(each => !grammar.Knows(each.Item))
                .DistinctBy(each => each.Item)
                .Take(MostUnknownWords)
                .Select(each => new UnknownWord(
                    each.Index,
                    each.Item,
                    Near(each.Item, grammar, each.Index == Position ? Expected.Words : []))),
        ];
    }

    /// <summary>The place, from 0, of the first word that no analysis got past; or the number of words, if they ran out.</summary>
    public int Position => _obstacle.Position;

    /// <summary>The word there, or null at the end of the sentence.</summary>
    public string? Found { get; }

    /// <summary>What could have stood there.</summary>
    public Expectation Expected => _obstacle.Expected;

    /// <summary>From a formalism that works bottom-up and expects nothing: the longest parts that it found, from left to right.</summary>
    public IReadOnlyList<Fragment> Fragments => _obstacle.Fragments;

    /// <summary>From a principle-based parser: what is wrong with the analysis that breaks the fewest principles.</summary>
    public IReadOnlyList<Violation> Violations => _obstacle.Violations;

    /// <summary>Why grammars that were called there gave nothing.</summary>
    public IReadOnlyList<CalleeFailure> Callees => _obstacle.Callees;

    /// <summary>Up to ten unknown words.</summary>
    public IReadOnlyList<UnknownWord> UnknownWords { get; }

    /// <summary>For example: word 3: expected `close`, found `x`.</summary>
    public override string ToString() => string.Join("; ", OwnReasons().Concat(Callees.Select(each => each.ToString())));

    /// <summary>What went wrong, without where.</summary>
    internal static string Reason(Obstacle obstacle, IReadOnlyList<string> words) =>
        Reason(obstacle, obstacle.Position < words.Count ? Phrases.Quote(words[obstacle.Position]) : null);

    private static string Reason(Obstacle obstacle, string? found)
    {
        if (obstacle.Violations.Count > 0)
            return string.Join("; ", obstacle.Violations);
        if (obstacle.Fragments.Count > 0)
            return $"the fragments are {string.Join(", ", obstacle.Fragments.Select(each => $"{each.Label} {Phrases.Quote(each.Text)}"))}";
        if (obstacle.Expected.IsEmpty || (obstacle.Expected.AllowsAnyWord && found is not null))
            return $"the grammar refuses {found ?? "the end"} here";
        return $"expected {obstacle.Expected}, found {found ?? "the end"}";
    }

    private IEnumerable<string> OwnReasons()
    {
        var unknown = UnknownWords.Select(each => $"unknown word {Phrases.Quote(each.Word)}"
            + (each.Suggestions.Count == 0 ? "" : $" (did you mean {Phrases.Or([.. each.Suggestions.Select(Phrases.Quote)])}?)")).ToList();
        var knowsNothingElse = _isBottomUp && Fragments.Count == 0 && Expected.Words.Count == 0;
        if (unknown.Count > 0 && (Violations.Count > 0 || knowsNothingElse))
            return unknown;
        if (Violations.Count + Fragments.Count > 0)
            return unknown.Prepend(Reason(_obstacle, found: null));
        var isUnknown = UnknownWords is [var first, ..] && first.Position == Position;
        var found = Found switch
        {
            null => null,
            _ when isUnknown => $"the {unknown[0]}",
            _ => Phrases.Quote(Found),
        };
        return unknown.Skip(isUnknown ? 1 : 0).Prepend($"word {Position + 1}: {Reason(_obstacle, found)}");
    }

    private static List<string> Near(string word, Grammar grammar, IReadOnlyList<string> expected)
    {
        var near = Suggestions.Near(word, grammar.Vocabulary, Suggestions.Tolerance(word)).ToList();
        return [.. (near.Intersect(expected).Any() ? near.Intersect(expected) : near).Take(MostSuggestions)];
    }
}

/// <summary>How far a grammar can follow some words, and what it would take there.</summary>
/// <param name="Position">How many of the words begin some sentence.</param>
/// <param name="Expected">What can come after those.</param>
public sealed record Obstacle(int Position, Expectation Expected)
{
    /// <summary>See <see cref="ParseFailure.Fragments"/>.</summary>
    public IReadOnlyList<Fragment> Fragments { get; init; } = [];

    /// <summary>See <see cref="ParseFailure.Violations"/>.</summary>
    public IReadOnlyList<Violation> Violations { get; init; } = [];

    internal IReadOnlyList<CalleeFailure> Callees { get; init; } = [];
}

/// <summary>Why a grammar that another called gave nothing.</summary>
/// <param name="Name">The name that it was called by.</param>
/// <param name="Position">The place of the word at which it was called, from 0.</param>
/// <param name="Reason">Its own explanation.</param>
public sealed record CalleeFailure(string Name, int Position, string Reason)
{
    /// <summary>For example: in &lt;np&gt; from word 3: it reads `these dogs` as np(pl), not as np(sg).</summary>
    public override string ToString() => $"in <{Name}> from word {Position + 1}: {Reason}";
}

/// <summary>A principle that a phrase breaks.</summary>
/// <param name="Principle">Its name.</param>
/// <param name="Phrase">The words of the phrase.</param>
/// <param name="Reason">What is wrong with it.</param>
/// <param name="Position">The place of its first word, from 0.</param>
public sealed record Violation(string Principle, string Phrase, string Reason, int Position)
{
    /// <summary>For example: case: `him`: it does not have the form for the Case nom.</summary>
    public override string ToString() => $"{Principle}: {Phrases.Quote(Phrase)}: {Reason}";
}

/// <summary>A part of a sentence that has an analysis of its own.</summary>
/// <param name="Label">What it is.</param>
/// <param name="Text">What it covers.</param>
/// <param name="End">The position just past its last word.</param>
public sealed record Fragment(string Label, string Text, int End);
