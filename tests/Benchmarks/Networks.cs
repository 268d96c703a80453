using BenchmarkDotNet.Attributes;
using LogicNlp.Atn;

namespace LogicNlp.Benchmarks;

/// <summary>Finin and Palmer's three grammars on the longest sentence of their figure 6, with its logical form.</summary>
public class Networks
{
    private static readonly string[] Words = "every man who loves a woman who loves every dog loves every dog".Split(' ');
    private static readonly ParseOptions Options = new() { BuildTrees = false };

    private readonly Grammar _dcg = DcgGrammar.LoadFile(Outside.DataFile("papers/quantifiers.pl"));
    private readonly Grammar _variables = AtnGrammar.LoadFile(Outside.DataFile("papers/variables.atn"));
    private readonly Grammar _registers = AtnGrammar.LoadFile(Outside.DataFile("papers/registers.atn"));

    [Benchmark(Baseline = true)]
    public Analysis Dcg() => _dcg.Parse(Words, Options).Single();

    [Benchmark]
    public Analysis Variables() => _variables.Parse(Words, Options).Single();

    [Benchmark]
    public Analysis Registers() => _registers.Parse(Words, Options).Single();
}
