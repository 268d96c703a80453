namespace LogicNlp.Cli;

/// <summary>A command could not be carried out. The message says why.</summary>
internal sealed class ShellException(string message) : Exception(message);

/// <summary>Asks for what a command lacks. A person sees the prompts; a pipe just gives its next line.</summary>
internal sealed class Questions : IDisposable
{
    private readonly Terminal _terminal;
    private readonly LazyReader _input;
    private readonly Keyboard? _keyboard;

    public Questions(Terminal terminal, Func<string, string, IEnumerable<string>> complete)
    {
        _terminal = terminal;
        _input = new LazyReader(terminal.OpenInput);
        _keyboard = terminal.IsInteractive() ? Keyboard.Open(terminal, _input, "gde-history", complete, _ => true) : null;
    }

    public bool IsInteractive => _keyboard is not null;

    public bool Completes => _keyboard?.Completes == true;

    /// <summary>How many lines a pipe has given.</summary>
    public int Lines { get; private set; }

    /// <summary>The first choice that the word is, or else begins.</summary>
    public static string? Expand(string word, IEnumerable<string> choices) => word == "" ? null
        : choices.FirstOrDefault(choice => choice.Equals(word, StringComparison.OrdinalIgnoreCase))
            ?? choices.FirstOrDefault(choice => choice.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>The first word, and the rest.</summary>
    public static (string First, string Others) Split(string text)
    {
        var parts = text.Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return (parts.FirstOrDefault(""), parts.ElementAtOrDefault(1) ?? "");
    }

    /// <summary>Gives null at the end of the input.</summary>
    public string? Read(string prompt)
    {
        _terminal.Output.Flush();
        var line = _keyboard is null ? _input.ReadLine() : _keyboard.Read(prompt + " ");
        Lines += line is null ? 0 : 1;
        return line;
    }

    /// <summary>What was given with the command; or if that is nothing, the answer to the prompt.</summary>
    public string Need(string given, string prompt)
    {
        if (given != "")
            return given;
        if (Read(prompt)?.Trim() is [_, ..] answer)
            return answer;
        throw new ShellException($"no answer to `{prompt}`");
    }

    public bool Confirm(string question)
    {
        while (true)
        {
            var answer = Read($"{question} (y/n)?");
            if (Expand(answer?.Trim() ?? "", ["yes", "no"]) is { } choice)
                return choice == "yes";
            if (answer is null || !IsInteractive)
                throw new ShellException($"expected y or n as the answer to `{question}?`");
        }
    }

    public void Watch(CancellationTokenSource? work) => _keyboard?.Watch(work);

    public void Dispose()
    {
        _keyboard?.Dispose();
        _input.Dispose();
    }
}
