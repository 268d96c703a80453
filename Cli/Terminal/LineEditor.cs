using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;

namespace LogicNlp.Cli;

/// <summary>A keyboard with editing, history and completion.</summary>
internal sealed class LineEditor : Keyboard
{
    private readonly PromptConfiguration _configuration = new();
    private readonly Prompt _prompt;

    public LineEditor(string history, Func<string, string, IEnumerable<string>> complete, Func<string, bool> isWhole) =>
        _prompt = new Prompt(HistoryPath(history), new Callbacks(complete, isWhole), configuration: _configuration);

    public override bool Completes => true;

    public override string? Read(string prompt)
    {
        _configuration.Prompt = prompt;
        return _prompt.ReadLineAsync().GetAwaiter().GetResult() switch
        {
            EndOfInput => null,
            var result => result.IsSuccess ? result.Text : "",
        };
    }

    public override char ReadKey()
    {
        Console.TreatControlCAsInput = true;
        var key = Console.ReadKey(intercept: true).KeyChar;
        Console.TreatControlCAsInput = false;
        return key;
    }

    public override void Dispose()
    {
        base.Dispose();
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
