using System.CommandLine;

namespace LogicNlp.Cli;

/// <summary>A sentence, and where a message says that it is.</summary>
/// <param name="Text">Without the space around it.</param>
/// <param name="Source">Its file, if it has one.</param>
/// <param name="Number">That of its line there.</param>
/// <param name="Line">The whole of that line.</param>
internal sealed record Sentence(string Text, string? Source = null, int Number = 0, string Line = "")
{
    public string Place => Source is null ? "logicnlp" : $"{Source}:{Number}";

    public string Shown => $"\"{Phrases.Excerpt(Text, 200)}\"";

    /// <summary>Moves a message about its text to the place in its file.</summary>
    public Diagnostic Locate(Diagnostic message) => Source is null
        ? message with { Source = "sentence" }
        : message with { Source = Source, Line = Number, Column = message.Column + Line.Length - Line.TrimStart().Length, LineText = Line };
}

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
        return Lines(path is null ? terminal.OpenInput() : TextFile.Open(path), path ?? "<stdin>")
            .Select(each => new Sentence(each.Text.Trim(), path ?? "<stdin>", each.Number, each.Text));
    }
}
