using System.Text;

namespace LogicNlp.Logic;

/// <summary>The column stops of <c>format/2</c>: text waits here until a stop says how much padding goes where.</summary>
internal sealed class Columns(ColumnWriter output, Machine machine) : TextWriter
{
    private const int BytesPerFill = 32;

    private readonly BoundedWriter _pending = new(machine);
    private readonly List<(int Index, int Code)> _fills = [];

    public int Column { get; private set; } = output.Column;

    public int LastStop { get; private set; } = output.Column;

    public override Encoding Encoding => output.Encoding;

    private int PendingLength => _pending.GetStringBuilder().Length;

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        _pending.Write(buffer);
        Column = ColumnWriter.ColumnAfter(Column, buffer);
        if (!buffer.Contains('\n'))
            return;
        LastStop = 0;
        _fills.Clear();
    }

    public void Fill(int code)
    {
        machine.Reserve((long)_fills.Count * BytesPerFill);
        _fills.Add((PendingLength, code));
    }

    /// <summary>Shares the padding among the fill points, the last ones getting what is over. With none it goes at the end.</summary>
    /// <param name="column">Where the text is to reach.</param>
    /// <param name="wraps">Whether text that has reached it already is followed by a new line, which is padded instead.</param>
    public void Stop(long column, bool wraps)
    {
        if (wraps && Column >= column)
        {
            var filler = _fills.Count > 0 ? _fills[^1].Code : ' ';
            Write('\n');
            Fill(filler);
        }
        var padding = Math.Max(0, column - Column);
        if (_fills.Count == 0)
            Fill(' ');
        for (var i = _fills.Count - 1; i >= 0; i--)
        {
            var share = (padding / _fills.Count) + (_fills.Count - 1 - i < padding % _fills.Count ? 1 : 0);
            _pending.Insert(_fills[i].Index, machine.Repeated(CodePoints.ToText(_fills[i].Code), share));
        }
        Column += (int)padding;
        LastStop = Column;
        Flush();
    }

    public override void Flush()
    {
        _fills.Clear();
        _pending.MoveTo(output);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _pending.Dispose();
        base.Dispose(disposing);
    }
}
