using System.Globalization;
using System.Text;

namespace LogicNlp.Logic;

/// <summary>How serious a <see cref="Diagnostic"/> is.</summary>
public enum Severity
{
    /// <summary>The input is usable, but probably not what was meant.</summary>
    Warning,

    /// <summary>The input, or this part of it, cannot be used.</summary>
    Error,
}

/// <summary>A message about a file or text, with the place that it concerns.</summary>
/// <param name="Severity">How serious it is.</param>
/// <param name="Message">What is wrong, in one line.</param>
/// <param name="Source">The file's path, or the name that the text was given.</param>
/// <param name="Line">The line, from 1; or 0 when the message concerns the whole source.</param>
/// <param name="Column">The column in code points, from 1; or 0 likewise.</param>
/// <param name="LineText">The text of that line, when it is known.</param>
public sealed record Diagnostic(
    Severity Severity, string Message, string Source, int Line = 0, int Column = 0, string? LineText = null)
{
    private const int ExcerptWidth = 120;

    /// <summary>The message as <c>file:line:column: error: ...</c>, followed by the line and a caret.</summary>
    public override string ToString()
    {
        var text = new StringBuilder(Source);
        if (Line > 0)
            text.Append(CultureInfo.InvariantCulture, $":{Line}:{Column}");
        text.Append(Severity == Severity.Error ? ": error: " : ": warning: ").Append(Message);
        if (!string.IsNullOrWhiteSpace(LineText))
            AppendExcerpt(text, LineText);
        return text.ToString();
    }

    private void AppendExcerpt(StringBuilder text, string line)
    {
        var length = CodePoints.Count(line);
        var caret = Math.Clamp(Column - 1, 0, length);
        var from = Math.Max(0, Math.Min(caret - (ExcerptWidth / 2), length - ExcerptWidth));
        var to = Math.Min(length, from + ExcerptWidth);
        var lead = from > 0 ? "    ..." : "    ";
        text.AppendLine().Append(lead);

        // Control characters would move the caret or command the terminal.
        foreach (var code in CodePoints.Each(line[CodePoints.IndexAfter(line, from)..CodePoints.IndexAfter(line, to)]))
            text.Append(code is < ' ' or (>= 0x7F and < 0xA0) ? " " : CodePoints.ToText(code));
        text.AppendLine(to < length ? "..." : "").Append(' ', lead.Length + caret - from).Append('^');
    }
}
