using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

/// <summary>Joining, splitting and searching atoms and strings.</summary>
internal static class TextBuiltins
{
    private static readonly Kind OfAtoms = new((m, cell) => m.RequireAtomicText(cell), text => text, (m, text) => m.NewAtom(text));
    private static readonly Kind OfStrings = new(
        (m, cell) => m.RequireText(cell),
        text => new StringTerm(text),
        (m, text) => m.NewString(text));

    public static void Define(BuiltinTable table)
    {
        table.Search("atom_concat", 3, m => Concatenations(m, OfAtoms));
        table.Search("string_concat", 3, m => Concatenations(m, OfStrings));
        table.Search("sub_atom", 5, m => Parts(m, OfAtoms));
        var ofAnyText = OfStrings with { Read = (m, cell) => m.RequireTextOrName(cell) };
        table.Search("sub_string", 5, m => Parts(m, ofAnyText));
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

    private static Search? Concatenations(Machine m, Kind kind)
    {
        if (m[2].IsVariable && (m[0].IsVariable || m[1].IsVariable))
            throw Errors.Instantiation();
        var (first, second, whole) = (kind.Known(m, 0), kind.Known(m, 1), kind.Known(m, 2));
        if (whole is not null)
            return new SolutionSearch(Splits(first, second, whole, kind.Make));
        BoundedWriter.Require((long)first!.Length + second!.Length, m.MemoryLimit);
        return m.Unify(m[2], kind.New(m, first + second)) ? Search.Solved : null;
    }

    private static IEnumerable<Term?[]> Splits(string? first, string? second, string whole, Func<string, Term> make)
    {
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

    private static Search? Parts(Machine m, Kind kind)
    {
        var text = new TextView(kind.Read(m, m[0]));
        var part = kind.Known(m, 4);
        var (before, length, after) = (m.OptionalInteger(m[1]), m.OptionalInteger(m[2]), m.OptionalInteger(m[3]));
        if (part is not null && (length ??= CodePoints.Count(part)) != CodePoints.Count(part))
            return null;
        before ??= text.Length - length - after;
        if (before < 0 || length < 0 || after < 0 || before > text.Length)
            return null;
        if (before is not { } start || length is not { } size || part is not null)
            return new SolutionSearch(Parts(text, part, before, length, after, kind.Make));
        return size <= text.Length - start && m.Unify(m[1], Cell.Integer(start)) && m.Unify(m[3], Cell.Integer(text.Length - start - size))
            && m.Unify(m[4], kind.New(m, text.Slice((int)start, (int)size))) ? Search.Solved : null;
    }

    private static IEnumerable<Term?[]> Parts(TextView text, string? part, long? before, long? length, long? after, Func<string, Term> make)
    {
        var starts = before is { } only ? [(int)only] : part is null ? Enumerable.Range(0, text.Length + 1) : text.Occurrences(part);
        foreach (var start in starts)
        {
            var rest = text.Length - start;
            var known = length ?? rest - after;
            for (var size = known ?? 0; size >= 0 && size <= Math.Min(known ?? rest, rest); size++)
            {
                if (part is null || text.Slice(start, (int)size) == part)
                    yield return [null, start, size, rest - size, part is null ? make(text.Slice(start, (int)size)) : null];
            }
        }
    }

    private static string Join(Machine m, Cell list, string separator)
    {
        var text = m.EmptyText();
        var count = m.RequireLength(list);
        for (var i = 0; i < count; i++, list = m.Argument(list, 1))
        {
            text.Append(i > 0 ? separator : "").Append(m.RequireAtomicText(m.Argument(list, 0), "text"));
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
        var (whole, marks, blanks) = (m.RequireText(text), m.RequireText(separators), m.RequireText(padding));
        var found = m.EmptyCells();
        var rest = Trim(whole, blanks);
        for (var more = true; more;)
        {
            rest = TrimStart(rest, blanks);
            var stop = IndexOfAny(rest, marks);
            more = stop < rest.Length;
            found.Push(m.NewString(Trim(rest[..stop], blanks)));
            rest = more ? rest[(stop + WidthAt(rest[stop..]))..] : [];
        }
        return m.Unify(fields, m.NewList(found.Span));
    }

    /// <summary>Gives the text's length if it has none of these characters.</summary>
    private static int IndexOfAny(ReadOnlySpan<char> text, ReadOnlySpan<char> set)
    {
        var index = set.IsEmpty ? text.Length : 0;
        while (index < text.Length && !IsAmong(text[index..], set))
            index += WidthAt(text[index..]);
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WidthAt(ReadOnlySpan<char> text) => CodePoints.Width(CodePoints.At(text, 0));

    /// <summary>Whether the text's first character is one of these.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAmong(ReadOnlySpan<char> text, ReadOnlySpan<char> set) =>
        WidthAt(text) == 2 ? set.IndexOf(text[..2]) >= 0 : set.Length == 1 ? set[0] == text[0] : !set.IsEmpty && set.Contains(text[0]);

    private static ReadOnlySpan<char> TrimStart(ReadOnlySpan<char> text, ReadOnlySpan<char> set)
    {
        while (!text.IsEmpty && IsAmong(text, set))
            text = text[WidthAt(text)..];
        return text;
    }

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text, ReadOnlySpan<char> set)
    {
        text = TrimStart(text, set);
        while (!text.IsEmpty && (text.Length > 1 && WidthAt(text[^2..]) == 2 ? 2 : 1) is var width && IsAmong(text[^width..], set))
            text = text[..^width];
        return text;
    }

    private static bool CodeAt(Machine m, Cell index, Cell text, Cell code)
    {
        var position = m.RequireInteger(index) is >= 0 and var given ? given : throw m.Expected("not_less_than_zero", index);
        var characters = m.IsBoxed(text, BoxKind.String) ? Boxes.Text(m.Box(text)) : m.RequireText(text);
        var at = CodePoints.IndexAfter(characters, position - 1);
        return at >= 0 && at < characters.Length && m.Unify(code, Cell.Integer(CodePoints.At(characters, at)));
    }

    /// <summary>How atoms, or strings, are read from a cell and made as a term or a cell.</summary>
    private sealed record Kind(Func<Machine, Cell, string> Read, Func<string, Term> Make, Func<Machine, string, Cell> New)
    {
        public string? Known(Machine m, int argument) => m[argument].IsVariable ? null : Read(m, m[argument]);
    }
}

/// <summary>A text whose positions count code points.</summary>
internal readonly struct TextView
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
