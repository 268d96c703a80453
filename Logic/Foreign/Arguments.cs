namespace LogicNlp.Logic;

/// <summary>Reads the dereferenced arguments of built-ins, with ISO's errors for those of the wrong kind.</summary>
internal static class Arguments
{
    extension(Machine m)
    {
        public bool Unify(Cell cell, Term term)
        {
            var loaded = m.Load(term);
            m.CountAtoms();
            return m.Unify(cell, loaded);
        }

        /// <summary>An instantiation error for a variable, and a type error for anything else.</summary>
        public PrologException Expected(string type, Cell found)
        {
            m.CheckDereferenced(found);
            return found.IsVariable ? Errors.Instantiation() : Errors.Type(type, m.Culprit(found));
        }

        /// <summary>Gives false for a term of another type, and leaves the error pending. That is quicker than to throw it.</summary>
        public bool Expect(Cell term, Types accepted, string type) => m.HasType(term, accepted) || m.Refuse(m.Expected(type, term));

        public PrologException OutOfDomain(string domain, Cell found) => Errors.Domain(domain, m.Culprit(found));

        /// <summary>For work that would lose what waits on a variable. A probe's own attributes only watch its input.</summary>
        public Cell RequireFreeOfAttributes(Cell term) =>
            !m.Budget.IsProbe && m.HasAttributedVariable(term) ? throw Errors.Type("free_of_attvar", m.Culprit(term)) : term;

        public Cell RequireAtom(Cell term) => term.IsAtom ? term : throw m.Expected("atom", term);

        public Cell RequireNumber(Cell term) => m.IsNumber(term) ? term : throw m.Expected("number", term);

        public string RequireName(Cell term) => m.RequireAtom(term).Text;

        /// <summary>An integer beyond 61 bits is given as the nearest one within them, which no count or index reaches.</summary>
        public long RequireInteger(Cell term)
        {
            if (term.IsInteger)
                return term.IntegerValue;
            if (!m.IsAnyInteger(term))
                throw m.Expected("integer", term);
            return m.NumberOf(term).Sign < 0 ? Cells.MinInteger : Cells.MaxInteger;
        }

        public long RequireNatural(Cell term) =>
            m.RequireInteger(term) is >= 0 and var value ? value : throw m.OutOfDomain("not_less_than_zero", term);

        public long? OptionalInteger(Cell term) => term.IsVariable ? null : m.RequireInteger(term);

        /// <summary>The length of a proper list.</summary>
        public long RequireLength(Cell list) => m.SkipList(list, out var length) switch
        {
            Cells.Nil => length,
            { IsVariable: true } => throw Errors.Instantiation(),
            _ => throw Errors.Type("list", m.Culprit(list)),
        };

        /// <summary>The dereferenced items of a proper list, if there is room for them and for so many bytes more for each.</summary>
        public Cell[] RequireList(Cell list, int workPerItem = 0)
        {
            var length = m.RequireLength(list);
            m.Reserve(length * (Cells.Size + workPerItem));
            var items = new Cell[length];
            list = m.Dereference(list);
            for (var i = 0; i < items.Length; i++, list = m.Argument(list, 1))
                items[i] = m.Argument(list, 0);
            return items;
        }

        /// <summary>Checks an argument that is to be unified with a list.</summary>
        public Cell RequirePartialList(Cell list) =>
            m.SkipList(list, out _) is Cells.Nil or { IsVariable: true } ? list : throw Errors.Type("list", m.Culprit(list));

        /// <summary>The text of an atom, number or string; or null for any other term.</summary>
        public string? AtomicText(Cell term)
        {
            if (term.IsAtom)
                return term.Text;
            if (term.IsInteger)
                return term.IntegerValue.ToString(System.Globalization.CultureInfo.InvariantCulture);
            if (!term.IsBox)
                return null;
            if (m.IsBoxed(term, BoxKind.String))
            {
                m.ReserveText(Boxes.Text(m.Box(term)).Length);
                return Boxes.Text(m.Box(term)).ToString();
            }
            var number = m.NumberOf(term);
            if (number.IsFraction)
                return Spelling.Fraction(number.Numerator, number.Denominator, m.NewAllowance());
            return number.IsFloat ? Spelling.Float(number.ToDouble()) : Numerals.Write(number.Big, 10, m.NewAllowance());
        }

        /// <summary>The number that the text spells, or null.</summary>
        public Term? ParseNumber(string text) =>
            Lexer.ParseNumber(
                text, text.Length > 1000 ? m.NewAllowance() : null, m.Engine.Syntax.HasExactDecimals ? m.Engine.Syntax : null);

        /// <summary>For showing: the term, or only its start if there is no room for it all.</summary>
        public Term TermOrSketch(Cell term)
        {
            try
            {
                return m.RequireTerm(term);
            }
            catch (PrologException error) when (error.IsOutOfSpace)
            {
                return TermSketch.Of(m, term);
            }
        }

        /// <summary>The term as one that outlives the heap, if there is room for that.</summary>
        public Term RequireTerm(Cell term) => m.ToTerm(m.RequireDecodable(term));

        public string RequireAtomicText(Cell term, string type = "atom") => m.AtomicText(term) ?? throw m.Expected(type, term);

        /// <summary>The text of an atomic term, or of a list of codes or characters. <c>[]</c> is the empty list.</summary>
        public string RequireText(Cell term)
        {
            if (term == Cells.Nil)
                return "";
            return m.AtomicText(term)
                ?? (m.Has(term, Cells.ListFunctor) ? m.RequireListText(term, "character_code") : throw m.Expected("text", term));
        }

        /// <summary>Likewise, but <c>[]</c> is the atom.</summary>
        public string RequireTextOrName(Cell term) => term.IsAtom ? term.Text : m.RequireText(term);

        public string Repeated(string text, long times)
        {
            m.ReserveText(Math.Min(times, int.MaxValue) * text.Length);
            return text.Length == 1
                ? new string(text[0], (int)Math.Max(0, times))
                : string.Concat(Enumerable.Repeat(text, (int)Math.Max(0, times)));
        }

        /// <summary>The text of a string, or of a list of codes or characters.</summary>
        public string RequireListText(Cell list, string itemType)
        {
            if (m.IsBoxed(list, BoxKind.String))
                return m.AtomicText(list)!;
            var text = m.EmptyText();
            var length = m.RequireLength(list);
            m.ReserveText(length);
            var areCodes = length > 0 && m.Argument(list = m.Dereference(list), 0).IsInteger;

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
            m.Reserve((long)CodePoints.Count(text) * Cells.PerListItem * Cells.Size);
            var items = m.EmptyCells();
            for (int i = 0, code; i < text.Length; i += CodePoints.Width(code))
            {
                code = CodePoints.At(text, i);
                m.Poll();
                items.Push(asCodes ? Cell.Integer(code) : m.NewAtom(CodePoints.ToText(code)));
            }
            return m.NewList(items.Span, tail);
        }
    }
}
