namespace LogicNlp.Cli;

/// <summary>Queries from a person.</summary>
internal sealed class KeyboardDialogue : Dialogue
{
    private readonly Engine _engine;
    private readonly TextWriter _output;
    private readonly Keyboard _keyboard;

    public KeyboardDialogue(Engine engine, Terminal terminal, TextReader input)
    {
        (_engine, _output) = (engine, terminal.Output);
        _keyboard = Keyboard.Open(
            terminal, input, "history", (_, typed) => TopLevel.Completions(engine, typed), text => text.TrimEnd() is [] or [.., '.']);
        engine.State.TraceStep = AskTracer;
        _output.WriteLine(
            $"End a query with a full stop. {(_keyboard.Completes ? "Tab completes, ;" : "; and Enter")} asks for more, Ctrl-D leaves.");
    }

    public override Term? ReadQuery()
    {
        while (_keyboard.Read("?- ") is { } text)
        {
            if (!string.IsNullOrWhiteSpace(text))
                return _engine.Parse(text, "query");
        }
        return null;
    }

    public override bool WantsMore() => _keyboard.ReadKey() is ';' or ' ' or '\t' or 'n';

    public override void Watch(CancellationTokenSource? query) => _keyboard.Watch(query);

    public override void Dispose()
    {
        _keyboard.Dispose();
        base.Dispose();
    }

    private string AskTracer(string line)
    {
        const char controlC = '\u0003';
        _output.Write($"{line} ? ");
        _output.Flush();
        var action = _keyboard.ReadKey() switch
        {
            's' => "skip",
            'l' => "leap",
            'n' => "nodebug",
            'a' or controlC => "abort",
            _ => "creep",
        };
        _output.WriteLine(action);
        if (action != "abort")
            return action;
        _engine.State.IsTracing = false;
        throw new OperationCanceledException();
    }
}
