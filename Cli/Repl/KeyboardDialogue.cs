namespace LogicNlp.Cli;

/// <summary>Queries from a person, with line editing, history and completion.</summary>
internal sealed class KeyboardDialogue : Dialogue
{
    private readonly Engine _engine;
    private readonly LineEditor _editor;

    public KeyboardDialogue(Engine engine)
    {
        _engine = engine;
        _editor = new LineEditor("history", (_, typed) => TopLevel.Completions(engine, typed), text => text.TrimEnd() is [] or [.., '.']);
        engine.TraceStep = AskTracer;
        Console.WriteLine("End a query with a full stop. Tab completes, ; asks for more, Ctrl-D leaves.");
    }

    public override Term? ReadQuery()
    {
        while (_editor.Read("?- ") is { } text)
        {
            if (!string.IsNullOrWhiteSpace(text))
                return _engine.Parse(text, "query");
        }
        return null;
    }

    public override bool WantsMore() => ReadKey() is ';' or ' ' or '\t' or 'n';

    public override void Watch(CancellationTokenSource? query) => _editor.Watch(query);

    public override void Dispose()
    {
        _editor.Dispose();
        base.Dispose();
    }

    private static char ReadKey()
    {
        Console.TreatControlCAsInput = true;
        var key = Console.ReadKey(intercept: true).KeyChar;
        Console.TreatControlCAsInput = false;
        return key;
    }

    private string AskTracer(string line)
    {
        const char controlC = '\u0003';
        Console.Write($"{line} ? ");
        var action = ReadKey() switch
        {
            's' => "skip",
            'l' or 'n' => "nodebug",
            'a' or controlC => "abort",
            _ => "creep",
        };
        Console.WriteLine(action);
        if (action != "abort")
            return action;
        _engine.IsTracing = false;
        throw new OperationCanceledException();
    }
}
