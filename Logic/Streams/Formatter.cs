using System.Globalization;
using System.Numerics;

namespace LogicNlp.Logic;

/// <summary>The directives of <c>format/2</c>.</summary>
internal sealed class Formatter(Machine m, Cell[] arguments, Columns output)
{
    private const int DigitsPerGroup = 3;

    private readonly FormatPredicates _added = m.Engine.Part<FormatPredicates>();
    private int _next;

    public static void Define(BuiltinTable table)
    {
        table.Add("format", (m, text) => Format(m, Cell.None, text, Cells.Nil)).NeverInline();
        table.Add("format", (m, text, arguments) => Format(m, Cell.None, text, arguments)).Meta(1).NeverInline();
        table.Add("format", Format).Meta(2).NeverInline();
        table.Add("$quote_to_sink", QuoteToSink);
        table.Add("$to_sink", (m, sink, text) => ToSink(m, sink, m.RequireText(text)));
    }

    /// <summary>
    /// Unifies <c>atom(A)</c>, <c>string(S)</c>, <c>codes(Cs)</c>, <c>chars(Cs)</c> or their open-list forms with the text.
    /// </summary>
    private static bool ToSink(Machine m, Cell sink, string text)
    {
        if (!sink.IsStructure)
            throw sink.IsVariable ? Errors.Instantiation() : m.OutOfDomain("output_sink", sink);
        var functor = m.FunctorOf(sink);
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

    private static bool QuoteToSink(Machine m, Cell sink, Cell term)
    {
        using var text = new BoundedWriter(m);
        new HeapWriter(m, HeapWriter.OptionsOf(m) with { Quoted = true }).Write(text, term);
        return ToSink(m, sink, text.ToString());
    }

    private static bool Format(Machine m, Cell target, Cell text, Cell arguments)
    {
        var module = m.Engine.Database.User;

        // A lone argument such as a:b is data, unless a module of that name exists.
        if (m.Has(arguments, Known.Qualified) && m.Engine.Database.Has(m.Argument(arguments, 0)))
        {
            module = m.ModuleNamed(m.Argument(arguments, 0));
            arguments = m.Argument(arguments, 1);
        }
        var toText = target.IsStructure && !PrologStream.IsStreamTerm(m, target);
        using var gathered = toText ? new BoundedWriter(m) : null;
        using var columns = new Columns(gathered is null ? m.RequireOutput(target).Writer! : new ColumnWriter(gathered), m);
        try
        {
            var items = m.SkipList(arguments, out _) == Cells.Nil ? m.RequireList(arguments) : [arguments];
            if (!new Formatter(m, items, columns).Run(m.RequireText(text), module))
                return false;
        }
        finally
        {
            columns.Flush();
        }
        return gathered is null || ToSink(m, target, gathered.ToString());
    }

    private static PrologException Error(string message) => Errors.Raise("format", message);

    /// <summary>Gives false if the goal of a <c>~@</c>, or of an added directive, failed.</summary>
    private bool Run(string format, Module module)
    {
        for (var i = 0; i < format.Length; i++)
        {
            m.Poll();
            var tilde = format.IndexOf('~', i);
            output.Write(format.AsSpan(i..(tilde < 0 ? format.Length : tilde)));
            if (tilde < 0)
                break;
            i = tilde + 1;
            var number = ReadNumber(format, ref i);
            var hasColon = format.AsSpan(i) is [':', ..];
            i += hasColon ? 1 : 0;
            var code = i < format.Length ? CodePoints.At(format, i) : throw Error("the format ends in the middle of a directive");
            var goal = GoalOf(code, number, module);
            if (goal == Cell.None)
                Directive(format[i], number, hasColon);
            else if (!m.Captures.Call(goal, output.Write))
                return false;
            i += CodePoints.Width(code) - 1;
        }
        return _next < arguments.Length ? throw Error("too many arguments") : true;
    }

    /// <summary>Gives <see cref="Cell.None"/> for a directive that calls nothing.</summary>
    private Cell GoalOf(int code, int? number, Module module)
    {
        if (_added.Find(code) is not { } handler)
            return code == '@' ? m.Qualify(module.Name.Cell, Next()) : Cell.None;
        List<Cell> given = [number is { } count ? Cell.Integer(count) : m.NewAtom("default")];
        while (given.Count < handler.Arity)
            given.Add(Next());
        return m.Qualify(m.NewAtom(handler.Module), m.NewStructure(m.NewAtom(handler.Name), [.. given]));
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
                : throw Error("no or negative integer for `*' argument");
        }
        while (i < format.Length && char.IsAsciiDigit(format[i]))
            i++;
        if (i == start)
            return null;
        if (int.TryParse(format.AsSpan(start..i), CultureInfo.InvariantCulture, out var number))
            return number;
        throw Error("the number is too large");
    }

