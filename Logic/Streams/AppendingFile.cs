namespace LogicNlp.Logic;

/// <summary>
/// A file whose every write goes to its end. .NET's append mode only starts there, so two writers would overwrite each other.
/// On Linux the system sees to it. Elsewhere a write can be lost only to another process's in the same instant.
/// </summary>
internal sealed class AppendingFile : FileStream
{
    private static readonly Lock Writing = new();

    public AppendingFile(string path)
        : base(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0)
    {
        if (!CanSeek)
            return;
        Seek(0, SeekOrigin.End);
        if (OperatingSystem.IsLinux())
            Posix.MakeAppending(SafeFileHandle);
    }

    /// <summary>In a derived class, the framework sends the other ways of writing here too.</summary>
    public override void Write(byte[] buffer, int offset, int count)
    {
        if (!CanSeek)
        {
            base.Write(buffer, offset, count);
            return;
        }
        lock (Writing)
        {
            Seek(0, SeekOrigin.End);
            base.Write(buffer, offset, count);
        }
    }

    public override void WriteByte(byte value) => Write([value], 0, 1);
}
