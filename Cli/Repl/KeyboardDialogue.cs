using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;

namespace LogicNlp.Cli;

/// <summary>Queries from a person, with line editing, history and completion.</summary>
internal sealed class KeyboardDialogue : Dialogue
{
    private readonly Engine _engine;
    private readonly Prompt _prompt;
    private volatile CancellationTokenSource? _query;

    public KeyboardDialogue(Engine engine)
    {
        _engine = engine;
        _prompt = new Prompt(HistoryPath(), new Callbacks(engine), configuration: new PromptConfiguration(prompt: "?- "));
        engine.TraceStep = AskTracer;
        Console.CancelKeyPress += Interrupt;
        Console.WriteLine("End a query with a full stop. Tab completes, ; asks for more, Ctrl-D leaves.");
    }

    public override Term? ReadQuery()
    {
        while (true)
        {
            var result = _prompt.ReadLineAsync().GetAwaiter().GetResult();
            if (result is EndOfInput)
                return null;
            if (result.IsSuccess && !string.IsNullOrWhiteSpace(result.Text))
                return _engine.Parse(result.Text, "query");
        }
    }

    public override bool WantsMore() => ReadKey() is ';' or ' ' or '\t' or 'n';

    public override void Watch(CancellationTokenSource? query) => _query = query;

    public override void Dispose()
    {
        Console.CancelKeyPress -= Interrupt;
        _prompt.DisposeAsync().AsTask().GetAwaiter().GetResult();
        base.Dispose();
    }

    private static string? HistoryPath()
    {
        try
        {
            var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create);
            return data == "" ? null : Path.Combine(Directory.CreateDirectory(Path.Combine(data, "logicnlp")).FullName, "history");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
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

    private void Interrupt(object? sender, ConsoleCancelEventArgs press)
    {
        press.Cancel = true;
        try
        {
            _query?.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The query ended by itself just then.
        }
    }

    private sealed class EndOfInput() : KeyPressCallbackResult("", null);

    private sealed class Callbacks(Engine engine) : PromptCallbacks
    {
        private bool _isListing;

        protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks()
        {
            yield return (new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) =>
                Task.FromResult<KeyPressCallbackResult?>(text.Length == 0 ? new EndOfInput() : null));
        }

        // Tab opens the list of names, and then takes one. Enter starts a new line until the query has its full stop.
        protected override Task<KeyPress> TransformKeyPressAsync(
            string text,
            int caret,
            KeyPress keyPress,
            CancellationToken cancellationToken)
        {
            var key = keyPress.ConsoleKeyInfo;
            var wasListing = _isListing;
            _isListing &= key.Key is ConsoleKey.UpArrow or ConsoleKey.DownArrow || Characters.IsAlphanumeric(key.KeyChar);
            return Task.FromResult(
                key switch
                {
                    _ when wasListing => keyPress,
                    { Key: ConsoleKey.Tab } => new KeyPress(
                        new ConsoleKeyInfo(' ', ConsoleKey.Spacebar, shift: false, alt: false, control: true)),
                    { Key: ConsoleKey.Enter, Modifiers: 0 } when text.TrimEnd() is [.., not '.'] => new KeyPress(
                        new ConsoleKeyInfo('\n', ConsoleKey.Enter, shift: true, alt: false, control: false)),
                    _ => keyPress,
                });
        }

        protected override Task<bool> ShouldOpenCompletionWindowAsync(
            string text,
            int caret,
            KeyPress keyPress,
            CancellationToken cancellationToken
        ) => Task.FromResult(false);

        protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
            string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken)
        {
            var typed = text.Substring(spanToBeReplaced.Start, spanToBeReplaced.Length);
            List<CompletionItem> items = [.. TopLevel.Completions(engine, typed).Select(name => new CompletionItem(name))];
            _isListing = items.Count > 0;
            return Task.FromResult<IReadOnlyList<CompletionItem>>(items);
        }
    }
}
