using System.Text;

namespace LogicNlp.Cli;

/// <summary>The tool's three streams. Input is opened only if a command reads it.</summary>
internal sealed record Terminal(Func<TextReader> OpenInput, TextWriter Output, TextWriter Error)
{
    /// <summary>The process's own streams, as UTF-8 with line feeds whatever the locale.</summary>
    public static Terminal Open()
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new Terminal(
            () => TextFile.Open(Console.OpenStandardInput()),
            new StreamWriter(Console.OpenStandardOutput(), encoding, 1 << 14) { NewLine = "\n", AutoFlush = !Console.IsOutputRedirected },
            TextWriter.Synchronized(new StreamWriter(Console.OpenStandardError(), encoding) { NewLine = "\n", AutoFlush = true }));
    }

    /// <summary>Writes a message after the results so far, so that the two stay in order on one screen.</summary>
    public void Report(string message)
    {
        Output.Flush();
        Error.WriteLine(message);
    }
}
