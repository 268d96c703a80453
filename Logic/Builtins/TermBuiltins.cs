namespace LogicNlp.Logic;

/// <summary>Taking terms apart and putting them together.</summary>
internal static class TermBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("functor", Functor);
        table.Add("arg", Argument);
        table.Add("compound_name_arity", NameAndArity);
        table.Add("$repeated_variables", (m, term, list) => m.Unify(list, m.NewList(m.RepeatedVariablesOf(term))));
        table.Add("term_size", (m, term, size) =>
            m.Unify(size, Cell.Integer(term.IsVariable ? 0 : m.Copy(term, CopyMode.WithAttributes).Length - 1)));
        table.Add("$is_object", (m, term) => term.IsAtom && term.Term is ObjectTerm);
        table.Add("=..", Univ);
        table.Add("copy_term", (m, term, copy) => m.Unify(copy, m.Load(m.Copy(term, CopyMode.WithAttributes))));
        table.Add("copy_term_nat", (m, term, copy) => m.Unify(copy, m.Load(m.Copy(term))));
        table.Add("duplicate_term", (m, term, copy) => m.Unify(copy, m.Load(m.Copy(term, CopyMode.WithAttributes))));
        table.Add("same_term", (m, left, right) => left == right || (left.IsBox && m.AreIdentical(left, right)));
        table.Add("term_variables", (m, term, list, tail) => m.Unify(list, m.NewList(m.VariablesOf(term), tail)));
        table.Add("strip_module", StripModule).Meta(0);
        table.Add("term_variables", (m, term, list) => m.Unify(m.RequirePartialList(list), m.NewList(m.VariablesOf(term))));
        table.Add("numbervars", NumberVariables);
        table.Add("$skip_list", (m, length, list, tail) =>
            m.Unify(tail, m.SkipList(list, out var count)) && m.Unify(length, Cell.Integer(count)));
    }

    private static bool StripModule(Machine m, Cell term, Cell name, Cell plain)
    {
        var module = m.Engine.Database.User;
        return m.Unify(plain, m.StripModule(term, ref module)) && m.Unify(name, module.Name.Cell);
    }

    private static bool Functor(Machine m, Cell term, Cell name, Cell arity)
    {
        if (term.IsStructure)
            return m.Unify(name, m.FunctorOf(term).NameCell) && m.Unify(arity, Cell.Integer(m.FunctorOf(term).Arity));
        if (!term.IsVariable)
            return m.Unify(name, term) && m.Unify(arity, Cell.Integer(0));
        if (name.IsVariable || arity.IsVariable)
            return m.Refuse(Errors.Instantiation());
        if (!m.Expect(name, Types.Atomic, "atomic"))
            return false;
        var count = m.RequireNatural(arity);
        if (count > Cells.MaxArity)
            throw Errors.Representation("max_arity");
        return m.Unify(term, count == 0 ? name : m.NewStructure(Cell.Functor(m.RequireAtom(name), (int)count)));
    }

    /// <summary>Unlike <c>functor/3</c>, this makes <c>f()</c> of the arity 0.</summary>
    private static bool NameAndArity(Machine m, Cell term, Cell name, Cell arity)
    {
        if (!term.IsVariable)
            return m.Expect(term, Types.Compound, "compound") && Functor(m, term, name, arity);
        return m.RequireNatural(arity) == 0
            ? m.Unify(term, m.NewStructure(Cell.Functor(m.RequireAtom(name), 0)))
            : Functor(m, term, name, arity);
    }

    private static bool Argument(Machine m, Cell number, Cell term, Cell argument)
    {
        if (!m.Expect(term, Types.Compound, "compound"))
            return false;
        if (number.IsVariable)
        {
            const string note = "as in ISO, arg/3 does not enumerate; use between/3, or set the flag iso_errors to false";
            var context = Atoms.Context[Atoms.Slash["arg", 3], note];
            throw new PrologException(Atoms.Error["instantiation_error", context]);
        }
        var index = m.Engine.Database.RaisesIsoErrors ? m.RequireNatural(number) : m.RequireInteger(number);
        return index > 0 && index <= m.FunctorOf(term).Arity && m.Unify(argument, m.Argument(term, (int)index - 1));
    }

    private static bool Univ(Machine m, Cell term, Cell list)
    {
        m.RequirePartialList(list);
        if (!term.IsVariable)
        {
            var parts = m.EmptyCells();
            parts.Push(term.IsStructure ? m.FunctorOf(term).NameCell : term);
            if (term.IsStructure)
                m.Arguments(term).CopyTo(parts.Extend(m.FunctorOf(term).Arity));
            return m.Unify(list, m.NewList(parts.Span));
        }
        return m.Unify(term, m.RequireList(list) switch
        {
            [] => throw m.OutOfDomain("non_empty_list", list),
            [var only] => only.IsVariable || only.IsStructure ? throw m.Expected("atomic", only) : only,
            { Length: > Cells.MaxArity } => throw Errors.Representation("max_arity"),
            var items => m.NewStructure(m.RequireAtom(items[0]), items.AsSpan(1)),
        });
    }

    private static bool NumberVariables(Machine m, Cell term, Cell start, Cell end)
    {
        var next = m.RequireInteger(start);
        m.RequireFreeOfAttributes(term);
        foreach (var variable in m.VariablesOf(term))
            m.Bind(variable, m.NewStructure(Atoms.NumberedVariable.Cell, m.NewNumber(next++)));
        return m.Unify(end, m.NewNumber(next));
    }
}
