using System.CommandLine;

namespace LogicNlp.Cli;

/// <summary>The options for input that another program has cut into tokens, and perhaps tagged.</summary>
internal sealed class TokenOptions
{
    private readonly Option<string> _separator = new("--separator")
    {
        Description = "The input is tokenised already, with this between its tokens, which may have spaces. \\t is a tab.",
        HelpName = "TEXT",
    };

    public Option<bool> Tagged { get; } = new("--tagged")
    {
        Description = "Each token is word/TAG. An unknown word gets its tag as its category.",
    };

    public void AddTo(Command command)
    {
        LimitOptions.Require(_separator, "some text", text => text != "");
        command.Options.Add(_separator);
        command.Options.Add(Tagged);
    }

    /// <summary>Null if the grammar is to cut the sentence itself.</summary>
    public IReadOnlyList<string>? Read(string sentence, System.CommandLine.ParseResult line)
    {
        var (separator, isTagged) = (line.GetValue(_separator)?.Replace("\\t", "\t", StringComparison.Ordinal), line.GetValue(Tagged));
        if (separator is null && !isTagged)
            return null;
        var tokens = separator is null
            ? Words.Split(sentence)
            : FormC.Of(sentence).Split(separator, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return isTagged ? new TaggedWords([.. tokens.Select(Untag)]) : tokens;
    }

    private static (string Word, string Tag) Untag(string token) => token.LastIndexOf('/') is > 0 and var slash && slash < token.Length - 1
        ? (token[..slash], token[(slash + 1)..])
        : throw Errors.Grammar($"expected word/TAG, found {Phrases.Quote(token)}");
}
