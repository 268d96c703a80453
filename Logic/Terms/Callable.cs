namespace LogicNlp.Logic;

/// <summary>Treats an atom as a compound term without arguments, as goals and clause heads do.</summary>
internal static class Callable
{
    extension(Term term)
    {
        public bool IsCallable => term is Atom or Compound;

        public Atom GoalName => term as Atom ?? ((Compound)term).Functor;

        public Term[] GoalArguments => (term as Compound)?.Items ?? [];

        public Cell GoalFunctor => Cell.Functor(term.GoalName.Cell, term.GoalArguments.Length);

        public Term WithMore(params ReadOnlySpan<Term> extra) => term.GoalName.Apply([.. term.GoalArguments, .. extra]);

        /// <summary>The term itself, or the ISO error for one that cannot be a goal.</summary>
        public Term AsCallable()
        {
            if (term.IsCallable)
                return term;
            throw term is Variable ? Errors.Instantiation() : Errors.Type("callable", term);
        }
    }

    /// <summary>Joins terms with a right-associative operator such as the comma.</summary>
    public static Term Chain(Atom name, IReadOnlyList<Term> operands)
    {
        var chain = operands[^1];
        for (var i = operands.Count - 2; i >= 0; i--)
            chain = name[operands[i], chain];
        return chain;
    }
}
