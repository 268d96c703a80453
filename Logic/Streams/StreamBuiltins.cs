using System.Text;

namespace LogicNlp.Logic;

/// <summary>Opening, choosing and closing streams.</summary>
internal static class StreamBuiltins
{
    private const char ByteOrderMark = '\uFEFF';

    // The options of open/4 that do something, and those that need not.
    private static readonly string[] OpenOptions =
    [
        "type", "alias", "eof_action", "reposition", "encoding", "bom",
        "buffer", "lock", "wait", "create", "close_on_abort", "newline", "locale", "representation_errors",
    ];

    public static void Define(BuiltinTable table)
    {
        table.Add("open", (m, file, mode, stream) => Open(m, file, mode, stream, Cells.Nil));
        table.Add("open", Open);
        table.Add("open_string", OpenString);
        table.Do("close", (m, stream) => Close(m, stream, Cells.Nil));
        table.Do("close", Close);
        table.Add("current_input", (m, stream) => IsCurrent(m, stream, m.Engine.Streams.CurrentInput));
        table.Add("current_output", (m, stream) => IsCurrent(m, stream, m.Output));
        table.Do("set_input", (m, stream) => m.Engine.Streams.CurrentInput = m.RequireInput(stream, binary: null));
        table.Do("set_output", SetOutput);
        table.Do("flush_output", m => m.Output.Flush());
        table.Do("flush_output", (m, stream) => m.RequireOutput(stream, binary: null).Flush());
        table.Add("at_end_of_stream", m => m.RequireInput(Cell.None, binary: null).IsAtEnd);
        table.Add("at_end_of_stream", (m, stream) => m.RequireInput(stream, binary: null).IsAtEnd);
        table.Add("is_stream", (m, stream) => m.FindStream(stream) is not null);
        table.Add("open_null_stream", (m, stream) => m.Unify(stream, Register(m, PrologStream.ToWriter(TextWriter.Null), 0)));
        table.Add("$begin_capture", BeginCapture);
        table.Do("$end_capture", EndCapture);
    }

    private static bool Open(Machine m, Cell file, Cell mode, Cell stream, Cell list)
    {
        if (file.IsVariable || mode.IsVariable)
            throw Errors.Instantiation();
        var options = m.RequireOptions(list, "stream_option");
        if (m.RequireName(mode) is not ("read" or "write" or "append" or "update"))
            throw m.OutOfDomain("io_mode", mode);
        if (!stream.IsVariable)
            throw Errors.Raise("uninstantiation_error", m.Culprit(stream));
        options.FindAll(option => !OpenOptions.Contains(option.Name)).ForEach(option => m.NoteUnknown(option));
        var aliases = options.FindAll(option => option.Name == "alias").ConvertAll(option => option.Value switch
        {
            { IsVariable: true } => throw Errors.Instantiation(),
            { IsAtom: false } => throw m.BadOption(option),
            var alias when m.Engine.Streams.Find(alias.Name.Name) is null => alias.Name.Name,
            _ => throw Errors.Permission("open", "source_sink", m.Culprit(option.Whole)),
        });
        var endAction = Choice("eof_action", "eof_code", "error", "reset") ?? "eof_code";
        var mayMove = Choice("reposition", "true", "false") is { } wish ? wish == "true" : !m.Engine.Database.RaisesIsoErrors;
        var opened = Files.Open(
            Files.RequirePath(m, file),
            mode.Name.Name,
            Choice("type", "text", "binary") == "binary",
            Choice("encoding", Files.Encodings) ?? "utf8",
            mayMove && mode.Name.Name != "append");
        if (Choice("bom", "true", "false") == "true" && mode.Name.Name == "write" && opened.Writer?.Encoding != Encoding.Latin1)
            opened.Writer?.Write(ByteOrderMark);
        opened.EndAction = endAction;
        m.Engine.Streams.Add(opened, aliases);
        m.Retain(opened, Files.BytesOfBuffers + aliases.Sum(alias => (long)alias.Length * sizeof(char)));
        return m.Unify(stream, opened.Term);

        string? Choice(string name, params ReadOnlySpan<string> choices) =>
            options.FindLast(option => option.Name == name) is { } found ? m.RequireChoice(found, choices) : null;
    }

    private static bool OpenString(Machine m, Cell text, Cell stream)
    {
        var content = m.RequireText(text);
        CharSource Start(PrologStream? _) => new(new StringReader(content), "string");
        var opened = new PrologStream { Mode = "read", Source = Start(null), Restart = Start, CanReposition = true };
        return m.Unify(stream, Register(m, opened, (long)content.Length * sizeof(char)));
    }

    private static Term Register(Machine m, PrologStream stream, long bytes)
    {
        const int bytesOfStream = 1000;
        m.Retain(stream, bytesOfStream + bytes);
        return m.Engine.Streams.Add(stream).Term;
    }

    private static void Close(Machine m, Cell stream, Cell options)
    {
        foreach (var option in m.RequireOptions(options, "close_option"))
            _ = option.Name == "force" ? m.RequireBoolean(option) : throw m.BadOption(option);
        var closed = m.RequireStream(stream);
        if (m.Captures.Current == closed && closed.FileName is not null)
            m.Captures.Current = m.Engine.Streams.Output;
        m.Release(closed.RetainedBytes);
        m.Engine.Streams.Close(closed);
    }

    private static bool IsCurrent(Machine m, Cell term, PrologStream current)
    {
        if (term.IsVariable)
            return m.Unify(term, current.Term);
        if (PrologStream.IsStreamTerm(m, term) || m.FindStream(term) is not null)
            return m.RequireStream(term) == current;
        throw m.OutOfDomain("stream", term);
    }

    private static void SetOutput(Machine m, Cell term)
    {
        var stream = m.RequireOutput(term, binary: null);
        if (m.Captures.Current is null)
            m.Engine.Streams.CurrentOutput = stream;
        else
            m.Captures.Current = stream;
    }

    private static bool BeginCapture(Machine m, Cell stream, Cell previous)
    {
        var before = m.Captures.Current?.Term ?? Atoms.Nil;
        return m.Unify(stream, m.Captures.Begin().Term) && m.Unify(previous, before);
    }

    /// <summary>Ends a capture, and leaves the text in the given variable.</summary>
    private static void EndCapture(Machine m, Cell term, Cell previous, Cell text)
    {
        var stream = m.RequireOutput(term);
        m.Captures.Current = previous == Cells.Nil ? null : m.RequireStream(previous);
        m.Unify(text, m.NewString(m.Captures.End(stream)));
    }
}
