using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace LogicNlp.Cli.Tests;

/// <summary>
/// Runs what the docs show. A console block is run and its output compared; a shell command must be one that CI runs;
/// a block with a file's name becomes that file; any other code must be part of a file in examples/, which the console blocks run.
/// </summary>
public sealed partial class DocumentationTests
{
    private const string ViaSource = "dotnet run --project Cli -- ";
    private const string ViaExamples = "dotnet run --project examples/CSharp -- ";
    private const string ViaMixed = "dotnet run --project examples/mixed -- ";
    private const string ViaCategorial = "dotnet run --project examples/categorial -- ";

    static DocumentationTests() => Directory.SetCurrentDirectory(Outside.Root);

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "CONTRIBUTING.md",
            .. Directory.GetFiles(Path.Combine(Outside.Root, "docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}"),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryBlockHolds(string page)
    {
        var examples = Directory.GetFiles(Path.Combine(Outside.Root, "examples"), "*", SearchOption.AllDirectories)
            .Where(path => !Regex.IsMatch(path, @"[/\\](bin|obj)[/\\]")).Select(path => Unindented(File.ReadAllText(path))).ToList();
        var text = Read(page);
        Assert.StartsWith("# ", text, StringComparison.Ordinal);
        using var anchor = new TemporaryFile("anchor", "");
        var folder = Path.GetDirectoryName(anchor.Path)! + Path.DirectorySeparatorChar;
        foreach (Match block in Blocks().Matches(text))
        {
            var (language, file, code) = (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value);
            if (file.EndsWith(".cs", StringComparison.Ordinal))
                Assert.Contains($"block {file}", Read(".ci/ship"), StringComparison.Ordinal);
            else if (file != "")
                File.WriteAllText(folder + file, code);
            else if (language == "console")
                Assert.All(code.Split("$ ", StringSplitOptions.RemoveEmptyEntries), transcript => CheckTranscript(transcript, folder));
            else if (language == "sh")
                Assert.All(code.TrimEnd().Split('\n'), command =>
                    Assert.Contains(command, Read(".ci/run") + Read(".ci/ship"), StringComparison.Ordinal));
            else if (language != "mermaid")
                Assert.True(
                    examples.Exists(example => example.Contains(Unindented(code), StringComparison.Ordinal)),
                    $"Not in examples/: {code}");
        }
    }

    [Fact]
    public void EveryExampleInTheHelpSucceeds()
    {
        var examples = "run repl parse generate test check export induce score translate gde examples".Split(' ')
            .SelectMany(command => Invocation.Of(command, "--help").Output.Split("Examples:\n")[1].TrimEnd().Split('\n')).ToList();
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Equal(0, Invocation.Of([.. CommandLineParser.SplitCommandLine(example).Skip(1)]).Status));
    }

    private static void CheckTranscript(string transcript, string folder)
    {
        var lines = transcript.Split('\n', 2);
        var command = lines[0];
        var output = command switch
        {
            "dotnet run --project examples/Property" => Printed(Examples.UnificationLaws.Main),
            "dotnet run --project examples/FSharp" => RunFSharp(),
            _ when command.StartsWith(ViaExamples, StringComparison.Ordinal) =>
                Printed(() => Assert.Equal(0, Examples.Program.Main([command[ViaExamples.Length..]]))),
            _ when command.StartsWith(ViaMixed, StringComparison.Ordinal) =>
                Printed(() => Examples.Librarian.Main([.. CommandLineParser.SplitCommandLine(command[ViaMixed.Length..])])),
            _ when command.StartsWith(ViaCategorial, StringComparison.Ordinal) =>
                Printed(() => Examples.Categorial.Main([.. CommandLineParser.SplitCommandLine(command[ViaCategorial.Length..])])),
            _ => RunTool(command, folder),
        };
        Assert.Equal(lines[1], output);
    }

    private static string RunTool(string command, string folder)
    {
        var piped = Regex.Match(command, "^(?:echo|printf) \"(.*)\" \\| (.*)$");
        command = piped.Success ? piped.Groups[2].Value : command;
        var words = CommandLineParser.SplitCommandLine(command.Replace(ViaSource, "logicnlp ", StringComparison.Ordinal)).ToArray();
        Assert.Equal("logicnlp", words[0]);
        var run = Invocation.WithInput(piped.Groups[1].Value.Replace("\\n", "\n", StringComparison.Ordinal),
            [.. words[1..].Select(word => File.Exists(folder + word) ? folder + word : word)]);
        return (run.Output + run.Error).Replace(folder, "", StringComparison.Ordinal);
    }

    // In a process of its own, because FsCheck has another FSharp.Core.
    private static string RunFSharp()
    {
        var output = Path.GetRelativePath(Path.Combine(Outside.Root, "tests", "Cli.Tests"), AppContext.BaseDirectory);
        return Outside.Run("dotnet", [Path.Combine("examples", "FSharp", output, "LogicNlp.FSharpExample.dll")]).ReplaceLineEndings("\n");
    }

    // The tests of one class run one at a time, and no other class uses the console.
    private static string Printed(Action example)
    {
        var console = Console.Out;
        using var output = new StringWriter { NewLine = "\n" };
        Console.SetOut(output);
        try
        {
            example();
        }
        finally
        {
            Console.SetOut(console);
        }
        return output.ToString().ReplaceLineEndings("\n");
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Outside.Root, path));

    private static string Unindented(string text) => string.Join('\n', text.Trim().Split('\n').Select(line => line.Trim()));

    [GeneratedRegex(@"^```(\w*) ?(\S*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Blocks();
}
