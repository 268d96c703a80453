using System.Runtime.InteropServices;

namespace LogicNlp.Cli;

/// <summary>Lines and keys from a person; and Ctrl-C, to stop the work that they started.</summary>
internal abstract class Keyboard : IDisposable
{
    private readonly PosixSignalRegistration _interrupts;
    private volatile CancellationTokenSource? _work;

    protected Keyboard() => _interrupts = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);

    /// <summary>Whether Tab completes a word.</summary>
    public abstract bool Completes { get; }

    /// <summary>The best that the terminal allows.</summary>
    /// <param name="terminal">The terminal.</param>
    /// <param name="input">Its input, for plain lines. A program that reads there too must be given the same.</param>
    /// <param name="history">The name of the file for earlier lines.</param>
    /// <param name="complete">Given the text before a word and the start of that word, what it may become.</param>
    /// <param name="isWhole">Whether Enter ends this text, or only starts another line of it.</param>
    public static Keyboard Open(
        Terminal terminal, TextReader input, string history, Func<string, string, IEnumerable<string>> complete,
        Func<string, bool> isWhole) =>
        terminal.CanEditLines() ? new LineEditor(history, complete, isWhole) : new PlainLines(input, terminal.Output, isWhole);

    /// <summary>Gives null for Ctrl-D, and nothing for Ctrl-C.</summary>
    public abstract string? Read(string prompt);

    public abstract char ReadKey();

    /// <summary>Names the work that an interrupt is to stop, or null for none.</summary>
    public void Watch(CancellationTokenSource? work) => _work = work;

    public virtual void Dispose() => _interrupts.Dispose();

    private void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = true;
        try
        {
            _work?.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The work ended by itself just then.
        }
    }

    /// <summary>For a terminal without a cursor or a size. A key counts once Enter follows it.</summary>
    private sealed class PlainLines(TextReader input, TextWriter output, Func<string, bool> isWhole) : Keyboard
    {
        public override bool Completes => false;

        public override string? Read(string prompt)
        {
            var text = Ask(prompt);
            while (text is not null && !isWhole(text) && Ask("|".PadRight(prompt.Length)) is { } more)
                text += "\n" + more;
            return text;
        }

        public override char ReadKey() => Ask("") is [var key, ..] ? key : '\n';

        private string? Ask(string prompt)
        {
            output.Write(prompt);
            output.Flush();
            return input.ReadLine();
        }
    }
}
