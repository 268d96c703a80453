namespace LogicNlp.Logic;

/// <summary>Unification, the standard order and the type tests.</summary>
internal static class ComparisonBuiltins
{
    public static void Define(BuiltinTable table)
    {
        table.Add("=", (m, a, b) => m.Unify(a, b));

        // The same, for the engine's own bookkeeping, which a trace does not show.
        table.Add("$same", (m, a, b) => m.Unify(a, b));
        table.Add("\\=", CannotUnify);
        table.Add("unify_with_occurs_check", (m, a, b) => m.UnifyWithOccursCheck(a, b));
        table.Add("==", (m, a, b) => m.AreIdentical(a, b));
        table.Add("\\==", (m, a, b) => !m.AreIdentical(a, b));
        table.Add("@<", (m, a, b) => m.Compare(a, b) < 0);
        table.Add("@>", (m, a, b) => m.Compare(a, b) > 0);
        table.Add("@=<", (m, a, b) => m.Compare(a, b) <= 0);
        table.Add("@>=", (m, a, b) => m.Compare(a, b) >= 0);
        table.Add("compare", Compare);
        table.Add("=@=", AreVariants);
        table.Add("\\=@=", (m, a, b) => !AreVariants(m, a, b));
        table.Add("subsumes_term", Subsumes);
        table.Add("ground", (m, term) => m.IsGround(term));
        table.Add("acyclic_term", (m, term) => m.IsAcyclic(term));
        table.Add("cyclic_term", (m, term) => !m.IsAcyclic(term));
        table.Add("is_list", (m, term) => m.SkipList(term, out _) == Cells.Nil);
        TypeTest("var", Types.Variable);
        TypeTest("nonvar", Types.Bound);
        TypeTest("atom", Types.Atom);
        TypeTest("number", Types.Number);
        TypeTest("integer", Types.Integer);
        TypeTest("float", Types.Float);
        TypeTest("string", Types.String);
        TypeTest("atomic", Types.Atomic);
        TypeTest("compound", Types.Compound);
        TypeTest("callable", Types.Callable);

        void TypeTest(string name, Types types) => table.Add(name, (m, term) => m.HasType(term, types)).Types = types;
    }

    /// <summary>Whether terms with attributed variables unify is for their hooks to say, so that test is left to Prolog.</summary>
    private static bool CannotUnify(Machine m, Cell left, Cell right)
    {
        var trailTop = m.TrailTop;
        var unified = m.Unify(left, right);
        var wakes = unified && m.HasBoundAttributed(trailTop);
        m.Undo(trailTop);
        if (wakes)
            m.Postpone(m.NewStructure(Atoms.Not.Cell, m.NewStructure(Atoms.Equal.Cell, left, right)));
        return !unified || wakes;
    }

    private static bool Compare(Machine m, Cell order, Cell left, Cell right)
    {
        if (!order.IsVariable && m.RequireName(order) is not ("<" or "=" or ">"))
            throw m.OutOfDomain("order", order);
        return m.Unify(order, m.OrderOf(left, right));
    }

    private static bool AreVariants(Machine m, Cell left, Cell right)
    {
        var first = m.Load(m.Copy(left));
        var second = m.Load(m.Copy(right));
        return Subsumes(m, first, second) && Subsumes(m, second, first);
    }

    private static bool Subsumes(Machine m, Cell general, Cell specific)
    {
        var variables = m.VariablesOf(specific);
        var list = m.NewList(variables.Span);
        var trailTop = m.TrailTop;
        var subsumes = m.Unify(general, specific);
        foreach (var variable in variables.Span)
            subsumes &= m.Dereference(variable).IsVariable;
        subsumes = subsumes && m.VariablesOf(list).Count == variables.Count;
        m.Undo(trailTop);
        return subsumes;
    }
}
