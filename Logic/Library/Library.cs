namespace LogicNlp.Logic;

/// <summary>
/// The predicates that every engine starts with. They are loaded on first use and shared by the process,
/// with their compiled code, which is what makes a new engine cheap.
/// </summary>
internal static class Library
{
    private static readonly Lock Gate = new();
    private static readonly BuiltinTable Builtins = new();

    // The .pl files beside this one, the most used first. Their modules have a $ in front, so programs can use the names.
    private static readonly string[] Names =
    [
        "lists", "apply", "strings", "declarations", "error", "solutions", "control", "pairs", "ordsets", "assoc", "yall", "terms",
        "tabling", "attributes", "coroutines", "dcg_basics", "dcg_high_order", "readutil", "records", "random", "listing", "debug",
        "tracer", "grammars",
    ];
    private static readonly LibraryFile?[] Files = new LibraryFile?[Names.Length];
    private static CellTable<Predicate> _found = new();

    public static Module System { get; } = new("$system", null, null);

    public static Predicate Call { get; } = Find(Cell.Functor(Atoms.Call.Cell, 1))!;

    /// <summary><c>'$call'(Body, Module, CutLevel)</c>, which runs a body that is a term.</summary>
    public static Predicate BodyInterpreter => field ??= Find(Cell.Functor(new Atom("$call").Cell, 3))!;

    public static Builtin SoftCut => Builtins.Find("$soft_cut", 1)!;

    public static Builtin LoadClause => Builtins.Find("$load_clause", 2)!;

    public static Builtin Qualify => Builtins.Find("$qualify", 3)!;

    /// <summary>The names and arities of all that programs may call.</summary>
    public static List<Cell> Public()
    {
        lock (Gate)
        {
            var exports = Enumerable.Range(0, Names.Length).Select(File).Prepend(Core).SelectMany(file => file.Module.Exports);
            return
            [
                .. Builtins
                    .All.Select(builtin => Cell.Functor(new Atom(builtin.Name).Cell, builtin.Arity))
                    .Concat(exports)
                    .Where(functor => functor.Text[0] != '$'),
            ];
        }
    }

    /// <summary>The built-in or library predicate of this name.</summary>
    public static Predicate? Find(Cell functor)
    {
        if (_found.GetOrDefault(functor) is { } known)
            return known;
        lock (Gate)
        {
            var found = _found.GetOrDefault(functor) ?? Search(functor);
            if (found is not null)
                _found.Set(functor, found);
            return found;
        }
    }

    /// <summary>What the goal accepts if it is an arithmetic comparison, and otherwise 0.</summary>
    public static Outcomes OutcomesOf(Cell functor) => Builtins.Find(functor.Text, functor.Arity)?.Outcomes ?? 0;

    public static Module? ModuleNamed(string name)
    {
        lock (Gate)
        {
            if (name == "system")
                return Core.Load();
            return Array.IndexOf(Names, name) is >= 0 and var number ? File(number).Load() : null;
        }
    }

    /// <summary>Whether ISO defines the predicate. A program may replace any other, as in SWI-Prolog.</summary>
    public static bool IsProtected(Cell functor) => IsoPredicates.Contains(functor.Text, functor.Arity);

    private static LibraryFile Core => field ??= new LibraryFile("system", System);

    private static LibraryFile File(int number) =>
        Files[number] ??= new LibraryFile(Names[number], new Module($"${Names[number]}", null, null));

    private static Predicate? Search(Cell functor)
    {
        if (Builtins.Find(functor.Text, functor.Arity) is { } builtin)
            return new Predicate(System, functor, builtin);
        if (Core.Exports(functor))
            return Core.Load().Local(functor);
        for (var number = 0; number < Names.Length; number++)
        {
            if (File(number).Exports(functor))
                return File(number).Load().Local(functor);
        }
        return null;
    }
}
