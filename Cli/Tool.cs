using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace LogicNlp.Cli;

/// <summary>Reads the command line, runs the command, and turns its errors into messages and an exit status.</summary>
internal static class Tool
{
    private static readonly string[] Commands =
    [
        "run",
        "repl",
        "parse",
        "generate",
        "test",
        "check",
        "export",
        "translate",
        "gde",
        "examples",
    ];

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("A Prolog engine with unification grammars.");

        // Making every command would be a good part of a short run.
        foreach (var name in arguments is [var first, ..] && Array.IndexOf(Commands, first) >= 0 ? [first] : Commands)
            root.Add(NewCommand(name, terminal));
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);

        // A sentence may start with @, so that does not name a file of arguments.
        var line = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            var status = Invoke(line, arguments, terminal);
            terminal.Output.Flush();
            return status;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (!StandardOutput.IsBrokenPipe(error))
                terminal.Error.WriteLine($"logicnlp: error: {error.GetBaseException().Message}");
            return (int)Outcome.Error;
        }
    }

    /// <summary>Whether a user's input can cause the error, so that it gets a message and no stack trace.</summary>
    public static bool IsExpected(Exception error) =>
        error is (LogicNlpException and not HaltException) or OperationCanceledException or OutOfMemoryException;

    public static string Describe(Exception error) => error switch
    {
        OperationCanceledException => "the time limit was reached",
        OutOfMemoryException => "the machine has no more memory",
        _ => error.Message,
    };

    private static ToolCommand NewCommand(string name, Terminal terminal) => name switch
    {
        "run" => new RunCommand(terminal),
        "repl" => new ReplCommand(terminal),
        "parse" => new ParseCommand(terminal),
        "generate" => new GenerateCommand(terminal),
        "test" => new TestCommand(terminal),
        "check" => new CheckCommand(terminal),
        "export" => new ExportCommand(terminal),
        "translate" => new TranslateCommand(terminal),
        "gde" => new GdeCommand(terminal),
        _ => new ExamplesCommand(terminal),
    };

    private static int Invoke(System.CommandLine.ParseResult line, string[] arguments, Terminal terminal)
    {
        if (Complaint(line, arguments) is { } complaint)
        {
            var command = line.CommandResult.Command is RootCommand ? "" : $" {line.CommandResult.Command.Name}";
            terminal.Report($"logicnlp: error: {complaint}; see `logicnlp{command} --help`");
            return (int)Outcome.Error;
        }
        try
        {
            return line.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                });
        }
        catch (HaltException halt)
        {
            return halt.Status;
        }
        catch (Exception error) when (IsExpected(error))
        {
            terminal.Report(error is SourceException ? error.Message : $"logicnlp: error: {Describe(error)}");
            return (int)Outcome.Error;
        }
    }

    private static string? Complaint(System.CommandLine.ParseResult line, string[] arguments)
    {
        // The parser would take a mistyped option for a file or a sentence. After -- that is what is meant.
        var operands = line
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(result => result.Tokens)
            .Select(token => token.Value);
        if (
            operands.FirstOrDefault(word => word is ['-', '-', _, ..] && arguments.TakeWhile(each => each != "--").Contains(word)) is
            { } stray)
            return $"unknown option {stray}";
        return line.Errors.Count == 0 ? null
            : line.Errors[^1].SymbolResult is ArgumentResult { Tokens.Count: 0, Parent: CommandResult } missing
                ? $"{missing.Argument.Name} is missing"
            : line.Errors[^1].Message.TrimEnd('.');
    }
}
