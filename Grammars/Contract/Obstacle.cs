namespace LogicNlp.Grammars;

/// <summary>How far a grammar can follow some words, and what it would take there.</summary>
/// <param name="Position">How many of the words begin some sentence.</param>
/// <param name="Expected">What can come after those.</param>
public sealed record Obstacle(int Position, Expectation Expected)
{
    /// <summary>See <see cref="ParseFailure.Fragments"/>.</summary>
    public IReadOnlyList<Fragment> Fragments { get; init; } = [];

    /// <summary>See <see cref="ParseFailure.Violations"/>.</summary>
    public IReadOnlyList<Violation> Violations { get; init; } = [];

    internal IReadOnlyList<Clash> Clashes { get; init; } = [];

    /// <summary>The fragments of a formalism that also knows what it expected.</summary>
    internal IReadOnlyList<Fragment> LongestParts { get; init; } = [];

    /// <summary>The categories that the expected words would have here.</summary>
    internal ILookup<string, string>? CategoriesOfWords { get; init; }

    internal IReadOnlyList<CalleeFailure> Callees { get; init; } = [];

    /// <summary>The indexes in the text of what was found, where that is not just the word.</summary>
    internal (int Start, int End)? Place { get; init; }

    /// <summary>Whether what was found is of a kind that was expected, so that some test must have refused it.</summary>
    internal bool IsRefusal { get; init; }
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
