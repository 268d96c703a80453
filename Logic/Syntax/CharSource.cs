using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>Code points with look-ahead, from a reader that is asked only when needed. Every line ending reads as a line feed.</summary>
/// <param name="reader">The text.</param>
/// <param name="name">What errors call it.</param>
/// <param name="mayWait">Whether reading on could wait for a person, so that an error shows only what has arrived.</param>
internal sealed class CharSource(TextReader reader, string name, bool mayWait = false)
{
    public const int End = -1;

    private const int UsualBuffer = 4096;

    // In a buffer that doubles, in the text of a token while it is built, and in the term.
    private const int BytesPerCharacter = 12;

    private char[] _buffer = [];
    private int _length;
    private int _firstLine = 1;
    private int _firstColumn;
    private long _forgotten;
    private bool _afterReturn;

    public string Name { get; } = name;

    /// <summary>The index of the next character. Indexes stay valid until <see cref="Forget"/>.</summary>
    public int Position { get; set; }

    /// <summary>How many UTF-16 units have been read in all.</summary>
    public long Offset => _forgotten + Position;

    /// <summary>The characters to read in place of others, as by <c>char_conversion/2</c>.</summary>
    public Dictionary<int, int>? Conversions { get; set; }

    /// <summary>What the term that is being read may still take.</summary>
    public Allowance? Allowance { get; set; }

    /// <summary>The code point that starts this many UTF-16 units ahead, or <see cref="End"/>.</summary>
    public int Peek(int ahead = 0)
    {
        var code = Raw(Position + ahead);
        return Conversions is null ? code : Conversions.GetValueOrDefault(code, code);
    }

    public int Next()
    {
        var code = Raw(Position);
        if (code != End)
            Position += CodePoints.Width(code);
        return Conversions is null ? code : Conversions.GetValueOrDefault(code, code);
    }

    public bool Accept(char expected)
    {
        if (Peek() != expected)
            return false;
        Position++;
        return true;
    }

    /// <summary>Stops before the line feed.</summary>
    public void SkipLine()
    {
        while (Peek() is not ('\n' or End))
            Next();
    }

    public ReadOnlySpan<char> Since(int start) => _buffer.AsSpan(start, Position - start);

    public string Converted(int start) =>
        Conversions is not { } conversions
            ? Since(start).ToString()
            : string.Concat(
                CodePoints.Of(Since(start).ToString()).Select(code => CodePoints.ToText(conversions.GetValueOrDefault(code, code))));

    /// <summary>Gives false if the text there has been forgotten.</summary>
    public bool Seek(long offset)
    {
        if (offset < _forgotten)
            return false;
        Position = (int)Math.Min(offset - _forgotten, _length);
        while (Offset < offset && Next() != End)
            Forget();
        return true;
    }

    /// <summary>Lets go of the text already read, so that a long stream needs little memory.</summary>
    public void Forget()
    {
        if (Position < Math.Max(_buffer.Length / 2, UsualBuffer / 2))
            return;
        var lines = Since(0).LastIndexOf('\n') + 1;
        var dropped = lines > Position / 2 ? lines : Position;
        _firstColumn = (lines > 0 ? 0 : _firstColumn) + CodePoints.Count(_buffer.AsSpan(lines..dropped));
        _firstLine += _buffer.AsSpan(0, dropped).Count('\n');
        _buffer.AsSpan(dropped, _length - dropped).CopyTo(_buffer);
        _length -= dropped;
        _forgotten += dropped;
        Position -= dropped;
    }

    public int LineAt(int index) => _firstLine + _buffer.AsSpan(0, index).Count('\n');

    /// <summary>Counted from 0.</summary>
    public int ColumnAt(int index)
    {
        var start = _buffer.AsSpan(0, index).LastIndexOf('\n') + 1;
        return ColumnsOf(start == 0 ? _firstColumn : 0, _buffer.AsSpan(start..index));
    }

    /// <summary>The column after a text without line breaks.</summary>
    public static int ColumnsOf(int column, ReadOnlySpan<char> text)
    {
        const int tabWidth = 8;
        foreach (var c in text)
        {
            if (c == '\t')
                column += tabWidth - (column % tabWidth);
            else if (!char.IsLowSurrogate(c))
                column++;
        }
        return column;
    }

    /// <summary>The <see cref="Offset"/> of an index.</summary>
    public long OffsetAt(int index) => _forgotten + index;

    public Diagnostic At(int index, string message, Severity severity = Severity.Error)
    {
        const int shownAfter = 200;
        if (!mayWait)
            Fill(index + shownAfter);
        var found = SourceText.Locate(_buffer.AsSpan(0, _length), index, _firstLine, Name, Holes.Shown(message), severity);
        found = found with { LineText = Holes.Shown(found.LineText!) };
        return found.Line == _firstLine && _firstColumn > 0 ? found with { Column = found.Column + _firstColumn, LineText = null } : found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Raw(int index) => index < _length && !char.IsHighSurrogate(_buffer[index]) ? _buffer[index] : FillAndRead(index);

    private int FillAndRead(int index)
    {
        if (index >= _length && !Fill(index))
            return End;
        var unit = _buffer[index];
        return char.IsHighSurrogate(unit) && Fill(index + 1) ? CodePoints.At(_buffer, index) : unit;
    }

    private bool Fill(int index)
    {
        while (index >= _length)
        {
            if (_length == _buffer.Length)
                Array.Resize(ref _buffer, _length < Array.MaxLength / 2 ? Math.Max(128, 2 * _length) : throw Errors.Resource("memory"));
            var count = mayWait ? ReadLine() : reader.Read(_buffer, _length, Math.Min(_buffer.Length - _length, UsualBuffer));
            if (count == 0)
                return false;
            for (int i = _length, end = _length + count; i < end; i++)
            {
                var unit = _buffer[i];
                if (unit != '\n' || !_afterReturn)
                    _buffer[_length++] = unit == '\r' ? '\n' : unit;
                _afterReturn = unit == '\r';
            }
            Allowance?.Spend((long)count * BytesPerCharacter);
        }
        return true;
    }

    /// <summary>Reads to the end of a line and no further, since the next may not have been typed yet.</summary>
    private int ReadLine()
    {
        var count = 0;
        while (_length + count < _buffer.Length && reader.Read() is >= 0 and var unit)
        {
            _buffer[_length + count++] = (char)unit;
            if (unit is '\n' or '\r')
                break;
        }
        return count;
    }
}
