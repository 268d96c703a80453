using System.Text;

namespace LogicNlp.Cli;

/// <summary>
/// Buffers standard output for speed, but never for long: what a program printed shows while it thinks, and is not
/// lost when it is interrupted.
/// </summary>
internal sealed class StandardOutput(Encoding encoding) : TextWriter
{
    private const int MillisecondsHeld = 30;

    private readonly Lock _lock = new();
    private StreamWriter? _writer;

    public override Encoding Encoding => encoding;

    /// <summary>Whether the reader of a pipe has gone, as <c>head</c> does, which calls for no message.</summary>
    public static bool IsBrokenPipe(Exception error) => error is IOException { HResult: 32 };

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        lock (_lock)
            (_writer ??= Open()).Write(buffer);
    }

    public override void Flush()
    {
        lock (_lock)
            _writer?.Flush();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _writer?.Dispose();
        base.Dispose(disposing);
    }

    private static Stream OpenStream() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : new DescriptorStream(DescriptorStream.Output);

    private StreamWriter Open()
    {
        new Thread(FlushOften) { IsBackground = true }.Start();
        return new StreamWriter(OpenStream(), encoding, 1 << 14);
    }

    private void FlushOften()
    {
        try
        {
            while (true)
            {
                Thread.Sleep(MillisecondsHeld);
                Flush();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ObjectDisposedException)
        {
            // The next write meets the same error, on a thread that can report it.
        }
    }
}
