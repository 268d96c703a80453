namespace LogicNlp.Grammars;

/// <summary>The code in a pattern that is no term. It stands there as a mark, which a rule replaces by a variable and a goal.</summary>
internal sealed class ComputedValue(Func<object?[], object?> code, CellReader[] readers) : CellGoal
{
    private static readonly Atom Marker = "$computed";

    public static Term Mark(Func<object?[], object?> code, (Term Term, Type Type)[] inputs)
    {
        var (goal, result) = (new ComputedValue(code, Array.ConvertAll(inputs, input => CellReader.Of(input.Type))), new Variable());
        return Marker[goal[Atoms.Tuple[Array.ConvertAll(inputs, input => input.Term)], result, Atoms.Nil], result];
    }

    /// <summary>The term without its marks, and their goals, the innermost first.</summary>
    public static (Term Plain, List<Term> Goals) Hoist(Term root)
    {
        List<Term> goals = [];
        var done = new Dictionary<Term, Term>(ReferenceEqualityComparer.Instance);
        var plain = Recursion.Run<Term, Term>(root, term => term switch
        {
            Compound { IsGround: false } when done.TryGetValue(term, out var known) => new(known),
            Compound { IsGround: false } node => new(node.Items, parts => done[term] = Rebuilt(node.Functor, parts)),
            _ => new(term),
        });
        return (goals.Count == 0 ? root : plain, goals);

        Term Rebuilt(Atom name, Term[] parts)
        {
            if (!name.Equals(Marker))
                return name.Apply(parts);
            goals.Add(parts[0]);
            return parts[1];
        }
    }

    protected override bool Run(Machine m, Cell first, Cell second, Cell third)
    {
        var result = HostCalls.Guarded(m, () =>
        {
            var inputs = new object?[readers.Length];
            for (var i = 0; i < inputs.Length; i++)
                inputs[i] = readers[i].Read(m, m.Argument(first, i));
            return ToTerm.Convert(code(inputs));
        });
        return m.Unify(second, result.HasHostValue ? m.HostValues.Admit(result) : result);
    }
}
