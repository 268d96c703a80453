namespace LogicNlp.Cli;

/// <summary>A way to print what came of a sentence.</summary>
internal abstract class SentenceFormat
{
    public virtual bool ShowsTrees => false;

    public static SentenceFormat Named(string? name, int? max, ShownFeature? feature) => name switch
    {
        "count" => new CountFormat(),
        "probability" => new ProbabilityFormat(),
        "jsonl" => new JsonFormat(max, feature),
        "differences" => new DifferencesFormat(max),
        "boxes" => new TextFormat(max, analysis => feature!.Formulas(analysis).Select(formula => formula.ToDrawing().TrimEnd('\n'))),
        "tree" => new TextFormat(max, analysis => [analysis.Tree.ToDrawing()], showsTrees: true),
        "latex" => new TextFormat(max, analysis => [analysis.Tree.ToLatex()], showsTrees: true),
        "dot" => new TextFormat(max, analysis => [analysis.Tree.ToDot().TrimEnd()], showsTrees: true),
        "svg" => new SvgFormat(max, feature),
        _ => new TextFormat(max, analysis => feature is null ? [analysis.ToString()] : feature.Texts(analysis)),
    };

    /// <summary>Gives false, having printed nothing, if there is no analysis.</summary>
    public abstract bool Write(Sentence sentence, ParseResult result, TextWriter output);

    /// <summary>Prints the record of a sentence without an analysis. Gives false if that does not tell the reason.</summary>
    public virtual bool WriteFailure(Sentence sentence, string reason, ParseFailure? failure, bool isError, TextWriter output) => false;

    private sealed class TextFormat(int? max, Func<Analysis, IEnumerable<string>> show, bool showsTrees = false) : SentenceFormat
    {
        public override bool ShowsTrees => showsTrees;

        public override bool Write(Sentence sentence, ParseResult result, TextWriter output)
        {
            var any = false;
            foreach (var analysis in max is { } most ? result.Take(most) : result)
            {
                foreach (var text in show(analysis))
                    output.WriteLine(text);
                any = true;
            }
            return any;
        }
    }

    private sealed class SvgFormat(int? max, ShownFeature? feature) : SentenceFormat
    {
        public override bool ShowsTrees => true;

        public override bool Write(Sentence sentence, ParseResult result, TextWriter output)
        {
            var any = false;
            var analyses = result.Take(max ?? int.MaxValue).Where(_ => any = true);
            var picture = feature is null
                ? Tree.ToSvg(analyses.Select(analysis => analysis.Tree))
                : FormulaDrawing.ToSvg(analyses.SelectMany(feature.Formulas));
            output.Write(any ? picture : "");
            return any;
        }
    }

    private sealed class DifferencesFormat(int? max) : SentenceFormat
    {
        private const int DefaultMax = 100;

        public override bool ShowsTrees => true;

        public override bool Write(Sentence sentence, ParseResult result, TextWriter output)
        {
            var analyses = result.Take(max ?? DefaultMax).ToList();
            if (analyses.Count == 0)
                return false;
            var count = result.CountAll();
            var part = count == analyses.Count ? "" : $", of which {analyses.Count} are compared";
            output.WriteLine($"{count} {(count == 1 ? "analysis" : "analyses")}{part}");
            foreach (var difference in Difference.Among(analyses))
                output.WriteLine($"  {difference}");
            return true;
        }
    }

    private sealed class CountFormat : SentenceFormat
    {
        public override bool Write(Sentence sentence, ParseResult result, TextWriter output)
        {
            var count = result.CountAll();
            if (!count.IsZero)
                output.WriteLine(count.ToString());
            return !count.IsZero;
        }

        // Every sentence gets its line, so that the counts stay beside their sentences; -1 is no count.
        public override bool WriteFailure(Sentence sentence, string reason, ParseFailure? failure, bool isError, TextWriter output)
        {
            output.WriteLine(isError ? "-1" : "0");
            return false;
        }
    }

    private sealed class ProbabilityFormat : SentenceFormat
    {
        public override bool Write(Sentence sentence, ParseResult result, TextWriter output)
        {
            var score = result.TotalLogProbability() ?? throw Errors.Grammar("only a .pcfg grammar gives a sentence a probability");
            if (!result.Any())
                return false;
            output.WriteLine(Scores.Show(Math.Exp(score), score));
            return true;
        }

        public override bool WriteFailure(Sentence sentence, string reason, ParseFailure? failure, bool isError, TextWriter output) =>
            new CountFormat().WriteFailure(sentence, reason, failure, isError, output);
    }
}
