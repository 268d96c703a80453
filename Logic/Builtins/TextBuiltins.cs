using System.Text;

namespace LogicNlp.Logic;

/// <summary>Joining, splitting and searching atoms and strings.</summary>
internal static class TextBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Enumerate("atom_concat", 3, m => Concatenations(m, cell => m.RequireAtomicText(cell), text => text));
        table.Enumerate("string_concat", 3, m => Concatenations(m, m.RequireText, text => new StringTerm(text)));
        table.Enumerate("sub_atom", 5, m => Parts(m, cell => m.RequireAtomicText(cell), text => text));
        table.Enumerate("sub_string", 5, m => Parts(m, m.RequireTextOrName, text => new StringTerm(text)));
        table.Add("atomic_list_concat", (m, list, atom) => IsText(m, atom, Join(m, list, "")));
        table.Add("atomic_list_concat", JoinOrSplit);
        table.Add("split_string", Split);
        table.Add("upcase_atom", (m, text, upper) => m.Unify(upper, m.NewAtom(m.RequireAtomicText(text).ToUpperInvariant())));
        table.Add("downcase_atom", (m, text, lower) => m.Unify(lower, m.NewAtom(m.RequireAtomicText(text).ToLowerInvariant())));
        table.Add("string_upper", (m, text, upper) => m.Unify(upper, m.NewString(m.RequireText(text).ToUpperInvariant())));
        table.Add("string_lower", (m, text, lower) => m.Unify(lower, m.NewString(m.RequireText(text).ToLowerInvariant())));
        table.Add("string_length", (m, text, length) => m.Unify(length, Cell.Integer(CodePoints.Count(m.RequireText(text)))));
        table.Add("text_to_string", (m, text, result) => m.Unify(result, m.NewString(m.RequireText(text))));
        table.Add("string_code", CodeAt);
        table.Add("$number_text", (m, text, number) => Lexer.ParseNumber(m.RequireText(text)) is { } value && m.Unify(number, value));
        table.Add("$words", (m, text, joined) =>
            m.Unify(joined, m.NewString(string.Join(' ', m.RequireText(text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)))));
    }

    private static bool IsText(Machine m, Cell atom, string text) =>
        atom.IsVariable ? m.Unify(atom, m.NewAtom(text)) : m.AtomicText(atom) == text;

    private static IEnumerable<Term?[]> Concatenations(Machine m, Func<Cell, string> read, Func<string, Term> make)
    {
        if (m[2].IsVariable && (m[0].IsVariable || m[1].IsVariable))
            throw Errors.Instantiation();
        var (first, second, whole) = (Known(m[0], read), Known(m[1], read), Known(m[2], read));
        if (whole is null)
        {
            BoundedWriter.Require((long)first!.Length + second!.Length, m.MemoryLimit);
            return [[null, null, make(first + second)]];
        }
        var splits =
            first is not null ? [first.Length]
            : second is not null ? [whole.Length - second.Length]
            : new TextView(whole).Boundaries();
        return from at in splits
               where
                   at >= 0
                   && at <= whole.Length
                   && (first is null || whole.AsSpan(0, at).SequenceEqual(first))
                   && (second is null || whole.AsSpan(at).SequenceEqual(second))
               select new[] { first is null ? make(whole[..at]) : null, second is null ? make(whole[at..]) : null };
    }

    private static string? Known(Cell term, Func<Cell, string> read) => term.IsVariable ? null : read(term);

    private static IEnumerable<Term?[]> Parts(Machine m, Func<Cell, string> read, Func<string, Term> make)
    {
        var text = new TextView(read(m[0]));
        var part = Known(m[4], read);
        var (before, length, after) = (m.OptionalInteger(m[1]), m.OptionalInteger(m[2]), m.OptionalInteger(m[3]));
        if (part is not null && (length ??= CodePoints.Count(part)) != CodePoints.Count(part))
            return [];
        before ??= text.Length - length - after;
        if (before < 0 || length < 0 || after < 0 || before > text.Length)
            return [];
        var starts = before is { } only ? [(int)only] : part is null ? Enumerable.Range(0, text.Length + 1) : text.Occurrences(part);
        return from start in starts
               let rest = text.Length - start
               from size in (length ?? rest - after) is { } known ? [known] : Enumerable.Range(0, rest + 1).Select(each => (long)each)
               where size >= 0 && size <= rest && (part is null || text.Slice(start, (int)size) == part)
               select new[] { null, start, size, rest - size, part is null ? make(text.Slice(start, (int)size)) : null };
    }

    private static string Join(Machine m, Cell list, string separator)
    {
        var text = new StringBuilder();
        var items = m.RequireList(list);
        for (var i = 0; i < items.Length; i++)
        {
            text.Append(i > 0 ? separator : "").Append(m.RequireAtomicText(items[i], "text"));
            BoundedWriter.Require(text.Length, m.MemoryLimit);
        }
        return text.ToString();
    }

    private static bool JoinOrSplit(Machine m, Cell list, Cell separator, Cell atom)
    {
        var between = m.RequireAtomicText(separator, "text");
        if (atom.IsVariable || m.IsGround(list))
            return IsText(m, atom, Join(m, list, between));
        return between.Length == 0
            ? throw m.OutOfDomain("non_empty_atom", separator)
            : m.Unify(list, m.NewList(Array.ConvertAll(m.RequireAtomicText(atom, "text").Split(between), m.NewAtom)));
    }

    /// <summary>Padding is taken off the whole first and then off each field, so separators that are also padding run together.</summary>
    private static bool Split(Machine m, Cell text, Cell separators, Cell padding, Cell fields)
    {
        var codes = CodePoints.Of(m.RequireText(text));
        var isSeparator = CodePoints.Of(m.RequireText(separators)).ToHashSet();
        var isPadding = CodePoints.Of(m.RequireText(padding)).ToHashSet();
        var found = new CellBuffer();
        var (start, end) = Trim(0, codes.Count);
        for (var more = true; more;)
        {
            start = Trim(start, end).Start;
            var stop = codes.FindIndex(start, end - start, isSeparator.Contains);
            more = stop >= 0;
            var field = Trim(start, more ? stop : end);
            found.Push(m.NewString(string.Concat(codes[field.Start..field.End].Select(CodePoints.ToText))));
            start = stop + 1;
        }
        return m.Unify(fields, m.NewList(found.Span));

        (int Start, int End) Trim(int from, int to)
        {
            while (from < to && isPadding.Contains(codes[from]))
                from++;
            while (to > from && isPadding.Contains(codes[to - 1]))
                to--;
            return (from, to);
        }
    }

    private static bool CodeAt(Machine m, Cell index, Cell text, Cell code)
    {
        var position = m.RequireInteger(index) is >= 0 and var given ? given : throw m.Expected("not_less_than_zero", index);
        var characters = m.IsBoxed(text, BoxKind.String) ? Boxes.Text(m.Box(text)) : m.RequireText(text);
        var at = CodePoints.IndexAfter(characters, position - 1);
        return at >= 0 && at < characters.Length && m.Unify(code, Cell.Integer(CodePoints.At(characters, at)));
    }
}

/// <summary>A text whose positions count code points.</summary>
internal sealed class TextView
{
    private readonly string _text;

    // The UTF-16 index of each position, where those differ.
    private readonly List<int>? _indexes;

    public TextView(string text)
    {
        _text = text;
        Length = CodePoints.Count(text);
        if (Length == text.Length)
            return;
        _indexes = [0];
        while (_indexes[^1] < text.Length)
            _indexes.Add(_indexes[^1] + CodePoints.Width(CodePoints.At(text, _indexes[^1])));
    }

    public int Length { get; }

    public IEnumerable<int> Boundaries() => _indexes ?? Enumerable.Range(0, Length + 1);

    public string Slice(int start, int length) =>
        _indexes is null ? _text.Substring(start, length) : _text[_indexes[start].._indexes[start + length]];

    public IEnumerable<int> Occurrences(string part)
    {
        for (var index = 0; index <= _text.Length && (index = _text.IndexOf(part, index, StringComparison.Ordinal)) >= 0; index++)
        {
            if ((_indexes?.BinarySearch(index) ?? index) is >= 0 and var position)
                yield return position;
        }
    }
}
