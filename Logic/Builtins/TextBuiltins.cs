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
        table.Add("upcase_atom", (m, text, upper) => m.Unify(upper, m.NewAtom(ToUpper(m, m.RequireAtomicText(text)))));
        table.Add("downcase_atom", (m, text, lower) => m.Unify(lower, m.NewAtom(ToLower(m, m.RequireAtomicText(text)))));
        table.Add("string_upper", (m, text, upper) => m.Unify(upper, m.NewString(ToUpper(m, m.RequireText(text)))));
        table.Add("string_lower", (m, text, lower) => m.Unify(lower, m.NewString(ToLower(m, m.RequireText(text)))));
        table.Add("string_length", (m, text, length) =>
            m.Expect(length, Types.Variable | Types.Integer, "integer") && m.Unify(length, Cell.Integer(CodePoints.Count(Peek(m, text)))));
        table.Add("text_to_string", (m, text, result) => m.Unify(result, m.NewString(m.RequireText(text))));
        table.Add("string_code", CodeAt);
        table.Add("$number_text", (m, text, number) => m.ParseNumber(m.RequireText(text)) is { } value && m.Unify(number, value));
        table.Add("$words", (m, text, joined) => m.Unify(joined, m.NewString(WithSingleSpaces(m, m.RequireText(text)))));
    }

    /// <summary>The text without a copy. It is valid until the next allocation.</summary>
    private static ReadOnlySpan<char> Peek(Machine m, Cell text) =>
        m.IsBoxed(text, BoxKind.String) ? Boxes.Text(m.Box(text)) : m.RequireText(text);

    private static string ToUpper(Machine m, string text)
    {
        m.ReserveText(text.Length);
        return text.ToUpperInvariant();
    }

    private static string ToLower(Machine m, string text)
    {
        m.ReserveText(text.Length);
        return text.ToLowerInvariant();
    }

    private static string WithSingleSpaces(Machine m, string text)
    {
        m.ReserveText(text.Length);
        var joined = m.EmptyText();
        var trimmed = text.AsSpan().Trim();
        for (var i = 0; i < trimmed.Length; i++)
        {
            if (!char.IsWhiteSpace(trimmed[i]))
                joined.Append(trimmed[i]);
            else if (!char.IsWhiteSpace(trimmed[i - 1]))
                joined.Append(' ');
        }
        return joined.ToString();
    }

    private static bool IsText(Machine m, Cell atom, string text) =>
        atom.IsVariable ? m.Unify(atom, m.NewAtom(text)) : m.AtomicText(atom) == text;

    private static Search? Concatenations(Machine m, Kind kind)
    {
        if (m[2].IsVariable && (m[0].IsVariable || m[1].IsVariable))
            throw Errors.Instantiation();
        var (first, second, whole) = (kind.Known(m, 0), kind.Known(m, 1), kind.Known(m, 2));
        if (whole is not null)
            return new SolutionSearch(Splits(m, first, second, whole, kind.Make), SearchBytes(m[2], whole));
        m.ReserveText((long)first!.Length + second!.Length);
        return m.Unify(m[2], kind.New(m, first + second)) ? Search.Solved : null;
    }

    /// <summary>What a search keeps of its text: all searches of an atom share the atom's own.</summary>
    private static long SearchBytes(Cell subject, string text) => subject.IsAtom ? 0 : (long)sizeof(char) * text.Length;

    private static IEnumerable<Term?[]> Splits(Machine m, string? first, string? second, string whole, Func<string, Term> make)
    {
        var splits = (first, second) switch
        {
            (not null, _) => [first.Length],
            (_, not null) => [whole.Length - second.Length],
            _ => new TextView(m, whole).Boundaries(),
        };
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
        var text = new TextView(m, kind.Read(m, m[0]));
        var part = kind.Known(m, 4);
        var (before, length, after) = (m.OptionalInteger(m[1]), m.OptionalInteger(m[2]), m.OptionalInteger(m[3]));
        if (part is not null)
        {
            var partLength = CodePoints.Count(part);
            if (length is not null && length != partLength)
                return null;
            length = partLength;
        }
        before ??= text.Length - length - after;
        if (before < 0 || length < 0 || after < 0 || before > text.Length)
            return null;
        if (before is not { } start || length is not { } size || part is not null)
            return new SolutionSearch(Parts(text, part, before, length, after, kind.Make), SearchBytes(m[0], text.Text) + text.IndexBytes);
        return size <= text.Length - start && m.Unify(m[1], Cell.Integer(start)) && m.Unify(m[3], Cell.Integer(text.Length - start - size))
            && m.Unify(m[4], kind.New(m, text.Slice((int)start, (int)size))) ? Search.Solved : null;
    }

    private static IEnumerable<Term?[]> Parts(TextView text, string? part, long? before, long? length, long? after, Func<string, Term> make)
    {
        var starts = (before, part) switch
        {
            ({ } only, _) => [(int)only],
            (_, null) => Enumerable.Range(0, text.Length + 1),
            _ => text.Occurrences(part),
        };
        foreach (var start in starts)
        {
            text.Poll();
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
            var part = m.RequireAtomicText(m.Argument(list, 0), "text");
            m.ReserveText((long)text.Length + separator.Length + part.Length);
            text.Append(i > 0 ? separator : "").Append(part);
        }
        return text.ToString();
    }

    private static bool JoinOrSplit(Machine m, Cell list, Cell separator, Cell atom)
    {
        var between = m.RequireAtomicText(separator, "text");
        if (atom.IsVariable || m.IsGround(list))
            return IsText(m, atom, Join(m, list, between));
        if (between.Length == 0)
            throw m.OutOfDomain("non_empty_atom", separator);
        var whole = m.RequireAtomicText(atom, "text");
        var parts = m.EmptyCells();
        var start = 0;
        for (var end = TextView.Find(m, whole, between, 0); end >= 0; end = TextView.Find(m, whole, between, start))
        {
            parts.Push(m.NewAtom(whole[start..end]));
            start = end + between.Length;
        }
        parts.Push(m.NewAtom(whole[start..]));
        return m.Unify(list, m.NewList(parts.Span));
    }

    /// <summary>Padding is taken off the whole first and then off each field, so separators that are also padding run together.</summary>
    private static bool Split(Machine m, Cell text, Cell separators, Cell padding, Cell fields)
    {
        var (whole, marks, blanks) = (m.RequireText(text), new CharacterSet(m.RequireText(separators)),
            new CharacterSet(m.RequireText(padding)));
        var found = m.EmptyCells();
        var rest = Trim(whole, blanks);
        for (var more = true; more;)
        {
            m.Poll();
            rest = TrimStart(rest, blanks);
            var stop = IndexOfAny(rest, marks);
            more = stop < rest.Length;
            found.Push(m.NewString(Trim(rest[..stop], blanks)));
            rest = more ? rest[(stop + WidthAt(rest[stop..]))..] : [];
        }
        return m.Unify(fields, m.NewList(found.Span));
    }

    /// <summary>Gives the text's length if it has none of these characters.</summary>
    private static int IndexOfAny(ReadOnlySpan<char> text, CharacterSet set)
    {
        var index = set.IsEmpty ? text.Length : 0;
        while (index < text.Length && !set.HasFirstOf(text[index..]))
            index += WidthAt(text[index..]);
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WidthAt(ReadOnlySpan<char> text) => CodePoints.Width(CodePoints.At(text, 0));

    private static ReadOnlySpan<char> TrimStart(ReadOnlySpan<char> text, CharacterSet set)
    {
        while (!text.IsEmpty && set.HasFirstOf(text))
            text = text[WidthAt(text)..];
        return text;
    }

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text, CharacterSet set)
    {
        text = TrimStart(text, set);
        while (!text.IsEmpty && set.HasFirstOf(text[^LastWidth(text)..]))
            text = text[..^LastWidth(text)];
        return text;
    }

    private static int LastWidth(ReadOnlySpan<char> text) => text.Length > 1 ? WidthAt(text[^2..]) : 1;

    private static bool CodeAt(Machine m, Cell index, Cell text, Cell code)
    {
        var position = m.RequireInteger(index) is >= 0 and var given ? given : throw m.Expected("not_less_than_zero", index);
        var characters = Peek(m, text);
        var at = CodePoints.IndexAfter(characters, position - 1);
        return at >= 0 && at < characters.Length && m.Unify(code, Cell.Integer(CodePoints.At(characters, at)));
    }

    /// <summary>The characters of a text. Those of a long one are hashed, or each test would take time in proportion to it.</summary>
    private readonly struct CharacterSet(string characters)
    {
        private const int LongestScanned = 64;

        private readonly HashSet<int>? _codes = characters.Length > LongestScanned ? [.. CodePoints.Each(characters)] : null;

        public bool IsEmpty => characters.Length == 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool HasFirstOf(ReadOnlySpan<char> text)
        {
            if (_codes is not null)
                return _codes.Contains(CodePoints.At(text, 0));
            if (WidthAt(text) == 2)
                return characters.AsSpan().IndexOf(text[..2]) >= 0;
            return characters.Length == 1 ? characters[0] == text[0] : characters.AsSpan().Contains(text[0]);
        }
    }

    /// <summary>How atoms, or strings, are read from a cell and made as a term or a cell.</summary>
    private sealed record Kind(Func<Machine, Cell, string> Read, Func<string, Term> Make, Func<Machine, string, Cell> New)
    {
        public string? Known(Machine m, int argument) => m[argument].IsVariable ? null : Read(m, m[argument]);
    }
}
