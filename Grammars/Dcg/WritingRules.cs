namespace LogicNlp.Grammars;

/// <summary>
/// A copy of a DCG that writes a known value in one pass. Searching for the shortest sentence takes exponential time, and running the rules
/// as they are never ends, since <c>( Expression )</c> can be put around anything. So the copy refuses a call that repeats one under way.
/// It also drops the cuts and negations that look at the input. What it writes is therefore only a candidate, to be parsed.
/// </summary>
internal sealed class WritingRules : CellGoal
{
    public const string Prefix = "$write ";

    private const int MostCallersCompared = 64;
    private const int DepthCompared = 3;

    private static readonly WritingRules IsNewCall = new();

    public static void Define(IEnumerable<DcgRule> rules)
    {
        var copied = rules.GroupBy(rule => rule.Predicate).Where(CanCopy).ToList();
        var guards = copied.ConvertAll(group => Derivations.Declare(group.Key, Prefix, 1));
        foreach (var (group, guard) in copied.Zip(guards))
        {
            var worker = Derivations.Declare(group.Key, Prefix + "rules ", 1);
            var arguments = Variable.Fresh(group.Key.Arity - 2);
            Variable callers = new(), more = new();
            var check = Atoms.Curly[IsNewCall[group.Key.Name.Apply(arguments), callers, more]];
            Add(guard, guard.Name[[.. arguments, callers]], Atoms.Comma[check, worker.Name[[.. arguments, more]]]);
            foreach (var rule in group)
                Add(worker, worker.Name[[.. rule.Term[0].GoalArguments, callers]], Body(rule.Term[1], group.Key.Module, callers));
        }
    }

    public static Term? Goal(Module module, Term start, Term items) =>
        Call(module, start, Atoms.Nil) is { } call ? Atoms.Colon[module.Name, call.WithMore(items, Atoms.Nil)] : null;

    protected override bool Run(Machine m, Cell first, Cell second, Cell third)
    {
        var callers = second;
        for (var i = 0; i < MostCallersCompared && callers.IsStructure; i++, callers = m.Argument(callers, 1))
        {
            if (AreAlike(m, first, m.Argument(callers, 0), DepthCompared))
                return false;
        }
        return m.Unify(third, m.NewList([first], second));
    }

    // A part of the value is the same cell wherever it is passed, so only the top, which a rule may have built again, is compared.
    private static bool AreAlike(Machine m, Cell left, Cell right, int depth)
    {
        if (left == right || (left.IsVariable && right.IsVariable))
            return true;
        if (depth == 0 || !left.IsStructure || !m.Has(right, m.FunctorOf(left)))
            return left.IsBox && m.AreIdentical(left, right);
        for (var i = 0; i < m.FunctorOf(left).Arity; i++)
        {
            if (!AreAlike(m, m.Argument(left, i), m.Argument(right, i), depth - 1))
                return false;
        }
        return true;
    }

    private static bool CanCopy(IGrouping<Predicate, DcgRule> rules) =>
        rules.Key is { IsDynamic: false, MetaArguments: 0, Arity: < Predicate.MaxArity }
        && (rules.Key.Worker ?? rules.Key).Table.Count == rules.Count()
        && rules.All(rule => rule.Term[0].GoalName.Equals(rules.Key.Name));

    private static void Add(Predicate target, Term head, Term body)
    {
        var clause = GrammarRules.Translate(Atoms.GrammarArrow[head, body]);
        target.Add(clause is Compound(":-", [var first, var goals]) ? Clause.From(first, goals) : Clause.From(clause, Atoms.True));
    }

    private static Compound? Call(Module module, Term nonterminal, Term callers)
    {
        var copy = new Atom(Prefix + nonterminal.GoalName.Name)[[.. nonterminal.GoalArguments, callers]];
        return module.Local(copy.WithMore(Atoms.Nil, Atoms.Nil).GoalFunctor) is null ? null : copy;
    }

    private static bool ReadsNothing(Term body) =>
        body.Operands(Atoms.Comma).TrueForAll(part => part.Is(Atoms.Curly, 1) || part.Is(Repetition.Here, 1) || Atoms.Cut.Equals(part));

    private static Term Body(Term body, Module module, Term callers)
    {
        var parts = body.Operands(Atoms.Comma);
        var guard = parts.TakeWhile(ReadsNothing).ToList();
        return Goals.And([.. guard, .. parts.Skip(guard.Count).Select(part => Relaxed(part, module, callers))]);
    }

    private static Term Relaxed(Term body, Module module, Term callers) => Recursion.Run<Term, Term>(body, part => part switch
    {
        Atom("!") or Compound("\\+", [_]) => new(Atoms.Nil),
        Compound("{}", [Variable goal]) => new(Atoms.Curly[Atoms.Call[goal]]),
        Compound("->" or "*->", [var test, var then]) when ReadsNothing(test) => new([then], parts => part.GoalName[test, parts[0]]),
        Compound("->" or "*->" or ",", [var first, var second]) => new([first, second], parts => Atoms.Comma[parts]),

        // Optional words are left out if they can be.
        Compound(";" or "|", [(Compound(".", _) or StringTerm) and { IsGround: true } words, Atom("[]")]) =>
            new(Atoms.Semicolon[Atoms.Nil, words]),
        Compound(";" or "|", [var left, var right]) => new([left, right], parts => Atoms.Semicolon[parts]),
        _ => new((part.IsCallable ? Call(module, part, callers) : null) ?? part),
    });
}
