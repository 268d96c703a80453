namespace LogicNlp.Logic;

/// <summary>The built-ins, and the libraries in Prolog, which are loaded on first use.</summary>
internal sealed class Library : ILibrary
{
    // The .pl files beside this one, the most used first. Their modules have a $ in front, so programs can use the names.
    private static readonly string[] Names =
    [
        "lists", "apply", "strings", "declarations", "error", "solutions", "control", "pairs", "ordsets", "assoc", "yall", "terms",
        "tabling", "attributes", "coroutines", "dcg_basics", "dcg_high_order", "readutil", "records", "random", "listing", "debug",
        "tracer", "grammars",
    ];

    private readonly BuiltinTable _builtins = new();
    private readonly LibraryFile?[] _files = new LibraryFile?[Names.Length];

    private Library()
    {
        ControlBuiltins.Define(_builtins);
        ComparisonBuiltins.Define(_builtins);
        TermBuiltins.Define(_builtins);
        ArithmeticBuiltins.Define(_builtins);
        DatabaseBuiltins.Define(_builtins);
        SortBuiltins.Define(_builtins);
        AtomBuiltins.Define(_builtins);
        TextBuiltins.Define(_builtins);
        CharacterTypes.Define(_builtins);
        StateBuiltins.Define(_builtins);
        StreamBuiltins.Define(_builtins);
        CharacterBuiltins.Define(_builtins);
        TermIOBuiltins.Define(_builtins);
        Formatter.Define(_builtins);
        OperatorBuiltins.Define(_builtins);
        Flags.Define(_builtins);
        LoadBuiltins.Define(_builtins);
        HostCalls.Define(_builtins);
        TablingBuiltins.Define(_builtins);
        SystemBuiltins.Define(_builtins);
    }

    private LibraryFile Core => field ??= new LibraryFile("system", Predefined.System);

    public static void Install()
    {
        lock (Predefined.Lock)
            Predefined.Library ??= new Library();
    }

    public Builtin? FindBuiltin(string name, int arity) => _builtins.Find(name, arity);

    public List<Cell> Public()
    {
        lock (Predefined.Lock)
        {
            var builtins = _builtins.All.Select(builtin => Cell.Functor(new Atom(builtin.Name).Cell, builtin.Arity));
            var exports = Enumerable.Range(0, Names.Length).Select(File).Prepend(Core).SelectMany(file => file.Module.Exports);
            return [.. builtins.Concat(exports).Where(functor => functor.Text[0] != '$')];
        }
    }

    public Module? ModuleNamed(string name)
    {
        lock (Predefined.Lock)
        {
            if (name == "system")
                return Core.Load();
            return Array.IndexOf(Names, name) is >= 0 and var number ? File(number).Load() : null;
        }
    }

    public Predicate? Search(Cell functor)
    {
        if (_builtins.Find(functor.Text, functor.Arity) is { } builtin)
            return new Predicate(Predefined.System, functor, builtin);
        if (Core.Exports(functor))
            return Core.Load().Local(functor);
        for (var number = 0; number < Names.Length; number++)
        {
            if (File(number).Exports(functor))
                return File(number).Load().Local(functor);
        }
        return null;
    }

    private LibraryFile File(int number) =>
        _files[number] ??= new LibraryFile(Names[number], new Module($"${Names[number]}", null, null));
}
