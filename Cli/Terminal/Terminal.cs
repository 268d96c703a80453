using System.Text;

namespace LogicNlp.Cli;

/// <summary>The tool's three streams. Input is opened only if a command reads it.</summary>
internal sealed record Terminal(Func<TextReader> OpenInput, TextWriter Output, TextWriter Error)
{
    private const int NarrowestScreen = 20;
    private const int LowestScreen = 3;

    /// <summary>Whether a person is at the keyboard and the screen.</summary>
    public Func<bool> IsInteractive { get; init; } = () => false;

    /// <summary>Whether that screen can take a line editor. If not, lines are read as the terminal gives them.</summary>
    public Func<bool> CanEditLines { get; init; } = () => false;

    /// <summary>Whether results go to a screen.</summary>
    public Func<bool> IsOutputShown { get; init; } = () => false;

    /// <summary>Whether results go to a screen whose user has not refused colours.</summary>
    public Func<bool> ShowsColour { get; init; } = () => false;

    /// <summary>Whether messages go to a screen.</summary>
    public Func<bool> ShowsProgress { get; init; } = () => false;

    /// <summary>The process's own streams, as UTF-8 with line feeds whatever the locale.</summary>
    public static Terminal Open()
    {
        Encoding output = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), error = output;
        if (OperatingSystem.IsWindows())
        {
            output = WindowsConsole.EncodingFor(Console.IsOutputRedirected, output);
            error = WindowsConsole.EncodingFor(Console.IsErrorRedirected, error);
        }
        return new Terminal(
            () => IsInputClosed() ? TextReader.Null : TextFile.Open(OpenInputStream()),
            new StandardOutput(output) { NewLine = "\n" },
            new StandardError(error) { NewLine = "\n" })
        {
            IsInteractive = () => !Console.IsInputRedirected && !Console.IsOutputRedirected,
            CanEditLines = () => HasCursor() && Console.WindowWidth >= NarrowestScreen && Console.WindowHeight >= LowestScreen,
            IsOutputShown = () => !Console.IsOutputRedirected,
            ShowsColour = () => !Console.IsOutputRedirected && HasCursor() && Environment.GetEnvironmentVariable("NO_COLOR") is null or "",
            ShowsProgress = () => !Console.IsErrorRedirected && HasCursor(),
        };
    }

    /// <summary>Writes a message after the results so far, so that the two stay in order on one screen.</summary>
    public void Report(string message)
    {
        Output.Flush();
        Error.WriteLine(message);
    }

    private static bool HasCursor() =>
        OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("TERM") is not (null or "" or "dumb" or "unknown");

    private static Stream OpenInputStream() =>
        OperatingSystem.IsWindows() ? WindowsConsole.OpenInput() : new DescriptorStream(DescriptorStream.Input);

    /// <summary>If the caller closed standard input, the runtime has taken its number for a pipe of its own, which never ends.</summary>
    private static bool IsInputClosed()
    {
        const string description = "/proc/self/fdinfo/0";
        const int closeOnExec = 0x80000;
        return File.Exists(description) && File.ReadLines(description).Any(line =>
            line.Split('\t') is ["flags:", var octal] && (Convert.ToInt32(octal, 8) & closeOnExec) != 0);
    }
}
