using System.Text;

namespace LogicNlp.Grammars;

/// <summary>Replaces a user's file so that no crash or full disk can lose it.</summary>
internal static class SafeFile
{
    public const string BackupEnding = ".bak";

    public static void Write(string path, string text)
    {
        // A link stays a link, and the file that it leads to is replaced.
        var target = FollowLinks(Path.GetFullPath(path));
        var old = File.Exists(target) ? File.ReadAllBytes(target) : null;
        var bytes = Encoding.UTF8.GetBytes(text);

        // Writing the same again would only cost the backup of what was there before.
        if (old is not null && old.AsSpan().SequenceEqual(bytes))
            return;
        if (old is not null && new FileInfo(target).IsReadOnly)
            throw new UnauthorizedAccessException("the file is read-only");
        var mode = old is null || OperatingSystem.IsWindows() ? (UnixFileMode?)null : File.GetUnixFileMode(target);
        Replace(target, bytes, mode, onceWritten: () =>
        {
            if (old is not null)
                Replace(path + BackupEnding, old, mode);
        });
    }

    /// <summary>Whatever has the name is replaced, even a link: nothing is written through it.</summary>
    private static void Replace(string path, byte[] bytes, UnixFileMode? mode, Action? onceWritten = null)
    {
        var temporary = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (mode is { } permissions && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, permissions);
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }
            onceWritten?.Invoke();
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    /// <summary>
    /// The path that the system reaches, with no link in it. The framework's own routine takes <c>..</c> off the text,
    /// which leads elsewhere when the folder before it is a link.
    /// </summary>
    private static string FollowLinks(string fullPath)
    {
        const int mostLinks = 40;
        var (reached, links) = ("", 0);
        var pending = new Stack<string>();
        Follow(fullPath);
        while (pending.TryPop(out var name))
        {
            var next = name == ".." ? Path.GetDirectoryName(reached) ?? reached : Path.Join(reached, name);
            if (new FileInfo(next).LinkTarget is not { } target)
                reached = next;
            else if (++links <= mostLinks)
                Follow(target);
            else
                throw new IOException("its links go round in a circle");
        }
        return reached;

        void Follow(string path)
        {
            var root = Path.GetPathRoot(path) ?? "";
            reached = root == "" ? reached : root;
            var names = path[root.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar]);
            foreach (var name in names.Where(name => name is not ("" or ".")).Reverse())
                pending.Push(name);
        }
    }
}
