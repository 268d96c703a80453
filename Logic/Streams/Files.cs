using System.Text;

namespace LogicNlp.Logic;

/// <summary>The one way from a program to the file system, which the host must have allowed.</summary>
internal static class Files
{
    /// <summary>About what an open file takes.</summary>
    public const int BytesOfBuffers = 64 << 10;

    private const int LongestPath = 1 << 15;

    public static string[] Encodings { get; } =
        ["utf8", "text", "default", "iso_latin_1", "octet", "ascii", "utf16le", "utf16be", "unicode_le", "unicode_be"];

    public static string RequirePath(Machine m, Cell name)
    {
        if (name.IsVariable)
            throw Errors.Instantiation();
        var path = name.IsAtom || m.IsBoxed(name, BoxKind.String) ? m.AtomicText(name)! : throw m.OutOfDomain("source_sink", name);
        return Allow(m.Engine, path);
    }

    /// <summary>Gives the path by which .NET finds the file from the engine's working directory.</summary>
    public static string Allow(EngineState engine, string path)
    {
        RequirePermission(engine, path);
        return path.Length == 0 || path.Contains('\0', StringComparison.Ordinal)
            ? throw Errors.Existence("source_sink", path)
            : engine.Part<Surroundings>().Resolve(RequireShort(path));
    }

    /// <summary>For a file or an environment variable of this name.</summary>
    public static void RequirePermission(EngineState engine, string name)
    {
        if (!engine.Streams.AllowsFiles)
            throw Errors.Permission("open", "source_sink", name);
    }

    /// <summary>Programs see / between the parts of a path, on every system.</summary>
    public static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    public static string RequireShort(string path) => path.Length <= LongestPath ? path : throw Errors.Representation("max_path_length");

    public static PrologStream Open(string path, string mode, bool binary, string encoding, bool canReposition)
    {
        const FileShare sharing = FileShare.ReadWrite | FileShare.Delete;
        var file = Attempt<Stream>(path, () => mode switch
        {
            "read" => new FileStream(path, FileMode.Open, FileAccess.Read, sharing),
            "write" => new FileStream(path, FileMode.Create, FileAccess.Write, sharing),
            "update" => new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, sharing),
            _ => new BufferedStream(new AppendingFile(path)),
        });
        var readsText = !binary && mode == "read";
        return new PrologStream
        {
            Mode = mode,
            FileName = Path.GetFullPath(path),
            Encoding = binary ? "octet" : encoding,
            CanReposition = canReposition && file.CanSeek,
            Source = readsText ? new CharSource(NewReader(file, encoding), path) : null,
            Restart = readsText && file.CanSeek ? Restart : null,
            Writer = binary || readsText ? null : new ColumnWriter(NewWriter(file, encoding)),
            Bytes = readsText ? null : file,
            Owned = file,
        };

        CharSource Restart(PrologStream stream)
        {
            file.Position = 0;
            return new CharSource(NewReader(file, stream.Encoding), path);
        }
    }

    public static TextWriter NewWriter(Stream file, string encoding) => new StreamWriter(file, Named(encoding) ?? new UTF8Encoding(false));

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

    /// <summary>Gives null for UTF-8, which is also the platform's text.</summary>
    public static Encoding? Named(string encoding) => encoding switch
    {
        "iso_latin_1" or "octet" or "ascii" => Encoding.Latin1,
        "utf16le" or "unicode_le" => new UnicodeEncoding(bigEndian: false, byteOrderMark: false),
        "utf16be" or "unicode_be" => new UnicodeEncoding(bigEndian: true, byteOrderMark: false),
        _ => null,
    };

    private static TextReader NewReader(Stream file, string encoding) =>
        Named(encoding) is { } known ? new StreamReader(file, known, known is UnicodeEncoding) : TextFile.Open(file);
}
