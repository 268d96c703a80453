using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;

namespace LogicNlp.Cli;

/// <summary>Lines from a person, with editing, history and completion; and Ctrl-C, to stop the work that they started.</summary>
internal sealed class LineEditor : IDisposable
{
    private readonly PromptConfiguration _configuration = new();
    private readonly Prompt _prompt;
    private volatile CancellationTokenSource? _work;

    /// <param name="history">The name of the file for earlier lines.</param>
    /// <param name="complete">Given the text before a word and the start of that word, what it may become.</param>
    /// <param name="isWhole">Whether Enter ends this text, or only starts another line of it.</param>
    public LineEditor(string history, Func<string, string, IEnumerable<string>> complete, Func<string, bool> isWhole)
    {
        _prompt = new Prompt(HistoryPath(history), new Callbacks(complete, isWhole), configuration: _configuration);
        Console.CancelKeyPress += Interrupt;
    }

    /// <summary>Gives null for Ctrl-D, and nothing for Ctrl-C.</summary>
    public string? Read(string prompt)
    {
        _configuration.Prompt = prompt;
        var result = _prompt.ReadLineAsync().GetAwaiter().GetResult();
        return result is EndOfInput ? null : result.IsSuccess ? result.Text : "";
    }

    /// <summary>Names the work that an interrupt is to stop, or null for none.</summary>
    public void Watch(CancellationTokenSource? work) => _work = work;

    public void Dispose()
    {
        Console.CancelKeyPress -= Interrupt;
        _prompt.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private static string? HistoryPath(string name)
    {
        try
        {
            var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create);
            return data == "" ? null : Path.Combine(Directory.CreateDirectory(Path.Combine(data, "logicnlp")).FullName, name);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void Interrupt(object? sender, ConsoleCancelEventArgs press)
    {
        press.Cancel = true;
        try
        {
            _work?.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The work ended by itself just then.
        }
    }

    private sealed class EndOfInput() : KeyPressCallbackResult("", null);

    private sealed class Callbacks(Func<string, string, IEnumerable<string>> complete, Func<string, bool> isWhole) : PromptCallbacks
    {
        private bool _isListing;

        protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks()
        {
            yield return (new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) =>
                Task.FromResult<KeyPressCallbackResult?>(text.Length == 0 ? new EndOfInput() : null));
        }

        // Tab opens the list of names, and then takes one.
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
                    { Key: ConsoleKey.Enter, Modifiers: 0 } when !isWhole(text) => new KeyPress(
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
            List<CompletionItem> items = [.. complete(text[..spanToBeReplaced.Start], typed).Select(name => new CompletionItem(name))];
            _isListing = items.Count > 0;
            return Task.FromResult<IReadOnlyList<CompletionItem>>(items);
        }
    }
}
