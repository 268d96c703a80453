namespace LogicNlp.Logic;

/// <summary>Files and folders by their names. files.pl and filesex.pl build on these.</summary>
internal static class FileBuiltins
{
    private const int PermissionBits = 0xFFF;

    // Links may lead round in a circle.
    private const int MostLinks = 40;

    public static void Define(BuiltinTable table)
    {
        table.Add("exists_file", (m, name) => File.Exists(Probe(m, name)));
        table.Add("exists_directory", (m, name) => Directory.Exists(Probe(m, name)));
        table.Add("access_file", (m, name, mode) => MayAccess(m, Probe(m, name), mode));
        table.Add("same_file", AreSame);
        table.Add("size_file", (m, name, size) =>
            On(m, name, "size", "file", path => m.Unify(size, Cell.Integer(Existing(path) is FileInfo file ? file.Length : 0))));
        table.Add("time_file", (m, name, time) => FileTime(m, name, m.NewAtom("modified"), time));
        table.Add("read_link", ReadLink);
        table.Add("directory_files", (m, name, entries) => On(m, name, "read", "file", path => m.Unify(entries, Entries(m, path))));
        table.Do("delete_file", (m, name) => Change(m, name, "delete", "file", DeleteFile));
        table.Do("rename_file", (m, name, target) => Change(m, name, "rename", "file", path => Rename(path, Files.RequirePath(m, target))));
        table.Do("make_directory", (m, name) => Change(m, name, "create", "directory", MakeDirectory));
        table.Do("delete_directory", (m, name) => Change(m, name, "delete", "directory", path => Directory.Delete(path)));
        table.Do("link_file", Link);
        table.Add("$file_time", FileTime);
        table.Do("$set_file_time", SetFileTime);
        table.Add("$file_mode", (m, name, mode) => On(m, name, "read", "file", path => m.Unify(mode, Cell.Integer((int)ModeOf(path)))));
        table.Do("$set_file_mode", (m, name, mode) =>
            Change(m, name, "chmod", "file", path => SetMode(path, (UnixFileMode)(m.RequireNatural(mode) & PermissionBits))));
        table.Do("$create_private_file", (m, name) => Change(m, name, "create", "file", CreatePrivate));
        table.Add("$path_atom", (m, name, atom) => m.Unify(atom, m.NewAtom(Files.RequireShort(m.RequireText(name)))));
        table.Add("$is_windows", _ => OperatingSystem.IsWindows());
    }

    /// <summary>For a question, to which the answer for the empty name is no.</summary>
    private static string Probe(Machine m, Cell name)
    {
        if (m.AtomicText(name) is not "")
            return Files.RequirePath(m, name);
        Files.RequirePermission(m.Engine, "");
        return "";
    }

    /// <summary>Works on a path, and words a failure as an error about that action on that kind of thing.</summary>
    private static bool On(Machine m, Cell name, string action, string kind, Func<string, bool> work)
    {
        var path = Files.RequirePath(m, name);
        try
        {
            return work(path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Errors.Existence(kind, m.Culprit(name));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw Errors.Permission(action, kind, m.Culprit(name));
        }
    }

    private static void Change(Machine m, Cell name, string action, string kind, Action<string> work) => On(m, name, action, kind, path =>
    {
        work(path);
        return true;
    });

    private static FileSystemInfo Entry(string path) => Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path);

