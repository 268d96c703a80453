namespace LogicNlp.Logic;

/// <summary>Time, statistics, messages, random numbers and the tracer's switch.</summary>
internal static class SystemBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("statistics", (m, key, value) => m.Unify(value, m.Engine.Part<Statistics>().Read(m.RequireName(key), m)));
        table.Do("garbage_collect", m => m.RequestCollection());
        table.Add("get_time", (m, time) => m.Unify(time, (DateTime.UtcNow - DateTime.UnixEpoch).TotalSeconds));
        table.Add("$message_text", (m, message, text) => m.Unify(text, m.NewString(ErrorMessages.Describe(m.TermOrSketch(message)))));
        table.Do("$seed_random", (m, seed) => m.Engine.Random.Seed(seed.IsVariable ? null : (int)m.RequireInteger(seed)));
        table.Do("trace", m =>
        {
            m.Engine.IsTracing = true;
            m.Monitor();
        }).NeverInline();
        table.Do("$set_spying", (m, isOn) =>
        {
            m.Engine.IsSpying = isOn == Known.True;
            if (m.Engine.IsSpying)
                m.Monitor();
        }).NeverInline();
        table.Do("notrace", m => m.Engine.IsTracing = false);
        table.Add("tracing", m => m.IsTracing);
        table.Add("$trace_port", Port);
    }

    /// <summary>Shows a port, and gives the choice of the person at the top level: creep, skip, leap or nodebug; or else go on.</summary>
    private static bool Port(Machine m, Cell port, Cell depth, Cell goal, Cell action)
    {
        var name = Enum.TryParse<TracePort>(m.RequireName(port), out var known) ? known : throw m.OutOfDomain("port", port);
        var shown = Twins.AsWritten(m.TermOrSketch(goal));
        var step = new TraceEvent(name, (int)m.RequireInteger(depth), shown) { Operators = m.Engine.Syntax.Operators };
        if (m.Budget.Trace is { } listener)
        {
            listener(step);
        }
        else if (m.Engine.TraceStep is { } ask)
        {
            return m.Unify(action, m.NewAtom(ask(step.ToString())));
        }
        else
        {
            m.Engine.Streams.Output.Flush();
            m.Engine.Streams.Error.Write($"{step}\n");
        }
        return m.Unify(action, m.NewAtom("go_on"));
    }
}
