using System.Globalization;
using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>The directives of <c>format/2</c>.</summary>
internal sealed class Formatter(Machine m, Cell[] arguments, Columns output)
{
    private int _next;

    public static void Define(BuiltinTable table)
    {
        table.Add("format", (m, text) => Format(m, Cell.None, text, Cells.Nil));
        table.Add("format", (m, text, arguments) => Format(m, Cell.None, text, arguments)).Meta(1);
        table.Add("format", Format).Meta(2);
        table.Add("$to_sink", (m, sink, text) => ToSink(m, sink, m.RequireText(text)));
    }

    /// <summary>Unifies <c>atom(A)</c>, <c>string(S)</c>, <c>codes(Cs)</c>, <c>chars(Cs)</c> or their open-list forms with the text.</summary>
    private static bool ToSink(Machine m, Cell sink, string text)
    {
        var functor = sink.IsStructure
            ? m.FunctorOf(sink)
            : throw (sink.IsVariable ? Errors.Instantiation() : m.OutOfDomain("output_sink", sink));
        var tail = functor.Arity == 2 ? m.Argument(sink, 1) : Cells.Nil;
        return m.Unify(m.Argument(sink, 0), (functor.Text, functor.Arity) switch
        {
            ("atom", 1) => m.NewAtom(text),
            ("string", 1) => m.NewString(text),
            ("codes", 1 or 2) => m.NewCodes(text, tail),
            ("chars", 1 or 2) => m.NewChars(text, tail),
            _ => throw m.OutOfDomain("output_sink", sink),
        });
    }

    private static bool Format(Machine m, Cell target, Cell text, Cell arguments)
    {
        var module = m.Engine.Database.User;

        // A lone argument such as a:b is data, unless a module of that name exists.
        if (m.Has(arguments, Known.Qualified) && m.Engine.Database.Has(m.Argument(arguments, 0)))
        {
            module = m.Engine.Database.ModuleNamed(m.Argument(arguments, 0));
            arguments = m.Argument(arguments, 1);
        }
        var toText = target.IsStructure && !PrologStream.IsStreamTerm(m, target);
        var writer = toText ? new ColumnWriter(new BoundedWriter(m.MemoryLimit)) : m.RequireOutput(target).Writer!;
        var columns = new Columns(writer, m);
        try
        {
            new Formatter(m, m.SkipList(arguments, out _) == Cells.Nil ? m.RequireList(arguments) : [arguments], columns).Run(
                m.RequireText(text),
                module);
        }
        finally
        {
            columns.Flush();
        }
        return !toText || ToSink(m, target, writer.ToString());
    }

    private static PrologException Error(string message) => Errors.Raise("format", message);

    private void Run(string format, Module module)
    {
        for (var i = 0; i < format.Length; i++)
        {
            var tilde = format.IndexOf('~', i);
            output.Write(tilde < 0 ? format[i..] : format[i..tilde]);
            if (tilde < 0)
                break;
            i = tilde + 1;
            var number = ReadNumber(format, ref i);
            Directive(i < format.Length ? format[i] : throw Error("the format ends in the middle of a directive"), number, module);
        }
        if (_next < arguments.Length)
            throw Error("too many arguments");
    }

    private int? ReadNumber(string format, ref int i)
    {
        var start = i;
        if (format.AsSpan(i) is ['`', _, ..])
        {
            var code = CodePoints.At(format, i + 1);
            i += 1 + CodePoints.Width(code);
            return code;
        }
        if (format.AsSpan(i) is ['*', ..])
        {
            i++;
            return Next() is { IsInteger: true, IntegerValue: >= 0 and <= int.MaxValue } count
                ? (int)count.IntegerValue
                : throw Error("~* needs a whole number");
        }
        while (i < format.Length && char.IsAsciiDigit(format[i]))
            i++;
        return i == start ? null
            : int.TryParse(format.AsSpan(start..i), CultureInfo.InvariantCulture, out var number) ? number
            : throw Error("the number is too large");
    }

    private void Directive(char letter, int? number, Module module)
    {
        if (letter == 't')
            output.Fill(number is { } code ? m.RequireCode(Cell.Integer(code)) : ' ');
        else if (letter == 'i')
            Next();
        else if (letter is '|' or '+')
            output.Stop(letter == '+' ? output.LastStop + (long)(number ?? 8) : number ?? output.Column);
        else
            output.Write(Text(letter, number, module));
    }

    private string Text(char letter, int? number, Module module) =>
        letter switch
        {
            'w' => Written(m.ToTerm(Next()), TermIOBuiltins.Plain(m)),
            'q' => Written(m.ToTerm(Next()), TermIOBuiltins.Plain(m) with { Quoted = true }),
            'k' => TermIOBuiltins.Canonical(m, Next()).Name,
            'W' => Written(TermIOBuiltins.Prepare(m, Next(), Next(), out var how), how),
            'p' => Captured(m.NewStructure(m.NewAtom("print"), Next())),
            '@' => Captured(m.Qualify(module.Name.Cell, Next())),
            'a' => Next() is var text && text.IsAtom ? text.Text : m.RequireText(text),
            's' => m.RequireText(Next()),
            'c' => m.Repeated(CodePoints.ToText(m.RequireCode(Next())), number ?? 1),
            'n' => m.Repeated("\n", number ?? 1),
            'N' => output.Column > 0 ? "\n" : "",
            '~' => "~",
            'd' or 'D' => NumberFormats.Fixed(Integer(), Places(number ?? 0), letter == 'D' ? "," : ""),
            'I' => NumberFormats.Fixed(Integer(), 0, "_"),
            'r' or 'R' => NumberFormats.Radix(
                Integer(),
                number is >= 2 and <= 36 ? number.Value : throw Error("~r needs a radix from 2 to 36"),
                letter == 'R'),
            'f' or 'e' or 'g' => NumberFormats.Real(m.Evaluator.Evaluate(Next()), letter, Places(number ?? 6)),
            _ => throw Error($"unknown directive ~{letter}"),
        };

    private Cell Next() => _next < arguments.Length ? arguments[_next++] : throw Error("not enough arguments");

    private static int Places(int places) => places <= 100_000 ? places : throw Error("too many digits");

    private BigInteger Integer() =>
        Next() is var value && m.IsAnyInteger(value) ? m.NumberOf(value).Big : throw m.Expected("integer", value);

    private string Written(Term term, WriteOptions options)
    {
        using var text = new BoundedWriter(m.MemoryLimit);
        TermWriter.Write(text, term, options);
        return text.ToString();
    }

    private string Captured(Cell goal)
    {
        var stream = m.Engine.Streams.Add(PrologStream.ToWriter(new BoundedWriter(m.MemoryLimit)));
        try
        {
            m.RunNested(goal, capture: stream);
            return stream.Writer!.ToString();
        }
        finally
        {
            m.Engine.Streams.Close(stream);
        }
    }
}
