namespace LogicNlp.Logic;

/// <summary>Unification, the standard order and the type tests.</summary>
internal static class ComparisonBuiltins
{
    private static readonly Atom SubsumesAwake = "$subsumes_awake";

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
        table.Add("subsumes_term", SubsumesWithHooks);
        table.Add("ground", (m, term) => m.IsGround(term));
        table.Add("acyclic_term", (m, term) => m.IsAcyclic(term));
        table.Add("cyclic_term", (m, term) => !m.IsAcyclic(term));
        table.Add("is_list", (m, term) => m.SkipList(term, out _) == Cells.Nil);
        TypeTest("var", Types.Variable);
        TypeTest("nonvar", Types.Bound);
        TypeTest("atom", Types.Atom);
        TypeTest("number", Types.Number);
        TypeTest("integer", Types.Integer);
        TypeTest("rational", Types.Rational);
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
        var wakes = unified && m.HasWoken(trailTop);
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

    /// <summary>Attributes count, as in SWI-Prolog. Those of a probe only watch its input.</summary>
    private static bool AreVariants(Machine m, Cell left, Cell right)
    {
        var heapTop = m.HeapTop;
        var first = m.Budget.IsProbe ? m.Load(m.Copy(left)) : m.CopyWithAttributesAsTerms(left);
        var second = m.Budget.IsProbe ? m.Load(m.Copy(right)) : m.CopyWithAttributesAsTerms(right);
        var areVariants = Subsumes(m, first, second, out _) && Subsumes(m, second, first, out _);
        m.HeapTop = heapTop;
        return areVariants;
    }

    /// <summary>As for <c>\=</c>, a match that binds an attributed variable is left to Prolog, where its hooks can run.</summary>
    private static bool SubsumesWithHooks(Machine m, Cell general, Cell specific)
    {
        if (!Subsumes(m, general, specific, out var wakes))
            return false;
        if (wakes && !m.Budget.IsProbe)
            m.Postpone(m.NewStructure(SubsumesAwake.Cell, general, specific));
        return true;
    }

    private static bool Subsumes(Machine m, Cell general, Cell specific, out bool wakes)
    {
        var (heapTop, trailTop) = (m.HeapTop, m.TrailTop);
        var variables = m.VariablesOf(specific);
        var (count, list) = (variables.Length, m.NewList(variables));
        var subsumes = m.Unify(general, specific);
        foreach (var variable in variables)
            subsumes &= m.Dereference(variable).IsVariable;
        subsumes = subsumes && m.VariablesOf(list).Length == count;
        wakes = m.HasWoken(trailTop);
        m.UndoTo(heapTop, trailTop);
        return subsumes;
    }
}
