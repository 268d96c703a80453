using System.Buffers;
using System.Collections.Immutable;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace LogicNlp.Cli;

/// <summary>One JSON object for each sentence.</summary>
internal sealed class JsonFormat(int? max, ShownFeature? feature) : SentenceFormat
{
    // The record is made whole before it is printed, so that an error cannot leave half of one.
    private const int LongestRecord = 512 << 20;

    // Many readers of JSON refuse more than 64 levels. So a deeper value is given as text, and a tree is a list of nodes.
    private const int DeepestValue = 24;

    public override bool ShowsTrees => true;

    public override bool Write(Sentence sentence, ParseResult result, TextWriter output)
    {
        if (!result.Any())
            return false;
        WriteRecord(sentence, output, json =>
        {
            // Listing comes first, since it may spare a count of its own.
            var analyses = Text(inner => WriteAll(inner, result.Take(max ?? int.MaxValue), WriteAnalysis));
            var count = result.CountAll();
            json.WritePropertyName("count");
            json.WriteRawValue(count.IsInfinite ? "\"infinite\"" : count.ToString());
            json.WritePropertyName("analyses");
            json.WriteRawValue(analyses.Span, skipInputValidation: true);
        });
        return true;
    }

    public override bool WriteFailure(Sentence sentence, string reason, ParseFailure? failure, bool isError, TextWriter output)
    {
        WriteRecord(sentence, output, json =>
        {
            json.WritePropertyName("count");
            json.WriteRawValue(isError ? "null" : "0");
            json.WriteStartArray("analyses");
            json.WriteEndArray();
            json.WriteString("error", reason);
            if (failure is not { Clashes.Count: > 0 })
                return;
            json.WritePropertyName("clashes");
            WriteAll(json, failure.Clashes, WriteClash);
        });
        return true;
    }

    private static ReadOnlyMemory<byte> Text(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(json);
        return buffer.WrittenMemory;
    }

    private static void WriteRecord(Sentence sentence, TextWriter output, Action<Utf8JsonWriter> writeResult) =>
        output.WriteLine(Encoding.UTF8.GetString(Text(json =>
        {
            json.WriteStartObject();
            json.WriteString("sentence", sentence.Text);
            writeResult(json);
            if (sentence.Source is not null)
                json.WriteNumber("line", sentence.Number);
            json.WriteEndObject();
        }).Span));

    private static void WriteAll<T>(Utf8JsonWriter json, IEnumerable<T> items, Action<Utf8JsonWriter, T> write)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            write(json, item);
            RequireRoom(json);
        }
        json.WriteEndArray();
    }

    private static void RequireRoom(Utf8JsonWriter json)
    {
        if (json.BytesCommitted + json.BytesPending > LongestRecord)
            throw new LimitException(LimitKind.Size, "the analyses are too many for one line of JSON; use --max");
    }

    private static void WriteClash(Utf8JsonWriter json, Clash clash)
    {
        json.WriteStartObject();
        json.WriteString("rule", clash.Rule);
        json.WriteNumber("line", clash.Line);
        json.WriteString("feature", clash.Feature);
        foreach (var (name, side) in new[] { ("wanted", clash.Wanted), ("found", clash.Found) })
        {
            json.WriteStartObject(name);
            json.WriteString("value", side.Value);
            if (side.Words is not null)
            {
                json.WriteNumber("start", side.Start);
                json.WriteNumber("end", side.End);
            }
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    /// <summary>The root comes first, and a node's children are places in the list.</summary>
    private static void WriteNodes(Utf8JsonWriter json, Tree tree)
    {
        List<Tree> nodes = [tree];
        json.WriteStartArray("nodes");
        for (var i = 0; i < nodes.Count; i++)
        {
            var node = nodes[i];
            json.WriteStartObject();
            json.WriteString(node.IsWord ? "word" : "label", node.Features?.Type ?? node.Label);
            if (node.Features is { } features)
            {
                json.WritePropertyName("features");
                WriteValue(json, new FeatureList([.. features.Root.Features.Where(each => each.Name != FeatureName.Type)]), []);
            }
            if (!node.IsWord)
            {
                json.WritePropertyName("children");
                WriteAll(json, Enumerable.Range(nodes.Count, node.Children.Length), (writer, place) => writer.WriteNumberValue(place));
                nodes.AddRange(node.Children);
            }
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    private static void WriteValue(Utf8JsonWriter json, FeatureValue value, ImmutableHashSet<FeatureValue> within)
    {
        RequireRoom(json);
        var canNest = within.Count < DeepestValue && !within.Contains(value);
        switch (value)
        {
            case FeatureList list when canNest:
                json.WriteStartObject();
                foreach (var (name, part) in list.Features)
                {
                    json.WritePropertyName(name.Text);
                    WriteValue(json, part, within.Add(value));
                }
                json.WriteEndObject();
                break;
            case FeatureSequence sequence when canNest:
                WriteAll(json, sequence.Items, (writer, item) => WriteValue(writer, item, within.Add(value)));
                break;
            case FeatureConstant { Term: IntegerTerm } or FeatureConstant { IsString: false, Term: Atom }:
                json.WriteRawValue(((FeatureConstant)value).Text.ToLowerInvariant().Replace("none", "null", StringComparison.Ordinal));
                break;
            default:
                json.WriteStringValue(new FeatureWriter(FeatureStyle.Display).Text(value, isBare: true));
                break;
        }
    }

    private void WriteAnalysis(Utf8JsonWriter json, Analysis analysis)
    {
        json.WriteStartObject();
        json.WriteString("value", analysis.ValueText);
        json.WriteString("tree", analysis.Tree.ToString());
        if (analysis.Probability is { } chance)
            json.WriteNumber("probability", chance);
        if (feature is not null)
        {
            json.WritePropertyName("shown");
            WriteAll(json, feature.Texts(analysis), (writer, text) => writer.WriteStringValue(text));
        }
        WriteNodes(json, analysis.Tree);
        json.WriteEndObject();
    }
}
