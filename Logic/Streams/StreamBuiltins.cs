namespace LogicNlp.Logic;

/// <summary>Opening, choosing, inspecting and closing streams.</summary>
internal static class StreamBuiltins
{
    private static readonly Atom PositionName = "$stream_position";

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
        table.Add("is_stream", (m, stream) => stream.IsAtom
            ? m.Engine.Streams.Find(stream.Name.Name) is not null
            : PrologStream.IsStreamTerm(m, stream) && m.Engine.Streams.Find(m.Argument(stream, 0).IntegerValue) is not null);
        table.Enumerate("stream_property", 2, Properties);
        table.Do("set_stream", SetProperty);
        table.Do("set_stream_position", SetPosition);
        table.Add("exists_file", (m, path) => File.Exists(Files.RequirePath(m, path)));
        table.Add("delete_file", (m, name) => Files.RequirePath(m, name) is var path && Files.Attempt(path, () =>
        {
            File.Delete(File.Exists(path) ? path : throw Errors.Existence("file", path));
            return true;
        }));
        table.Add("$begin_capture", BeginCapture);
        table.Do("$end_capture", EndCapture);
    }

    private static bool Open(Machine m, Cell file, Cell mode, Cell stream, Cell list)
    {
        if (file.IsVariable || mode.IsVariable)
            throw Errors.Instantiation();
        var options = m.RequireOptions(list, "stream_option");
        if (m.RequireName(mode) is not ("read" or "write" or "append"))
            throw m.OutOfDomain("io_mode", mode);
        if (!stream.IsVariable)
            throw Errors.Raise("uninstantiation_error", m.Culprit(stream));
        if (
            options.Find(option =>
                option.Name is not ("type" or "alias" or "eof_action" or "reposition" or "encoding" or "bom" or "buffer")
            ) is
            { } unknown)
            throw m.BadOption(unknown);
        var aliases = options.FindAll(option => option.Name == "alias").ConvertAll(option => option.Value switch
        {
            { IsVariable: true } => throw Errors.Instantiation(),
            { IsAtom: false } => throw m.BadOption(option),
            var alias when m.Engine.Streams.Find(alias.Name.Name) is null => alias.Name.Name,
            _ => throw Errors.Permission("open", "source_sink", m.Culprit(option.Whole)),
        });
        var endAction = Choice("eof_action", "eof_code", "error", "reset") ?? "eof_code";
        var opened = Files.Open(
            Files.RequirePath(m, file),
            mode.Name.Name,
            Choice("type", "text", "binary") == "binary",
            Choice("encoding", "utf8", "text", "iso_latin_1", "octet", "ascii"),
            Choice("reposition", "true", "false") == "true" && mode.Name.Name != "append");
        opened.EndAction = endAction;
        m.Engine.Streams.Add(opened, aliases);
        m.Retain(opened, Files.BytesOfBuffers + aliases.Sum(alias => (long)alias.Length * sizeof(char)));
        return m.Unify(stream, opened.Term);

        string? Choice(string name, params ReadOnlySpan<string> choices) =>
            options.FindLast(option => option.Name == name) is { } found ? m.RequireChoice(found, choices) : null;
    }

    private static bool OpenString(Machine m, Cell text, Cell stream)
    {
        const int bytesOfStream = 1000;
        var content = m.RequireText(text);
        var opened = new PrologStream
        {
            Mode = "read",
            Source = new CharSource(new StringReader(content), "string"),
        };
        m.Retain(opened, bytesOfStream + ((long)content.Length * sizeof(char)));
        return m.Unify(stream, m.Engine.Streams.Add(opened).Term);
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
        if (PrologStream.IsStreamTerm(m, term) || (term.IsAtom && m.Engine.Streams.Find(term.Text) is not null))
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

    private static IEnumerable<Term?[]> Properties(Machine m)
    {
        if (!m[0].IsVariable && !m[0].IsAtom && !PrologStream.IsStreamTerm(m, m[0]))
            throw m.OutOfDomain("stream", m[0]);
        var wanted = m[1] switch
        {
            { IsVariable: true } => null,
            { IsAtom: true } atom => atom.Name.Name,
            { IsStructure: true } structure => m.FunctorOf(structure).Name.Name,
            _ => "",
        };
        if (
            wanted
            is not (
                null
                or "file_name"
                or "mode"
                or "input"
                or "output"
                or "alias"
                or "position"
                or "end_of_stream"
                or "eof_action"
                or "reposition"
                or "type"))
            throw m.OutOfDomain("stream_property", m[1]);
        var given = !m[0].IsVariable;
        var table = m.Engine.Streams;
        return from stream in given ? [m.RequireStream(m[0])] : table.All()
               from property in PropertiesOf(table, stream)
               where wanted is null || property.GoalName.Name == wanted
               select new[] { given ? null : stream.Term, property };
    }

    private static IEnumerable<Term> PropertiesOf(StreamTable table, PrologStream stream)
    {
        if (stream.FileName is { } name)
            yield return new Compound("file_name", name);
        yield return new Compound("mode", stream.Mode);
        yield return stream.IsInput ? "input" : "output";
        foreach (var alias in table.AliasesOf(stream))
            yield return new Compound("alias", alias);
        yield return new Compound("eof_action", stream.EndAction);
        yield return new Compound("reposition", stream.CanReposition ? Atoms.True : Atoms.False);
        yield return new Compound("type", stream.IsBinary ? "binary" : "text");
        if (stream.FileName is not null)
            yield return new Compound("position", PositionName[stream.Position]);
        if (stream.IsInput)
        {
            yield return new Compound("end_of_stream", stream switch
            {
                { IsPastEnd: true } => "past",
                _ when !stream.IsInteractive && stream.IsAtEnd => "at",
                _ => "not",
            });
        }
    }

    private static void SetProperty(Machine m, Cell term, Cell property)
    {
        var stream = m.RequireStream(term);
        var option = m.RequireOptions(m.NewList([property]), "stream_property")[0];
        if (option.Name == "alias" && m.Engine.Streams.Find(m.RequireName(option.Value)) is null)
            m.Retain(stream, Symbols.At(option.Value.Symbol).Bytes);
        if (option.Name == "alias")
            m.Engine.Streams.SetAlias(stream, m.RequireName(option.Value));
        else if (option.Name == "eof_action")
            stream.EndAction = m.RequireChoice(option, "eof_code", "error", "reset");
        else if (option.Name != "buffer" && (option.Name != "encoding" || m.RequireName(option.Value) != "utf8"))
            throw m.BadOption(option);
    }

    private static void SetPosition(Machine m, Cell term, Cell position)
    {
        var stream = position.IsVariable ? throw Errors.Instantiation() : m.RequireStream(term);
        if (!m.Has(position, Cell.Functor(PositionName.Cell, 1)) || m.Argument(position, 0) is not { IsInteger: true, IntegerValue: >= 0 })
            throw m.OutOfDomain("stream_position", position);
        if (!stream.CanReposition)
            throw Errors.Permission("reposition", "stream", m.Culprit(term));
        stream.Position = m.Argument(position, 0).IntegerValue;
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
