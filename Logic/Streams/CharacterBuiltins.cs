using System.Text;

namespace LogicNlp.Logic;

/// <summary>Input and output of characters, codes, bytes and lines.</summary>
internal static class CharacterBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.OnStream("get_char", (m, stream, character) => Character(m, stream, character, consumes: true));
        table.OnStream("peek_char", (m, stream, character) => Character(m, stream, character, consumes: false));
        table.OnStream("get_code", (m, stream, code) => Code(m, stream, code, consumes: true));
        table.OnStream("peek_code", (m, stream, code) => Code(m, stream, code, consumes: false));
        table.OnStream("get_byte", (m, stream, value) => Byte(m, stream, value, consumes: true));
        table.OnStream("peek_byte", (m, stream, value) => Byte(m, stream, value, consumes: false));
        table.OnStream("put_char", (m, stream, character) => Put(m, stream, CodePoints.ToText(CodeToPut(m, character))));
        table.OnStream("put_code", (m, stream, code) => Put(m, stream, CodePoints.ToText(m.RequireCode(code))));
        table.OnStream("put_byte", (m, stream, value) =>
        {
            m.RequireOutput(stream, binary: true).Bytes!.WriteByte(
                value is { IsInteger: true, IntegerValue: >= 0 and <= 255 } ? (byte)value.IntegerValue : throw m.Expected("byte", value));
            return true;
        });
        table.OnStream("tab", (m, stream, count) =>
            Put(m, stream, m.Repeated(" ", m.RequireInteger(m.NewNumber(m.Evaluator.Evaluate(count))))));
        table.Add("nl", m => Put(m, Cell.None, "\n"));
        table.Add("nl", (m, stream) => Put(m, stream, "\n"));
        table.Add("read_line_to_string", (m, stream, line) => ReadUpTo(m, stream, '\n', long.MaxValue) is { } text
            ? m.Unify(line, m.NewString(text.AsSpan().TrimEnd("\r\n")))
            : m.Unify(line, Atoms.EndOfFile.Cell));
        table.Add("peek_string", (m, stream, length, text) => m.Unify(text, m.NewString(Peek(m, stream, m.RequireNatural(length)))));
        table.Add("read_string", (m, stream, length, text) =>
        {
            var read = ReadUpTo(m, stream, null, m.OptionalInteger(length) ?? long.MaxValue) ?? "";
            return m.Unify(text, m.NewString(read)) && (!length.IsVariable || m.Unify(length, Cell.Integer(CodePoints.Count(read))));
        });
    }

    /// <summary>Notes an attempt to read at the end of a stream, and refuses it if the stream says so.</summary>
    public static void ReachEnd(Machine m, PrologStream stream, Cell term, bool consumes)
    {
        if (stream is { IsPastEnd: true, EndAction: "error" })
            throw Errors.Permission("input", "past_end_of_stream", m.CulpritStream(stream, term));
        stream.IsPastEnd |= consumes && stream.EndAction != "reset";
    }

    private static int CodeToPut(Machine m, Cell character) =>
        character.IsInteger && !m.Engine.Database.RaisesIsoErrors ? m.RequireCode(character) : m.RequireCharacter(character);

    private static bool Put(Machine m, Cell stream, string text)
    {
        m.RequireOutput(stream).Write(text);
        return true;
    }

    private static bool Character(Machine m, Cell stream, Cell character, bool consumes)
    {
        if (!character.IsVariable && character != Atoms.EndOfFile.Cell)
            m.RequireCharacter(character, "in_character");
        var code = Read(m, stream, binary: false, consumes);
        return m.Unify(character, code < 0 ? Atoms.EndOfFile.Cell : m.NewAtom(CodePoints.ToText(code)));
    }

    private static bool Code(Machine m, Cell stream, Cell code, bool consumes) => m.OptionalInteger(code) is < -1 or > CodePoints.Max
        ? throw Errors.Representation("in_character_code")
        : m.Unify(code, Cell.Integer(Read(m, stream, binary: false, consumes)));

    private static bool Byte(Machine m, Cell stream, Cell value, bool consumes) =>
        value is { IsVariable: true } or { IsInteger: true, IntegerValue: >= -1 and <= 255 }
            ? m.Unify(value, Cell.Integer(Read(m, stream, binary: true, consumes)))
            : throw m.Expected("in_byte", value);

    private static int Read(Machine m, Cell term, bool binary, bool consumes)
    {
        var stream = m.RequireInput(term, binary);
        stream.Source?.Forget();
        var value = (binary, consumes) switch
        {
            (true, true) => stream.NextByte(),
            (true, false) => stream.PeekByte(),
            (false, true) => stream.Source!.Next(),
            (false, false) => stream.Source!.Peek(),
        };
        if (value < 0)
            ReachEnd(m, stream, term, consumes);
        return value;
    }

    private static string Peek(Machine m, Cell term, long most)
    {
        var source = m.RequireInput(term).Source!;
        var start = source.Position;
        try
        {
            for (long count = 0; count < most && source.Next() != CharSource.End; count++)
                m.ReserveText(count);
            return source.Since(start).ToString();
        }
        finally
        {
            source.Position = start;
        }
    }

    /// <summary>Gives null if the stream is at its end.</summary>
    private static string? ReadUpTo(Machine m, Cell term, int? last, long most)
    {
        var source = m.RequireInput(term).Source!;
        var text = new StringBuilder();
        for (long count = 0; count < most && source.Next() is >= 0 and var code; count++)
        {
            text.AppendCode(code);
            source.Forget();
            m.ReserveText(text.Length);
            if (code == last)
                break;
        }
        return text.Length == 0 ? null : text.ToString();
    }
}
