namespace LogicNlp.Atn;

/// <summary>Turns the arcs that a parse tries and takes into trace events.</summary>
internal sealed class AtnTracer(Action<TraceEvent> listener)
{
    /// <summary>Takes the tracer, wrapped once for each PUSH; the port; and <c>arc(State, Title, NextWord, Registers, Held)</c>.</summary>
    public static HostPredicate Hear { get; } = Host.Action((Term tracer, TracePort port, Term arc) =>
    {
        var depth = 1;
        for (; tracer is Compound wrapper; depth++)
            tracer = wrapper[0];
        tracer.As<AtnTracer>().Tell(port, depth, (Compound)SymbolTable.Export(arc));
    });

    private void Tell(TracePort port, int depth, Compound arc)
    {
        var registers = Term.List(
            arc[3]
                .ListItems(out _)
                .Select(pair => pair.GoalArguments)
                .Where(pair => pair[1] is not (Variable or Atom("[]")))
                .Select(pair => Term.List(pair)));
        var detail = port switch
        {
            TracePort.Call when Atoms.Nil.Equals(arc[2]) => " at the end",
            TracePort.Call => $" at {SymbolTable.Write(arc[2])}",
            _ when Atoms.Nil.Equals(registers) => "",
            _ => $" {SymbolTable.Write(registers)[1..^1]}",
        };
        if (port == TracePort.Exit && arc[4].ListItems(out _) is { Count: > 0 } held)
            detail += $"; holding {string.Join(' ', held.Select(item => SymbolTable.Write(item.GoalArguments[1])))}";
        var text =
            $"{new string(' ', 2 * Math.Min(depth - 1, 30))}{(port == TracePort.Call ? "try " : "take")} {arc[0].GoalName.Name}: "
                + $"{arc[1].GoalName.Name}{detail}";
        listener(new TraceEvent(port, depth, arc) { Text = Phrases.Excerpt(text, 1000) });
    }
}
