using System.Text;

namespace LogicNlp.Logic;

/// <summary>Reads a text in form C.</summary>
internal sealed class FormCReader(TextReader source) : TextReader
{
    // No language has so many marks on a letter. A longer run is normalized in pieces, so that it needs no more memory.
    private const int LongestBlock = 1 << 16;

    private readonly char[] _buffer = new char[1 << 13];
    private string _text = "";
    private int _next;

    /// <summary>A long text is normalized as it is read, so that the work can be interrupted.</summary>
    public static TextReader Of(string text) =>
        text.Length <= LongestBlock ? new StringReader(FormC.Of(text)) : new FormCReader(new StringReader(text));

    public override int Peek() => Fill() ? _text[_next] : -1;

    public override int Read() => Fill() ? _text[_next++] : -1;

    public override int Read(char[] buffer, int index, int count)
    {
        count = Fill() ? Math.Min(count, _text.Length - _next) : 0;
        _text.CopyTo(_next, buffer, index, count);
        _next += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }

    private bool Fill()
    {
        if (_next < _text.Length)
            return true;
        var text = new StringBuilder().Append(_buffer, 0, source.Read(_buffer));

        // After a line's end the next may not have been written yet.
        while (text is [.., not '\n'] && MayGoOn(text.Length, source.Peek()))
            text.Append((char)source.Read());
        (_text, _next) = (FormC.Of(text.ToString()), 0);
        return _text.Length > 0;
    }

    private static bool MayGoOn(int length, int unit) => unit >= 0
        && (char.IsLowSurrogate((char)unit) || (length < LongestBlock && (char.IsHighSurrogate((char)unit) || FormC.IsUnstable(unit))));
}
