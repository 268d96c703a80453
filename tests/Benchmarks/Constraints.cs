using BenchmarkDotNet.Attributes;
using LogicNlp.Principles;

namespace LogicNlp.Benchmarks;

/// <summary>The principles checked during the parse, and only on its finished trees.</summary>
public class Constraints
{
    private readonly LanguageSet _languages = LanguageSet.LoadFile(Path.Combine(Outside.Root, "examples", "principles", "languages.gb"));

    public static IEnumerable<string> Texts => Effort.IsQuick
        ? ["Le quiere a Juan"]
        : ["Le quiere a Juan", "Le regalé un libro a Juan", "La carta fue escrita por María", "Did John see the book?"];

    [ParamsSource(nameof(Texts))]
    public string Text { get; set; } = "";

    private PrincipleGrammar Language => _languages[Text.EndsWith('?') ? "english" : "spanish"];

    [GlobalSetup]
    public void Count()
    {
        var (during, after) = (Language.Measure(Text, checksLate: false), Language.Measure(Text, checksLate: true));
        Console.WriteLine(during.Analyses == after.Analyses && during.Analyses > 0
            ? $"// {Text}: {during.Items} items during, {after.Items} after"
            : throw new InvalidOperationException("The two ways disagree."));
    }

    [Benchmark(Baseline = true)]
    public long During() => Language.Measure(Text, checksLate: false).Items;

    [Benchmark]
    public long After() => Language.Measure(Text, checksLate: true).Items;
}
