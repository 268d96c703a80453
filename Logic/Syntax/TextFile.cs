using System.Text;

namespace LogicNlp.Logic;

/// <summary>
/// Decodes every file that is read: UTF-8 or UTF-16, with or without a byte-order mark. A byte that is not
/// valid UTF-8 is taken as Windows-1252, which includes the letters of Latin-1.
/// </summary>
public static class TextFile
{
    private const int BufferSize = 1 << 14;

    private static readonly Encoding Lenient = CreateLenient();

    /// <summary>Opens a file for reading. The text arrives in Unicode's form C.</summary>
    /// <exception cref="SourceException">The file is missing or unreadable.</exception>
    public static TextReader Open(string path)
    {
        try
        {
            return new FormCReader(Open(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason = error switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
                _ when Directory.Exists(path) => "this is a folder, not a file",
                _ => $"cannot read the file: {error.Message}",
            };
            throw new SourceException(new Diagnostic(Severity.Error, reason, path));
        }
    }

    /// <summary>Reads a stream, and closes it with the reader. In one that cannot seek, UTF-16 needs its mark.</summary>
    public static TextReader Open(Stream stream)
    {
        Span<byte> start = stackalloc byte[2];
        var read = stream.CanSeek ? stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) : 0;
        if (read > 0)
            stream.Seek(-read, SeekOrigin.Current);
        var encoding = start[..read] switch
        {
            [not 0, 0] => Encoding.Unicode,
            [0, not 0] => Encoding.BigEndianUnicode,
            _ => Lenient,
        };
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, BufferSize);
    }

    /// <summary>Lazily gives the lines that are not blank, with their numbers.</summary>
    /// <exception cref="SourceException">A line is too long to be a sentence.</exception>
    internal static IEnumerable<(string Text, int Number)> Lines(TextReader reader, string name)
    {
        const int longest = 16_000_000;
        var line = new StringBuilder();
        for (int number = 1, c = 0, before = 0; c >= 0; before = c)
        {
            c = reader.Read();
            if (c is not ('\n' or '\r' or -1))
            {
                if (line.Append((char)c).Length > longest)
                    throw new SourceException(
                        new Diagnostic(Severity.Error, "expected a line of at most 16 million characters", name, number, 1));
                continue;
            }
            if (line.ToString() is var text && !string.IsNullOrWhiteSpace(text))
                yield return (text, number);
            line.Clear();
            number += c == '\n' && before == '\r' ? 0 : 1;
        }
    }

    private static Encoding CreateLenient()
    {
        var encoding = (Encoding)Encoding.UTF8.Clone();
        encoding.DecoderFallback = new LegacyFallback();
        return encoding;
    }

    private sealed class LegacyFallback : DecoderFallback
    {
        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new LegacyBuffer();
    }

    private sealed class LegacyBuffer : DecoderFallbackBuffer
    {
        private string _text = "";
        private int _next;

        public override int Remaining => _text.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            // The code pages take milliseconds to load, and Windows-1252 differs from Latin-1 only in this range.
            var differs = Array.Exists(bytesUnknown, value => value is >= 0x80 and <= 0x9F);
            _text = (differs ? Windows1252() : Encoding.Latin1).GetString(bytesUnknown);
            _next = 0;
            return true;
        }

        public override char GetNextChar() => _next < _text.Length ? _text[_next++] : '\0';

        public override bool MovePrevious()
        {
            if (_next == 0)
                return false;
            _next--;
            return true;
        }

        private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
