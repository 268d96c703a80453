using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace LogicNlp.Cli;

/// <summary>A way to print what came of a sentence.</summary>
internal abstract class SentenceFormat
{
    public virtual bool ShowsTrees => false;

    public static SentenceFormat Named(string? name, int? max, string? feature) => name switch
    {
        "count" => new CountFormat(),
        "probability" => new ProbabilityFormat(),
        "jsonl" => new JsonFormat(max),
        "tree" => new TextFormat(max, analysis => [analysis.Tree.ToDrawing()], showsTrees: true),
        "latex" => new TextFormat(max, analysis => [analysis.Tree.ToLatex()], showsTrees: true),
        "dot" => new TextFormat(max, analysis => [analysis.Tree.ToDot().TrimEnd()], showsTrees: true),
        "svg" => new SvgFormat(max),
        _ => new TextFormat(max, analysis => feature is null ? [analysis.ToString()] : Values(analysis, feature)),
    };

    /// <summary>Gives false, having printed nothing, if there is no analysis.</summary>
    public abstract bool Write(string sentence, ParseResult result, TextWriter output);

    /// <summary>Prints the record of a sentence without an analysis. Gives false if that does not tell the reason.</summary>
    public virtual bool WriteFailure(string sentence, string reason, bool isError, TextWriter output) => false;

    /// <summary>A feature of the top category. A Cooper store gives each of its scopings.</summary>
    public static IEnumerable<string> Values(Analysis analysis, string path)
    {
        var value = analysis.Tree.Features?.At(path.Split('.'))
            ?? throw Errors.Grammar($"there is no feature {path} to show in {Phrases.Excerpt(analysis.ValueText, 200)}");
        return
            value is FeatureList list
            && list["CORE"] is FeatureFormula core
            && list["STORE"] is FeatureSequence store
            && store.Items.All(item => item is FeatureFormula)
            ? core.Formula.Scopings(store.Items.Select(item => ((FeatureFormula)item).Formula)).Select(formula => formula.ToString())
            : [new FeatureWriter(FeatureStyle.Display).Text(value, isBare: true)];
    }

    private sealed class TextFormat(int? max, Func<Analysis, IEnumerable<string>> show, bool showsTrees = false) : SentenceFormat
    {
        public override bool ShowsTrees => showsTrees;

        public override bool Write(string sentence, ParseResult result, TextWriter output)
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

    private sealed class SvgFormat(int? max) : SentenceFormat
    {
        public override bool ShowsTrees => true;

        public override bool Write(string sentence, ParseResult result, TextWriter output)
        {
            var any = false;
            var picture = Tree.ToSvg(result.Take(max ?? int.MaxValue).Where(_ => any = true).Select(analysis => analysis.Tree));
            output.Write(any ? picture : "");
            return any;
        }
    }

    private sealed class CountFormat : SentenceFormat
    {
        public override bool Write(string sentence, ParseResult result, TextWriter output)
        {
            var count = result.CountAll();
            if (!count.IsZero)
                output.WriteLine(count.ToString());
            return !count.IsZero;
        }

        // Every sentence gets its line, so that the counts stay beside their sentences; -1 is no count.
        public override bool WriteFailure(string sentence, string reason, bool isError, TextWriter output)
        {
            output.WriteLine(isError ? "-1" : "0");
            return false;
        }
    }

    private sealed class ProbabilityFormat : SentenceFormat
    {
        public override bool Write(string sentence, ParseResult result, TextWriter output)
        {
            var score = result.TotalLogProbability() ?? throw Errors.Grammar("only a .pcfg grammar gives a sentence a probability");
            if (!result.Any())
                return false;
            output.WriteLine(Scores.Show(Math.Exp(score), score));
            return true;
        }

        public override bool WriteFailure(string sentence, string reason, bool isError, TextWriter output) =>
            new CountFormat().WriteFailure(sentence, reason, isError, output);
    }

    private sealed class JsonFormat(int? max) : SentenceFormat
    {
        // The record is made whole before it is printed, so that an error cannot leave half of one.
        private const int LongestRecord = 256 << 20;

        public override bool ShowsTrees => true;

        public override bool Write(string sentence, ParseResult result, TextWriter output)
        {
            var analyses = new List<(string Value, string Tree, double? Probability)>();
            long length = 0;
            foreach (var analysis in max is { } most ? result.Take(most) : result)
            {
                analyses.Add((analysis.ValueText, analysis.Tree.ToString(), analysis.Probability));
                length += analyses[^1].Value.Length + analyses[^1].Tree.Length;
                if (length > LongestRecord)
                    throw new LimitException(LimitKind.Size, "the analyses are too many for one line of JSON; use --max");
            }
            if (analyses.Count > 0)
                WriteRecord(sentence, result.CountAll(), analyses, null, output);
            return analyses.Count > 0;
        }

        public override bool WriteFailure(string sentence, string reason, bool isError, TextWriter output)
        {
            WriteRecord(sentence, isError ? null : (AnalysisCount?)0, [], reason, output);
            return true;
        }

        private static void WriteRecord(
            string sentence,
            AnalysisCount? count,
            List<(string Value, string Tree, double? Probability)> analyses,
            string? error,
            TextWriter output)
        {
            var buffer = new ArrayBufferWriter<byte>();
            using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            {
                json.WriteStartObject();
                json.WriteString("sentence", sentence);
                json.WritePropertyName("count");
                json.WriteRawValue(count is { IsInfinite: true } ? "\"infinite\"" : count?.ToString() ?? "null");
                json.WriteStartArray("analyses");
                foreach (var (value, tree, probability) in analyses)
                {
                    json.WriteStartObject();
                    json.WriteString("value", value);
                    json.WriteString("tree", tree);
                    if (probability is { } chance)
                        json.WriteNumber("probability", chance);
                    json.WriteEndObject();
                }
                json.WriteEndArray();
                if (error is not null)
                    json.WriteString("error", error);
                json.WriteEndObject();
            }
            output.WriteLine(Encoding.UTF8.GetString(buffer.WrittenSpan));
        }
    }
}