    /// <summary>On a number the colon asks for the locale's layout, which is the plain one.</summary>
    private void Directive(char letter, int? number, bool hasColon)
    {
        switch (letter)
        {
            case 't':
                output.Fill(number is { } code ? m.RequireCode(Cell.Integer(code)) : ' ');
                break;
            case 'i':
                Next();
                break;
            case '|':
                output.Stop(number ?? output.Column, wraps: hasColon && number is not null);
                break;
            case '+':
                output.Stop(output.LastStop + (long)(number ?? 8), wraps: hasColon);
                break;
            case 'w' or 'q' or 'k' or 'p' or 'W':
                var term = Next();
                WriterFor(letter, term).Write(output, term);
                break;
            default:
                output.Write(Text(letter, number));
                break;
        }
    }

    private HeapWriter WriterFor(char letter, Cell term) => letter switch
    {
        'k' => HeapWriter.Canonical(m, term),
        'p' => HeapWriter.ForPrint(m),
        'W' => WriteBuiltins.WriterWith(m, Next()),
        _ => HeapWriter.Plain(m, quoted: letter == 'q'),
    };

    private string Text(char letter, int? number) =>
        letter switch
        {
            'a' => Next() is var text && text.IsAtom ? text.Text : m.RequireText(text),
            's' => Start(m.RequireText(Next()), number),
            'c' => m.Repeated(CodePoints.ToText(m.RequireCode(Next())), number ?? 1),
            'n' => m.Repeated("\n", number ?? 1),
            'N' => output.Column > 0 ? "\n" : "",
            '~' => "~",
            'd' or 'D' => NumberFormats.Fixed(Integer(), Places(number ?? 0), letter == 'D' ? "," : "", m.NewAllowance()),
            'I' => NumberFormats.Fixed(Integer(), 0, "_", m.NewAllowance(), number is > 0 ? number.Value : DigitsPerGroup),
            'r' or 'R' => NumberFormats.Radix(
                Integer(),
                (number ?? 8) is >= 2 and <= 36 and var radix ? radix : throw Errors.Domain("radix", number!.Value),
                letter == 'R',
                m.NewAllowance()),
            'f' or 'e' or 'g' => NumberFormats.Real(m.Evaluator.Evaluate(Next()), letter, Places(number ?? 6), m.NewAllowance()),
            'E' or 'G' => Text(char.ToLowerInvariant(letter), number).ToUpperInvariant(),
            _ => throw Errors.Existence("format_character", char.IsSurrogate(letter) ? '?' : letter),
        };

    private Cell Next() => _next < arguments.Length ? m.Dereference(arguments[_next++]) : throw Error("not enough arguments");

    private static int Places(int places) => places <= 100_000 ? places : throw Error("too many digits");

    private static string Start(string text, int? length) =>
        length is { } most && most < CodePoints.Count(text) ? text[..CodePoints.IndexAfter(text, most)] : text;

    private BigInteger Integer()
    {
        var given = Next();
        var value = given.IsStructure ? m.NewNumber(m.Evaluator.Evaluate(given)) : given;
        return m.IsAnyInteger(value) ? m.NumberOf(value).Big : throw m.Expected("integer", value);
    }
}
