namespace LogicNlp.Phrasal.Tests;

internal static class Lexicons
{
    public static PhrasalGrammar Story { get; } = Example("story");

    public static PhrasalGrammar Pronouns { get; } = Example("pronouns");

    public static PhrasalGrammar Senses { get; } = Example("senses");

    public static PhrasalGrammar Example(string name) =>
        PhrasalGrammar.LoadFile(Path.Combine(Outside.Root, "examples", "phrasal", $"{name}.phr"));

    /// <summary>Reads a text in which <c>(def</c> is short for <c>(phrase:define</c>.</summary>
    public static PhrasalGrammar Of(string text, GrammarOptions? options = null) =>
        PhrasalGrammar.Load(new SourceText(text.Replace("(def ", "(phrase:define ", StringComparison.Ordinal), "t.phr"), options);

    public static Frame Concept(this PhrasalGrammar grammar, string sentence) => new Discourse(grammar).Concept(sentence);

    public static Frame Concept(this Discourse text, string sentence) =>
        text.Parse(sentence) is var tree && tree.Concept is { } concept ? concept : throw new InvalidOperationException($"{tree.Failure}");

    public static void AssertIs(string expected, Frame actual) => Assert.True(Frame.Parse(expected).IsVariantOf(actual), actual.ToString());

    /// <summary>The phrases that a trace shows at this port.</summary>
    public static string Traced(TracePort port, Action<ParseOptions> work)
    {
        var steps = new List<TraceEvent>();
        work(new ParseOptions { Trace = steps.Add });
        return string.Join(
            ' ',
            steps
                .Where(step => step.Port == port && step.Goal is Compound { Name: "phrase" })
                .Select(step => ((Compound)step.Goal)[0].As<string>()));
    }
}
