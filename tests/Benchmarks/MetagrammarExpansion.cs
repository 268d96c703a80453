using System.Text;
using BenchmarkDotNet.Attributes;

namespace LogicNlp.Benchmarks;

/// <summary>
/// The English example, filled up to the size of Briscoe et al.'s grammar with declarations like its own.
/// </summary>
public class MetagrammarExpansion
{
    private const string Sentence = "which abbot was she asked to help";

    private readonly string _text = Text();
    private Metagrammar _unexpanded = null!, _expanded = null!;

    /// <summary>Whether a first parse follows, which has to make the chart's tables.</summary>
    [Params(false, true)]
    public bool Parses { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _unexpanded = Metagrammar.Load(new SourceText(_text));
        _expanded = Metagrammar.Load(new SourceText(_text));
        Console.WriteLine($"// {_expanded.Expand().Rules.Count} rules, {_expanded.Expand().Vocabulary.Count()} forms");
    }

    // An edit of a grammar that was never expanded has nothing to start from.
    [Benchmark(Baseline = true)]
    public ObjectGrammar Expand() => Finish(_unexpanded.With("WORD abbot : Noun[SUBCAT NP]."));

    [Benchmark]
    public ObjectGrammar EditIdRule() => Finish(_expanded.With("IDRULE VP/NP_PP : VP --> H[SUBCAT NP_PP], Obj, (PP)."));

    [Benchmark]
    public ObjectGrammar EditMetarule() =>
        Finish(_expanded.With("METARULE PASS : VP[-AUX] --> H, NP[OBJ FIRST], W. --> VP[VFORM PAS] --> H[+PAS], W."));

    [Benchmark]
    public ObjectGrammar EditWord() => Finish(_expanded.With("WORD rely + verb : Verb[SUBCAT NP]."));

    private ObjectGrammar Finish(Metagrammar grammar) =>
        grammar.Expand() is var result && (!Parses || result.Parse(Sentence).Any())
            ? result
            : throw new InvalidOperationException("No parse.");

    private static string Text()
    {
        var english = Metagrammar.LoadFile(Path.Combine(Outside.Root, "examples", "metagrammar", "english.gde"));
        var text = new StringBuilder(english.ToString());
        string[] complements = ["Obj, PP", "PP, Inf", "Obj, Prt, PP", "PP, Question", "Prt, Decl", "Obj, AdvP"];
        var rules = Fill(DeclarationKind.IdRule, 127, i => $"IDRULE VP/C{i} : VP --> H[SUBCAT NULL, CLASS C{i}], {complements[i % 6]}.");
        text.AppendLine(null, $"FEATURE CLASS {{{string.Join(", ", Enumerable.Range(0, rules).Select(i => $"C{i}"))}}}");
        text.AppendLine("CATEGORY Classes : V[CLASS] => {CLASS}.");
        Fill(DeclarationKind.Metarule, 34, i => $"METARULE M{i} : VP[~SLASH] --> H[CLASS C{i}], PP, W. --> VP --> H, W, Inf.");
        Fill(DeclarationKind.PropRule, 41, i => $"PROPRULE P{i} : VP --> H[CLASS C{i}], [BAR 2], U. F(1) = F(2), F in {{PFORM, AGR}}.");
        Fill(DeclarationKind.LpRule, 16, i => $"LPRULE L{i} : [CLASS C{i}] < Prt < AP < PP < VP < S.");
        var roots = english
            .Declarations.Where(each => each.Kind == DeclarationKind.Word)
            .SelectMany(each => each.Name.Split(", "))
            .Distinct()
            .Count();
        for (var i = roots; i < 5000; i++)
        {
            text.AppendLine((i % 5) switch
            {
                0 => $"WORD w{i}y + verb : Verb[SUBCAT NULL, CLASS C{i / 5 % rules}].",
                1 => $"WORD w{i}e + verb : Verb[SUBCAT NP], Verb[SUBCAT CLAUSE].",
                2 => $"WORD w{i}t + adjective : A[SUBCAT NULL, Ordinary].",
                _ => $"WORD w{i}s + noun : Noun[SUBCAT NULL].",
            });
        }
        return text.ToString();

        int Fill(DeclarationKind kind, int total, Func<int, string> make)
        {
            var missing = total - english.Declarations.Count(each => each.Kind == kind);
            text.AppendJoin('\n', Enumerable.Range(0, missing).Select(make)).AppendLine();
            return missing;
        }
    }
}
