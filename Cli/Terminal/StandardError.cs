using System.Text;

namespace LogicNlp.Cli;

/// <summary>Writes at once, from any thread. It is opened on first use, since most runs have no message.</summary>
internal sealed class StandardError(Encoding encoding) : TextWriter
{
    private readonly Lock _lock = new();
    private StreamWriter? _writer;

    public override Encoding Encoding => encoding;

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        lock (_lock)
            (_writer ??= new StreamWriter(Console.OpenStandardError(), encoding) { AutoFlush = true }).Write(buffer);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _writer?.Dispose();
        base.Dispose(disposing);
    }
}
