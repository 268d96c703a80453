using System.CommandLine;

namespace LogicNlp.Cli;

/// <summary>Where a command's sentences come from: its arguments, a file or standard input.</summary>
internal sealed class SentenceInput
{
    private readonly Argument<string[]> _sentences = new("SENTENCE")
    {
        Description = "Sentences, each in quotes. With none, they are read one a line.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> _input = new("--input")
    {
        Description = "Read the sentences from this file, not from standard input.",
        HelpName = "FILE",
    };

    private readonly Option<string> _firstLine =
        GrammarCommand.Count("--first-line", "The number of the first line, for a part of a file.");

    /// <summary>The lines that are not blank, with their numbers. It closes the reader.</summary>
    public static IEnumerable<(string Text, int Number)> Lines(TextReader reader, string name = "<stdin>")
    {
        using (reader)
        {
            foreach (var line in TextFile.Lines(reader, name))
                yield return line;
        }
    }

    public void AddTo(Command command)
    {
        command.Arguments.Add(_sentences);
        command.Options.Add(_input);
        command.Options.Add(_firstLine);
        command.Validators.Add(result =>
        {
            if (result.GetResult(_input) is not null && result.GetResult(_sentences) is { Tokens.Count: > 0 })
                result.AddError("give either sentences or --input, not both");
        });
    }

    public string? Path(System.CommandLine.ParseResult line) => line.GetValue(_input) is not "-" and var file ? file : null;

    public IEnumerable<Sentence> Read(System.CommandLine.ParseResult line, Terminal terminal)
    {
        var path = Path(line);
        if (line.GetValue(_sentences) is [_, ..] given)
            return given.Select(each => new Sentence(each));
        var skipped = (GrammarCommand.CountOf(line.GetValue(_firstLine)) ?? 1) - 1L;
        return Lines(path is null ? terminal.OpenInput() : TextFile.Open(path), path ?? "<stdin>")
            .Select(each => new Sentence(each.Text.Trim(), path ?? "<stdin>", each.Number + skipped, each.Text));
    }
}
