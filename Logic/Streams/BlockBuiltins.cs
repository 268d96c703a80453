using System.Text;

namespace LogicNlp.Logic;

/// <summary>Reading more than a character at a time, and text as bytes.</summary>
internal static class BlockBuiltins
{
    private const int BlockSize = 4096;

    public static void Define(BuiltinTable table)
    {
        table.Add("$read_field", ReadField);
        table.Add("$read_block", (m, stream, text) =>
            m.Unify(text, m.NewString(ReadBlock(m.RequireInput(stream, binary: null), BlockSize))));
        table.Do("copy_stream_data", (m, input, output) => Copy(m, input, output, long.MaxValue));
        table.Do("copy_stream_data", (m, input, output, count) => Copy(m, input, output, m.RequireInteger(count)));
        table.Add("string_bytes", StringBytes);
    }

    /// <summary>Reads up to one of the separators, and gives its code, or -1 at the end.</summary>
    private static bool ReadField(Machine m, Cell stream, Cell separators, Cell separator, Cell field)
    {
        var source = m.RequireInput(stream).Source!;
        var stops = CodePoints.Each(m.RequireText(separators)).ToHashSet();
        var text = new StringBuilder();
        var code = source.Next();
        for (; code != CharSource.End && !stops.Contains(code); code = source.Next())
        {
            text.AppendCode(code);
            source.Forget();
            m.ReserveText(text.Length);
        }
        return m.Unify(separator, Cell.Integer(code)) && m.Unify(field, m.NewString(text.ToString()));
    }

    /// <summary>Bytes come as characters. From a person it takes one line, since the next may not have been typed yet.</summary>
    private static string ReadBlock(PrologStream stream, long most)
    {
        var text = new StringBuilder();
        stream.Source?.Forget();
        for (var count = 0; count < most && (stream.Source?.Next() ?? stream.NextByte()) is >= 0 and var code; count++)
        {
            text.AppendCode(code);
            if (code == '\n' && stream.IsInteractive)
                break;
        }
        return text.ToString();
    }

    private static void Copy(Machine m, Cell from, Cell to, long count)
    {
        var (input, output) = (m.RequireInput(from, binary: null), m.RequireOutput(to, binary: null));
        while (ReadBlock(input, Math.Min(count, BlockSize)) is { Length: > 0 } block)
        {
            m.Budget.Check();
            m.Poll();
            count -= CodePoints.Count(block);
            if (output.IsBinary)
                output.Bytes!.Write(Encode(block, Strict("octet")));
            else
                output.Write(block);
        }
    }

    private static bool StringBytes(Machine m, Cell text, Cell bytes, Cell name)
    {
        const int mostBytesPerUnit = 3;
        var encoding = Files.Encodings.Contains(m.RequireName(name)) ? name.Text : throw m.OutOfDomain("encoding", name);
        if (text.IsVariable)
            return m.Unify(text, m.NewString(Decode(Encode(m.RequireText(bytes), Strict("octet")), encoding)));
        var characters = m.RequireText(text);
        m.ReserveText((long)characters.Length * mostBytesPerUnit);
        return m.Unify(bytes, m.NewCodes(Encoding.Latin1.GetString(Encode(characters, Strict(encoding)))));
    }

    private static string Decode(byte[] bytes, string name)
    {
        var encoding = Files.Named(name) ?? Encoding.UTF8;
        var text = encoding.GetString(bytes);
        var isWhole = encoding.GetDecoder().GetCharCount(bytes, flush: false) == text.Length;
        return isWhole ? text : throw Errors.Syntax("incomplete_multibyte_sequence");
    }

    private static Encoding Strict(string name) => Encoding.GetEncoding(
        (name == "ascii" ? Encoding.ASCII : Files.Named(name) ?? Encoding.UTF8).CodePage,
        EncoderFallback.ExceptionFallback,
        DecoderFallback.ReplacementFallback);

    private static byte[] Encode(string text, Encoding encoding)
    {
        try
        {
            return encoding.GetBytes(text);
        }
        catch (EncoderFallbackException)
        {
            throw Errors.Representation("encoding");
        }
    }
}
