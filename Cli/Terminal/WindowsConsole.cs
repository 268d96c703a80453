using System.Text;

namespace LogicNlp.Cli;

/// <summary>
/// A Windows console takes bytes in its code page, which lacks the lines of trees and most letters. It shows all of UTF-16, though,
/// and choosing that leaves the code page as the shell had it.
/// </summary>
internal static class WindowsConsole
{
    /// <summary>The encoding for standard output or error. A file or a pipe gets the usual one.</summary>
    public static Encoding EncodingFor(bool isRedirected, Encoding usual)
    {
        if (isRedirected)
            return usual;
        var utf16 = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
        Console.OutputEncoding = utf16;
        return utf16;
    }

    /// <summary>Standard input, where what is typed becomes UTF-8. Reading UTF-16 would lose Ctrl+Z as the end of the input.</summary>
    public static Stream OpenInput() => Console.IsInputRedirected
        ? Console.OpenStandardInput()
        : Encoding.CreateTranscodingStream(Console.OpenStandardInput(), Console.InputEncoding, Encoding.UTF8);
}
