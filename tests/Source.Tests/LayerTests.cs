using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LogicNlp.Source.Tests;

/// <summary>Holds each project to the table of layers in docs/architecture.md.</summary>
public class LayerTests
{
    private const string Root = ".";

    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using LogicNlp.Logic; global using LogicNlp.Grammars;
        """;

    private static readonly string[] Projects = ["Logic", "Grammars", "Atn", "Apsg", "Phrasal", "Principles", "All", "Cli"];

    private static readonly ConcurrentDictionary<string, List<Use>> KnownUses = [];

    private static readonly Lazy<CSharpCompilation> Product = new(() => CSharpCompilation.Create(
        "product",
        [.. Sources.CSharp.Where(tree => Projects.Contains(ProjectOf(tree))), Sources.Parse(Usings, "usings")],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)));

    [Theory]
    [InlineData("Logic")]
    [InlineData("Grammars")]
    [InlineData("Atn")]
    [InlineData("Apsg")]
    [InlineData("Phrasal")]
    [InlineData("Principles")]
    [InlineData("Cli")]
    public void NoFolderUsesALayerAboveIt(string project)
    {
        var layers = DocumentedLayers(project);
        var uses = UsesIn(project);
        Assert.Equal(FilesOf(project).Select(FolderOf).Distinct().Order(), layers.Keys.Order());
        Assert.NotEmpty(uses);
        Sources.AssertNone(from use in uses where layers[use.From] < layers[use.To] select use.Description);
    }

    [Theory]
    [InlineData("Grammars", "Chart", "Nltk")]
    [InlineData("Grammars", "Dcg", "Nltk")]
    public void SomeLowerLayersAreNotUsedEither(string project, string user, string used)
    {
        var uses = UsesIn(project);
        Assert.Contains(uses, use => use.From == user);
        Assert.Contains(uses, use => use.To == used);
        Sources.AssertNone(from use in uses where use.From == user && use.To == used select use.Description);
    }

    /// <summary>Each folder's height. The rows under the project's heading are its layers, and name their folders first.</summary>
    private static Dictionary<string, int> DocumentedLayers(string project)
    {
        var lines = Sources.Read("docs/architecture.md").ReplaceLineEndings("\n").Split('\n');
        var header = $"| Folders of `{project}` ";
        var rows = lines.SkipWhile(line => !line.StartsWith(header, StringComparison.Ordinal)).TakeWhile(line => line != "").Skip(2);
        return rows.SelectMany((row, height) => row.Split('|')[1].Split(',').Select(name => (Folder: name.Trim(' ', '`'), height)))
            .ToDictionary();
    }

    private static List<Use> UsesIn(string project) => KnownUses.GetOrAdd(project, FindUses);

    private static List<Use> FindUses(string project) =>
    [
        .. from tree in FilesBelowTheTop(project)
           let model = Product.Value.GetSemanticModel(tree)
           from node in tree.GetRoot().DescendantNodes()
           where node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax
           let symbol = model.GetSymbolInfo(node).Symbol
           where symbol is not (null or INamespaceSymbol)
           from home in symbol.OriginalDefinition.Locations.Select(location => location.SourceTree).OfType<SyntaxTree>()
           where ProjectOf(home) == project && home != tree
           select new Use(FolderOf(tree), FolderOf(home), $"{Sources.Place(node)} uses {symbol.Name} of {home.FilePath}"),
    ];

    // The top layer may use anything, and binding its names would take half the time.
    private static IEnumerable<SyntaxTree> FilesBelowTheTop(string project)
    {
        var layers = DocumentedLayers(project);
        return FilesOf(project).Where(tree => layers.GetValueOrDefault(FolderOf(tree)) < layers.Values.Max());
    }

    private static IEnumerable<SyntaxTree> FilesOf(string project) => Sources.CSharp.Where(tree => ProjectOf(tree) == project);

    private static string ProjectOf(SyntaxTree tree) => tree.FilePath.Split('/')[0];

    private static string FolderOf(SyntaxTree tree) => tree.FilePath.Split('/') is [_, var folder, _, ..] ? folder : Root;

    private sealed record Use(string From, string To, string Description);
}
