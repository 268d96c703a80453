using System.Globalization;

namespace LogicNlp.Logic;

/// <summary>The output that a query is gathering in memory: for <c>with_output_to/2</c>, and from the hooks of writing.</summary>
internal sealed class Captures(Machine machine) : IQueryOutput
{
    private const int BytesPerStream = 512;

    private readonly List<(PrologStream Stream, BoundedWriter Text)> _open = [];

    /// <summary>The memory of all the text that is being built.</summary>
    public long Bytes { get; set; }

    /// <summary>While <c>with_output_to/2</c> runs: this query's own current output.</summary>
    public PrologStream? Current { get; set; }

    /// <summary>A probe prints nothing.</summary>
    public void Start(IQueryOutput? parent) =>
        Current = machine.Budget.IsProbe ? PrologStream.ToWriter(TextWriter.Null) : ((Captures?)parent)?.Current;

    public void Warn(string message) => machine.Engine.Streams.Error.Write($"Warning: {message}\n");

    /// <summary>Makes a new stream the query's current output.</summary>
    public PrologStream Begin()
    {
        var text = new BoundedWriter(machine);
        var stream = machine.Engine.Streams.Add(PrologStream.ToWriter(text));
        _open.Add((stream, text));
        Bytes += BytesPerStream;
        return Current = stream;
    }

    /// <summary>Closes the stream, and any that began later and were left open. Gives its text.</summary>
    public string End(PrologStream stream)
    {
        var index = _open.FindLastIndex(each => each.Stream == stream);
        var text = index >= 0 ? _open[index].Text.ToString() : throw Errors.Domain("capture", stream.Term);
        CloseFrom(index);
        return text;
    }

    /// <summary>Runs a goal and undoes its bindings. What it printed is handed over however it ends.</summary>
    public bool Call(Cell goal, Action<string> take)
    {
        var previous = Current;
        var stream = Begin();
        try
        {
            return machine.CallNested(goal, keepsBindings: false);
        }
        finally
        {
            Current = previous;
            take(End(stream));
        }
    }

    public void Reset()
    {
        CloseFrom(0);
        Current = null;
    }

    private void CloseFrom(int index)
    {
        for (; _open.Count > index; _open.RemoveAt(_open.Count - 1))
        {
            machine.Engine.Streams.Close(_open[^1].Stream);
            _open[^1].Text.Dispose();
            Bytes -= BytesPerStream;
        }
    }
}

/// <summary>Text in memory, which counts against a query's limit until it is disposed.</summary>
internal sealed class BoundedWriter(Machine machine) : StringWriter(CultureInfo.InvariantCulture)
{
    private long _counted;

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(ReadOnlySpan<char> buffer)
    {
        Count(buffer.Length);
        GetStringBuilder().Append(buffer);
    }

    public void Insert(int index, string text)
    {
        Count(text.Length);
        GetStringBuilder().Insert(index, text);
    }

    /// <summary>Writes the text there, and starts anew.</summary>
    public void MoveTo(TextWriter target)
    {
        try
        {
            target.Write(GetStringBuilder());
        }
        finally
        {
            GetStringBuilder().Length = 0;
            Forget();
        }
    }

    protected override void Dispose(bool disposing)
    {
        Forget();
        base.Dispose(disposing);
    }

    private void Count(int more)
    {
        machine.RequireRoomForText((long)GetStringBuilder().Length + more, more);
        _counted += (long)more * sizeof(char);
        machine.Captures.Bytes += (long)more * sizeof(char);
    }

    private void Forget()
    {
        machine.Captures.Bytes -= _counted;
        _counted = 0;
    }
}
