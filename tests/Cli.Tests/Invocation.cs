namespace LogicNlp.Cli.Tests;

/// <summary>One run of the tool, in this process, from the project's root.</summary>
internal sealed record Invocation(int Status, string Output, string Error)
{
    static Invocation() => Directory.SetCurrentDirectory(Outside.Root);

    public static Invocation Of(params string[] arguments) => WithInput("", arguments);

    public static Invocation WithInput(string input, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var status = Tool.Run(arguments, new Terminal(() => new StringReader(input), output, TextWriter.Synchronized(error)));
        return new Invocation(status, output.ToString(), error.ToString().ReplaceLineEndings("\n"));
    }
}
