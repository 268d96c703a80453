using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Replaces a user's file so that no crash or full disk can lose it.</summary>
internal static class SafeFile
{
    public const string BackupEnding = ".bak";

    public static void Write(string path, string text)
    {
        var exists = File.Exists(path);
        var bytes = Encoding.UTF8.GetBytes(text);

        // Writing the same again would only cost the backup of what was there before.
        if (exists && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes))
            return;

        // A link stays a link, and the file that it leads to is replaced.
        var target = (exists ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? path;
        var temporary = $"{target}.{Path.GetRandomFileName()}";
        try
        {
            if (exists && new FileInfo(target).IsReadOnly)
                throw new UnauthorizedAccessException("the file is read-only");
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }
            if (exists)
                File.Copy(target, path + BackupEnding, overwrite: true);
            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }
}
