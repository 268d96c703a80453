using System.Text;

namespace LogicNlp.Logic;

/// <summary>An open stream: text or bytes, for input or for output.</summary>
internal sealed class PrologStream
{
    private static readonly Atom Functor = "$stream";

    private int? _peekedByte;

    public int Number { get; set; }

    public Term Term => Functor[Number];

    /// <summary>The stream table keeps them, under its lock.</summary>
    public List<string> Aliases { get; } = [];

    /// <summary>read, write or append.</summary>
    public required string Mode { get; init; }

    public string? FileName { get; init; }

    /// <summary>What reading past the end does: eof_code, error or reset.</summary>
    public string EndAction { get; set; } = "eof_code";

    public bool CanReposition { get; init; }

    /// <summary>Whether looking ahead could wait for a person.</summary>
    public bool IsInteractive { get; init; }

    public bool IsPastEnd { get; set; }

    public CharSource? Source { get; init; }

    public ColumnWriter? Writer { get; init; }

    /// <summary>The file, for a binary stream or for text output.</summary>
    public Stream? Bytes { get; init; }

    public IDisposable? Owned { get; init; }

    /// <summary>The memory that has been counted for it.</summary>
    public long RetainedBytes { get; set; }

    public bool IsInput => Mode == "read";

    public bool IsBinary => Source is null && Writer is null;

    public bool IsAtEnd => (Source?.Peek() ?? PeekByte()) < 0;

    public long Position
    {
        get
        {
            Flush();
            if (Source is not null)
                return Source.Offset;
            var unread = _peekedByte >= 0 ? 1 : 0;
            return Bytes is { CanSeek: true } ? Bytes.Position - unread : 0;
        }

        set
        {
            Flush();
            Source?.Seek(value);
            Bytes?.Position = value;
            _peekedByte = null;
            IsPastEnd = false;
        }
    }

    public static PrologStream ToWriter(TextWriter writer) => new() { Mode = "append", Writer = new ColumnWriter(writer) };

    public static bool IsStreamTerm(Store store, Cell term) =>
        store.Has(term, Cell.Functor(Functor.Cell, 1)) && store.Argument(term, 0).IsInteger;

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

/// <summary>Knows the column that the next character goes to, which <c>format/2</c> needs. Threads may share it.</summary>
internal sealed class ColumnWriter(TextWriter target) : TextWriter
{
    private const int TabWidth = 8;

    public int Column { get; private set; }

    public override Encoding Encoding => target.Encoding;

    public static int ColumnAfter(int column, ReadOnlySpan<char> text)
    {
        var lastBreak = text.LastIndexOf('\n');
        column = lastBreak < 0 ? column : 0;
        foreach (var c in text[(lastBreak + 1)..])
        {
            if (c == '\t')
                column += TabWidth - (column % TabWidth);
            else if (!char.IsLowSurrogate(c))
                column++;
        }
        return column;
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        lock (target)
        {
            Column = ColumnAfter(Column, buffer);
            target.Write(buffer);
        }
    }

    public override void Flush()
    {
        lock (target)
            target.Flush();
    }

    /// <summary>The text so far, if the target is in memory.</summary>
    public override string ToString() => target.ToString() ?? "";
}
