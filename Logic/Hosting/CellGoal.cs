namespace LogicNlp.Logic;

/// <summary>A goal in C# that works on the machine's cells, for a higher layer that cannot afford to make terms of them.</summary>
internal abstract class CellGoal
{
    private static readonly Atom Name = "$cell_goal";

    /// <summary>The constant that stands for it in a clause.</summary>
    public Term Term => field ??= new ObjectTerm(this);

    public Term this[Term first, Term second, Term third] => Name[Term, first, second, third];

    public static void Define(BuiltinTable table) => table.Add(Name.Name, (m, self, first, second, third) =>
        self.IsAtom && self.Term is ObjectTerm { Value: CellGoal goal }
            ? goal.Run(m, first, second, third)
            : throw m.Expected("host_predicate", self));

    /// <summary>The arguments are dereferenced.</summary>
    protected abstract bool Run(Machine m, Cell first, Cell second, Cell third);
}
