namespace LogicNlp.Logic;

/// <summary>Code points with look-ahead, from a text in memory or from a reader that is asked only when needed.</summary>
internal sealed class CharSource
{
    public const int End = -1;

    private readonly TextReader? _reader;
    private char[] _buffer;
    private int _length;
    private int _firstLine = 1;

    public CharSource(SourceText source)
    {
        Name = source.Name;
        _buffer = source.Text.ToCharArray();
        _length = _buffer.Length;
    }

    public CharSource(TextReader reader, string name)
    {
        Name = name;
        _reader = reader;
        _buffer = new char[4096];
    }

    public string Name { get; }

    /// <summary>The index of the next character. Indexes stay valid until <see cref="Forget"/>.</summary>
    public int Position { get; set; }

    /// <summary>The code point that starts this many UTF-16 units ahead, or <see cref="End"/>.</summary>
    public int Peek(int ahead = 0)
    {
        var index = Position + ahead;
        if (index >= _length && !Fill(index))
            return End;
        var unit = _buffer[index];
        return char.IsHighSurrogate(unit) && Fill(index + 1) ? CodePoints.At(_buffer, index) : unit;
    }

    public int Next()
    {
        var code = Peek();
        if (code != End)
            Position += CodePoints.Width(code);
        return code;
    }

    public bool Accept(char expected)
    {
        if (Peek() != expected)
            return false;
        Position++;
        return true;
    }

    public ReadOnlySpan<char> Since(int start) => _buffer.AsSpan(start, Position - start);

    /// <summary>Lets go of the lines already read, so that a long stream needs little memory.</summary>
    public void Forget()
    {
        if (_reader is null || Position < _buffer.Length / 2)
            return;
        var lines = Since(0).LastIndexOf('\n') + 1;
        var dropped = lines > Position / 2 ? lines : Position;
        _firstLine += _buffer.AsSpan(0, dropped).Count('\n');
        _buffer.AsSpan(dropped, _length - dropped).CopyTo(_buffer);
        _length -= dropped;
        Position -= dropped;
    }

    public Diagnostic At(int index, string message, Severity severity = Severity.Error) =>
        SourceText.Locate(_buffer.AsSpan(0, _length), index, _firstLine, Name, message, severity);

    private bool Fill(int index)
    {
        while (index >= _length)
        {
            if (_reader is null)
                return false;
            if (_length == _buffer.Length)
                Array.Resize(ref _buffer, _length * 2);
            var read = _reader.Read(_buffer, _length, _buffer.Length - _length);
            if (read == 0)
                return false;
            _length += read;
        }
        return true;
    }
}
