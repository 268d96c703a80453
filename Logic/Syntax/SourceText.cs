using System.Text;

namespace LogicNlp.Logic;

/// <summary>The text of a program, grammar or sentence file, with the name by which errors refer to it.</summary>
public sealed class SourceText
{
    private const int LongestFile = 128_000_000;

    /// <summary>
    /// Wraps text that is already in memory. Every kind of line ending becomes a line feed, and the text is put in Unicode's form C.
    /// </summary>
    public SourceText(string text, string name = "text")
    {
        Text = FormC.Of(text).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        Name = name;
    }

    /// <summary>The text.</summary>
    public string Text { get; }

    /// <summary>The file's path, or the name that the text was given.</summary>
    public string Name { get; }

    /// <summary>For the text of an interpolated string, the values of its holes.</summary>
    internal IReadOnlyList<Term>? Holes { get; init; }

    /// <summary>For a text that shows what C# has built: where each of its lines was written.</summary>
    internal IReadOnlyList<SourceLine>? Sites { get; init; }

    /// <summary>Reads a whole file, decoded as by <see cref="TextFile"/>.</summary>
    /// <exception cref="SourceException">The file is missing, unreadable or longer than 128 million characters.</exception>
    public static SourceText FromFile(string path)
    {
        using var reader = TextFile.Open(path);
        var text = new StringBuilder();
        var block = new char[1 << 14];
        while (reader.Read(block, 0, block.Length) is > 0 and var count)
        {
            if (text.Append(block, 0, count).Length > LongestFile)
                throw new SourceException(new Diagnostic(Severity.Error, "expected a file of at most 128 million characters", path));
        }
        return new SourceText(text.ToString(), path);
    }

    /// <summary>A message about the character at this index of <see cref="Text"/>.</summary>
    public Diagnostic At(int index, string message, Severity severity = Severity.Error)
    {
        var found = Locate(Text, index, 1, Name, message, severity);
        return Sites?.ElementAtOrDefault(found.Line - 1) is ({ } file, > 0 and var line)
            ? found with { Source = file, Line = line }
            : found;
    }

    /// <summary>A text that stands at this index, after blanks that give its errors their place in the whole.</summary>
    internal SourceText Inner(int index, string text) => new(string.Concat(Text[..index].Select(c => c == '\n' ? c : ' ')) + text, Name);

    internal static Diagnostic Locate(
        ReadOnlySpan<char> text, int index, int firstLine, string name, string message, Severity severity)
    {
        var before = text[..index];
        var start = before.LastIndexOf('\n') + 1;
        var length = text[start..].IndexOf('\n');
        var line = length < 0 ? text[start..] : text.Slice(start, length);
        var column = CodePoints.Count(before[start..]) + 1;
        return new Diagnostic(severity, message, name, firstLine + before.Count('\n'), column, line.ToString());
    }
}
