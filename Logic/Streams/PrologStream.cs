namespace LogicNlp.Logic;

/// <summary>An open stream: text or bytes, for input or for output.</summary>
internal sealed class PrologStream
{
    public static readonly Atom PositionName = "$stream_position";

    private static readonly Atom Functor = "$stream";

    private int? _peekedByte;

    public int Number { get; set; }

    public Term Term => Functor[Number];

    /// <summary>The stream table keeps them, under its lock.</summary>
    public List<string> Aliases { get; } = [];

    /// <summary>read, write, append or update.</summary>
    public required string Mode { get; init; }

    public string? FileName { get; set; }

    public string Encoding { get; set; } = "utf8";

    /// <summary>What reading past the end does: eof_code, error or reset.</summary>
    public string EndAction { get; set; } = "eof_code";

    public bool CanReposition { get; init; }

    /// <summary>Whether looking ahead could wait for a person.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether it is shown on a screen. Finding out is left until a program asks.</summary>
    public Func<bool>? IsTerminal { get; set; }

    public bool IsPastEnd { get; set; }

    public CharSource? Source { get; set; }

    /// <summary>For text from a file or string: reads it again from its start, in the present encoding.</summary>
    public Func<PrologStream, CharSource>? Restart { get; init; }

    public ColumnWriter? Writer { get; init; }

    /// <summary>The file, for a binary stream or for text output.</summary>
    public Stream? Bytes { get; init; }

    public IDisposable? Owned { get; init; }

    /// <summary>The memory that has been counted for it.</summary>
    public long RetainedBytes { get; set; }

    public bool IsInput => Mode == "read";

    public bool IsBinary => Source is null && Writer is null;

    public bool IsAtEnd => (Source?.Peek() ?? PeekByte()) < 0;

    public long Line => Source?.LineAt(Source.Position) ?? Writer?.Line ?? 1;

    public int Column => Source?.ColumnAt(Source.Position) ?? Writer?.Column ?? 0;

    public long CharacterCount => Source?.Offset ?? Writer?.Count ?? Position;

    /// <summary>In bytes; but for text input, in characters.</summary>
    public long Position
    {
        get
        {
            Flush();
            if (Source is not null)
                return Source.Offset;
            var unread = _peekedByte >= 0 ? 1 : 0;
            return Bytes is { CanSeek: true } ? Bytes.Position - unread : Writer?.Count ?? 0;
        }

        set
        {
            Flush();
            if (Source is null)
                Bytes?.Position = value;
            else if (!Source.Seek(value))
                Decode(value);
            _peekedByte = null;
            IsPastEnd = false;
        }
    }

    public static PrologStream ToWriter(TextWriter writer) => new() { Mode = "append", Writer = new ColumnWriter(writer) };

    public static bool IsStreamTerm(Store store, Cell term) =>
        store.Has(term, Cell.Functor(Functor.Cell, 1)) && store.Argument(term, 0).IsInteger;

    public static Term PositionTerm(long characters, long line, long column, long bytes) => PositionName[characters, line, column, bytes];

    public static Term PositionIn(CharSource source, int index) =>
        PositionTerm(source.OffsetAt(index), source.LineAt(index), source.ColumnAt(index), source.OffsetAt(index));

    /// <summary>Decodes the text anew, up to this many characters.</summary>
    public void Decode(long offset)
    {
        Source = Restart!(this);
        Source.Seek(offset);
    }

    public int PeekByte() => _peekedByte ??= Bytes!.ReadByte();

    public int NextByte()
    {
        var next = PeekByte();
        _peekedByte = null;
        return next;
    }

    public void Write(string text) => Writer!.Write(text);

    public void Flush()
    {
        Writer?.Flush();
        if (!IsInput)
            Bytes?.Flush();
    }

    public void Close()
    {
        Flush();
        Owned?.Dispose();
    }
}
