using System.Text;

namespace LogicNlp.Cli;

/// <summary>Keeps one item's output until its turn. When there is much of it, the item waits for its turn and prints.</summary>
internal sealed class HeldOutput : TextWriter
{
    private const int MostHeld = 1 << 16;

    private readonly Terminal _target;
    private readonly Action _waitForTurn;
    private readonly StringBuilder _results = new();
    private readonly StringWriter _messages = new() { NewLine = "\n" };

    public HeldOutput(Terminal target, Action waitForTurn)
    {
        _target = target;
        _waitForTurn = waitForTurn;
        NewLine = "\n";
        Terminal = target with { Output = this, Error = _messages };
    }

    public Terminal Terminal { get; }

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value) => _results.Append(value);

    public override void Write(string? value)
    {
        if (_results.Append(value).Length < MostHeld)
            return;
        _waitForTurn();
        PrintResults();
    }

    public void Print()
    {
        PrintResults();
        if (_messages.GetStringBuilder().Length > 0)
            _target.Error.Write(_messages.ToString());
    }

    // Flushed at once, since the reader may be a program that waits for this answer before it sends the next sentence.
    private void PrintResults()
    {
        if (_results.Length == 0)
            return;
        _target.Output.Write(_results);
        _target.Output.Flush();
        _results.Clear();
    }
}
