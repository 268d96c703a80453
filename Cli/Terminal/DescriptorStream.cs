using System.Runtime.InteropServices;

namespace LogicNlp.Cli;

/// <summary>
/// Standard input or output on Unix. The console's own streams hide a broken pipe, and edit lines in a way that needs a
/// capable terminal; and a <see cref="FileStream"/> gives up on a descriptor that its owner has made non-blocking.
/// </summary>
internal sealed class DescriptorStream(int descriptor) : Stream
{
    public const int Input = 0;
    public const int Output = 1;

    public override bool CanRead => descriptor == Input;

    public override bool CanWrite => !CanRead;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        while (true)
        {
            var read = Posix.Read(descriptor, buffer, buffer.Length);
            if (read >= 0)
                return (int)read;
            WaitOrThrow();
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var written = Posix.Write(descriptor, buffer, buffer.Length);
            if (written >= 0)
                buffer = buffer[(int)written..];
            else
                WaitOrThrow();
        }
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private void WaitOrThrow()
    {
        var error = Marshal.GetLastPInvokeError();
        if (error == Posix.WouldBlock)
            Posix.WaitUntilReady(descriptor, CanWrite);
        else if (error != Posix.Interrupted)
            throw Posix.LastError();
    }
}
