using System.Text;
using LogicNlp.Logic.FiniteDomains;

namespace LogicNlp.Logic;

/// <summary>The built-ins, and the libraries in Prolog, which are loaded on first use.</summary>
internal sealed class Library : ILibrary
{
    private const int MostAbsent = 1024;
    private const int LongestAbsent = 100;

    // The names that were sought in vain. A program may ask about one in every step.
    private readonly HashSet<(string Name, int Arity)> _absent = [];

    private readonly BuiltinTable _builtins = new();
    private readonly LibraryFile _core = new($"{LibraryFile.Core}system", Predefined.System);

    private Library()
    {
        ControlBuiltins.Define(_builtins);
        ComparisonBuiltins.Define(_builtins);
        TermBuiltins.Define(_builtins);
        ArithmeticBuiltins.Define(_builtins);
        DatabaseBuiltins.Define(_builtins);
        ClauseReferences.Define(_builtins);
        ReflectionBuiltins.Define(_builtins);
        SortBuiltins.Define(_builtins);
        HashBuiltins.Define(_builtins);
        AtomBuiltins.Define(_builtins);
        TextBuiltins.Define(_builtins);
        CharacterTypes.Define(_builtins);
        StateBuiltins.Define(_builtins);
        Mutexes.Define(_builtins);
        StreamBuiltins.Define(_builtins);
        StreamProperties.Define(_builtins);
        CharacterBuiltins.Define(_builtins);
        ReadBuiltins.Define(_builtins);
        WriteBuiltins.Define(_builtins);
        Formatter.Define(_builtins);
        OperatorBuiltins.Define(_builtins);
        Flags.Define(_builtins);
        DeclarationBuiltins.Define(_builtins);
        LoadBuiltins.Define(_builtins);
        ProofReader.Define(_builtins);
        HostCalls.Define(_builtins);
        TablingBuiltins.Define(_builtins);
        SystemBuiltins.Define(_builtins);
        FileBuiltins.Define(_builtins);
        SurroundingsBuiltins.Define(_builtins);
        BlockBuiltins.Define(_builtins);
        FormatPredicates.Define(_builtins);
    }

    private BuiltinTable SolverTable => field ??= SolverBuiltins.Define();

    private LibraryFile[] Files => field ??=
    [
        .. from resource in typeof(Library).Assembly.GetManifestResourceNames()
           where resource.Contains('/', StringComparison.Ordinal)
           select resource == _core.Resource ? _core : new LibraryFile(resource),
    ];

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
            var exports = Files.Where(file => file.IsAutoloaded).SelectMany(file => file.Exports);
            return [.. builtins.Concat(exports).Where(functor => functor.Text is not ['$', _, ..])];
        }
    }

    public Module? ModuleNamed(string name)
    {
        lock (Predefined.Lock)
            return Array.Find(Files, file => file.Name == name)?.Load();
    }

    public Predicate? Search(Cell functor)
    {
        var table = functor.Text.StartsWith(SolverBuiltins.Prefix, StringComparison.Ordinal) ? SolverTable : _builtins;
        if (table.Find(functor.Text, functor.Arity) is { } builtin)
            return new Predicate(Predefined.System, functor, builtin);
        if (_absent.Contains((functor.Text, functor.Arity)))
            return null;
        var name = Encoding.UTF8.GetBytes(functor.Text);
        var home = _core.Has(functor, name) ? _core : Array.Find(Files, file => file.IsAutoloaded && file.Has(functor, name));
        if (_absent.Count == MostAbsent)
            _absent.Clear();
        if (home is null && name.Length <= LongestAbsent)
            _absent.Add((functor.Text, functor.Arity));
        return home?.Load().Local(functor);
    }
}
