using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LogicNlp.Source.Tests;

/// <summary>The project's own files, by their paths from its root.</summary>
internal static class Sources
{
    private static readonly string[] Generated = ["bin", "obj", "artifacts", "BenchmarkDotNet.Artifacts", ".git", ".vs"];

    public static IReadOnlyList<string> Paths { get; } = [.. Under(Outside.Root).Order(StringComparer.Ordinal)];

    public static IReadOnlyList<SyntaxTree> CSharp { get; } =
        [.. Paths.Where(path => Path.GetExtension(path) == ".cs").Select(path => Parse(Read(path), path))];

    public static string Read(string path) => File.ReadAllText(Path.Combine(Outside.Root, path));

    public static SyntaxTree Parse(string text, string path) =>
        CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Preview), path);

    public static string Place(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    /// <summary>Fails with every fault on a line of its own, since <c>Assert.Empty</c> shows only the first few.</summary>
    public static void AssertNone(IEnumerable<string> faults)
    {
        var report = string.Join('\n', faults);
        Assert.True(report == "", report);
    }

    private static IEnumerable<string> Under(string folder) =>
        Directory.EnumerateFiles(folder)
            .Select(file => Path.GetRelativePath(Outside.Root, file).Replace('\\', '/'))
            .Concat(Directory.EnumerateDirectories(folder).Where(each => !Generated.Contains(Path.GetFileName(each))).SelectMany(Under));
}
