using System.Text;

namespace LogicNlp.Logic;

/// <summary>The one way from a program to the file system, which the host must have allowed.</summary>
internal static class Files
{
    /// <summary>About what an open file takes.</summary>
    public const int BytesOfBuffers = 64 << 10;

    private const int LongestPath = 1 << 15;

    public static string RequirePath(Machine m, Cell name)
    {
        if (name.IsVariable)
            throw Errors.Instantiation();
        var path = name.IsAtom || m.IsBoxed(name, BoxKind.String) ? m.AtomicText(name)! : throw m.OutOfDomain("source_sink", name);
        return Allow(m.Engine, path);
    }

    public static string Allow(EngineState engine, string path)
    {
        if (!engine.Streams.AllowsFiles)
            throw Errors.Permission("open", "source_sink", path);
        return path.Length == 0 || path.Contains('\0', StringComparison.Ordinal)
            ? throw Errors.Existence("source_sink", path)
            : RequireShort(path);
    }

    public static string RequireShort(string path) => path.Length <= LongestPath ? path : throw Errors.Representation("max_path_length");

    public static PrologStream Open(string path, string mode, bool binary, string? encoding, bool canReposition)
    {
        const FileShare sharing = FileShare.ReadWrite | FileShare.Delete;
        var file = Attempt<Stream>(path, () => mode switch
        {
            "read" => new FileStream(path, FileMode.Open, FileAccess.Read, sharing),
            "write" => new FileStream(path, FileMode.Create, FileAccess.Write, sharing),
            _ => new BufferedStream(new AppendingFile(path)),
        });
        var isLatin1 = encoding is "iso_latin_1" or "octet" or "ascii";
        TextReader? reader = null;
        StreamWriter? writer = null;
        if (!binary && mode == "read")
            reader = isLatin1 ? new StreamReader(file, Encoding.Latin1, false) : TextFile.Open(file);
        else if (!binary)
            writer = new StreamWriter(file, isLatin1 ? Encoding.Latin1 : new UTF8Encoding(false));
        return new PrologStream
        {
            Mode = mode,
            FileName = Path.GetFullPath(path),
            CanReposition = canReposition && file.CanSeek,
            Source = reader is null ? null : new CharSource(reader, path) { KeepsAll = canReposition },
            Writer = writer is null ? null : new ColumnWriter(writer),
            Bytes = reader is null ? file : null,
            Owned = file,
        };
    }

    public static T Attempt<T>(string path, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Errors.Existence("source_sink", path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Errors.Permission("open", "source_sink", path);
        }
    }
}
