using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace LogicNlp.Cli;

/// <summary>Reads the command line, runs the command, and turns its errors into messages and an exit status.</summary>
internal static class Tool
{
    private static readonly Dictionary<string, Func<Terminal, ToolCommand>> Commands = new()
    {
        ["run"] = terminal => new RunCommand(terminal),
        ["repl"] = terminal => new ReplCommand(terminal),
        ["parse"] = terminal => new ParseCommand(terminal),
        ["generate"] = terminal => new GenerateCommand(terminal),
        ["test"] = terminal => new TestCommand(terminal),
        ["check"] = terminal => new CheckCommand(terminal),
        ["export"] = terminal => new ExportCommand(terminal),
        ["induce"] = terminal => new InduceCommand(terminal),
        ["score"] = terminal => new ScoreCommand(terminal),
        ["translate"] = terminal => new TranslateCommand(terminal),
        ["gde"] = terminal => new GdeCommand(terminal),
        ["examples"] = terminal => new ExamplesCommand(terminal),
    };

    public static int Run(string[] arguments, Terminal terminal)
    {
        // A sentence may start with @, so that does not name a file of arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var line = Root(arguments, terminal).Parse(arguments.Length == 0 ? ["--help"] : arguments, configuration);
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

    private static Command Root(string[] arguments, Terminal terminal)
    {
        // Making every command, and the help, would be a good part of a short run. The help would also take a sentence that starts with -h.
        if (arguments is [var first, ..] && Commands.TryGetValue(first, out var named) && !Array.Exists(arguments, MayAskForHelp))
            return new Command("logicnlp") { named(terminal) };
        var root = new RootCommand("A Prolog engine with unification grammars.");
        foreach (var command in Commands.Values)
            root.Add(command(terminal));
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    private static bool MayAskForHelp(string argument) => argument is "--help" or "-h" or "-?" or "/h" or "/?";

    private static int Invoke(System.CommandLine.ParseResult line, string[] arguments, Terminal terminal)
    {
        if (Complaint(line, arguments) is { } complaint)
        {
            var command = line.CommandResult == line.RootCommandResult ? "" : $" {line.CommandResult.Command.Name}";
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
        catch (Exception error) when (Failures.IsExpected(error))
        {
            terminal.Report(error is SourceException ? error.Message : $"logicnlp: error: {Failures.Describe(error)}");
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
        if (line.Errors.Count == 0)
            return null;
        if (line.Errors[^1].SymbolResult is ArgumentResult { Tokens.Count: 0, Parent: CommandResult } missing)
            return $"{missing.Argument.Name} is missing";
        return line.Errors[^1].Message.TrimEnd('.');
    }
}
