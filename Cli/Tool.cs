using System.CommandLine;
using System.CommandLine.Help;

namespace LogicNlp.Cli;

/// <summary>Reads the command line, runs the command, and turns its errors into messages and an exit status.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("A Prolog engine with unification grammars.")
        {
            new RunCommand(terminal),
            new ParseCommand(terminal),
            new TestCommand(terminal),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);

        // A sentence may start with @, so that does not name a file of arguments.
        var line = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            var status = line.Errors.Count > 0 ? Refuse(line, terminal) : line.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
            terminal.Output.Flush();
            return status;
        }
        catch (HaltException halt)
        {
            terminal.Output.Flush();
            return halt.Status;
        }
        catch (Exception error) when (IsExpected(error))
        {
            terminal.Report(error is SourceException ? error.Message : $"logicnlp: error: {Describe(error)}");
            return (int)Outcome.Error;
        }
        catch (IOException error)
        {
            terminal.Error.WriteLine($"logicnlp: error: {error.Message}");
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

    private static int Refuse(System.CommandLine.ParseResult line, Terminal terminal)
    {
        var command = line.CommandResult.Command is RootCommand ? "" : $" {line.CommandResult.Command.Name}";
        terminal.Report($"logicnlp: error: {line.Errors[^1].Message.TrimEnd('.')}; see `logicnlp{command} --help`");
        return (int)Outcome.Error;
    }
}
