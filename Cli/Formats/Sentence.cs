namespace LogicNlp.Cli;

/// <summary>A sentence, and where a message says that it is.</summary>
/// <param name="Text">Without the space around it.</param>
/// <param name="Source">Its file, if it has one.</param>
/// <param name="Number">That of its line there.</param>
/// <param name="Line">The whole of that line.</param>
internal sealed record Sentence(string Text, string? Source = null, long Number = 0, string Line = "")
{
    public string Place => Source is null ? "logicnlp" : $"{Source}:{Number}";

    public string Shown => $"\"{Phrases.Excerpt(Text, 200)}\"";

    /// <summary>Moves a message about its text to the place in its file.</summary>
    public Diagnostic Locate(Diagnostic message) => Source is null
        ? message with { Source = "sentence" }
        : message with { Source = Source, Line = int.CreateSaturating(Number), Column = message.Column + Indent, LineText = Line };

    private int Indent => Line.Length - Line.TrimStart().Length;
}
