namespace LogicNlp.Grammars;

/// <summary>A word that takes the place of unknown ones: of those that have the pattern, or of all.</summary>
/// <param name="Word">The grammar's word.</param>
/// <param name="Pattern">Found anywhere in the unknown one.</param>
/// <param name="Position">Where it was declared.</param>
internal sealed record StandIn(string Word, UserPattern? Pattern, int Position = 0)
{
    /// <summary>The first that fits.</summary>
    public static string? For(string word, IEnumerable<StandIn> choices) =>
        choices.FirstOrDefault(each => each.Pattern?.Match(word).Success != false)?.Word;
}
