namespace LogicNlp.Grammars;

/// <summary>One of the two values of a <see cref="Clash"/>.</summary>
/// <param name="Value">In the grammar's notation.</param>
/// <param name="Words">Those of the constituent that has it; or null if the rule itself asks for it.</param>
/// <param name="Start">The place of the first of them, from 0.</param>
/// <param name="End">The place just past the last.</param>
public sealed record ClashSide(string Value, string? Words, int Start, int End)
{
    internal static ClashSide OfRule(string value) => new(value, null, 0, 0);

    internal static ClashSide Of(string value, IEnumerable<string> words, int start, int end) =>
        new(value, string.Join(' ', words.Take(start..end)), start, end);
}

/// <summary>Two values that would not unify, in an analysis that is otherwise sound.</summary>
/// <param name="Rule">The rule or arc in which they meet.</param>
/// <param name="Source">Its file.</param>
/// <param name="Line">Its line, from 1.</param>
/// <param name="Feature">The path of features, the argument or the register.</param>
/// <param name="Wanted">The value that the rule, or an earlier constituent, has.</param>
/// <param name="Found">The value that came next.</param>
public sealed record Clash(string Rule, string Source, int Line, string Feature, ClashSide Wanted, ClashSide Found)
{
    /// <summary>What is wrong, for a formalism that has a way of its own to say it.</summary>
    internal string? Wording { get; init; }

    /// <summary>For example: in S -&gt; NP VP (owls.fcfg:1), NUM is sg in `owl` and pl in `hoot`.</summary>
    public override string ToString() => $"in {Rule} ({Source}:{Line}), {Wording ?? Describe()}";

    private static string Show(ClashSide side) => side.Words switch
    {
        null => Phrases.Excerpt(side.Value, 100),
        "" => $"{Phrases.Excerpt(side.Value, 100)} in the gap before word {side.Start + 1}",
        _ => $"{Phrases.Excerpt(side.Value, 100)} in {Phrases.Quote(side.Words)}",
    };

    private string Describe() =>
        Wanted.Words is null ? $"{Feature} must be {Show(Wanted)}, but is {Show(Found)}" : $"{Feature} is {Show(Wanted)} and {Show(Found)}";
}