    /// <summary>What the path leads to, through any links.</summary>
    private static FileSystemInfo Existing(string path)
    {
        var entry = Entry(path);
        var target = entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true);
        return target is { Exists: true } ? target : throw new FileNotFoundException();
    }

    private static bool MayAccess(Machine m, string path, Cell mode) => m.RequireName(mode) switch
    {
        "none" => true,
        "exist" => Path.Exists(path),
        "read" => Permits(path, Posix.MayRead),
        "execute" or "search" => Permits(path, Posix.MayExecute),
        "write" or "append" or "update" when Path.Exists(path) || path.Length == 0 => Permits(path, Posix.MayWrite),
        "write" or "append" or "update" => Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder
            && Directory.Exists(folder)
            && Permits(folder, Posix.MayWrite),
        _ => throw m.OutOfDomain("io_mode", mode),
    };

    private static bool Permits(string path, int wanted)
    {
        if (!OperatingSystem.IsWindows())
            return Posix.Access(path, wanted) == 0;
        return Path.Exists(path)
            && (wanted != Posix.MayWrite || Files.Attempt(path, () => Entry(path) is not FileInfo { IsReadOnly: true }));
    }

    private static bool AreSame(Machine m, Cell first, Cell second)
    {
        var (one, other) = (Probe(m, first), Probe(m, second));
        var comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return one == other
            || (Path.Exists(one) && Path.Exists(other) && On(m, first, "read", "file", _ => Real(one).Equals(Real(other), comparison)));
    }

    /// <summary>The full path with every link in it replaced by what it leads to.</summary>
    private static string Real(string path)
    {
        var (start, rest) = (Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)), "");
        for (var links = 0; Path.GetDirectoryName(start) is { } parent;)
        {
            if (links < MostLinks && Entry(start).LinkTarget is { } target)
                (start, links) = (Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, parent)), links + 1);
            else
                (start, rest) = (parent, Path.Join(Path.GetFileName(start), rest));
        }
        return Path.Join(start, rest);
    }

    private static bool ReadLink(Machine m, Cell name, Cell link, Cell target) => On(m, name, "read", "symlink", path =>
        Entry(path) is { LinkTarget: { } text } entry
        && m.Unify(link, m.NewAtom(Files.WithSlashes(text)))
        && m.Unify(target, m.NewAtom(Files.WithSlashes(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName))));

    private static Cell Entries(Machine m, string path)
    {
        var names = m.EmptyCells();
        names.Push(m.NewAtom("."));
        names.Push(m.NewAtom(".."));
        foreach (var entry in Directory.EnumerateFileSystemEntries(path))
        {
            m.Poll();
            names.Push(m.NewAtom(Path.GetFileName(entry)));
        }
        return m.NewList(names.Span);
    }

    /// <summary>A link is deleted itself, whatever it leads to.</summary>
    private static void DeleteFile(string path)
    {
        var entry = Entry(path);
        if (entry.LinkTarget is null && entry is not FileInfo { Exists: true })
            throw new FileNotFoundException();
        entry.Delete();
    }

    private static void Rename(string path, string target)
    {
        if (Directory.Exists(path))
            Directory.Move(path, target);
        else
            File.Move(path, target, overwrite: true);
    }

    /// <summary>SWI-Prolog raises an existence error both if the folder is there and if its parent is not.</summary>
    private static void MakeDirectory(string path)
    {
        var parent = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (Path.Exists(path) || !Directory.Exists(parent))
            throw new DirectoryNotFoundException();
        Directory.CreateDirectory(path);
    }

    private static void Link(Machine m, Cell existing, Cell added, Cell type) => Change(m, added, "link", "file", path =>
    {
        var target = Files.RequirePath(m, existing);
        if (m.RequireName(type) is not ("hard" or "symbolic"))
            throw m.OutOfDomain("link_type", type);

        // A symbolic link keeps the name as it was given, which is relative to the link's own folder.
        if (type.Text == "symbolic" && Directory.Exists(target))
            Directory.CreateSymbolicLink(path, m.RequireText(existing));
        else if (type.Text == "symbolic")
            File.CreateSymbolicLink(path, m.RequireText(existing));
        else if (OperatingSystem.IsWindows() || Posix.Link(Existing(target).FullName, path) != 0)
            throw new IOException();
    });

    private static bool FileTime(Machine m, Cell name, Cell which, Cell time) => On(m, name, "time", "file", path =>
    {
        var entry = Existing(path);
        var moment = m.RequireName(which) == "access" ? entry.LastAccessTimeUtc : entry.LastWriteTimeUtc;
        return m.Unify(time, (moment - DateTime.UnixEpoch).TotalSeconds);
    });

    private static void SetFileTime(Machine m, Cell name, Cell which, Cell time) => Change(m, name, "set_time", "file", path =>
    {
        var seconds = m.NumberOf(m.RequireNumber(time)).ToDouble();
        var moment = double.IsFinite(seconds) ? DateTime.UnixEpoch.AddSeconds(seconds) : throw m.OutOfDomain("time", time);
        if (m.RequireName(which) == "access")
            Existing(path).LastAccessTimeUtc = moment;
        else
            Existing(path).LastWriteTimeUtc = moment;
    });

    // All that Windows has of a mode is whether the file is read-only.
    private static UnixFileMode ModeOf(string path)
    {
        if (!OperatingSystem.IsWindows())
            return File.GetUnixFileMode(path);
        return UnixFileMode.UserRead | (Existing(path) is FileInfo { IsReadOnly: true } ? UnixFileMode.None : UnixFileMode.UserWrite);
    }

    private static void SetMode(string path, UnixFileMode mode)
    {
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, mode);
        else if (Existing(path) is FileInfo file)
            file.IsReadOnly = !mode.HasFlag(UnixFileMode.UserWrite);
    }

    private static void CreatePrivate(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        new FileStream(path, options).Dispose();
    }
}
