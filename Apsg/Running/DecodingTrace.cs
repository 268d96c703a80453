namespace LogicNlp.Apsg;

/// <summary>Tells of each rule that is applied, as in the paper's figure 2; and with steps, of each segment and rule instance.</summary>
internal sealed class DecodingTrace(Action<TraceEvent> listener, bool showsSteps)
{
    private int _instances;

    public void Begin(Input input)
    {
        var text = input.Text(Input.Start, input.End).Replace(' ', '#');
        Tell(TracePort.Call, new Compound("input", text), $"INPUT:           {text}");
        Tell(
            TracePort.Call,
            "heading",
            $"FW OF CHARACTER: {string.Concat(Enumerable.Range(Input.Start, input.End - Input.Start).Select(at => at % 10))}");
        Tell(TracePort.Call, "heading", "FW SPAN    RULE");
    }

    public void Consider(Segment segment)
    {
        if (showsSteps)
            Tell(
                TracePort.Call,
                new Compound("segment", segment.Type.Name, segment.From, segment.To - 1),
                $"  segment {segment.From} - {segment.To - 1}: {segment.Record}");
    }

    /// <summary>An instance is its number, its rule, what it has found and what it still needs.</summary>
    public void Instance(Rule rule, int found)
    {
        if (showsSteps)
            Tell(
                TracePort.Call,
                new Compound("instance", rule.Label, found),
                $"    ({++_instances} {rule.Label} {Types(rule.Syntax.Left[..found])} {Types(rule.Syntax.Left[found..])})");

        static string Types(Constituent[] parts) => parts.Length == 0 ? "NIL" : $"({string.Join(' ', parts.Select(part => part.Type))})";
    }

    public void Applied(Rule rule, Segment made) => Tell(
        TracePort.Exit,
        new Compound("rule", rule.Label, made.From, made.To - 1),
        $"{$"{made.From} - {made.To - 1}",-10} {$"{rule.Label}: {string.Join(' ', rule.Syntax.Left.Select(part => part.Type))}",-24} --> "
            + $"{made.Type.Name}");

    private void Tell(TracePort port, Term goal, string text) =>
        listener(new TraceEvent(port, 1, goal) { Text = Phrases.Excerpt(text, 2000) });
}
