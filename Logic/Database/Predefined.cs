namespace LogicNlp.Logic;

/// <summary>Finds the built-ins and the library's predicates. The layer that has them implements this.</summary>
internal interface ILibrary
{
    Predicate? Search(Cell functor);

    Builtin? FindBuiltin(string name, int arity);

    Module? ModuleNamed(string name);

    /// <summary>The names and arities of all that programs may call.</summary>
    List<Cell> Public();
}

/// <summary>The predicates that every engine starts with. The process shares them, which is what makes a new engine cheap.</summary>
internal static class Predefined
{
    private static CellTable<Predicate> _found = new();

    /// <summary>Held while the library loads.</summary>
    public static Lock Lock { get; } = new();

    /// <summary>Set before the first engine is made.</summary>
    public static ILibrary Library { get; set; } = null!;

    public static Module System { get; } = new("$system", null) { IsCore = true };

    public static Predicate Call => field ??= Find(Cell.Functor(Atoms.Call.Cell, 1))!;

    /// <summary><c>'$call'(Body, Module, CutLevel)</c>, which runs a body that is a term.</summary>
    public static Predicate BodyInterpreter => field ??= Find(Cell.Functor(new Atom("$call").Cell, 3))!;

    /// <summary><c>arg/3</c> as SWI-Prolog has it, which goes through the arguments if the position is unbound.</summary>
    public static Predicate EnumeratingArg => field ??= Find(Cell.Functor(new Atom("$arg").Cell, 3))!;

    /// <summary><c>'$wake'/1</c>, which calls the hooks of the attributed variables that were bound.</summary>
    public static Predicate Wake => field ??= Find(Cell.Functor(new Atom("$wake").Cell, 1))!;

    public static Builtin SoftCut => Library.FindBuiltin("$soft_cut", 1)!;

    public static Builtin LoadClause => Library.FindBuiltin("$load_clause", 2)!;

    public static Builtin Postpone => Library.FindBuiltin("$postpone", 1)!;

    public static Builtin Qualify => Library.FindBuiltin("$qualify", 3)!;

    /// <summary>The built-in or library predicate of this name.</summary>
    public static Predicate? Find(Cell functor)
    {
        if (_found.GetOrDefault(functor) is { } known)
            return known;
        lock (Lock)
        {
            var found = _found.GetOrDefault(functor) ?? Library.Search(functor);
            if (found is not null)
                _found.Set(functor, found);
            return found;
        }
    }

    /// <summary>What the goal accepts if it is an arithmetic comparison, and otherwise 0.</summary>
    public static Outcomes OutcomesOf(Cell functor) => Library.FindBuiltin(functor.Text, functor.Arity)?.Outcomes ?? 0;

    /// <summary>Whether ISO defines the predicate. A program may replace any other, as in SWI-Prolog.</summary>
    public static bool IsProtected(Cell functor) => IsoPredicates.Contains(functor.Text, functor.Arity);
}
