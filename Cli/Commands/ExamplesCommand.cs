using System.CommandLine;

namespace LogicNlp.Cli;

internal sealed class ExamplesCommand : ToolCommand
{
    private readonly Option<string> _copy = new("--copy")
    {
        Description = "Write them into this folder. A file that is there already is kept.",
        HelpName = "FOLDER",
    };

    public ExamplesCommand(Terminal terminal)
        : base("examples", "List or copy the example grammars and programs.", terminal, hasLimits: false) => Options.Add(_copy);

    public override IReadOnlyList<string> Examples => ["examples", "examples --copy examples"];

    protected override Outcome Execute(System.CommandLine.ParseResult line)
    {
        var assembly = typeof(ExamplesCommand).Assembly;
        var folder = line.GetValue(_copy);
        foreach (var resource in assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            var name = resource.Replace('\\', '/');
            using var content = assembly.GetManifestResourceStream(resource)!;
            Terminal.Output.WriteLine(
                folder is null ? $"{name,-30}{Summary(content)}".TrimEnd() : Copy(content, Path.Combine(folder, name)));
        }
        return Outcome.Success;
    }

    /// <summary>The first sentence of the comment that the file starts with.</summary>
    private static string Summary(Stream content)
    {
        using var reader = new StreamReader(content);
        var comment = TextFile.Lines(reader, "").Select(each => each.Text).TakeWhile(text => text[0] is '%' or '#' or ';' or '/');
        var text = string.Join(' ', comment.Select(each => each.Trim('%', '#', ';', '/', '*', ' ')));
        return Phrases.Excerpt(text.Split([". ", ": "], StringSplitOptions.None)[0].TrimEnd('.'), 90);
    }

    private static string Copy(Stream content, string path)
    {
        if (Path.Exists(path))
            return $"{path} is there already, and was kept";
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using var file = new FileStream(path, FileMode.CreateNew);
        content.CopyTo(file);
        return path;
    }
}
