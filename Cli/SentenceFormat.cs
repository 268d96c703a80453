using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace LogicNlp.Cli;

/// <summary>A way to print what came of a sentence.</summary>
internal abstract class SentenceFormat
{
    public virtual bool ShowsTrees => false;

    public static SentenceFormat Named(string? name, int? max) => name switch
    {
        "count" => new CountFormat(),
        "jsonl" => new JsonFormat(max),
        _ => new TextFormat(max),
    };

    /// <summary>Gives false, having printed nothing, if there is no analysis.</summary>
    public abstract bool Write(string sentence, ParseResult result, TextWriter output);

    /// <summary>Prints the record of a sentence without an analysis. Gives false if that does not tell the reason.</summary>
    public abstract bool WriteFailure(string sentence, string reason, bool isError, TextWriter output);

    private sealed class TextFormat(int? max) : SentenceFormat
    {
        public override bool Write(string sentence, ParseResult result, TextWriter output)
        {
            var any = false;
            foreach (var analysis in max is { } most ? result.Take(most) : result)
            {
                output.WriteLine(analysis);
                any = true;
            }
            return any;
        }

        public override bool WriteFailure(string sentence, string reason, bool isError, TextWriter output) => false;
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

    private sealed class JsonFormat(int? max) : SentenceFormat
    {
        // The record is made whole before it is printed, so that an error cannot leave half of one.
        private const int LongestRecord = 256 << 20;

        public override bool ShowsTrees => true;

        public override bool Write(string sentence, ParseResult result, TextWriter output)
        {
            var analyses = new List<(string Value, string Tree)>();
            long length = 0;
            foreach (var analysis in max is { } most ? result.Take(most) : result)
            {
                analyses.Add((analysis.ValueText, analysis.Tree.ToString()));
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

        private static void WriteRecord(string sentence, AnalysisCount? count, List<(string Value, string Tree)> analyses, string? error, TextWriter output)
        {
            var buffer = new ArrayBufferWriter<byte>();
            using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            {
                json.WriteStartObject();
                json.WriteString("sentence", sentence);
                json.WritePropertyName("count");
                json.WriteRawValue(count is { IsInfinite: true } ? "\"infinite\"" : count?.ToString() ?? "null");
                json.WriteStartArray("analyses");
                foreach (var (value, tree) in analyses)
                {
                    json.WriteStartObject();
                    json.WriteString("value", value);
                    json.WriteString("tree", tree);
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
