using System.Text;

namespace LogicNlp.Logic;

/// <summary>The column stops of <c>format/2</c>: text waits here until a stop says how much padding goes where.</summary>
internal sealed class Columns(ColumnWriter output, Machine machine)
{
    private readonly StringBuilder _pending = new();
    private readonly List<(int Index, int Code)> _fills = [];

    public int Column { get; private set; } = output.Column;

    public int LastStop { get; private set; } = output.Column;

    public void Write(string text)
    {
        BoundedWriter.Require((long)_pending.Length + text.Length, machine.MemoryLimit);
        _pending.Append(text);
        Column = ColumnWriter.ColumnAfter(Column, text);
        if (!text.Contains('\n', StringComparison.Ordinal))
            return;
        LastStop = 0;
        _fills.Clear();
    }

    public void Fill(int code) => _fills.Add((_pending.Length, code));

    /// <summary>Shares the padding among the fill points, the last ones getting what is over. With none it goes at the end.</summary>
    public void Stop(long column)
    {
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

    public void Flush()
    {
        output.Write(_pending.ToString());
        _pending.Clear();
        _fills.Clear();
    }
}
