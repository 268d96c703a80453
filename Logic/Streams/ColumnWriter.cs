using System.Text;

namespace LogicNlp.Logic;

/// <summary>Knows the line and column that the next character goes to. Threads may share it.</summary>
internal sealed class ColumnWriter(TextWriter target) : TextWriter
{
    public int Column { get; set; }

    public long Line { get; private set; } = 1;

    /// <summary>How many UTF-16 units have been written.</summary>
    public long Count { get; private set; }

    public override Encoding Encoding => target.Encoding;

    public static int ColumnAfter(int column, ReadOnlySpan<char> text)
    {
        var lastBreak = text.LastIndexOf('\n');
        return CharSource.ColumnsOf(lastBreak < 0 ? column : 0, text[(lastBreak + 1)..]);
    }

    /// <summary>Sends what follows to another writer, as for another encoding.</summary>
    public void Redirect(TextWriter other)
    {
        Flush();
        target = other;
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        var writer = target;
        lock (writer)
        {
            Column = ColumnAfter(Column, buffer);
            Line += buffer.Count('\n');
            Count += buffer.Length;
            writer.Write(buffer);
        }
    }

    public override void Flush()
    {
        var writer = target;
        lock (writer)
            writer.Flush();
    }

    /// <summary>The text so far, if the target is in memory.</summary>
    public override string ToString() => target.ToString() ?? "";
}
