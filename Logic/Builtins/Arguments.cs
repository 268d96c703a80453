namespace LogicNlp.Logic;

/// <summary>Reads the dereferenced arguments of built-ins, with ISO's errors for those of the wrong kind.</summary>
internal static class Arguments
{
    extension(Machine m)
    {
        public bool Unify(Cell cell, Term term) => m.Unify(cell, m.Load(term));

        /// <summary>An instantiation error for a variable, and a type error for anything else.</summary>
        public PrologException Expected(string type, Cell found) =>
            found.IsVariable ? Errors.Instantiation() : Errors.Type(type, m.ToTerm(found));

        public PrologException OutOfDomain(string domain, Cell found) => Errors.Domain(domain, m.ToTerm(found));

        public Cell RequireAtom(Cell term) => term.IsAtom ? term : throw m.Expected("atom", term);

        public string RequireName(Cell term) => m.RequireAtom(term).Text;

        /// <summary>An integer beyond 61 bits is given as the nearest one within them, which no count or index reaches.</summary>
        public long RequireInteger(Cell term) =>
            term.IsInteger ? term.IntegerValue
            : m.IsAnyInteger(term) ? (m.NumberOf(term).Sign < 0 ? Cells.MinInteger : Cells.MaxInteger)
            : throw m.Expected("integer", term);

        public long RequireNatural(Cell term) =>
            m.RequireInteger(term) is >= 0 and var value ? value : throw m.OutOfDomain("not_less_than_zero", term);

        public long? OptionalInteger(Cell term) => term.IsVariable ? null : m.RequireInteger(term);

        /// <summary>The length of a proper list.</summary>
        public long RequireLength(Cell list) => m.SkipList(list, out var length) switch
        {
            Cells.Nil => length,
            { IsVariable: true } => throw Errors.Instantiation(),
            _ => throw Errors.Type("list", m.ToTerm(list)),
        };

        /// <summary>The dereferenced items of a proper list.</summary>
        public Cell[] RequireList(Cell list)
        {
            var items = new Cell[m.RequireLength(list)];
            list = m.Dereference(list);
            for (var i = 0; i < items.Length; i++, list = m.Argument(list, 1))
                items[i] = m.Argument(list, 0);
            return items;
        }

        /// <summary>Checks an argument that is to be unified with a list.</summary>
        public Cell RequirePartialList(Cell list) =>
            m.SkipList(list, out _) is Cells.Nil or { IsVariable: true } ? list : throw Errors.Type("list", m.ToTerm(list));

        /// <summary>The text of an atom, number or string; or null for any other term.</summary>
        public string? AtomicText(Cell term) =>
            term.IsAtom ? term.Text
            : term.IsInteger ? term.IntegerValue.ToString(System.Globalization.CultureInfo.InvariantCulture)
            : m.IsBoxed(term, BoxKind.String) ? Boxes.Text(m.Box(term)).ToString()
            : m.IsNumber(term) ? TermWriter.ToText(m.ToTerm(term), new WriteOptions(Operators.Standard))
            : null;

        public string RequireAtomicText(Cell term, string type = "atom") => m.AtomicText(term) ?? throw m.Expected(type, term);

        /// <summary>The text of an atomic term, or of a list of codes or characters. <c>[]</c> is the empty list.</summary>
        public string RequireText(Cell term) =>
            term == Cells.Nil
                ? ""
                : m.AtomicText(term)
                    ?? (m.Has(term, Cells.ListFunctor) ? m.RequireListText(term, "character_code") : throw m.Expected("text", term));

        /// <summary>Likewise, but <c>[]</c> is the atom.</summary>
        public string RequireTextOrName(Cell term) => term.IsAtom ? term.Text : m.RequireText(term);

        public string Repeated(string text, long times)
        {
            BoundedWriter.Require(times * text.Length, m.MemoryLimit);
            return string.Concat(Enumerable.Repeat(text, (int)Math.Max(0, times)));
        }

        /// <summary>The text of a string, or of a list of codes or characters.</summary>
        public string RequireListText(Cell list, string itemType)
        {
            if (m.IsBoxed(list, BoxKind.String))
                return m.AtomicText(list)!;
            var text = m.EmptyText();
            var areCodes = m.RequireLength(list) > 0 && m.Argument(list = m.Dereference(list), 0).IsInteger;

            // Codes and characters are both accepted, as in SWI-Prolog, but the first item decides which.
            for (; list.IsStructure; list = m.Argument(list, 1))
            {
                var item = m.Argument(list, 0);
                if (areCodes && item is { IsInteger: true, IntegerValue: >= 0 and < 0xD800 })
                    text.Append((char)item.IntegerValue);
                else
                    text.AppendCode(areCodes && item.IsInteger ? m.RequireCode(item) : m.RequireCharacter(item, itemType));
            }
            return text.ToString();
        }

        public int RequireCode(Cell term) =>
            m.RequireInteger(term) is var code && CodePoints.IsValid(code) ? (int)code : throw Errors.Representation("character_code");

        public int RequireCharacter(Cell term, string type = "character") =>
            term.IsAtom && term.Text is { Length: 1 or 2 } name && CodePoints.Count(name) == 1
                ? CodePoints.At(name, 0)
                : throw m.Expected(type, term);

        public Cell NewCodes(string text, Cell tail = Cells.Nil) => m.NewCharacters(text, tail, asCodes: true);

        public Cell NewChars(string text, Cell tail = Cells.Nil) => m.NewCharacters(text, tail, asCodes: false);

        private Cell NewCharacters(string text, Cell tail, bool asCodes)
        {
            Span<Cell> items = text.Length <= 64 ? stackalloc Cell[text.Length] : new Cell[text.Length];
            var count = 0;
            for (int i = 0, code; i < text.Length; i += CodePoints.Width(code))
            {
                code = CodePoints.At(text, i);
                items[count++] = asCodes ? Cell.Integer(code) : m.NewAtom(CodePoints.ToText(code));
            }
            return m.NewList(items[..count], tail);
        }
    }
}
