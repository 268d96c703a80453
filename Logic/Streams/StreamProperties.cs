namespace LogicNlp.Logic;

/// <summary>What can be asked of an open stream, and changed about it.</summary>
internal static class StreamProperties
{
    private static readonly string[] Readable =
    [
        "file_name", "mode", "input", "output", "alias", "position", "end_of_stream", "eof_action", "reposition", "type", "encoding",
        "tty", "newline", "file_no", "buffer", "bom",
    ];

    // These tell other systems how to buffer and report.
    private static readonly string[] Ignored =
    [
        "buffer", "buffer_size", "close_on_abort", "close_on_exec", "locale", "newline", "record_position", "representation_errors",
        "timeout", "write_errors",
    ];

    public static void Define(BuiltinTable table)
    {
        table.Enumerate("stream_property", 2, Properties);
        table.Do("set_stream", Set);
        table.Do("set_stream_position", SetPosition);
        table.Add("seek", Seek);
        table.Add("line_count", (m, stream, count) => m.Unify(count, Cell.Integer(m.RequireStream(stream).Line)));
        table.Add("line_position", (m, stream, count) => m.Unify(count, Cell.Integer(m.RequireStream(stream).Column)));
        table.Add("character_count", (m, stream, count) => m.Unify(count, Cell.Integer(m.RequireStream(stream).CharacterCount)));
        table.Add("byte_count", (m, stream, count) => m.Unify(count, Cell.Integer(m.RequireStream(stream).Position)));
        table.Do("set_end_of_stream", (m, term) =>
        {
            var stream = Movable(m, m.RequireOutput(term, binary: null), term);
            stream.Bytes!.SetLength(stream.Position);
        });
    }

    private static IEnumerable<Term?[]> Properties(Machine m)
    {
        if (!m[0].IsVariable && !m[0].IsAtom && !PrologStream.IsStreamTerm(m, m[0]))
            throw m.OutOfDomain("stream", m[0]);
        var wanted = m[1] switch
        {
            { IsVariable: true } => null,
            { IsAtom: true } atom => atom.Text,
            { IsStructure: true } structure => m.FunctorOf(structure).Text,
            _ => "",
        };
        if (wanted is not null && !Readable.Contains(wanted))
            throw m.OutOfDomain("stream_property", m[1]);
        var given = !m[0].IsVariable;
        var table = m.Engine.Streams;
        var alias = wanted == "alias" && m[1].IsStructure && m.FunctorOf(m[1]).Arity == 1 ? m.Argument(m[1], 0) : Cell.None;
        if (!given && alias.IsAtom && m.FindStream(alias) is { } named)
            return [[named.Term]];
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
        var position = PrologStream.PositionTerm(stream.CharacterCount, stream.Line, stream.Column, stream.Position);
        yield return new Compound("position", position);
        if (stream.IsInput)
        {
            yield return new Compound("end_of_stream", stream switch
            {
                { IsPastEnd: true } => "past",
                _ when !stream.IsInteractive && stream.IsAtEnd => "at",
                _ => "not",
            });
        }
        yield return new Compound("encoding", stream.Encoding);
        yield return new Compound("newline", "posix");
        if (stream.IsTerminal?.Invoke() == true)
            yield return new Compound("tty", Atoms.True);
    }

    private static void Set(Machine m, Cell term, Cell property)
    {
        var stream = m.RequireStream(term);
        var option = m.RequireOptions(m.NewList([property]), "stream_property")[0];
        switch (option.Name)
        {
            case "alias":
                if (m.Engine.Streams.Find(m.RequireName(option.Value)) is null)
                    m.Retain(stream, Symbols.At(option.Value.Symbol).Bytes);
                m.Engine.Streams.SetAlias(stream, option.Value.Text);
                break;
            case "eof_action":
                stream.EndAction = m.RequireChoice(option, "eof_code", "error", "reset");
                break;
            case "encoding":
                SetEncoding(stream, m.RequireChoice(option, Files.Encodings));
                break;
            case "file_name":
                m.Retain(stream, (long)sizeof(char) * m.RequireText(option.Value).Length);
                stream.FileName = m.RequireText(option.Value);
                break;
            case "tty":
                stream.IsTerminal = m.RequireChoice(option, "true", "false") == "true" ? () => true : null;
                break;
            case "line_position":
                stream.Writer?.Column = (int)Math.Min(m.RequireNatural(option.Value), short.MaxValue);
                break;
            case "type" when m.RequireName(option.Value) == (stream.IsBinary ? "binary" : "text"):
            case var name when Ignored.Contains(name):
                break;
            default:
                throw m.BadOption(option);
        }
    }

    /// <summary>The standard streams and those in memory carry characters, which their host encodes.</summary>
    private static void SetEncoding(PrologStream stream, string encoding)
    {
        if (encoding == stream.Encoding)
            return;
        stream.Encoding = encoding;
        if (stream.Restart is not null)
            stream.Decode(stream.Position);
        else if (stream is { Writer: { } writer, Bytes: { } file })
            writer.Redirect(Files.NewWriter(file, encoding));
    }

    private static void SetPosition(Machine m, Cell term, Cell position)
    {
        const int parts = 4;
        var stream = position.IsVariable ? throw Errors.Instantiation() : m.RequireStream(term);

        // The count of bytes is the last part, and in the terms of an earlier release the only one.
        var isPosition = m.Has(position, Cell.Functor(PrologStream.PositionName.Cell, parts))
            || m.Has(position, Cell.Functor(PrologStream.PositionName.Cell, 1));
        if (!isPosition || m.Dereference(m.Arguments(position)[^1]) is not { IsInteger: true, IntegerValue: >= 0 and var offset })
            throw m.OutOfDomain("stream_position", position);
        Movable(m, stream, term).Position = offset;
    }

    private static bool Seek(Machine m, Cell term, Cell offset, Cell origin, Cell reached)
    {
        var stream = m.RequireStream(term);
        if (stream.Restart is null && stream.Bytes is not { CanSeek: true })
            throw Errors.Permission("reposition", "stream", m.Culprit(term));
        var target = m.RequireInteger(offset) + m.RequireName(origin) switch
        {
            "bof" => 0,
            "current" => stream.Position,
            "eof" => EndOf(stream),
            _ => throw m.OutOfDomain("seek_method", origin),
        };
        stream.Position = target >= 0 ? target : throw m.OutOfDomain("position", offset);
        return m.Unify(reached, Cell.Integer(stream.Position));
    }

    private static long EndOf(PrologStream stream)
    {
        stream.Flush();
        stream.Source?.Seek(long.MaxValue);
        return stream.Source?.Offset ?? stream.Bytes!.Length;
    }

    private static PrologStream Movable(Machine m, PrologStream stream, Cell term) =>
        stream.CanReposition ? stream : throw Errors.Permission("reposition", "stream", m.Culprit(term));
}
